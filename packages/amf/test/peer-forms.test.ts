// The expected bytes follow the AMF 0 and AMF 3 specifications, and Java's DataOutput.writeUTF for surrogates.
import {
  ArrayCollection,
  ArrayList,
  decode,
  decodePacket,
  encode,
  encodePacket,
  ObjectProxy,
  typed,
  XmlDocument,
} from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { describe, expect, test } from "vitest";

const packetOf = (version, value, target = "/1/onResult") => ({
  version,
  headers: [],
  messages: [{ target, response: "", value }],
});
const hexOf = (spelled) =>
  spelled.replace(/'([^']*)'/g, (_, text) => Buffer.from(text).toString("hex")).replaceAll(" ", "");
const valueHex = (version, value, options) =>
  Buffer.from(encodePacket(packetOf(version, value), options)).toString("hex", 25);

test.each([
  ["a", "11 06 03 'a'"],
  [1, "11 04 01"],
  [null, "11 01"],
  [[], "11 09 01 01"],
])("switchAll writes %j as AMF3", (value, expected) => {
  expect(valueHex(3, value, { switchAll: true })).toBe(hexOf(expected));
});

describe("amf0Collections", () => {
  const options = { amf0Collections: true };

  test.each([
    [ArrayCollection.of(true), "10 0021 'flex.messaging.io.ArrayCollection' 0006 'source' 0a 00000001 0101 000009"],
    [new ArrayList(), "10 001b 'flex.messaging.io.ArrayList' 0006 'source' 0a 00000000 000009"],
    [new ObjectProxy({ a: null }), "03 0001 'a' 05 000009"],
    [Uint8Array.of(7), "11 0c 03 07"],
  ])("writes AMF0 where it has a form (%#)", (value, expected) => {
    expect(valueHex(0, value, options)).toBe(hexOf(expected));
  });

  test("keeps sharing and cycles", () => {
    const list = new ArrayCollection();
    const item = {};
    list.push(list, item);
    const [{ value }] = decodePacket(encodePacket(packetOf(0, [list, item, list]), options)).messages;
    expect([value[0][0] === value[0], value[0][1] === value[1], value[2] === value[0]]).toEqual([true, true, true]);
  });
});

describe("amf0Copies", () => {
  test("writes a shared object again, and a reference only for a cycle", () => {
    const codes = [];
    const options = { amf0Copies: true, onWarning: ({ code }) => codes.push(code) };
    const shared = {};
    expect([valueHex(0, [shared, shared], options), codes]).toEqual([hexOf("0a 00000002 03000009 03000009"), []]);
    shared.a = shared;
    const expected = "0a 00000002 03 0001 'a' 070001 000009 03 0001 'a' 070002 000009";
    expect([valueHex(0, [shared, shared], options), codes]).toEqual([hexOf(expected), ["CYCLE_KEPT"]]);
  });

  test("gives up on sharing that doubles at every level", () => {
    let value = [];
    for (let level = 0; level < 60; level++) value = [value, value];
    expect(() => valueHex(0, value, { amf0Copies: true })).toThrow("copied more than");
  });
});

describe("surrogatePairs", () => {
  const options = { surrogatePairs: true };
  const PAIR = "eda0bd edb880";

  test.each([
    ["é😀", `02 0008 c3a9 ${PAIR}`],
    [typed("😀", { "😀": null }), `10 0006 ${PAIR} 0006 ${PAIR} 05 000009`],
    [new XmlDocument("😀"), `0f 00000006 ${PAIR}`],
    [new Map([["😀", null]]), "11 11 03 00 06 09 f09f9880 01"],
  ])("applies to AMF0 text alone (%#)", (value, expected) => {
    expect(valueHex(0, value, options)).toBe(hexOf(expected));
  });

  test("can make a string a long one", () => {
    expect(valueHex(0, "😀".repeat(11_000), options)).toBe(hexOf(`0c 000101d0 ${PAIR.repeat(11_000)}`));
  });
});

describe("arrayCollections", () => {
  const options = { arrayCollections: true };

  test("writes the externalizable, with a plain array inside", () => {
    const expected = "0a 07 43 'flex.messaging.io.ArrayCollection' 09 03 01 0a 01 09 01 01";
    expect(Buffer.from(encode([[]], options)).toString("hex")).toBe(hexOf(expected));
  });

  test.each([
    ["AMF3", (value) => decode(encode(value, options))],
    [
      "AMF0",
      (value) =>
        decodePacket(encodePacket(packetOf(0, value), { ...options, amf0Collections: true })).messages[0].value,
    ],
    ["AMFX", (value) => decodeAmfx(encodeAmfx(packetOf(3, value), options)).messages[0].value],
  ])("reaches arrays inside instances, and keeps them shared, in %s", (_, travel) => {
    const lines = [[1]];
    const order = travel(typed("Order", { lines, again: lines, numbers: new ArrayList() }));
    expect([order.lines.constructor, order.lines[0].constructor, order.numbers.constructor]).toEqual([
      ArrayCollection,
      ArrayCollection,
      ArrayList,
    ]);
    expect([order.again === order.lines, order.lines[0][0]]).toEqual([true, 1]);
  });

  test.each([0, 3])("leaves a call's argument array alone in version %i", (version) => {
    const [{ value }] = decodePacket(encodePacket(packetOf(version, [[]], "s.m"), options)).messages;
    expect([value.constructor, value[0].constructor]).toEqual([Array, ArrayCollection]);
  });
});
