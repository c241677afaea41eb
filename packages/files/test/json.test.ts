import { ArrayCollection, EcmaArray, Xml } from "@amfkit/amf";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromPlain } from "../src/json/from-plain.ts";
import { plainJson } from "../src/json/plain.ts";
import { parseJson, readJson } from "../src/json/read-json.ts";
import { writeJson } from "../src/json/write-json.ts";

const plain = (value, options = {}) => [...plainJson(value, { compact: true, ...options })].join("").trimEnd();
const parse = (text) => parseJson(text, "x");

describe("reading and writing JSON", () => {
  it("agrees with the native functions", () => {
    const property = fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      const value = JSON.parse(text);
      expect(JSON.stringify(parse(text))).toBe(JSON.stringify(value));
      expect(JSON.stringify(JSON.parse([...writeJson(value)].join("")))).toBe(JSON.stringify(value));
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
    const sample = { a: [1, {}, []], b: { c: "é\n" }, d: undefined };
    expect([...writeJson(sample)].join("")).toBe(`${JSON.stringify(sample, null, 2)}\n`);
  });

  it("accepts nothing that JSON.parse refuses", () => {
    const pieces = fc.array(fc.constantFrom(...'{}[]",:\\-+.01eu \n', "true", '"a"'), { maxLength: 7 });
    const accepts = (read, text) => {
      try {
        read(text);
        return true;
      } catch {
        return false;
      }
    };
    const property = fc.property(
      pieces,
      (parts) => accepts(parse, parts.join("")) === accepts(JSON.parse, parts.join("")),
    );
    fc.assert(property, { seed: 4, numRuns: 5000 });
  });

  it("handles any depth, in pieces of linear size", () => {
    const pieces = [...writeJson(parse(`${"[".repeat(50_000)}${"]".repeat(50_000)}`))];
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(100_000);
    expect(pieces.join("").length).toBeLessThan(100_000 * 140);
  });

  it("keeps __proto__ as data", () => {
    expect(Object.keys(fromPlain(parse('{"__proto__": {"a": 1}, "$$date": 1}')))).toEqual(["__proto__", "$date"]);
  });

  it.each(
    [
      Buffer.from('\ufeff["é😀"]'),
      Buffer.from('\ufeff["é😀"]', "utf16le"),
      Buffer.from('\ufeff["é😀"]', "utf16le").swap16(),
      Buffer.from('["é😀"]', "utf16le"),
    ].map((bytes) => [bytes]),
  )("reads each Unicode form (%#)", (bytes) => {
    expect(readJson({ name: "x", bytes })).toEqual(["é😀"]);
  });

  it.each([
    ['{\r\n"é": tru}', 'expected a value but found "tru" at line 2, column 6'],
    ['{"a": 1\n "b": 2}', "expected a comma or } but found a string at line 2, column 2"],
    ['{"a": 1, "a": 2}', 'The key "a" stands twice in one object at line 1, column 10'],
    ['["C:\\dir"]', "no known escape"],
    ['["open\n]', "no closing quote at line 1"],
    ["[1e999]", "too large"],
    ["[NaN]", 'write {"$number": "NaN"}'],
    [Buffer.from('["é"]', "latin1"), "not UTF-8"],
    [Buffer.from('["\x95\\x"]', "latin1"), "not UTF-8"],
  ])("places the mistake in %j", (text, message) => {
    expect(() => readJson({ name: "x", bytes: Buffer.from(text) })).toThrow(message);
  });
});

describe("ordinary JSON of AMF values", () => {
  const cyclic = { "a/b": [new Map()] };
  cyclic["a/b"][0].set(cyclic, cyclic["a/b"]);

  it.each([
    [[Number.NaN, -Infinity, -0, undefined], '[{"$number":"NaN"},{"$number":"-Infinity"},-0,{"$undefined":true}]'],
    [Uint8Array.of(1, 255), '{"$bytes":"01FF"}'],
    [new Map([[1, "a"]]), '{"$dictionary":[[1,"a"]]}'],
    [new Date(Number.NaN), '{"$date":"NaN"}'],
    [{ $bytes: 1, $$bytes: 2, $other: 3 }, '{"$$bytes":1,"$$$bytes":2,"$other":3}'],
    [cyclic, '{"a/b":[{"$dictionary":[[{"$cycle":""},{"$cycle":"/a~1b"}]]}]}'],
  ])("tags what JSON cannot say, and reads it back (%#)", (value, json) => {
    expect(plain(value)).toBe(json);
    expect(fromPlain(JSON.parse(json))).toEqual(value);
  });

  it.each([
    [Float64Array.of(1.5, Infinity), '[1.5,{"$number":"Infinity"}]'],
    [[new Date(0), new Xml("<a/>")], '["1970-01-01T00:00:00.000Z","<a/>"]'],
    [new EcmaArray({ 0: 1, length: 2 }), '{"0":1,"length":2}'],
    [Object.assign(ArrayCollection.from([1]), { name: 2 }), '{"0":1,"name":2}'],
  ])("prints the rest in its ordinary form (%#)", (value, json) => {
    expect(plain(value)).toBe(json);
  });

  it("prints a shared value in each place, and counts only the repeats against the limit", () => {
    const shared = [1];
    expect(plain([shared, [shared]])).toBe("[[1],[[1]]]");
    expect(plain([[1], [[1]]], { maxOutputBytes: 0 })).toBe("[[1],[[1]]]");
    expect(() => plainJson([shared, shared], { maxOutputBytes: 2 })).toThrow("past the limit of 2 bytes");
  });

  it("reads dictionaries back at any depth", () => {
    const json = `${'{"$dictionary":[[1,'.repeat(5000)}null${"]]}".repeat(5000)}`;
    const value = fromPlain(parse(json), { maxDepth: 5000 });
    expect([value instanceof Map, plain(value)]).toEqual([true, json]);
  });

  it("refuses cycles and long strings that multiply", () => {
    const clique = Array.from({ length: 14 }, () => []);
    for (const member of clique) member.push(...clique);
    for (const value of [clique, Array(2000).fill("x".repeat(1000))]) {
      expect(() => plainJson(value, { maxOutputBytes: 1_000_000 })).toThrow("past the limit");
    }
  });

  it.each([
    ['{"a": [{"$bytes": "xy"}]}', "hex digits at a[0]"],
    ['{"$date": "2023-02-30"}', "$date must be like"],
    ['{"$date": "2023-02-03T10:00"}', "$date must be like"],
    ['{"a": {}, "b": {"$cycle": "/a"}}', "$cycle must point at a value around it at b"],
    ['{"$number": "NaN", "b": 1}', "only key"],
  ])("refuses %s", (json, message) => {
    expect(() => fromPlain(JSON.parse(json))).toThrow(message);
  });
});
