import { readFileSync, writeFileSync } from "node:fs";
import { decodeScriptTag, editFlv, encodeScriptTag, readFlv, writeFlv } from "@amfkit/flv";
import { beforeAll, describe, expect, test } from "vitest";
import { makeFilm, mediaOf, pathOf, probe, run } from "./programs.ts";

const EDITS = {
  "a longer title": { metadata: { title: "A title that moves every keyframe by many bytes" } },
  "a new cue point": { cuePoints: (list) => [...list, { name: "lamp", time: 1.25, type: "navigation" }] },
  "a rebuild": { rebuildIndex: true },
};

const WRITERS = {
  "ffmpeg, with no index": () => makeFilm("plain.flv"),
  "ffmpeg, with an index": () => makeFilm("indexed.flv", "-flvflags", "add_keyframe_index"),
  "ffmpeg, live": () => makeFilm("live.flv", "-flvflags", "no_duration_filesize"),
  "ffmpeg, with no metadata": () => makeFilm("bare.flv", "-flvflags", "no_metadata"),
  "ffmpeg, in H.263 and MP3": () => makeFilm("old.flv", "-c:v", "flv1", "-c:a", "libmp3lame"),
  flvmeta() {
    expect(run("flvmeta", "-U", "--no-lastsecond", makeFilm("for flvmeta.flv"), pathOf("flvmeta.flv")).status).toBe(0);
    return pathOf("flvmeta.flv");
  },
};

/** The codes of the warnings and errors of `flvmeta -C`. */
const faultsOf = (path) => run("flvmeta", "-C", path).stdout.match(/\b[WEF]\d{5}\b/g) ?? [];
const seek = (path) => probe(path, "-read_intervals", "2.3%+#1", "-select_streams", "v", "-show_packets");

function written(name, bytes) {
  writeFileSync(pathOf(name), bytes);
  return pathOf(name);
}

describe.each(Object.entries(WRITERS))("a file from %s", (_, write) => {
  let source: string;
  beforeAll(() => {
    source = write();
  });

  test.each(Object.entries(EDITS))("after %s, ffprobe seeks and flvmeta finds no new fault", (_, edits) => {
    const path = written("edited.flv", editFlv(readFileSync(source), edits));
    const { complaints, packets } = seek(path);
    expect(complaints).toBe("");
    expect(packets).toMatchObject([{ flags: "K_", dts: expect.closeTo(2000, -2) }]);
    const known = faultsOf(source);
    expect(
      faultsOf(path).filter((code) => !known.includes(code)),
      run("flvmeta", "-C", path).stdout,
    ).toEqual([]);
    expect(mediaOf(path)).toEqual(mediaOf(source));
  });

  test("a rebuild for pictures lists ffprobe's keyframes, and a duration within a frame of the last packet's end", () => {
    const rebuilt = editFlv(readFileSync(source), { rebuildIndex: "pictures" });
    const { packets } = probe(written("rebuilt.flv", rebuilt), "-show_packets");
    const keyframes = packets.filter(({ codec_type, flags }) => codec_type === "video" && flags.startsWith("K"));
    const [, metadata] = decodeScriptTag(readFlv(rebuilt).tags[0]);
    expect(metadata.keyframes).toEqual({
      filepositions: keyframes.map(({ pos }) => Number(pos)),
      times: keyframes.map(({ dts_time }) => Number(dts_time)),
    });
    const end = Math.max(...packets.map((packet) => Number(packet.pts_time) + Number(packet.duration_time ?? 0)));
    expect(Math.abs(metadata.duration - end)).toBeLessThan(0.1);
  });
});

test.each([
  ["H.263", "-c:v flv1"],
  ["screen video", "-c:v flashsv -pix_fmt bgr24"],
  ["baseline H.264", "-profile:v baseline"],
  ["interlaced H.264", "-flags +ildct"],
  ["H.264 in 4:2:2", "-pix_fmt yuv422p"],
  ["H.264 in 4:4:4", "-pix_fmt yuv444p -x264-params cqm=jvt"],
])("new metadata has the size of a cropped picture in %s", (name, options) => {
  const source = makeFilm(
    `${name.replaceAll(":", "")}.flv`,
    "-t",
    "0.2",
    "-s",
    "202x100",
    "-flvflags",
    "no_metadata",
    ...options.split(" "),
  );
  const [, metadata] = decodeScriptTag(readFlv(editFlv(readFileSync(source), { rebuildIndex: true })).tags[0]);
  expect([metadata.width, metadata.height]).toEqual([202, 100]);
});

test("both programs do complain when the index does not follow", () => {
  const source = makeFilm("control.flv", "-flvflags", "add_keyframe_index");
  const flv = readFlv(readFileSync(source));
  const [name, metadata] = decodeScriptTag(flv.tags[0]);
  flv.tags[0] = encodeScriptTag([name, Object.assign(metadata, EDITS["a longer title"].metadata)]);
  const path = written("stale.flv", writeFlv(flv));
  expect(seek(path).complaints).not.toBe("");
  expect(faultsOf(path).length).toBeGreaterThan(faultsOf(source).length);
});
