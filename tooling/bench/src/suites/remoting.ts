// The gateway's calls a second through the Node handler, beside its rivals. The servers share a process of their own.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { decodePacket, encodePacket, type Packet, RemotingMessage } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { commandFor, currentRuntime, type RuntimeName } from "@amfkit/runtimes";
import { type Contender, compare, contender } from "../compare.ts";
import { Load } from "../remoting/load.ts";
import type { Ports } from "../remoting/server.ts";

const CONNECTIONS = 16;
const [HANDLER, ADAPTER, JSON_ECHO] = ["gateway, plain AMF3", "the same by getRequestListener", "JSON echo"];
const ID = "00000001-7A3C-4E19-9B52-6D0F1C84E2A7";

const script = fileURLToPath(new URL("../remoting/server.ts", import.meta.url));
const server = spawn(...commandFor(currentRuntime() as RuntimeName, [script]), { stdio: ["pipe", "pipe", "inherit"] });
const ports: Ports = JSON.parse(String(await once(server.stdout, "data")));
const loads = Object.fromEntries(Object.entries(ports).map(([name, port]) => [name, new Load(port, CONNECTIONS)]));

function contendersFor(value: unknown, callsEach: number): Contender[] {
  const echo = (name: string, to: keyof Ports, type: string, body: Uint8Array, read: (reply: Uint8Array) => unknown) =>
    contender({
      name,
      run: () => loads[to].post("/amf", type, body, callsEach),
      check: (replies) => assert.deepEqual(read(replies[0]), value),
    });
  const packet = (target: string, value: unknown): Packet => ({
    version: 3,
    headers: [],
    messages: [{ target, response: "/1", value }],
  });
  const resultIn = ({ messages }: Packet): unknown => messages[0].value;
  const bodyIn = (reply: Packet): unknown => (resultIn(reply) as RemotingMessage).body;
  const fields = { destination: "echo", operation: "same", body: [value], messageId: ID, headers: { DSId: ID } };
  const flex = packet("null", [new RemotingMessage(fields)]);
  const plain = packet("echo.same", [value]);
  const json = Buffer.from(JSON.stringify(value));
  const parseJson = (reply: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(reply));
  const inAmf = (name: string, to: keyof Ports): Contender =>
    echo(name, to, "application/x-amf", encodePacket(plain), (reply) => resultIn(decodePacket(reply)));
  return [
    inAmf(HANDLER, "handler"),
    inAmf(ADAPTER, "adapter"),
    inAmf("the codec alone", "codec"),
    echo(JSON_ECHO, "json", "application/json", json, parseJson),
    echo("gateway, Flex AMF3", "handler", "application/x-amf", encodePacket(flex), (reply) =>
      bodyIn(decodePacket(reply)),
    ),
    echo("gateway, Flex AMFX", "handler", "application/xml", Buffer.from(encodeAmfx(flex)), (reply) =>
      bodyIn(decodeAmfx(reply)),
    ),
    inAmf("relayed to the codec", "relay"),
    inAmf("a plain proxy to the codec", "proxy"),
  ];
}

try {
  for (const [rowCount, callsEach] of [
    [1, 50],
    [100, 20],
  ]) {
    const rows = Array.from({ length: rowCount }, (_, id) => ({
      id,
      name: `Customer ${id}`,
      total: id + 0.25,
      paid: true,
    }));
    const calls = CONNECTIONS * callsEach;
    const title = `${calls} calls that echo ${rowCount} ${rowCount === 1 ? "row" : "rows"}, over ${CONNECTIONS} connections`;
    const targets = [rowCount === 1 ? { against: [ADAPTER], atLeast: 1.6 } : { against: [JSON_ECHO], atLeast: 0.8 }];
    const medians = await compare({ title, contenders: contendersFor(rows, callsEach), targets, rounds: 11 });
    for (const [name, ms] of medians) console.log(`  ${name.padEnd(32)}${Math.round((calls / ms) * 1000)} calls/s`);
  }
} finally {
  for (const load of Object.values(loads)) load.close();
  server.stdin.end();
}
