import { readFileSync, writeFileSync } from "node:fs";
import { decodeScriptTag, editFlv, readFlv, readMediaHeader, repairFlv, writeFlv } from "@amfkit/flv";
import { beforeAll, describe, expect, test } from "vitest";
import { makeFilm, mediaOf, pathOf, probe, run } from "./programs.ts";

const metadataOf = (file) => decodeScriptTag(readFlv(file).tags[0])[1];
const middleOf = (file) => readFlv(file).tags[100].offset;

function restamped(file, change) {
  const flv = readFlv(file);
  const tags = flv.tags.map((tag) => (tag.type === 18 ? tag : { ...tag, timestamp: change(tag.timestamp) }));
  return writeFlv({ ...flv, tags });
}

/** How each breaks a film, and how many copies of it the result holds. */
const FAULTS = [
  ["a jump", (file) => restamped(file, (time) => (time < 2000 ? time : time + 36e6)), 1],
  ["a restart", (file) => restamped(file, (time) => time % 2000), 1],
  ["a clock of 24 bits", (file) => restamped(file, (time) => (time + 2 ** 24 - 1500) % 2 ** 24), 1],
  ["a clock of 32 bits", (file) => restamped(file, (time) => time - 1500), 1],
  [
    "noise",
    (file) => Buffer.concat([file.subarray(0, middleOf(file)), file.toReversed(), file.subarray(middleOf(file))]),
    1,
  ],
  ["a second file behind a cut tag", (file) => Buffer.concat([file, file.subarray(13, 60), file]), 2],
];

describe.each([
  ["H.264 and AAC", []],
  ["H.263 and MP3", ["-c:v", "flv1", "-c:a", "libmp3lame"]],
])("a film in %s", (name, options) => {
  let source: string;
  beforeAll(() => {
    source = makeFilm(`${name}.flv`, ...options);
  });

  test.each(FAULTS)("with %s is whole to ffprobe after a repair", (_, spoil, copies) => {
    const repaired = repairFlv(spoil(readFileSync(source)));
    const path = pathOf("repaired.flv");
    writeFileSync(path, repaired);
    const [before, after] = [source, path].map((file) => mediaOf(file).packets);
    const hashes = (packets) => packets.map(({ data_hash }) => data_hash);
    expect(after.map(hashes)).toEqual(before.map((packets) => Array(copies).fill(hashes(packets)).flat()));
    for (const packets of after) expect(packets.filter(({ dts }, at) => dts <= packets[at - 1]?.dts)).toEqual([]);
    const [sound, picture] = after.map((packets, track) => packets.at(-1).dts - before[track].at(-1).dts);
    expect(sound).toBe(picture);
    const { packets, complaints } = probe(path, "-show_packets");
    const end = Math.max(...packets.map((packet) => Number(packet.pts_time) + Number(packet.duration_time ?? 0)));
    expect([complaints, Math.abs(metadataOf(repaired).duration - end) <= 0.1]).toEqual(["", true]);
    expect(run("ffmpeg", "-v", "error", "-i", path, "-f", "null", "-").stderr).toBe("");
  });

  test("has ffprobe's codecs, keyframes and composition times in its media headers", () => {
    const { tags } = readFlv(readFileSync(source));
    const { packets, streams } = probe(source, "-show_packets", "-show_streams");
    const headers = packets.map(({ pos }) => readMediaHeader(tags.find(({ offset }) => offset === Number(pos))));
    expect(headers).toMatchObject(
      packets.map(({ stream_index, codec_type, flags, pts, dts }) => ({
        codec: streams[stream_index].codec_name,
        isKeyframe: codec_type === "video" && flags.startsWith("K"),
        compositionTime: pts - dts,
      })),
    );
  });
});

test.each([
  ["HEVC", "hvc1", "hvcC", "-c:v libx265 -x265-params log-level=none"],
  [
    "HEVC in 4:4:4 with layers",
    "hvc1",
    "hvcC",
    "-c:v libx265 -pix_fmt yuv444p -x265-params log-level=none:temporal-layers=1",
  ],
  ["AV1", "av01", "av1C", "-c:v libaom-av1 -cpu-used 8"],
])("new metadata has the size of a picture in %s", (name, fourCc, box, options) => {
  // This ffmpeg writes no Enhanced FLV. An MP4 has the same configuration record.
  const mp4 = readFileSync(
    makeFilm(`${name.replaceAll(":", "")}.mp4`, "-t", "0.2", "-s", "202x100", ...options.split(" ")),
  );
  const at = mp4.lastIndexOf(box);
  const data = Buffer.concat([
    Buffer.of(0x90),
    Buffer.from(fourCc),
    mp4.subarray(at + 4, at - 4 + mp4.readUInt32BE(at - 4)),
  ]);
  const file = writeFlv({ hasAudio: false, hasVideo: true, tags: [{ type: 9, timestamp: 0, data }] });
  expect(metadataOf(editFlv(file, { rebuildIndex: true }))).toMatchObject({ width: 202, height: 100 });
});
