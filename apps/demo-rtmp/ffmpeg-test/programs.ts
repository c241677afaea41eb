// The programs that judge us, and the examples. Every address here is on 127.0.0.1.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "amfkit-ffmpeg-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const pathOf = (name) => join(folder, name);
export const example = (name) => [process.execPath, join(import.meta.dirname, "../src", name)];

export function run(command, ...args) {
  const result = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 26 });
  if (result.error)
    throw new Error(`${command} did not run. Debian has it in ffmpeg or flvmeta.`, { cause: result.error });
  return result;
}

/** Starts a program, which is stopped with the test if it has not ended. */
export function start(command, ...args) {
  const child = spawn(command, args);
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return { child, ended: once(child, "close").then(([status]) => ({ status, output })) };
}

/** Four seconds of ffmpeg's test picture and tone, with a keyframe every half second. */
export function makeFilm(name, ...options) {
  const inputs = ["testsrc=d=4:s=320x240:r=10", "sine=d=4"].flatMap((source) => ["-f", "lavfi", "-i", source]);
  const codecs = ["-c:v", "libx264", "-pix_fmt", "yuv420p", "-g", "5", "-c:a", "aac"];
  const { stderr } = run("ffmpeg", "-v", "error", ...inputs, ...codecs, ...options, pathOf(name));
  expect(stderr).toBe("");
  return pathOf(name);
}

export function probe(path, ...options) {
  const { stdout, stderr } = run("ffprobe", "-v", "warning", "-of", "json", "-show_data_hash", "md5", ...options, path);
  return { ...JSON.parse(stdout), complaints: stderr };
}

/** Each audio and video packet's times, flags and hash, and each stream's codec setup. */
export function mediaOf(path) {
  const entries = "packet=codec_type,pts,dts,flags,data_hash:stream=codec_name,extradata_hash";
  const { packets, streams } = probe(path, "-show_entries", entries);
  expect(packets.length).toBeGreaterThan(100);
  return {
    packets: ["audio", "video"].map((kind) => packets.filter(({ codec_type }) => codec_type === kind)),
    streams: streams
      .filter(({ codec_name }) => codec_name !== "text")
      .sort((a, b) => a.codec_name.localeCompare(b.codec_name)),
  };
}
