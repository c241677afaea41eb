// The command's other tests run on Node 24 alone. These touch what differs between runtimes: streams, files,
// compression, WebAssembly, fetch and modules that load late.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { encodePacket } from "@amfkit/amf";
import { encodeAtf } from "@amfkit/atf";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { databaseOf, UTF16 } from "../db-fixtures.ts";
import { amfkit, folderWith, isWindows, shell } from "../run.ts";
import { LONG, SAVE, saveWith } from "../samples.ts";

const RED = Buffer.alloc(4 * 4 * 4, "ff0000ff", "hex");

it.skipIf(isWindows)("passes a large file through pipes", async () => {
  const { bytes, stderr } = await shell("amfkit decode - | amfkit encode - | cat", { input: LONG });
  expect([Buffer.compare(bytes, LONG), stderr]).toEqual([0, ""]);
});

it("edits a compressed save in place", async () => {
  const cwd = folderWith({ "a.sol": gzipSync(SAVE) });
  expect(await amfkit(["set", "a.sol", "coins", "1", "--in-place"], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(new Uint8Array(gunzipSync(readFileSync(join(cwd, "a.sol"))))).toEqual(saveWith("3FF0000000000000"));
});

it("reports a missing file in one line", async () => {
  const stderr = "amfkit: Cannot read nothing.sol: no such file or folder.\n";
  expect(await amfkit(["decode", "nothing.sol"], { cwd: folderWith() })).toMatchObject({ status: 1, stderr });
});

it("converts a database", async () => {
  const { db, ask } = await databaseOf(`${UTF16} CREATE TABLE t (b); INSERT INTO t VALUES (x'0C03AA')`);
  expect((await db("unwrap", "a.db", "-o", "b.db")).status).toBe(0);
  expect(await ask("b.db", "SELECT hex(b) FROM t")).toEqual([["AA"]]);
});

it("extracts a texture's pixels", async () => {
  const cwd = folderWith({ "a.atf": encodeAtf({ width: 4, height: 4, data: RED }) });
  expect((await amfkit(["atf", "extract", "a.atf", "-o", "a.png"], { cwd })).status).toBe(0);
  expect(PNG.sync.read(readFileSync(join(cwd, "a.png"))).data).toEqual(RED);
});

it("calls a service", async ({ onTestFinished }) => {
  const reply = encodePacket({
    version: 0,
    headers: [],
    messages: [{ target: "/1/onResult", response: "", value: 3 }],
  });
  const server = createServer((request, response) => request.resume().on("end", () => response.end(reply)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  expect(await amfkit(["call", url, "calc.add", "1", "2", "--style", "plain"])).toMatchObject({ stdout: "3\n" });
});
