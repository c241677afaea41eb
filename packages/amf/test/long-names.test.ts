import { decode, encode } from "@amfkit/amf";
import { formatPath, fromDocument, getAt, setAt, toDocument } from "@amfkit/amf/document";
import { expect, test } from "vitest";
import { failure } from "./support/bytes.ts";

const LONG = "k".repeat(100_000);
/** The name inline: its length doubled plus one, as a U29. */
const INLINE_LONG = `8c9a41${"6b".repeat(LONG.length)}`;
const bytesOf = (hex) => Buffer.from(hex, "hex");

test("an error's path cuts short a long name that references put at every level", () => {
  const { code, path } = failure(() => decode(bytesOf(`0a1301${INLINE_LONG}${"0a01".repeat(899)}ff`)));
  expect(code).toBe("UNKNOWN_MARKER");
  expect(path).toBe(`["${"k".repeat(256)}…"]`.repeat(900));
});

test("a message shows the two ends of a long path", () => {
  const names = Array.from({ length: 200 }, (_, level) => `n${level}`);
  const { path, message } = failure(() => encode(names.reduceRight((inner, name) => ({ [name]: [inner] }), 1n)));
  const expected = names.map((name) => `${name}[0]`).join(".");
  expect(path).toBe(expected);
  expect(message).toContain(` at ${expected.slice(0, 60)}…${expected.slice(-60)}.`);
});

test("a path of many steps is spelled in linear time", () => {
  expect(formatPath(Array(500_000).fill("a"))).toBe(`a${".a".repeat(499_999)}`);
});

test("the keys that a document makes for one long name, repeated, count against the limit", () => {
  const object = bytesOf(`0a8123${INLINE_LONG}${"00".repeat(10)}${"01".repeat(10)}`);
  expect(failure(() => toDocument(object, { maxOutputBytes: 2_000_000 })).code).toBe("LIMIT_EXCEEDED");
  expect(Buffer.compare(fromDocument(toDocument(object)), object)).toBe(0);
});

test("a long string of any content survives being shared", () => {
  const texts = [LONG, "1".repeat(20_000), `${LONG}é`];
  expect(toDocument(encode([...texts, ...texts])).value).toEqual([...texts, ...texts]);
});

test("getAt and setAt refuse a damaged or bottomless document with an AmfError", () => {
  const documentOf = (value) => ({ amfkit: 1, format: "amf3", value });
  expect(failure(() => getAt(documentOf({ $ref: { toString: 1 } }), "a")).code).toBe("INVALID_DOCUMENT");
  let deep = [];
  for (let level = 0; level < 200_000; level++) deep = [deep];
  expect(failure(() => getAt(documentOf([{ $ref: "a" }, deep]), "[0].b")).code).toBe("DEPTH_EXCEEDED");
  expect(failure(() => setAt(documentOf([{ $ref: "a" }, deep]), "[0].b", 1)).code).toBe("DEPTH_EXCEEDED");
});
