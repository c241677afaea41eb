// Each command once, on Windows. Its result must be what the same build gives in the runtime of the tests.
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { encodePacket } from "@amfkit/amf";
import { albumDatabase } from "@amfkit/samples/air-database";
import { sampleSave, sampleValue } from "@amfkit/samples/amf";
import { cubeAtf, spriteAtf, spriteDds } from "@amfkit/samples/atf";
import { sampleRecording } from "@amfkit/samples/flv";
import { decryptDatabase, encryptDatabase, isEncryptedDatabase } from "@amfkit/sqlite-blob/encryption";
import { afterAll, expect, it } from "vitest";
import { amfkit, slashed } from "../test/run.ts";
import { windowsFolder } from "./windows.ts";

const KEY = new Uint8Array(16).fill(0x8f);
const album = await albumDatabase();
const FILES = {
  "Zoë's save.sol": sampleSave(),
  "a.sol": sampleSave(),
  "a.amf": sampleValue(),
  "a.json": '{ "a": [1, "é"] }\r\n',
  "a.flv": sampleRecording(),
  "a.db": album,
  "secret.db": encryptDatabase(album, KEY),
  key: KEY,
  "a.dds": spriteDds(16),
  "art/a.atf": spriteAtf(8),
  "art/sky/b.atf": cubeAtf(8),
};

const reply = encodePacket({ version: 0, headers: [], messages: [{ target: "/1/onResult", response: "", value: 3 }] });
const call = encodePacket({
  version: 0,
  headers: [],
  messages: [{ target: "calc.add", response: "/1", value: [1, 2] }],
});
const bodyOf = (bytes) => ({ encoding: "base64", text: Buffer.from(bytes).toString("base64") });
const entry = {
  request: { method: "POST", postData: bodyOf(call) },
  response: { status: 200, content: bodyOf(reply) },
};
FILES["a.har"] = JSON.stringify({ log: { entries: [entry] } });
const server = createServer((request, response) => request.resume().on("end", () => response.end(reply)));
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close());
const url = `http://127.0.0.1:${server.address().port}`;

/** The arguments for each command. One that can replace its input does so, since that is where Windows differs most. */
const CASES = {
  inspect: ["Zoë's save.sol"],
  decode: ["a.sol", "-o", "a.json"],
  encode: ["a.json", "-f", "amf3", "-o", "b.amf"],
  get: ["a.flv", "metadata.title"],
  set: ["a.flv", "metadata.title", "Zürich *", "--in-place"],
  delete: ["a.sol", "player.items[0]", "--in-place"],
  rename: ["a.sol", "player.coins", "gold", "--in-place"],
  find: ["a.sol", "coins"],
  diff: ["a.sol", "a.amf"],
  convert: ["a.amf", "--to", "amf0", "-o", "b.amf"],
  types: ["a.sol", "a.amf"],
  "db tables": ["a.db"],
  "db dump": ["secret.db", "--key-file", "key"],
  "db get": ["a.db", "photos[1].image", "--raw", "-o", "1.png"],
  "db set": ["secret.db", "photos[1].image", "--file", "a.dds", "--key-file", "key", "--in-place"],
  "db extract": ["a.db", "-o", "blobs", "--name", "title"],
  "db unwrap": ["a.db", "--in-place"],
  "db wrap": ["a.db", "--in-place"],
  "db decrypt": ["secret.db", "--key-file", "key", "--in-place"],
  "db encrypt": ["a.db", "--key-file", "key", "--in-place"],
  "atf info": ["art"],
  "atf extract": ["art", "-o", "pictures", "--to", "dds"],
  "atf create": ["a.dds", "--like", "art/a.atf", "--in-place"],
  "flv index": ["a.flv", "--in-place"],
  "flv repair": ["a.flv", "--in-place"],
  replay: ["a.har", url],
  call: [url, "calc.add", "1", "2", "--style", "plain"],
};

async function commandsBelow(words) {
  const { stdout } = await amfkit([...words, "--help"]);
  const rows = /^Commands:((?:\n .*)+)/m.exec(stdout)?.[1] ?? "";
  const names = rows.match(/(?<=^ {2})[\w-]+/gm)?.filter((name) => name !== "help");
  if (!names) return [words.join(" ")];
  return (await Promise.all(names.map((name) => commandsBelow([...words, name])))).flat();
}

/** What a run printed, with slashes in its paths, and every file that its folder then holds. */
function outcome({ status, stdout, stderr }, cwd) {
  const names = readdirSync(cwd, { recursive: true }).filter((name) => statSync(join(cwd, name)).isFile());
  const files = Object.fromEntries(names.map((name) => [slashed(name), contentOf(readFileSync(join(cwd, name)))]));
  // Windows has no modes to tell of.
  const messages = stderr.replace(/^amfkit: Only its owner can read .*\n/m, "");
  return { status, stdout: slashed(stdout), stderr: slashed(messages), files };
}

/** Encryption gives other bytes each time. */
function contentOf(bytes) {
  const isEncrypted = isEncryptedDatabase(bytes);
  return `${isEncrypted ? "encrypted " : ""}${Buffer.from(isEncrypted ? decryptDatabase(bytes, KEY) : bytes).toString("hex")}`;
}

it("has a case for every command in --help", async () => {
  expect([...Object.keys(CASES), "proxy"].sort()).toEqual((await commandsBelow([])).sort());
});

it.concurrent.each(Object.entries(CASES))("%s", async (command, rest) => {
  const args = [...command.split(" "), ...rest];
  const [windows, { cwd }] = [windowsFolder(FILES), windowsFolder(FILES)];
  const idle = outcome({ status: 0, stdout: "", stderr: "" }, cwd);
  const expected = outcome(await amfkit(args, { cwd }), cwd);
  expect(expected.status, expected.stderr).toBe(0);
  expect([expected.stdout, expected.files]).not.toEqual([idle.stdout, idle.files]);
  expect(outcome(await windows.amfkit(...args), windows.cwd)).toEqual(expected);
});

// It runs until it is stopped, so a script in its own process is its client, and then raises what Ctrl-C does.
it("proxy", async () => {
  const windows = windowsFolder();
  const { status, stderr } = await windows.script(`
    process.argv = [process.argv[0], "proxy", ${JSON.stringify(url)}, "--record", "day.har"];
    const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) => {
      const address = /Listening on (\\S+)/.exec(text)?.[1];
      const stop = (response) => response.resume().on("end", () => process.emit("SIGINT"));
      if (address) http.request(address, { method: "POST", agent: false }, stop).end(Buffer.alloc(300000, 1));
      return write(text);
    };
    import(require("node:url").pathToFileURL(CLI));
  `);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Recorded 1 request in")]);
  const [{ request, response }] = JSON.parse(Buffer.from(windows.read("day.har"))).log.entries;
  expect([request.postData, response.content]).toMatchObject([bodyOf(Buffer.alloc(300_000, 1)), bodyOf(reply)]);
  expect(windows.list()).toEqual(["day.har"]);
});
