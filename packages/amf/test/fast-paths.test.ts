import { ClassRegistry, decode, encode, encodeSol } from "@amfkit/amf";
import { decodeUtf8 } from "@amfkit/bytes/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, hex, sol } from "./support/bytes.ts";

const longString = (bytes) => Uint8Array.of(0x0c, 0, 0, bytes.length >> 8, bytes.length, ...bytes);

test("text is read as the portable decoder reads it, well-formed or not", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }).map((text) => [...Buffer.from(text)]),
    fc.array(fc.constantFrom(0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5, 0xf8, 0x41)),
    fc.integer({ min: 0, max: 140 }).map((length) => Array(length).fill(0x61)),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const bytes = Uint8Array.from(pieces.flat());
      expect(decode(longString(bytes), { version: 0 })).toBe(decodeUtf8(bytes));
    }),
    { numRuns: 3000 },
  );
});

test.each([1, 19, 20, 25, 300])("%i characters and a lone surrogate are written as the web writes them", (length) => {
  for (const text of ["é".repeat(length), `${"a".repeat(length)}\ud800`, `\udc00${"😀".repeat(length)}`]) {
    const expected = new TextEncoder().encode(text);
    expect(encode(text).slice(-expected.length)).toEqual(expected);
    expect(encode(text, { version: 0 }).slice(3)).toEqual(expected);
  }
});

test.each([
  ["09 07 01 05 3FF8000000000000 04 81 00 04 FFFFFFFF", [1.5, 128, -1]],
  ["09 05 01 05 3FF8000000000000 06 03 'a'", [1.5, "a"]],
  [`09 15 01 04 07 ${"05 3FF8000000000000 ".repeat(8)} 01`, [7, ...Array(8).fill(1.5), null]],
  ["09 05 01 04 01 05 8000000000000000", [1, -0]],
])("an AMF3 array that starts with numbers: %s", (bytes, value) => {
  expect(decode(hex(bytes))).toStrictEqual(value);
  expect(encode(value)).toEqual(hex(bytes));
});

test("an array of numbers takes its place in the object table, and a cut one names the item", () => {
  const [numbers, again] = decode(hex("09 05 01 09 03 01 05 3FF8000000000000 09 02"));
  expect(again).toBe(numbers);
  expect(failure(() => decode(hex("09 05 01 05 3FF8000000000000 05 3FF8"))).path).toBe("[1]");
});

test("a setter that is handed a half-read array sees only the items that were read", () => {
  let seen = [];
  class Watcher {
    set list(list) {
      seen = [...list];
    }
  }
  const registry = new ClassRegistry().register("W", Watcher);
  const list = decode(hex("09 07 01 04 07 0A 13 03 'W' 09 'list' 09 00 04 08"), { registry });
  expect([seen, list.length, list[2]]).toEqual([[7], 3, 8]);
});

test.each([0, 1, 9, 10, 11, 99, 100, 101, 1000, 1001])("an ECMA array's item %i keeps a key out of order", (odd) => {
  const keys = Array.from({ length: 1010 }, (_, index) => String(index));
  for (const key of [String(odd + 2000), `${keys[odd].slice(0, -1)}:`, `0${odd}`]) {
    const entries = keys.with(odd, key).map((name) => `00 0${name.length} '${name}' 01 01`);
    const array = decode(hex(`08 000003F2 ${entries.join(" ")} 000009`), { version: 0 });
    expect([array[odd], array[key], Object.keys(array).length]).toEqual([undefined, true, 1010]);
  }
});

test.each([0, 2, 5, 0xffffffff])("an ECMA array that declares %i items has those that follow", (count) => {
  const items = "0001 '0' 00 3FF8000000000000 0001 '1' 01 00 0001 '2' 00 4000000000000000";
  const bytes = hex(`0A 00000002 08 ${count.toString(16).padStart(8, "0")} ${items} 000009 00 0000000000000000`);
  expect(decode(bytes, { version: 0 })).toStrictEqual([[1.5, false, 2], 0]);
});

test("a save's array is written with each index spelled out", () => {
  const items = Array.from({ length: 1002 }, (_, index) => `00 0${String(index).length} '${index}' 05`);
  const expected = sol(0, `0001 'a' 08 000003EA ${items.join(" ")} 000009 00`);
  expect(encodeSol({ name: "s", version: 0, data: { a: Array(1002).fill(null) } })).toEqual(expected);
});
