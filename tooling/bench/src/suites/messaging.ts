// Deliveries a second and memory with 1,000 streaming subscribers, beside plain server-sent events of the same data.
// Each contender has a process of the same server to itself, so that its memory can be told apart.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { type Encoding, RemotingClient } from "@amfkit/remoting";
import { commandFor, currentRuntime, type RuntimeName } from "@amfkit/runtimes";
import { compare, contender } from "../compare.ts";
import { Subscribers } from "../remoting/subscribers.ts";

const SUBSCRIBERS = 1000;
const EVENTS = "server-sent events";
const script = fileURLToPath(new URL("../remoting/push-server.ts", import.meta.url));
const cleanUps: (() => void)[] = [];

interface Server {
  name: string;
  deliver(count: number): Promise<number[]>;
  /** Memory beyond that of the idle server. */
  growth(): Promise<string>;
}

async function start(name: string, encoding?: Encoding): Promise<Server> {
  const child = spawn(...commandFor(currentRuntime() as RuntimeName, [script]), { stdio: ["pipe", "pipe", "inherit"] });
  const subscribers = new Subscribers();
  cleanUps.push(
    () => child.kill(),
    () => subscribers.close(),
  );
  const port = Number(String(await once(child.stdout, "data")));
  const get = async (path: string): Promise<string> => (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  const memory = async (): Promise<number[]> => JSON.parse(await get("/memory"));
  const idle = await memory();
  // Without cookies, so that a bare socket needs only the DSId.
  const send = async (url: string, init: RequestInit): Promise<Response> => new Response((await fetch(url, init)).body);
  for (let count = 0; count < SUBSCRIBERS; count++) {
    const client = encoding && new RemotingClient(`http://127.0.0.1:${port}/amf`, { encoding, fetch: send });
    await client?.subscribe("quotes");
    await subscribers.add(port, client ? "/amf?command=open&version=1" : "/events", client ? `DSId=${client.id}` : "");
  }
  return {
    name,
    deliver: (count) => subscribers.receive(count, () => get(`/${encoding ? "publish" : "send"}?count=${count}`)),
    async growth() {
      const [live, resident] = (await memory()).map((bytes, index) => ((bytes - idle[index]) / 1e6).toFixed(0));
      return `${live} MB live, ${resident} MB resident`;
    },
  };
}

try {
  const servers = [await start(EVENTS), await start("gateway, AMF3", "amf3"), await start("gateway, AMFX", "amfx")];
  for (const count of [1, 50]) {
    const contenders = servers.map(({ name, deliver }) =>
      contender({
        name,
        run: () => deliver(count),
        check: (counts) => assert.deepEqual(counts, Array(SUBSCRIBERS).fill(count)),
      }),
    );
    const title = `${count === 1 ? "One message" : `A burst of ${count} messages`} to ${SUBSCRIBERS} subscribers`;
    const targets = servers.slice(1).map(({ name }) => ({ subject: name, against: [EVENTS], atLeast: 0.5 }));
    const medians = await compare({ title, contenders, targets, rounds: count === 1 ? 21 : 5 });
    for (const [name, ms] of medians)
      console.log(`  ${name.padEnd(32)}${Math.round(((count * SUBSCRIBERS) / ms) * 1000)} deliveries/s`);
  }
  console.log(`\nGrowth of the server's memory after all that, with the ${SUBSCRIBERS} streams open`);
  for (const { name, growth } of servers) console.log(`  ${name.padEnd(32)}${await growth()}`);
} finally {
  for (const cleanUp of cleanUps) cleanUp();
}
