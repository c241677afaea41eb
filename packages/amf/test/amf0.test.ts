import { classNameOf, decode, EcmaArray, encode, typed, XmlDocument } from "@amfkit/amf";
import { expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";

const AMF0 = { version: 0 };

test.each([
  [1.5, "00 3FF8000000000000"],
  [true, "01 01"],
  ["é", "02 0002 C3A9"],
  [{ a: null, "": true }, "03 0001 'a' 05 0000 01 01 000009"],
  [undefined, "06"],
  [new EcmaArray({ 3: null, k: null }), "08 00000004 0001 '3' 05 0001 'k' 05 000009"],
  [[null], "0A 00000001 05"],
  [new Date(1), "0B 3FF0000000000000 0000"],
  [new XmlDocument("<a/>"), "0F 00000004 '<a/>'"],
  [typed("T", { a: null }), "10 0001 'T' 0001 'a' 05 000009"],
  [Uint8Array.of(9), "11 0C 03 09"],
])("%o is %s", (value, bytes) => {
  expect(encode(value, AMF0)).toEqual(hex(bytes));
  expect(decode(hex(bytes), AMF0)).toStrictEqual(value);
  expect(classNameOf(decode(hex(bytes), AMF0))).toBe(classNameOf(value));
});

test("a string becomes long above 65,535 bytes, and a name that long is refused", () => {
  expect(encode("a".repeat(65535), AMF0).slice(0, 3)).toEqual(hex("02 FFFF"));
  expect(encode("é".repeat(32768), AMF0).slice(0, 5)).toEqual(hex("0C 00010000"));
  expect(failure(() => encode({ ["é".repeat(32768)]: 1 }, AMF0)).code).toBe("UNSUPPORTED_VALUE");
});

test("a date's zone is not applied", () => {
  expect(decode(hex("0B 3FF0000000000000 00F0"), AMF0).getTime()).toBe(1);
});

test("an ECMA array is read to its end marker, and is an Array if its keys are 0..n-1 in any order", () => {
  expect(decode(hex("08 00000000 0001 '1' 05 0001 '0' 01 01 000009"), AMF0)).toStrictEqual([true, null]);
  expect(decode(hex("08 0000000F 000009"), AMF0)).toStrictEqual([]);
});

test.each([
  [Array, "08 00000002 0001 '1' 07 0000 0001 '0' 05 000009"],
  [EcmaArray, "08 00000002 0001 '0' 05 0001 '1' 07 0000 0001 'k' 05 000009"],
])("an ECMA array that contains itself gets the class that its later keys call for", (Class, bytes) => {
  const value = decode(hex(bytes), AMF0);
  expect(value).toBeInstanceOf(Class);
  expect(value[1]).toBe(value);
});

test("holes are undefined in a strict array, and a vast sparse array is an ECMA array", () => {
  expect(encode(Object.assign([], { 1: null }), AMF0)).toEqual(hex("0A 00000002 06 05"));
  expect(encode(Object.assign([], { 4000000000: null }), AMF0)).toEqual(hex("08 EE6B2801 000A '4000000000' 05 000009"));
});

test("AMF3 tables last across the switches inside one value", () => {
  expect(decode(hex("0A 00000002 11 06 03 'a' 11 06 00"), AMF0)).toEqual(["a", "a"]);
  const bytes = Uint8Array.of(9);
  expect(encode([bytes, bytes], AMF0)).toEqual(hex("0A 00000002 11 0C 03 09 11 0C 00"));
});

test("an object after the first 65,536 cannot be shared, and says so", () => {
  const objects = Array.from({ length: 65536 }, () => ({}));
  expect(failure(() => encode([...objects, objects[65535]], AMF0))).toMatchObject({
    code: "LIMIT_EXCEEDED",
    path: "[65536]",
  });
});
