import { setAt } from "@amfkit/amf/document";
import { decodeScriptTag, editFlv, editFlvStream, editScriptTag, readFlv } from "@amfkit/flv";
import { expect, test } from "vitest";
import {
  bytes,
  ecma,
  frame,
  HEADER,
  keyframe,
  metadata,
  number,
  object,
  strict,
  string,
  tag,
  thrownBy,
  warned,
} from "./bytes.ts";

const cue = (name, time) => ({ name: string(name), time: number(time) });
const cueTag = (name, time) => tag(18, time * 1000, string("onCuePoint"), ecma(cue(name, time)));
const metadataOf = (file) => ({ ...decodeScriptTag(readFlv(file).tags.find(({ type }) => type === 18))[1] });

/** A file whose metadata has `entries`, a true size, and a true index of the keyframes among `tags`. */
function indexed(entries, tags) {
  const headOf = (start) => {
    const offsets = tags.flatMap((each, at) => (each[11] === 0x17 ? [start + bytes(...tags.slice(0, at)).length] : []));
    const index = {
      filesize: number(start + bytes(...tags).length),
      lastkeyframelocation: number(offsets.at(-1)),
      keyframes: object({ filepositions: strict(...offsets.map(number)) }),
    };
    return bytes(HEADER, metadata({ ...index, ...entries }));
  };
  return bytes(headOf(headOf(0).length), ...tags);
}

const PLAIN = [keyframe(0), frame(500), keyframe(1000), frame(1500), keyframe(2000)];
const withCues = (...cues) => PLAIN.toSpliced(2, 0, ...cues);

test("the index and the file size follow entries that are added, changed and removed", () => {
  const before = indexed({ title: string("a"), old: "05" }, PLAIN);
  const edits = { metadata: { title: "longer", old: undefined, list: [1] } };
  expect(editFlv(before, edits)).toEqual(indexed({ title: string("longer"), list: strict(number(1)) }, PLAIN));
});

test("a wrong count, repeated keys, an unknown size and a date's zone stay", () => {
  const date = "0b 0000000000000000 003c";
  const file = (text) =>
    bytes(
      HEADER,
      metadata(
        [
          ["a", string(text)],
          ["fileSize", number(0)],
          ["d", date],
          ["a", string(text)],
        ],
        1,
      ),
      frame(0),
    );
  expect(editFlv(file("x"), { metadata: { a: "xyz" } })).toEqual(file("xyz"));
  expect(metadataOf(editFlv(file("x"), { metadata: { a: undefined } }))).toEqual({ fileSize: 0, d: new Date(0) });
});

test("a size that the caller sets is kept", () => {
  const edited = editFlv(indexed({}, PLAIN), { metadata: { filesize: 5, title: "a" } });
  expect(metadataOf(edited).filesize).toBe(5);
});

test.each([
  ["no metadata", []],
  ["a name alone", [tag(18, 0, string("onMetaData"))]],
])("a file with %s is given its entries", (_, tags) => {
  const edited = editFlv(bytes(HEADER, ...tags, frame(0)), { metadata: { a: 1 } });
  expect(edited).toEqual(bytes(HEADER, metadata({ a: number(1) }), frame(0)));
});

test("keyframes before the metadata do not move", () => {
  const file = (title) => {
    const head = (last) =>
      metadata({ title: string(title), keyframes: object({ filepositions: strict(number(13), number(last)) }) });
    return bytes(HEADER, keyframe(0), head(13 + keyframe(0).length + head(0).length), keyframe(1));
  };
  expect(editFlv(file("a"), { metadata: { title: "abc" } })).toEqual(file("abc"));
});

test("an index of AMF3 integers follows, though they grow as it does", () => {
  const entries = "11 0a0b01 13 6b65796672616d6573 0a01 1b 66696c65706f736974696f6e73 090301 044e 01 01";
  const before = bytes(HEADER, tag(18, 0, string("onMetaData"), entries), keyframe(0));
  expect(readFlv(before).tags[1].offset).toBe(0x4e);
  const after = editFlv(before, { metadata: { title: "t".repeat(60) } });
  expect(metadataOf(after).keyframes.filepositions).toEqual([readFlv(after).tags[1].offset]);
});

test("cue points are added, renamed, moved and removed, and the index follows", () => {
  const [none, one] = [indexed({}, PLAIN), indexed({}, withCues(cueTag("a", 1)))];
  expect(editFlv(none, { cuePoints: () => [{ name: "a", time: 1 }] })).toEqual(one);
  expect(editFlv(one, { cuePoints: () => [] })).toEqual(none);
  const renamed = editFlv(one, { cuePoints: ([first]) => [{ ...first, name: "abc" }] });
  expect(renamed).toEqual(indexed({}, withCues(cueTag("abc", 1))));
  const moved = indexed({}, [...PLAIN, cueTag("a", 9)]);
  expect(editFlv(one, { cuePoints: ([first]) => [Object.assign(first, { time: 9 })] })).toEqual(moved);
  const script = (each) =>
    each.timestamp === 1000 ? editScriptTag(each, (document) => setAt(document, "[1].time", 9)) : undefined;
  expect(editFlv(one, { script })).toEqual(moved);
  expect(thrownBy(() => editFlv(one, { cuePoints: () => [{ name: "a" }] })).message).toMatch(/time must be/);
});

test("the list of cue points in the metadata follows, and keeps those that have no tag", () => {
  const listed = (...cues) => ({ cuePoints: strict(...cues.map((each) => object(cue(...each)))) });
  const before = indexed(listed(["a", 1], ["untagged", 5]), withCues(cueTag("a", 1)));
  const after = indexed(listed(["b", 1], ["untagged", 5]), withCues(cueTag("b", 1)));
  expect(editFlv(before, { cuePoints: () => [{ name: "b", time: 1 }] })).toEqual(after);
});

