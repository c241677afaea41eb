import { deflateSync, inflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { amfkit, folderWith, pipeline } from "./run.ts";
import { AMFX, COMMAND, hex, join, OBJECT, PACKET, SAVE, save } from "./samples.ts";

const plain = async (input, ...flags) =>
  JSON.parse((await amfkit(["decode", "-", "--plain", ...flags], { input })).stdout);
const failure = (status, message) => ({ status, stdout: "", stderr: expect.stringMatching(message) });

describe.concurrent("decode and encode", () => {
  it("gives the same bytes back from what PowerShell makes of the document", async () => {
    const { stdout } = await amfkit(["decode", "-"], { input: SAVE });
    expect(JSON.parse(stdout)).toMatchObject({ amfkit: 1, format: "sol", data: { name: "Ada" } });
    const input = Buffer.from(`\ufeff${stdout.replaceAll("\n", "\r\n")}`, "utf16le");
    expect((await amfkit(["encode", "-"], { input })).bytes).toEqual(SAVE);
  });

  it.each([
    ["packet", [], PACKET],
    ["sol", [], save(hex("03 61 04 01 00"))],
    ["amf0", ["--sequence"], COMMAND],
  ])("encodes the ordinary JSON of %s", async (format, flags, input) => {
    const result = await pipeline(
      [
        ["decode", "-", "--plain"],
        ["encode", "-", "-f", format, ...flags],
      ],
      { input },
    );
    expect(result).toMatchObject({ bytes: input, stderr: "" });
  });

  it("takes AMFX there and back", async () => {
    const { stdout } = await pipeline(
      [
        ["decode", "-"],
        ["encode", "-"],
      ],
      { input: AMFX },
    );
    expect(stdout).toContain('<body><object type="P"><traits><string>x</string></traits><int>1</int></object></body>');
  });

  it("wraps the result like another file", async () => {
    const cwd = folderWith({ packed: deflateSync(OBJECT) });
    const { bytes } = await amfkit(["encode", "-", "-f", "amf3", "--like", "packed"], { cwd, input: "[]" });
    expect(new Uint8Array(inflateSync(bytes))).toEqual(hex("09 01 01"));
  });

  it("reads an externalizable class from the user's module, and asks for one", async () => {
    const input = join(hex("0A 07 07"), "Pos", hex("2A"));
    const source =
      "export default { Pos: class { readExternal(input) { this.x = input.readByte(); } writeExternal() {} } };";
    expect(await amfkit(["decode", "-"], { input })).toMatchObject(failure(1, /"Pos".*--classes/));
    expect(await plain(input, "--classes", `${folderWith({ "a b.mjs": source })}/a b.mjs`)).toEqual({ x: 42 });
  });

  it("shows the library's warnings apart from the data", async () => {
    const { status, stdout, stderr } = await amfkit(["decode", "-", "--plain"], { input: join(SAVE, "xy") });
    expect([status, JSON.parse(stdout).name, stderr]).toEqual([0, "slot", expect.stringMatching(/warning: 2 bytes/)]);
  });

  it("names the flag where the library names its option", async () => {
    // An array, a date, and a reference to the date, which only some writers number.
    const input = hex("0A 00000002 0B 0000000000000000 0000 07 0001");
    expect((await amfkit(["decode", "-", "--plain"], { input })).stderr).toMatch(/warning: .* --amf0-references/);
  });

  it("refuses references that double forty times", async () => {
    const references = Array.from({ length: 40 }, (_, index) => Uint8Array.of(9, (40 - index) * 2));
    const input = join(hex(`${"09 05 01".repeat(40)} 09 01 01`), ...references);
    expect(await amfkit(["decode", "-", "--plain"], { input })).toMatchObject(failure(1, /--max-output-bytes/));
  });

  it.each([
    [["decode"], hex("06 01 01"), 1, /both amf0 and amf3.*--format/],
    [["decode"], hex("FF FE FD"), 1, /no known format.*--format/],
    [["decode", "--max-depth", "1"], hex("09 03 01 09 01 01"), 1, /Raise --max-depth/],
    [["encode"], '{"a": 1}', 2, /--format/],
    [["encode", "-f", "amf3"], '{\n  "a": 1,\n}', 1, /line 3, column 1/],
    [["encode"], '{"amfkit": 1, "format": "amf3", "value": {"a": {"$bytes": "xy"}}}', 1, /value\.a/],
    [["encode", "-f", "packet"], '{"messages": [{"target": "a", "vaule": 1}]}', 1, /"vaule" in messages\[0\]/],
  ])("explains what stops %j (%#)", async ([command, ...flags], input, status, message) => {
    expect(await amfkit([command, "-", ...flags], { input })).toMatchObject(failure(status, message));
  });
});
