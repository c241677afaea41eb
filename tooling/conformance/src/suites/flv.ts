import assert from "node:assert/strict";
import { join } from "node:path";
import { concatBytes } from "@amfkit/bytes/core";
import * as flv from "@amfkit/flv";
import { bytesAt, casesIn, comparable, splitsOf, through } from "../streaming/corpus.ts";
import type { Suite } from "../suite.ts";

interface Script {
  offset: number;
  values: unknown[];
  quirks?: string[];
}

interface FlvCase {
  file: string;
  change?: string;
  flvmeta: { tags?: [offset: number, type: string, size: number, timestamp: number][] };
  ffprobe: { videoKeyframeOffsets: number[]; packets: { video?: number } };
  reference: {
    flags: number;
    tags: number[][];
    previousTagSizeMinusDataSize: number[];
    scripts: Script[];
    videoMetadata?: Script[];
  };
}

interface Index {
  keyframes?: { filepositions: number[]; times: number[] };
  [key: string]: unknown;
}

export const cases: Suite = function* (corpus) {
  const folder = join(corpus, "flv");
  for (const each of casesIn<FlvCase>(folder)) {
    const { file } = each;
    const bytes = bytesAt(folder, file);
    yield [`${file} has the tags that the others find`, () => matchTags(bytes, each)];
    yield [`${file} has its script values and warnings`, () => matchScripts(bytes, each)];
    yield [`${file} comes back byte for byte, whole and in pieces`, () => matchRoundTrips(bytes)];
    yield [`${file} keeps its index and other tags through an edit`, () => matchEdit(bytes)];
    yield [`${file} is indexed at ffprobe's keyframes`, () => matchRebuild(bytes, each)];
    yield [`${file} gets its writer's picture size and duration without its metadata`, () => matchDerived(bytes, each)];
  }

  const expected = ["onMetaData", { w: 1280 }];
  yield [
    "meta-in-flv.bin has its metadata",
    () => {
      const [tag] = flv.readFlv(bytesAt(corpus, "faults/meta-in-flv.bin")).tags;
      assert.deepEqual(comparable(flv.decodeScriptTag(tag)), expected);
    },
  ];
  yield [
    "meta-no-end.bin has its metadata, with a warning",
    () => {
      const { values, codes } = decoded({ type: 18, data: bytesAt(corpus, "faults/meta-no-end.bin") });
      assert.deepEqual([values, codes], [expected, ["MISSING_END_MARKER"]]);
    },
  ];
};

function matchTags(bytes: Uint8Array, { reference, flvmeta, ffprobe }: FlvCase): void {
  const codes: string[] = [];
  const { hasAudio, hasVideo, tags } = flv.readFlv(bytes, { onWarning: ({ code }) => codes.push(code) });
  assert.equal((hasAudio ? 4 : 0) + (hasVideo ? 1 : 0), reference.flags);
  const rows = tags.map(({ offset, type, data, timestamp }) => [offset, type, data.length, timestamp]);
  assert.deepEqual(rows, reference.tags);
  const withoutType = (row: unknown[]): unknown[] => row.toSpliced(1, 1);
  if (flvmeta.tags) assert.deepEqual(rows.map(withoutType), flvmeta.tags.map(withoutType));
  for (const { offset, data } of tags) assert.ok(data.buffer === bytes.buffer && data.byteOffset === offset + 11);
  assert.deepEqual(codes, reference.previousTagSizeMinusDataSize.some((more) => more !== 11) ? ["BACK_POINTER"] : []);
  const keyframes = tags.filter(flv.isKeyframe).map(({ offset }) => offset);
  if (ffprobe.videoKeyframeOffsets.length > 0) assert.deepEqual(keyframes, ffprobe.videoKeyframeOffsets);
}

function decoded(tag: Pick<flv.FlvTag, "type" | "data">): { values: unknown; codes: string[] } {
  const codes: string[] = [];
  return { values: comparable(flv.decodeScriptTag(tag, { onWarning: ({ code }) => codes.push(code) })), codes };
}

function matchScripts(bytes: Uint8Array, { reference }: FlvCase): void {
  const expected = [...reference.scripts, ...(reference.videoMetadata ?? [])].sort((a, b) => a.offset - b.offset);
  const tags = flv.readFlv(bytes).tags.filter(flv.hasScriptData);
  assert.equal(tags.length, expected.length);
  for (const [index, tag] of tags.entries()) {
    const { offset, values, quirks = [] } = expected[index];
    const codes = quirks.flatMap((quirk) => {
      if (quirk.startsWith("ECMA count")) return ["ECMA_COUNT"];
      return quirk === "no end marker" ? ["MISSING_END_MARKER"] : [];
    });
    assert.deepEqual({ offset: tag.offset, ...decoded(tag) }, { offset, values: comparable(values), codes });
    const again = flv.encodeScriptTag(flv.decodeScriptTag(tag), { type: tag.type, fourCc: "av01" });
    assert.deepEqual(decoded(again), { values: comparable(values), codes: [] });
    assert.deepEqual(
      flv.editScriptTag(tag, () => {}),
      tag.data,
    );
  }
}

