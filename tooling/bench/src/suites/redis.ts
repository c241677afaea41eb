// The Redis broker, against a redis-server of the suite's own: what vanished subscribers cost, and publishes a second.
import assert from "node:assert/strict";
import { RedisServer } from "@amfkit/redis-test";
import { createGateway, type Gateway, RemotingClient } from "@amfkit/remoting";
import { createRedisBroker } from "@amfkit/remoting/redis";
import { compare, contender } from "../compare.ts";

const VANISHED = 200;
const QUEUE_LIMIT = 10_000;
const BURST = 100;
const BODY = { symbol: "ACME", price: 101.25, note: "x".repeat(100) };

const server = await RedisServer.start({
  appendonly: "no",
  "slowlog-log-slower-than": 500,
  "slowlog-max-len": 100_000,
});
const redis = await server.connect();
let gatewayCount = 0;

/** A gateway whose subscribers never poll. */
async function gatewayWith(count: number, selectorOf?: (n: number) => string): Promise<[Gateway, string]> {
  const prefix = `bench${gatewayCount++}:`;
  const broker = createRedisBroker(redis, { prefix, timeout: 60_000 });
  const gateway = createGateway({ services: {}, destinations: { quotes: {} }, broker });
  const fetch = (url: string, init: RequestInit): Promise<Response> => gateway(new Request(url, init));
  for (let n = 0; n < count; n++) {
    await new RemotingClient("http://127.0.0.1/amf", { fetch }).subscribe("quotes", { selector: selectorOf?.(n) });
  }
  return [gateway, prefix];
}

const burstOf = (send: () => Promise<unknown>): Promise<unknown[]> => Promise.all(Array.from({ length: BURST }, send));
const verdict = (isMet: boolean): string => (isMet ? "met   " : "MISSED");

async function measureVanished(title: string, selectorOf?: (n: number) => string): Promise<void> {
  await redis.flushAll();
  const [gateway, prefix] = await gatewayWith(VANISHED, selectorOf);
  await redis.sendCommand(["SLOWLOG", "RESET"]);
  const usedMemory = async (): Promise<number> => Number(/used_memory:(\d+)/.exec(await redis.info("memory"))?.[1]);
  const before = await usedMemory();
  let [slowest, peak] = [0, { counted: 0, held: 0 }];
  // It goes past the limit, so that the backlogs are dropped too.
  for (let published = 0; published < QUEUE_LIMIT * 1.1; published += BURST) {
    await burstOf(() => gateway.publish("quotes", BODY, { headers: { n: 1e6 } }));
    const slowLog: [id: number, time: number, microseconds: number][] = await redis.sendCommand([
      "SLOWLOG",
      "GET",
      "-1",
    ]);
    slowest = Math.max(slowest, ...slowLog.map((entry) => entry[2] / 1000));
    await redis.sendCommand(["SLOWLOG", "RESET"]);
    const counted: number = JSON.parse((await redis.hGet(`${prefix}{broker}:data`, "meta")) ?? "").bytes;
    if (counted > peak.counted) peak = { counted, held: (await usedMemory()) - before };
  }
  const [held, counted] = [peak.held, peak.counted].map((bytes) => (bytes / 1e6).toFixed(1));
  console.log(`\n${VANISHED} vanished subscribers ${title}`);
  console.log(`  ${verdict(slowest <= 50)} the slowest command took ${slowest.toFixed(1)} ms (target 50)`);
  const ratio = peak.held / peak.counted;
  console.log(
    `  ${verdict(ratio <= 1.5)} Redis held ${held} MB for ${counted} MB counted: ${ratio.toFixed(2)}x (target 1.5x)`,
  );
}

async function measurePublishing(): Promise<void> {
  await redis.flushAll();
  const text = JSON.stringify(BODY);
  const add = (): Promise<unknown> => redis.sendCommand(["XADD", "bare", "MAXLEN", "~", "10000", "*", "body", text]);
  const check = (results: unknown[]): void => assert.equal(results.length, BURST);
  const contenders = [contender({ name: "bare XADD", run: () => burstOf(add), check })];
  const gateways: Gateway[] = [];
  for (const count of [10, 1000, 10_000]) {
    const [gateway] = await gatewayWith(count);
    gateways.push(gateway);
    const run = (): Promise<unknown[]> => burstOf(() => gateway.publish("quotes", BODY));
    contenders.push(contender({ name: `${count} subscribers`, run, check }));
  }
  const medians = await compare({ title: `A burst of ${BURST} publishes`, contenders, rounds: 7 });
  for (const [name, ms] of medians) console.log(`  ${name.padEnd(32)}${Math.round((BURST / ms) * 1000)} publishes/s`);
  // Had the subscribers fallen behind, the later messages would have been stored for nobody.
  for (const gateway of gateways) assert.ok((await gateway.stats()).waitingMessages > BURST * 7);
}

try {
  await measureVanished("of one topic");
  await measureVanished("with a selector each", (n) => `n > ${n}`);
  await measurePublishing();
} finally {
  await server.remove();
}
