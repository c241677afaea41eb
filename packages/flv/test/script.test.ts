import { EcmaArray } from "@amfkit/amf";
import { setAt } from "@amfkit/amf/document";
import { decodeScriptTag, editScriptTag, encodeScriptTag, hasScriptData } from "@amfkit/flv";
import { expect, test } from "vitest";
import { bytes, ecma, failure, key, number, object, string, thrownBy, warned } from "./bytes.ts";

const NAME = string("onMetaData");
const WIDTH = { w: number(1280) };
const PAIR = bytes(string("colorInfo"), object(WIDTH));
const METADATA = ["onMetaData", { w: 1280 }];
const COLOUR = ["colorInfo", { w: 1280 }];

test.each([
  ["an ECMA array", 18, [NAME, ecma(WIDTH)], METADATA, []],
  ["an object", 18, [NAME, object(WIDTH)], METADATA, []],
  ["a wrong count", 18, [NAME, ecma(WIDTH, 7)], METADATA, ["ECMA_COUNT"]],
  ["a count of 0", 18, [NAME, ecma(WIDTH, 0)], METADATA, ["ECMA_COUNT"]],
  ["a repeated key", 18, [NAME, ecma([["w", number(1)], ...Object.entries(WIDTH)])], METADATA, []],
  ["no end marker", 18, [NAME, ecma(WIDTH).subarray(0, -3)], METADATA, ["MISSING_END_MARKER"]],
  ["part of an end marker", 18, [NAME, object(WIDTH).subarray(0, -1)], METADATA, ["MISSING_END_MARKER"]],
  ["a name alone", 18, [NAME], ["onMetaData"], []],
  ["nothing", 18, [], [], []],
  ["@setDataFrame", 18, [string("@setDataFrame"), NAME, ecma(WIDTH)], ["@setDataFrame", ...METADATA], []],
  ["AMF3 whose tables span values", 18, ["11 060378", "11 090501 060379 0600"], ["x", ["y", "x"]], []],
  ["type 15", 15, ["00", NAME, "11 0a0b01 0377 048a00 01"], METADATA, []],
  ["type 15 with no leading zero", 15, [NAME, object(WIDTH)], METADATA, []],
  ["a video tag's metadata", 9, ["d4 61763031", PAIR], COLOUR, []],
  ["the same after a modifier", 9, ["d7 02 000001 04 61763031", PAIR], COLOUR, []],
  ["the same for one track", 9, ["d6 04 61763031 01", PAIR], COLOUR, []],
])("script data can be %s", (_, type, parts, values, warnings) => {
  const tag = { type, data: bytes(...parts) };
  const [decoded, codes] = warned((options) => decodeScriptTag(tag, options));
  expect([JSON.parse(JSON.stringify(decoded)), codes]).toEqual([values, warnings]);
  expect(editScriptTag(tag, () => {})).toEqual(tag.data);
});

test("metadata for several tracks gives the pairs of each", () => {
  const sameCodec = bytes("d6 14 61763031", "00 00001c", PAIR, "01 00001c", PAIR);
  const ownCodecs = bytes("d6 24", "61763031 00 00001c", PAIR, "68766331 01 00001c", PAIR);
  for (const data of [sameCodec, ownCodecs]) expect(decodeScriptTag({ type: 9, data })).toEqual([...COLOUR, ...COLOUR]);
  expect(thrownBy(() => decodeScriptTag({ type: 9, data: sameCodec.subarray(0, -1) })).code).toBe("TRUNCATED");
});

test.each([
  ["a string that lacks three bytes", ["020003"]],
  ["a number that lacks three bytes", [number(1).subarray(0, -3)]],
  ["a member's string", ["03", key("a"), "020003"]],
  ["a key with no value", ["03", key("a")]],
])("%s is not taken for a missing end marker", (_, parts) => {
  expect(thrownBy(() => decodeScriptTag({ type: 18, data: bytes(NAME, ...parts) })).code).toBe("TRUNCATED");
});

test("a fault has its offset in the file, and limits apply", () => {
  const damaged = { offset: 100, type: 15, data: bytes("00", NAME, "03", key("a"), "7f") };
  const expected = failure("UNKNOWN_MARKER", { offset: 100 + 11 + 18, path: "[1].a" });
  expect(thrownBy(() => decodeScriptTag(damaged))).toMatchObject(expected);
  expect(thrownBy(() => editScriptTag(damaged, () => {}))).toMatchObject(expected);
  const nested = { type: 18, data: bytes(NAME, object({ a: object({}) })) };
  expect(thrownBy(() => decodeScriptTag(nested, { maxDepth: 1 })).code).toBe("DEPTH_EXCEEDED");
});

test("filtered tags, audio and pictures have no script data", () => {
  for (const tag of [50, 8, 9].map((type) => ({ type, data: bytes(NAME) }))) {
    expect(hasScriptData(tag)).toBe(false);
    expect(thrownBy(() => decodeScriptTag(tag)).code).toBe("UNKNOWN_FORMAT");
  }
});

test("each form can be written, and an ECMA array gets its true count", () => {
  const written = encodeScriptTag(["onMetaData", new EcmaArray({ w: 1280 })], { timestamp: 40 });
  expect(written).toEqual({ type: 18, timestamp: 40, data: bytes(NAME, ecma(WIDTH)) });
  expect(encodeScriptTag(METADATA, { type: 15 }).data).toEqual(bytes("00", NAME, "11 0a0b01 0377 048a00 01"));
  expect(encodeScriptTag(COLOUR, { type: 9, fourCc: "av01" }).data).toEqual(bytes("d4 61763031", PAIR));
  expect(thrownBy(() => encodeScriptTag(COLOUR, { type: 9 })).code).toBe("UNSUPPORTED_VALUE");
});

test("an edit keeps the leading byte, a wrong count and a missing end marker", () => {
  const body = (width) => bytes("00", NAME, ecma({ w: number(width) }, 9).subarray(0, -3));
  expect(editScriptTag({ type: 15, data: body(1) }, (document) => setAt(document, "[1].w", 2))).toEqual(body(2));
});

test("a missing end marker stays out whatever the object is, and only while an object is last", () => {
  const data = bytes(NAME, "03 0001 ff 05");
  expect(editScriptTag({ type: 18, data }, () => {})).toEqual(data);
  const edited = editScriptTag({ type: 18, data }, (document) => setAt(document, "[1]", "a\0\0\t"));
  expect(edited).toEqual(bytes(NAME, string("a\0\0\t")));
});
