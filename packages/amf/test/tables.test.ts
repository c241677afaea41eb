import { decode, encode, encodeAll } from "@amfkit/amf";
import { expect, test } from "vitest";
import { decodeKey } from "../src/wire/key-cache.ts";
import { hex } from "./support/bytes.ts";

test("each call starts with an empty string table", () => {
  expect(encode(["word", "other"])).toEqual(hex("09 05 01 06 09 'word' 06 0B 'other'"));
  expect(encodeAll([["other", "word", "word"]])).toEqual(hex("09 07 01 06 0B 'other' 06 09 'word' 06 02"));
  // What an earlier table left behind would fill the index, and a search would never end.
  for (let call = 0; call < 1000; call++) expect(encode([`a${call}`, `a${call}`]).slice(-2)).toEqual(hex("06 00"));
});

test("every string that recurs becomes a reference, whatever its kind and however many there are", () => {
  const kinds = ["", "é", "x".repeat(30), "é".repeat(30), "x".repeat(300)];
  const strings = Array.from({ length: 40_000 }, (_, index) => kinds[index % kinds.length] + index);
  const once = encode([strings]);
  const twice = encode([strings, strings.slice()]);
  // The second list's header, then a marker each, and references of one, two and three bytes.
  expect(twice.length - once.length).toBe(5 + 40_000 + 64 + (8192 - 64) * 2 + (40_000 - 8192) * 3);
  expect(decode(twice)[1]).toEqual(strings);
});

test("output that just fits is not refused for the room that a repeated string would have taken", () => {
  const value = [new Uint8Array(17 << 20), "x".repeat(250), "x".repeat(250)];
  const { length } = encode(value);
  expect(encode(value, { maxOutputBytes: length })).toHaveLength(length);
  expect(() => encode(value, { maxOutputBytes: length - 1 })).toThrow("maxOutputBytes");
});

test("keys that differ only in their length or in their first bytes are told apart", () => {
  const names = ["a", "a\0", "\0a", "aaaa", "aaaaa", "aaaaaa", "aaaaaaaa", "aaaaaaaaa", "baaaaaaaa", "a".repeat(45)];
  const object = Object.fromEntries(names.map((name, index) => [name, index]));
  for (const version of [0, 3]) expect(decode(encode(object, { version }), { version })).toEqual(object);
});

test("a cached key is never taken for bytes that only begin like it, or that spell it in Latin-1", () => {
  const keyOf = (bytes) =>
    Object.keys(
      decode(
        hex(
          `0A 0B 01 ${(bytes.length * 2 + 1).toString(16).padStart(2, "0")} ${Buffer.from(bytes).toString("hex")} 01 01`,
        ),
      ),
    )[0];
  // The cache has 4,096 slots, so some of these share one.
  for (let a = 0x21; a < 0x7f; a++) {
    for (let b = 0x21; b < 0x7f; b++) {
      const long = `k${String.fromCharCode(a, b)}`;
      expect([keyOf(Buffer.from(long)), keyOf(Buffer.from("k"))]).toEqual([long, "k"]);
    }
  }
  // The characters of "Ã©" have the codes that are the bytes of "é". Again, some such pairs share a slot.
  for (let first = 0x80; first < 0x800; first += 19) {
    for (let second = 0x800; second < 0xd800; second += 523) {
      const name = String.fromCharCode(first, second);
      const lookalike = Buffer.from(name).toString("latin1");
      expect([keyOf(Buffer.from(lookalike)), keyOf(Buffer.from(name))]).toEqual([lookalike, name]);
    }
  }
});

test.each([
  [44, true],
  [45, false],
])("whether a key of %i bytes is kept, since a slot has room for only so many: %s", (length, isKept) => {
  const bytes = new Uint8Array(length).fill(0x61);
  const read = () => decodeKey(bytes, new DataView(bytes.buffer), 0, length);
  expect(Object.is(read(), read())).toBe(isKept);
});
