// The built command on every core, against the same command with --jobs 1. Start-up and files are part of each time.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { encodeAtf } from "@amfkit/atf";
import { commandFor, currentRuntime, isRuntimeName, workspaceRoot } from "@amfkit/runtimes";
import { PNG } from "pngjs";
import { benchPicture } from "../atf/picture.ts";

const FOR_PHONES = ["--codecs", "dxt,etc1,pvrtc", "--split"];
const SIDES_IN_FOLDER = [1024, 2048, 512, 1024, 1024];

const runtime = currentRuntime();
assert(isRuntimeName(runtime));
const cli = process.env.AMFKIT_CLI ?? join(workspaceRoot, "apps/cli/dist/cli.js");
const cwd = mkdtempSync(join(tmpdir(), "amfkit-bench-"));

/** Returns a digest of all that the command wrote. */
const convert = (args: string[]): string => {
  const output = join(cwd, "out");
  rmSync(output, { recursive: true, force: true });
  const { status, stderr } = spawnSync(...commandFor(runtime, [cli, "atf", ...args, "-o", output]), { cwd });
  assert.equal(status, 0, String(stderr));
  const hash = createHash("sha256");
  for (const name of readdirSync(output).sort()) hash.update(readFileSync(join(output, name)));
  return hash.digest("hex");
};

/** Every run is a new process and takes seconds, so there is nothing to warm up, and few rounds. */
function compareJobs(title: string, args: string[], atLeast?: number): void {
  const digests = new Set<string>();
  const timed = (...flags: string[]): number => {
    const start = performance.now();
    digests.add(convert([...args, ...flags]));
    return (performance.now() - start) / 1000;
  };
  const rounds = Array.from({ length: 3 }, () => [timed(), timed("--jobs", "1")]);
  assert.equal(digests.size, 1, "The bytes depend on the number of threads.");
  const [all, one] = [0, 1].map((side) => rounds.map((times) => times[side]).sort((a, b) => a - b)[1]);
  const verdict = atLeast === undefined ? "" : ` (target ${atLeast}x: ${one / all >= atLeast ? "met" : "MISSED"})`;
  console.log(`\n${title}`);
  console.log(
    `  ${availableParallelism()} threads ${all.toFixed(2)} s, --jobs 1 ${one.toFixed(2)} s: ${(one / all).toFixed(2)}x${verdict}`,
  );
}

function pngOf(side: number): Buffer {
  return PNG.sync.write({ width: side, height: side, data: Buffer.from(benchPicture(side).data) } as PNG);
}

try {
  for (const folder of ["pictures", "one", "texture"]) mkdirSync(join(cwd, folder));
  for (const [index, side] of SIDES_IN_FOLDER.entries())
    writeFileSync(join(cwd, "pictures", `${index}.png`), pngOf(side));
  writeFileSync(join(cwd, "one", "a.png"), pngOf(2048));
  writeFileSync(join(cwd, "texture", "a.atf"), encodeAtf(benchPicture(4096), { mipmaps: false }));
  compareJobs("Create a folder of five pictures for phones", ["create", "pictures", ...FOR_PHONES], 1.7);
  compareJobs("Create one 2048x2048 picture in PVRTC", ["create", "one", "--codecs", "pvrtc"]);
  compareJobs("Extract one 4096x4096 DXT5 texture", ["extract", "texture"]);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