async function matchRoundTrips(bytes: Uint8Array): Promise<void> {
  const whole = flv.readFlv(bytes);
  assert.deepEqual(flv.writeFlv(whole), bytes);
  assert.deepEqual(flv.editFlv(bytes, { cuePoints: (list) => list, metadata: {} }), bytes);
  for (const pieces of splitsOf(bytes)) {
    const decoder = new flv.FlvDecoder();
    assert.deepEqual([...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.end()].slice(1), whole.tags);
    if (pieces.length > 200) continue;
    const parts = await through(pieces, flv.createFlvDecoderStream());
    assert.deepEqual(concatBytes(await through(parts, flv.createFlvEncoderStream())), bytes);
  }
}

/** A file's first metadata, and its other tags. */
function partsOf(bytes: Uint8Array): { metadata: Index; others: flv.FlvTag[] } {
  const { tags } = flv.readFlv(bytes);
  const first = tags.find((tag) => tag.type === 18 && flv.decodeScriptTag(tag).includes("onMetaData"));
  const value = first && flv.decodeScriptTag(first).find((each) => typeof each === "object");
  return { metadata: { ...value }, others: tags.filter((tag) => tag !== first) };
}

const unplaced = (tags: flv.FlvTag[]): object[] => tags.map((tag) => ({ ...tag, offset: 0 }));

async function matchEdit(bytes: Uint8Array): Promise<void> {
  const cue = { name: "added", time: 0.6, type: "event" };
  const edits: flv.FlvEdits = { metadata: { comment: "Grüße" }, cuePoints: (list) => [...list, cue] };
  const edited = flv.editFlv(bytes, edits);
  const [before, after] = [partsOf(bytes), partsOf(edited)];
  const isAdded = (tag: flv.FlvTag): boolean => tag.type === 18 && tag.timestamp === 600;
  assert.deepEqual(after.others.filter(isAdded).map(decoded), [{ values: ["onCuePoint", cue], codes: [] }]);
  const kept = after.others.filter((tag) => !isAdded(tag));
  assert.deepEqual(unplaced(kept), unplaced(before.others));

  const expected: Index = { ...before.metadata, comment: "Grüße" };
  const { keyframes, filesize, cuePoints } = before.metadata;
  const moved = (offset: number): number => kept[before.others.findIndex((tag) => tag.offset === offset)].offset;
  if (keyframes) expected.keyframes = { ...keyframes, filepositions: keyframes.filepositions.map(moved) };
  if (filesize) expected.filesize = Number(filesize) + edited.length - bytes.length;
  if (cuePoints) Object.assign(expected, { cuePoints: [cue], hasCuePoints: true });
  // Writers disagree on what these two mean. The tests against flvmeta cover them.
  const open = { datasize: 0, lastkeyframelocation: 0 };
  if (before.others.length === flv.readFlv(bytes).tags.length) Object.assign(open, { width: 0, height: 0 });
  assert.deepEqual(comparable({ ...after.metadata, ...open }), comparable({ ...expected, ...open }));

  for (const pieces of splitsOf(bytes)) {
    if (pieces.length > 2000) continue;
    const output = await flv.editFlvStream(() => pieces, edits);
    assert.deepEqual(new Uint8Array(await new Response(output).arrayBuffer()), edited);
  }
}

function matchRebuild(bytes: Uint8Array, { ffprobe }: FlvCase): void {
  const rebuilt = flv.editFlv(bytes, { rebuildIndex: "pictures" });
  const [before, after] = [partsOf(bytes), partsOf(rebuilt)];
  assert.deepEqual(unplaced(after.others), unplaced(before.others));
  assert.equal(after.metadata.filesize ?? after.metadata.fileSize, rebuilt.length);
  assert.deepEqual(flv.editFlv(rebuilt, { rebuildIndex: "pictures" }), rebuilt);
  if (ffprobe.videoKeyframeOffsets.length === 0) return;
  const keyframes = after.others.filter((_, index) =>
    ffprobe.videoKeyframeOffsets.includes(before.others[index].offset),
  );
  assert.deepEqual(after.metadata.keyframes, {
    filepositions: keyframes.map(({ offset }) => offset),
    times: keyframes.map(({ timestamp }) => timestamp / 1000),
  });
}

/** A file that was cut for the corpus no longer has its duration. */
function matchDerived(bytes: Uint8Array, { change }: FlvCase): void {
  const { metadata, others } = partsOf(bytes);
  const bare = flv.writeFlv({ hasAudio: true, hasVideo: true, tags: others });
  const derived = partsOf(flv.editFlv(bare, { rebuildIndex: true })).metadata;
  const hasVideo = others.some(flv.isKeyframe);
  if (hasVideo && metadata.width) assert.deepEqual([derived.width, derived.height], [metadata.width, metadata.height]);
  // yamdi stops at the last picture's time, and so is a third of a second short.
  if (metadata.duration && !change) assert.ok(Math.abs(Number(derived.duration) - Number(metadata.duration)) < 0.35);
}
