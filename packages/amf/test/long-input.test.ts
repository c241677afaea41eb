// `decode` starts on a long AMF3 input without a table of objects, and starts again if it turns out to need one.
import { ArrayCollection, ClassRegistry, decode, decodeAt, EcmaArray, encode } from "@amfkit/amf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure } from "./support/bytes.ts";
import { describeGraph, graph } from "./support/graphs.ts";

const rows = () => Array.from({ length: 500 }, (_, id) => ({ id, name: `row ${id}`, point: [id + 0.5, id] }));

test.each([
  ["an object", { a: 1 }],
  ["an array", [1, "a"]],
  ["an empty array", []],
  ["an array of doubles", [1.5, 2.5]],
  ["an array with a named member", new EcmaArray({ 0: 1, named: 2 })],
  ["a date", new Date(5)],
  ["a byte array", Uint8Array.of(1)],
  ["a dictionary", new Map([["a", 1]])],
  ["a collection", ArrayCollection.of(1)],
])("a reference at the very end finds %s", (_, shared) => {
  const found = decode(encode([rows(), shared, { shared }]));
  expect(found[2].shared).toBe(found[1]);
  expect(found.slice(0, 2)).toEqual([rows(), shared]);
});

test("a class's constructor, setter and readExternal each run once, and a warning is given once", () => {
  const calls = [];
  class Account {
    constructor() {
      calls.push("constructor");
    }
    get owner() {
      return "Wren";
    }
    set owner(owner) {
      calls.push(`owner ${owner}`);
    }
  }
  class Parcel {
    readExternal(input) {
      calls.push(`body ${input.readByte()}`);
    }
    writeExternal(output) {
      output.writeByte(7);
    }
  }
  const registryWith = (members) => new ClassRegistry().register("A", Account, { members }).register("P", Parcel);
  const shared = {};
  const bytes = encode([rows(), new Account(), new Parcel(), shared, shared], {
    registry: registryWith(["owner", "unlisted"]),
  });
  calls.length = 0;
  decode(bytes, { registry: registryWith(["owner"]), onWarning: ({ code }) => calls.push(code) });
  expect(calls).toEqual(["constructor", "owner Wren", "DROPPED_PROPERTY", "body 7"]);
});

test("the first attempt does not count against maxObjects", () => {
  const list = rows();
  const bytes = encode([list, list]);
  expect(decode(bytes, { maxObjects: 1002 })).toHaveLength(2);
  expect(failure(() => decode(bytes, { maxObjects: 1001 })).code).toBe("LIMIT_EXCEEDED");
});

test("a reference to nothing is reported with its path", () => {
  const bytes = encode([rows(), { last: null }]);
  const damaged = Uint8Array.of(...bytes.subarray(0, -2), 0x0a, 0xfe, 0x00, 0x01);
  const { code, path } = failure(() => decode(damaged));
  expect([code, path]).toEqual(["BAD_REFERENCE", "[1].last"]);
});

test("any values are read as decodeAt reads them, which always keeps the table", () => {
  const start = rows();
  fc.assert(
    fc.property(graph, (value) => {
      const bytes = encode([start, value]);
      expect(describeGraph(decode(bytes)[1])).toEqual(describeGraph(decodeAt(bytes, 0).value[1]));
    }),
  );
});

test.each([0, 3])("strings of every length are cut rightly from the text around them, in AMF%i", (version) => {
  const texts = Array.from({ length: 1100 }, (_, length) => `${length}-`.repeat(length).slice(0, length));
  const value = texts.flatMap((text, index) => (index % 5 ? text : [text, `${text}é`]));
  expect(decode(encode(value, { version }), { version })).toEqual(value);
});

test("an object with thousands of keys keeps them all, and later objects can refer to them", () => {
  const entries = Array.from({ length: 2000 }, (_, index) => [`key ${index}`, index]);
  const map = Object.fromEntries([...entries, ["__proto__", 1], ["4000000000", 2], ["é", 3]]);
  const value = [map, { "key 1999": 0, é: 4 }];
  expect(JSON.stringify(decode(encode(value)))).toBe(JSON.stringify(value));
});