test("a cue point whose name and time are objects can be removed", () => {
  const odd = tag(18, 1000, string("onCuePoint"), object({ name: object({ toString: number(1) }), time: "070000" }));
  const listed = { cuePoints: strict() };
  expect(editFlv(indexed(listed, withCues(odd)), { cuePoints: () => [] })).toEqual(indexed(listed, PLAIN));
});

test("a cue point can follow a last tag that lacks its back pointer, and stands before a cut one", () => {
  const edits = { cuePoints: () => [{ name: "a", time: 9 }] };
  expect(editFlv(bytes(HEADER, frame(0).subarray(0, -4)), edits)).toEqual(bytes(HEADER, frame(0), cueTag("a", 9)));
  expect(editFlv(bytes(HEADER, frame(0), "0900"), edits)).toEqual(bytes(HEADER, frame(0), cueTag("a", 9), "0900"));
});

test("a rebuild can index the pictures, and times the file from its first frame to the end of its last", () => {
  const tags = [tag(9, 0, "1700000000"), keyframe(5000), frame(5040), keyframe(5080), tag(9, 5080, "1702000000")];
  const hidden = tag(18, 0, string("@setDataFrame"), string("onMetaData"), ecma({ w: number(1) }, 0).subarray(0, -3));
  const rebuilt = editFlv(bytes(HEADER, hidden, ...tags), { rebuildIndex: "pictures" });
  const [first, ...others] = readFlv(rebuilt).tags;
  const keyframes = { filepositions: [others[1].offset, others[3].offset], times: [5, 5.08] };
  const [[name, entries], codes] = warned((options) => decodeScriptTag(first, options));
  expect([name, codes]).toEqual(["onMetaData", []]);
  expect({ ...entries }).toEqual({ w: 1, duration: 0.12, filesize: rebuilt.length, hasKeyframes: true, keyframes });
  expect(rebuilt.subarray(others[0].offset)).toEqual(bytes(...tags));
});

test("by default a sequence header stands for its picture in the index, and a sequence end is there too", () => {
  const file = bytes(HEADER, tag(9, 0, "1700000000"), keyframe(0), keyframe(80), tag(9, 120, "1702000000"));
  const rebuilt = editFlv(file, { rebuildIndex: true });
  const [, header, , second, end] = readFlv(rebuilt).tags.map(({ offset }) => offset);
  expect(metadataOf(rebuilt).keyframes).toEqual({ filepositions: [header, second, end], times: [0, 0.08, 0.12] });
});

test.each([
  ["Sorenson H.263", "12 00008002 80", 320, 240],
  ["screen video", "13 3064 3032", 100, 50],
  ["VP6", "14 84 00 46 0203", 40, 28],
  ["baseline AVC", "1700000000 01 42001e ff e1 0008 67 42001e da0507e4", 320, 240],
  ["a cut header", "1700000000 01 42001e ff e1 0008 67 42001e da05", undefined, undefined],
])("new metadata has the picture size of %s", (_, body, width, height) => {
  const edited = editFlv(bytes(HEADER, tag(9, 0, body)), { metadata: { a: 1 } });
  expect(metadataOf(edited)).toEqual({ width, height, a: 1 });
});

test("a rebuild warns when time goes back", () => {
  const file = bytes(HEADER, keyframe(1000), keyframe(0), keyframe(2000));
  const [rebuilt, codes] = warned((options) => editFlv(file, { rebuildIndex: true }, options));
  expect([metadataOf(rebuilt).keyframes.times, codes]).toEqual([[1, 2], ["TIME_GOES_BACK"]]);
});

test("what an edit keeps in memory is bounded", () => {
  const file = bytes(HEADER, ...Array(20).fill(cueTag("a", 1)));
  const error = thrownBy(() => editFlv(file, { cuePoints: (list) => list }, { maxOutputBytes: 2000 }));
  expect(error.code).toBe("LIMIT_EXCEEDED");
});

test("a stream is edited like bytes, unless it changes between two readings", async () => {
  const file = indexed({}, PLAIN);
  const edits = { metadata: { title: 4 }, cuePoints: () => [{ name: "a", time: 1 }] };
  const expected = indexed({ title: number(4) }, withCues(cueTag("a", 1)));
  for (const open of [() => new Blob([file]).stream(), () => Array.from(file, (byte) => Uint8Array.of(byte))]) {
    expect(new Uint8Array(await new Response(await editFlvStream(open, edits)).arrayBuffer())).toEqual(expected);
  }
  const versions = [file, file.subarray(0, -1)];
  const output = await editFlvStream(() => [versions.shift()], { rebuildIndex: true });
  await expect(output.pipeTo(new WritableStream())).rejects.toThrow(/when it was read again/);
});

test.each([undefined, 5])("a shared entry that becomes %s stays for its other holder", (a) => {
  const before = bytes(HEADER, metadata({ a: object({ n: number(1) }), b: "07 0001" }), ...PLAIN);
  expect(metadataOf(editFlv(before, { metadata: { a } }))).toEqual({ a, b: { n: 1 } });
});

test.each([
  ["script tags", 0],
  ["script tags with their back pointers", 4],
])("a datasize that counts %s follows a new cue point", (_, pointer) => {
  const sizeOf = (file) =>
    readFlv(file).tags.reduce((sum, { type, data }) => sum + (type === 18 ? 11 + data.length + pointer : 0), 0);
  const fileWith = (size) => bytes(HEADER, metadata({ datasize: number(size) }), ...PLAIN);
  const edited = editFlv(fileWith(sizeOf(fileWith(0))), { cuePoints: () => [{ name: "a", time: 1 }] });
  expect(metadataOf(edited).datasize).toBe(sizeOf(edited));
});
