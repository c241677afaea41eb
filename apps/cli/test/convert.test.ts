import { describe, expect, it } from "vitest";
import { amfkit } from "./run.ts";
import { AMFX, hex, OBJECT, PACKET, save } from "./samples.ts";

const convert = (input, ...flags) => amfkit(["convert", "-", "--to", ...flags], { input });

describe.concurrent("convert", () => {
  it.each([
    [OBJECT, ["amf0"], hex("03 0001 61 00 3FF0000000000000 000009")],
    [OBJECT, ["packet"], hex("0003 0000 0001 0004 6E756C6C 0002 2F31 00000009 11 0A0B01036104 0101")],
    [OBJECT, ["sol", "--name", "slot"], save(hex("03 61 04 01 00"))],
    [AMFX, ["amf3"], hex("0A 13 03 50 03 78 04 01")],
  ])("is silent when nothing is lost (%#)", async (input, flags, bytes) => {
    expect(await convert(input, ...flags)).toMatchObject({ status: 0, bytes, stderr: "" });
  });

  it.each([
    ["a vector", hex("0D 03 00 00000007"), ["amfx"], /vector was written as an array/],
    ["a packet's frame", PACKET, ["amf3"], /headers are left out: h\.\n.*target and response/],
    ["a time zone", hex("03 0001 64 0B 0000000000000000 003C 000009"), ["amf3"], /At d: A date's time zone/],
    ["a repeated key", hex("0A 0B 01 03 61 04 01 00 04 02 01"), ["amf0"], /only the last is kept/],
    [
      "a shared date",
      hex("09 05 01 08 01 0000000000000000 08 02"),
      ["amf0"],
      /At \[1\]: A shared value becomes a copy/,
    ],
    ["a dynamic class", hex("0A 0B 03 50 03 78 04 01 01"), ["amf0"], /dynamic class becomes a sealed one/],
    ["a whole double", hex("09 05 01 05 4028000000000000 04 01"), ["amfx"], /double becomes an integer/],
    ["AMF3 inside AMF0", hex("0C 03 FF"), ["amf0"], /embedded as AMF3/],
  ])("tells of %s", async (_, input, flags, message) => {
    expect(await convert(input, ...flags)).toMatchObject({ status: 0, stderr: expect.stringMatching(message) });
  });
});
