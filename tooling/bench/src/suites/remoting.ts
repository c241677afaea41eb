// The gateway's calls per second beside a JSON echo, on one server in a process of its own.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { decodePacket, encodePacket, type Packet, RemotingMessage } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { commandFor, currentRuntime, type RuntimeName } from "@amfkit/runtimes";
import { type Contender, compare, contender } from "../compare.ts";
import { Load } from "../remoting/load.ts";

const CONNECTIONS = 16;
const ID = "00000001-7A3C-4E19-9B52-6D0F1C84E2A7";

const script = fileURLToPath(new URL("../remoting/server.ts", import.meta.url));
const server = spawn(...commandFor(currentRuntime() as RuntimeName, [script]), { stdio: ["pipe", "pipe", "inherit"] });
const load = new Load(Number(String(await once(server.stdout, "data"))), CONNECTIONS);

function contendersFor(value: unknown, callsEach: number): Contender[] {
  const echo = (name: string, path: string, type: string, body: Uint8Array, read: (reply: Uint8Array) => unknown) =>
    contender({
      name,
      run: () => load.post(path, type, body, callsEach),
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
  return [
    echo("JSON echo", "/json", "application/json", json, parseJson),
    echo("JSON echo, body streamed", "/streamed", "application/json", json, parseJson),
    echo("gateway, plain AMF3", "/amf", "application/x-amf", encodePacket(plain), (reply) =>
      resultIn(decodePacket(reply)),
    ),
    echo("gateway, Flex AMF3", "/amf", "application/x-amf", encodePacket(flex), (reply) => bodyIn(decodePacket(reply))),
    echo("gateway, Flex AMFX", "/amf", "application/xml", Buffer.from(encodeAmfx(flex)), (reply) =>
      bodyIn(decodeAmfx(reply)),
    ),
  ];
}

try {
  for (const [rowCount, callsEach] of [
    [1, 100],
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
    const medians = await compare({ title, contenders: contendersFor(rows, callsEach), rounds: 11 });
    for (const [name, ms] of medians) console.log(`  ${name.padEnd(32)}${Math.round((calls / ms) * 1000)} calls/s`);
  }
} finally {
  load.close();
  server.stdin.end();
}
