import { ArrayCollection, decode, decodePacket, decodeSol, encode, encodePacket, encodeSol, typed } from "@amfkit/amf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";
import { describeGraph, graph } from "./support/graphs.ts";

const IN_FULL = { references: false };

test("AMF3 repeats an object and a string value, and still refers to names and traits", () => {
  const pet = { name: "cat" };
  const expected = "09 05 01  0A 0B 01 09 'name' 06 07 'cat' 01  0A 01 00 06 07 'cat' 01";
  expect(encode([pet, pet], IN_FULL)).toEqual(hex(expected));
});

test("a reference to a name counts the string values before it, as the reader's table does", () => {
  // The reader's table is x, x, a, y, b. The empty string never enters it.
  const expected = `09 0D 01  06 03 'x'  06 01  06 03 'x'
    0A 0B 01 03 'a' 06 03 'y' 03 'b' 01 01  0A 01 08 01 04 01 01  0A 01 04 01 01`;
  expect(encode(["x", "", "x", { a: "y", b: null }, { b: null, a: null }, { a: null }], IN_FULL)).toEqual(
    hex(expected),
  );
});

test("AMF0 repeats an object", () => {
  const empty = {};
  expect(encode([empty, empty], { ...IN_FULL, version: 0 })).toEqual(hex("0A 00000002 03 000009 03 000009"));
});

test.each([0, 3])("saves and packets of version %i take the option", (version) => {
  const shared = ArrayCollection.of(typed("P", { x: 1 }));
  const { data } = decodeSol(encodeSol({ name: "s", version, data: { a: shared, b: shared } }, IN_FULL));
  const messages = [{ target: "/1/onResult", response: "", value: [shared, shared] }];
  const [first, second] = decodePacket(encodePacket({ version, headers: [], messages }, IN_FULL)).messages[0].value;
  expect([data.a, data.b, first, second].map((each) => each[0].x)).toEqual([1, 1, 1, 1]);
  expect(data.a[0]).not.toBe(data.b[0]);
  expect(first[0]).not.toBe(second[0]);
});

test.each([0, 3])("a value that contains itself fails in AMF%i, and the error names the option", (version) => {
  const loop = { items: [] };
  loop.items.push(loop, loop);
  const error = failure(() => encode(loop, { ...IN_FULL, version }));
  expect([error.code, error.option]).toEqual(["DEPTH_EXCEEDED", "references"]);
  const again = decode(encode(loop, { version }), { version });
  expect(again.items[1]).toBe(again);
});

test("sharing that doubles at every level stops at maxOutputBytes", () => {
  let value = [];
  for (let level = 0; level < 60; level++) value = [value, value];
  expect(failure(() => encode(value, { ...IN_FULL, maxOutputBytes: 10_000 })).code).toBe("LIMIT_EXCEEDED");
});

test.each([0, 3])("values that share nothing are read back as they are without the option, in AMF%i", (version) => {
  const readBack = (value, options) => describeGraph(decode(encode(value, { ...options, version }), { version }));
  fc.assert(
    fc.property(graph, (value) => {
      const expected = readBack(value, {});
      fc.pre(!JSON.stringify(expected).includes('"sameAs"'));
      expect(readBack(value, IN_FULL)).toEqual(expected);
    }),
  );
});
