// Broken recordings, through an index and a repair. The test video lasts 4.224 s, with 20 pictures and 33 sound frames.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { decodeScriptTag, editFlv, readFlv, readMediaHeader, repairFlv } from "@amfkit/flv";
import { bytesAt } from "../streaming/corpus.ts";
import type { Suite } from "../suite.ts";

interface Metadata {
  duration: number;
  width: number;
  height: number;
  keyframes: { times: number[]; filepositions: number[] };
}

interface Packet {
  codec_type: string;
  dts: number;
}

const SECONDS = 4.224;
const PICTURE_MS = 200;

/** How many copies of the video each file holds, and whether its timestamps tell its duration. */
const FILES: [name: string, copies: number, isCertain: boolean][] = [
  ["width-zero", 1, true],
  ["id3-in-front", 1, true],
  ["time-passes-2p31", 1, true],
  ["zeros-in-middle", 1, true],
  ["stray-sequence-header", 1, true],
  ["time-jump", 1, false],
  ["time-restarts", 2, false],
  ["two-files-joined", 2, false],
];

const hasFfprobe = spawnSync("ffprobe", ["-version"]).status === 0;

export const cases: Suite = function* (corpus) {
  const read = (name: string): Uint8Array => bytesAt(corpus, "reported", `${name}.flv`);
  for (const [name, copies, isCertain] of FILES) {
    yield [`${name}.flv is indexed`, () => matchIndex(read(name), isCertain)];
    yield [`${name}.flv is repaired`, () => matchRepair(read(name), read("width-zero"), copies)];
    if (hasFfprobe) yield [`${name}.flv is whole to ffprobe after a repair`, () => matchProbe(read(name), copies)];
  }
  if (!hasFfprobe) console.error("The checks against ffprobe were skipped: it is not installed.");
  yield [
    "annex-b-header.flv has ffprobe's picture size",
    () => {
      const { width, height } = metadataOf(editFlv(read("annex-b-header"), { rebuildIndex: true }));
      assert.deepEqual([width, height], [1920, 1080]);
    },
  ];
};

function metadataOf(bytes: Uint8Array): Metadata {
  return decodeScriptTag(readFlv(bytes).tags[0])[1] as Metadata;
}

function matchIndex(bytes: Uint8Array, isCertain: boolean): void {
  const codes: string[] = [];
  const indexed = editFlv(bytes, { rebuildIndex: "pictures" }, { onWarning: ({ code }) => codes.push(code) });
  const { duration, width, height, keyframes } = metadataOf(indexed);
  assert.deepEqual([duration, width, height], [isCertain ? SECONDS : metadataOf(bytes).duration, 32, 32]);
  assert.equal(codes.includes("DURATION_UNKNOWN"), !isCertain);
  const afterMetadata = (file: Uint8Array): Uint8Array => file.subarray(readFlv(file).tags[1].offset);
  assert.deepEqual(afterMetadata(indexed), afterMetadata(bytes));
  if (!isCertain) return;
  const starts = keyframes.filepositions.map((at) => [indexed[at], indexed[at + 11], indexed[at + 12]]);
  assert.deepEqual(starts, Array(4).fill([9, 0x17, 1]));
}

/** Each copy has the frames of the healthy video, with the same bodies and at the same times from its start. */
function matchRepair(bytes: Uint8Array, healthy: Uint8Array, copies: number): void {
  const framesOf = (file: Uint8Array, start = 0): unknown[] =>
    readFlv(file)
      .tags.filter((tag) => readMediaHeader(tag)?.isSequenceHeader === false)
      .map(({ type, timestamp, data }) => [type, start + timestamp, data]);
  const repaired = repairFlv(bytes);
  const expected = Array.from({ length: copies }, (_, copy) => framesOf(healthy, copy * SECONDS * 1000));
  assert.deepEqual(framesOf(repaired), expected.flat());
  assert.equal(metadataOf(repaired).duration, copies * SECONDS);
  assert.deepEqual(repairFlv(repaired, { onChange: ({ message }) => assert.fail(message) }), repaired);
}

function matchProbe(bytes: Uint8Array, copies: number): void {
  const input = repairFlv(bytes);
  const args = ["-v", "error", "-of", "json", "-show_entries", "packet=codec_type,dts", "-i", "pipe:0"];
  const { packets }: { packets: Packet[] } = JSON.parse(String(spawnSync("ffprobe", args, { input }).stdout));
  const [video, audio] = ["video", "audio"].map((kind) => packets.filter((packet) => packet.codec_type === kind));
  assert.deepEqual([video.length, audio.length], [20 * copies, 33 * copies]);
  for (const track of [video, audio]) assert.ok(track.every(({ dts }, at) => at === 0 || dts > track[at - 1].dts));
  const last = Math.max(...packets.map(({ dts }) => dts));
  assert.ok(Math.abs(metadataOf(input).duration * 1000 - last) <= PICTURE_MS);
}
