// `amfkit flv repair` against `ffmpeg -c copy`, on a gigabyte of H.264 and AAC whose time jumps halfway.
import { equal, ok } from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readFlv, readMediaHeader, writeFlv } from "@amfkit/flv";
import { compare, contender } from "../compare.ts";
import { peakOfCommand, reportPeak } from "../sqlite/command.ts";

const FILE_BYTES = 1e9;
const CLIP_MS = 8000;
const JUMP_MS = 36e6;
const HEADER_BYTES = 13;

/** Repeats a clip of 2.5 Mbit/s with rising timestamps. Returns the seconds that the file lasts. */
function makeRecording(file: string): number {
  const inputs = ["testsrc2=d=8:s=640x360:r=30", "sine=d=7.9"].flatMap((source) => ["-f", "lavfi", "-i", source]);
  const codecs = "-c:v libx264 -preset ultrafast -g 60 -b:v 2400k -c:a aac -flvflags no_metadata+no_sequence_end";
  execFileSync("ffmpeg", ["-v", "error", ...inputs, ...codecs.split(" "), `${file}.clip.flv`]);
  const bytes = readFileSync(`${file}.clip.flv`);
  const clip = readFlv(bytes);
  const copies = Math.ceil(FILE_BYTES / bytes.length);
  for (let copy = 0; copy < copies; copy++) {
    const start = copy * CLIP_MS + (copy > copies / 2 ? JUMP_MS : 0);
    const kept = clip.tags.filter((tag) => copy === 0 || !readMediaHeader(tag)?.isSequenceHeader);
    const tags = kept.map((tag) => ({ ...tag, timestamp: start + tag.timestamp }));
    appendFileSync(file, writeFlv({ ...clip, tags }).subarray(copy === 0 ? 0 : HEADER_BYTES));
  }
  return (copies * CLIP_MS) / 1000;
}

async function measure(folder: string): Promise<void> {
  const [input, output] = ["in.flv", "out.flv"].map((name) => join(folder, name));
  const seconds = makeRecording(input);
  const checkSize = (): void => ok(Math.abs(statSync(output).size / statSync(input).size - 1) < 0.001);
  let peak = 0;
  const repair = contender({
    name: "amfkit flv repair",
    run() {
      rmSync(output, { force: true });
      peak = Math.max(peak, peakOfCommand("node24", folder, ["flv", "repair", input, "-o", output]));
    },
    check() {
      checkSize();
      const args = ["-v", "error", "-show_entries", "format=duration", "-of", "csv=p=0", output];
      equal(Math.round(Number(execFileSync("ffprobe", args))), seconds);
    },
  });
  const copy = contender({
    name: "ffmpeg -c copy",
    run() {
      rmSync(output, { force: true });
      execFileSync("ffmpeg", ["-v", "error", "-i", input, "-c", "copy", output]);
    },
    check: checkSize,
  });
  const targets = [{ against: [copy.name], atLeast: 1 }];
  await compare({ title: "Repairing an FLV of 1 GB", contenders: [repair, copy], targets, rounds: 5 });
  reportPeak(peak);
}

if (spawnSync("ffmpeg", ["-version"]).error) {
  console.log("This suite was skipped: ffmpeg is not installed.");
} else {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-bench-"));
  await measure(folder).finally(() => rmSync(folder, { recursive: true }));
}
