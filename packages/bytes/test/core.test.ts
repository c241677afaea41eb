import { runInNewContext } from "node:vm";
import * as core from "@amfkit/bytes/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

describe("U29", () => {
  test.each([
    [127, "7F"],
    [128, "8100"],
    [16383, "FF7F"],
    [16384, "818000"],
    [0x1fffff, "FFFF7F"],
    [0x200000, "80C08000"],
    [0x1fffffff, "FFFFFFFF"],
  ])("%i is %s", (value, hex) => {
    const bytes = new Uint8Array(core.u29Size(value));
    core.writeU29(bytes, 0, value);
    expect(core.toHex(bytes)).toBe(hex);
    expect(core.readU29(bytes, 0, core.u29SizeAt(bytes, 0))).toBe(value);
  });

  test.each([2, 3, 4])("a value padded to %i bytes reads back", (size) => {
    const bytes = new Uint8Array(4);
    expect(core.writeU29(bytes, 0, 200, size)).toBe(size);
    expect(core.u29SizeAt(bytes, 0)).toBe(size);
    expect(core.readU29(bytes, 0, size)).toBe(200);
  });
});

describe("UTF-8", () => {
  test.each([
    ["89504E47", "\x89PNG"],
    ["C080", "\xc0\x80"],
    ["E08080", "\xe0\x80\x80"],
    ["F0808080", "\xf0\x80\x80\x80"],
    ["F4908080", "\xf4\x90\x80\x80"],
    ["F8908080", "\xf8\x90\x80\x80"],
    ["E282", "\xe2\x82"],
    ["EDA080", "\ud800"],
    ["EDA0BDEDB880", "😀"],
    ["EFBBBF00", "\ufeff\0"],
  ])("%s is read as Flash reads it, in short and long strings", (hex, text) => {
    for (const padding of [0, 10, 40, 5000]) {
      expect(core.decodeUtf8(core.fromHex(hex + "61".repeat(padding)))).toBe(text + "a".repeat(padding));
      expect(core.decodeUtf8(core.fromHex("61".repeat(padding) + hex))).toBe("a".repeat(padding) + text);
    }
  });

  test("any string is written as TextEncoder writes it", () => {
    const unit = fc.oneof(fc.nat(127), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));
    const property = fc.property(fc.array(unit, { maxLength: 90, size: "max" }), (units) => {
      const text = String.fromCharCode(...units);
      const expected = new TextEncoder().encode(text);
      const bytes = new Uint8Array(text.length * 3 + 1);
      const end = core.writeUtf8(bytes, 1, text);
      expect(bytes.slice(1, end)).toEqual(expected);
      expect(core.utf8Length(text)).toBe(expected.length);
      expect(core.decodeUtf8(bytes, 1, end)).toBe(text.toWellFormed());
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("ASCII of every short length is read from the middle of a buffer", () => {
    const text = Array.from({ length: 90 }, (_, index) => String.fromCharCode(33 + index)).join("");
    for (let end = 3; end < 90; end++) expect(core.decodeUtf8(core.encodeUtf8(text), 3, end)).toBe(text.slice(3, end));
  });
});

test("bytes come from a Buffer with an offset, a DataView or another realm's ArrayBuffer", () => {
  expect(core.asBytes(Buffer.from([1, 2, 3]).subarray(1))).toStrictEqual(Uint8Array.of(2, 3));
  expect(core.asBytes(new DataView(Uint8Array.of(1, 2, 3).buffer, 2))).toStrictEqual(Uint8Array.of(3));
  expect([...core.asBytes(runInNewContext("Uint8Array.of(7).buffer"))]).toEqual([7]);
  expect(() => core.asBytes("0A")).toThrow(/Expected a Uint8Array.*string/);
});

test("text that is not pairs of hex digits gives no bytes", () => {
  expect(core.fromHex("0aFf")).toEqual(Uint8Array.of(10, 255));
  for (const text of ["0", "0g", "g0", " 0"]) expect(core.fromHex(text)).toBeUndefined();
});

test("concatBytes joins views in order, and copies even a single one", () => {
  const source = Uint8Array.of(1, 2, 3, 4);
  const parts = [source.subarray(2), new Uint8Array(0), source.subarray(0, 1)];
  expect(core.concatBytes(parts)).toEqual(Uint8Array.of(3, 4, 1));
  expect(core.concatBytes([])).toEqual(new Uint8Array(0));
  expect(core.concatBytes([source]).buffer).not.toBe(source.buffer);
});
