import { describe, expect, it } from "vitest";
import { open } from "../src/opener.ts";
import { hex, join, PACKET, text, VALUE } from "./samples.ts";

const AMFX = '<amfx ver="3"><body><null/></body></amfx>';

describe("telling formats apart", () => {
  it.each([
    ["amf3", VALUE],
    ["amf0", hex("03 0001 61 01 01 000009")],
    ["packet", PACKET],
    ["sol", join(hex("00BF 00000011"), "TCSO", hex("000400000000 0001 61 00000003"))],
    ["atf", join("ATF", hex("00000A 00 01 01 01"))],
    ["amfx", text(AMFX)],
    ["amfx", text(`\ufeff<?xml version="1.0"?>\r\n<!-- <html> -->\n<a:amfx xmlns:a="x"/>`)],
    ["amfx", text(`<!--${"x".repeat(9000)}-->${AMFX}`)],
    ["amfx", text(`<!DOCTYPE amfx []>${AMFX}`)],
    ["amfx", new Uint8Array(Buffer.from(`\ufeff${AMFX}`, "utf16le"))],
    ["amfx", new Uint8Array(Buffer.from(AMFX, "utf16le").swap16())],
  ])("finds %s (%#)", (format, bytes) => {
    expect(open(bytes)).toEqual({ format, bytes, wrappers: [] });
  });

  it("refuses to choose where two fit, unless told", () => {
    // In AMF0: undefined, true. In AMF3: "", null.
    const ambiguous = hex("06 01 01");
    expect(() => open(ambiguous)).toThrow(expect.objectContaining({ code: "AMBIGUOUS_FORMAT" }));
    expect(open(ambiguous, { format: "amf3" })).toMatchObject({ format: "amf3", wrappers: [] });
  });

  it.each([
    ["<!DOCTYPE html><p>502</p>", "an HTML page"],
    ['{"a": 1}', "JSON"],
    ["<a/>", "XML of another kind"],
    ["SQLite format 3\0", "a SQLite database"],
  ])("names what %j is instead", (content, kind) => {
    expect(() => open(text(content))).toThrow(`The input is ${kind}, not AMF.`);
  });

  it("hands over what was inside the wrappers of a damaged file", () => {
    const cut = VALUE.subarray(0, 12);
    const expected = { code: "UNKNOWN_FORMAT", content: cut, message: expect.stringMatching(/^Inside hex text: /) };
    expect(() => open(text(Buffer.from(cut).toString("hex")))).toThrow(expect.objectContaining(expected));
  });
});
