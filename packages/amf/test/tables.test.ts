import { decode, encode, encodeAll } from "@amfkit/amf";
import { expect, test } from "vitest";
import { hex } from "./support/bytes.ts";

test("the string table is cleared before its slots overflow, and strings are still shared after that", () => {
  // A slot has 23 bits for a count that goes up with every string that any call writes.
  const names = Array.from({ length: 30_000 }, (_, index) => `name${index}`);
  const expected = Buffer.from(encode([names, names.slice()]));
  for (let written = 0; written < 2 ** 23 + names.length; written += names.length) encode(names);
  expect(expected.equals(encode([names, names.slice()]))).toBe(true);
  expect(encodeAll([["word", "word"]])).toEqual(hex("09 05 01 06 09 'word' 06 00"));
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
  // The cache has 2,048 slots, so some of these share one.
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
