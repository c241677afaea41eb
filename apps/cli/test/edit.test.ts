import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { stringArgument, valueArgument } from "../src/commands/set/value-argument.ts";
import { UsageError } from "../src/failure.ts";
import { amfkit } from "./run.ts";
import { AMFX, hex, PACKET, SAVE, saveWith } from "./samples.ts";

describe.concurrent("get", () => {
  it.each([
    [SAVE, ["coins"], "12"],
    [PACKET, ["messages[0].value"], "[1]"],
    [AMFX, ["messages[0].value.x"], "1"],
    [hex("11 03 00 06 03 6B 0C 03 FF"), ["k"], '{"$bytes":"FF"}'],
    [hex("09 03 01 0A 13 03 50 03 78 04 01"), ["[0]", "--exact"], '{"$class":"P","x":1}'],
  ])("prints a value (%#)", async (input, args, json) => {
    expect(await amfkit(["get", "-", ...args, "--compact"], { input })).toMatchObject({
      status: 0,
      stdout: `${json}\n`,
    });
  });

  it("says what there is instead of a missing value", async () => {
    const result = await amfkit(["get", "-", "constructor"], { input: SAVE });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining('"coins", "name"') });
  });
});

describe.concurrent("set", () => {
  it.each([
    [["coins", "-2"], saveWith("C000000000000000")],
    [["name", "Bo"], saveWith(undefined, "05 426F")],
    [["name", "7", "--string"], saveWith(undefined, "03 37")],
  ])("changes that value alone: %j", async (args, bytes) => {
    expect(await amfkit(["set", "-", ...args], { input: SAVE })).toMatchObject({ status: 0, bytes, stderr: "" });
  });

  it("keeps compression and text, and says so", async () => {
    const { stdout, stderr } = await amfkit(["set", "-", "coins", "1"], { input: gzipSync(SAVE).toString("base64") });
    expect(new Uint8Array(gunzipSync(Buffer.from(stdout, "base64")))).toEqual(saveWith("3FF0000000000000"));
    expect(stderr).toContain("gzip in base64 text");
  });

  it("says that an entry is new, and that XML is rewritten", async () => {
    const { stdout, stderr } = await amfkit(["set", "-", "messages[0].value.y", "a<b"], { input: AMFX });
    expect(stdout).toContain("<int>1</int><string>a&lt;b</string></object>");
    expect(stderr).toMatch(/written anew.*\n.*value\.y was not there/);
  });
});

describe("the value of set", () => {
  it.each([
    ["Ada", undefined, "Ada"],
    ["1st Street", "x", "1st Street"],
    ["", "x", ""],
    ["2012-06-30T00:00:00Z", { $date: "x" }, "2012-06-30T00:00:00Z"],
    ["1577836800000", { $date: "x" }, 1577836800000],
    ["1234", { $bytes: "00" }, "1234"],
    ["12 ab", { $amf3: { $bytes: "00" } }, "12ab"],
    ['"12"', 1, "12"],
    ["NaN", { $amf3: 1 }, { $number: "NaN" }],
  ])("takes %j in place of %j", (text, old, expected) => {
    expect(valueArgument(text, old)).toEqual(expected);
  });

  it.each([
    ["1,000", 5],
    ["lots", 5],
    ["yes", true],
    ["True", undefined],
    ["007", undefined],
    ["{a: 1}", "x"],
    ["word", ["x"]],
    ["123", { $bytes: "00" }],
    ["soon", { $date: "x" }],
  ])("refuses %j in place of %j", (text, old) => {
    expect(() => valueArgument(text, old)).toThrow(UsageError);
  });

  it.each([
    ["1577836800000", { $date: "x" }, 1577836800000],
    ["soon", { $date: "x" }, { $string: "soon" }],
    ["123", { $bytes: "00" }, { $string: "123" }],
  ])("takes %j with --string in place of %j", (text, old, expected) => {
    expect(stringArgument(text, old)).toEqual(expected);
  });
});
