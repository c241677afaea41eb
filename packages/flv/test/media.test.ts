import { decodeScriptTag, editFlv, readFlv, readMediaHeader } from "@amfkit/flv";
import { expect, test } from "vitest";
import { bytes, HEADER, metadata, number, tag } from "./bytes.ts";

const fourCc = (text) => new TextEncoder().encode(text);
const metadataOf = (file) => decodeScriptTag(readFlv(file).tags[0])[1];
const PLAIN = { isSequenceHeader: false, isKeyframe: false, compositionTime: 0, track: 0 };

test.each([
  ["an H.264 sequence header", 9, ["17 00 000000 01"], { codec: "h264", isSequenceHeader: true }],
  ["an H.264 keyframe", 9, ["17 01 000050 aa"], { codec: "h264", isKeyframe: true, compositionTime: 80 }],
  ["a picture that is shown early", 9, ["27 01 ffffd8 aa"], { codec: "h264", compositionTime: -40 }],
  ["the end of a sequence", 9, ["17 02 000000"], { codec: "h264" }],
  ["HEVC under the id 12", 9, ["1c 01 000021 aa"], { codec: "hevc", isKeyframe: true, compositionTime: 33 }],
  ["VP6", 9, ["14 00 aabbcc"], { codec: "vp6f", isKeyframe: true }],
  ["an unknown id", 9, ["2d aa"], { codec: "video 13" }],
  ["an encrypted tag", 41, ["17 01 000000 aa"], { codec: "h264", isKeyframe: true }],
  ["an enhanced sequence header", 9, ["90", fourCc("hvc1"), "01"], { codec: "hevc", isSequenceHeader: true }],
  ["enhanced HEVC", 9, ["a1", fourCc("hvc1"), "000028 aa"], { codec: "hevc", compositionTime: 40 }],
  ["enhanced HEVC with no time", 9, ["93", fourCc("hvc1"), "aabbcc"], { codec: "hevc", isKeyframe: true }],
  ["AV1, which never has one", 9, ["91", fourCc("av01"), "aabbcc"], { codec: "av1", isKeyframe: true }],
  ["an unknown FourCC", 9, ["a1", fourCc("abcd"), "aa"], { codec: "abcd" }],
  [
    "one of several tracks",
    9,
    ["a6 01", fourCc("avc1"), "02 000010 aa"],
    { codec: "h264", track: 2, compositionTime: 16 },
  ],
  [
    "many tracks",
    9,
    ["a6 21", fourCc("avc1"), "03 000004 000010 aa"],
    { codec: "h264", track: 3, compositionTime: 16 },
  ],
  ["a modifier", 9, ["97 02 000001 03", fourCc("vp09"), "aa"], { codec: "vp9", isKeyframe: true }],
  ["an AAC sequence header", 8, ["af 00 1210"], { codec: "aac", isSequenceHeader: true }],
  ["AAC", 8, ["af 01 aabbcc"], { codec: "aac" }],
  ["MP3", 8, ["2f 00 aa"], { codec: "mp3" }],
  ["a track of Opus", 8, ["95 00", fourCc("Opus"), "01 aa"], { codec: "opus", isSequenceHeader: true, track: 1 }],
])("readMediaHeader reads %s", (_, type, body, expected) => {
  expect(readMediaHeader({ type, data: bytes(...body) })).toEqual({ ...PLAIN, ...expected });
});

test.each([
  [18, "02 0001 61"],
  [8, ""],
  [9, "17"],
  [9, "57 00"],
  [9, "91 6876"],
  [9, "97"],
])("a tag of type %i with the body %j has no media header", (type, body) => {
  expect(readMediaHeader({ type, data: bytes(body) })).toBeUndefined();
});

/** The SPS of baseline H.264 in 320x240. */
const SPS = "67 42001e da0507e4";

test.each([
  ["start codes in place of a record", ["1700000000 00000001 09f0 000001", SPS, "000001 68ce"]],
  ["an enhanced header", ["90", fourCc("avc1"), "01 42001e ff e1 0008", SPS]],
])("the picture size is read from H.264 with %s", (_, body) => {
  const edited = editFlv(bytes(HEADER, tag(9, 0, ...body)), { rebuildIndex: true });
  expect(metadataOf(edited)).toMatchObject({ width: 320, height: 240 });
});

test("a record that holds no SPS gives no size", () => {
  const edited = editFlv(bytes(HEADER, tag(9, 0, "1700000000 01 42001e ff e1 0008 68 42001e da0507e4")), {
    rebuildIndex: true,
  });
  expect(metadataOf(edited).width).toBeUndefined();
});

test("a size of 0 is replaced, and any other stays", () => {
  const file = bytes(HEADER, metadata({ width: number(0), height: number(99) }), tag(9, 0, "12 00008002 80"));
  expect(metadataOf(editFlv(file, { rebuildIndex: true }))).toMatchObject({ width: 320, height: 99 });
});

test("the index lists the keyframes of the first video track only", () => {
  const second = (time) => tag(9, time, "96 01", fourCc("avc1"), "01 000000 aa");
  const first = (time) => tag(9, time, "17 01 000000 aa");
  const file = bytes(HEADER, second(0), first(20), second(500), first(1020), second(1500));
  expect(metadataOf(editFlv(file, { rebuildIndex: true })).keyframes.times).toEqual([0.02, 1.02]);
});
