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
import { compare, contender } from "../compare.ts";

const FOR_PHONES = ["--codecs", "dxt,etc1,pvrtc", "--split"];
const SIDES_IN_FOLDER = [512, 1024, 256, 1024, 512];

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

async function compareJobs(title: string, args: string[], atLeast?: number): Promise<void> {
  let first: string | undefined;
  const check = (digest: string): void => {
    first ??= digest;
    assert.equal(digest, first, "The bytes depend on the number of threads.");
  };
  await compare({
    title,
    rounds: 3,
    contenders: [
      contender({ name: `${availableParallelism()} threads`, run: () => convert(args), check }),
      contender({ name: "--jobs 1", run: () => convert([...args, "--jobs", "1"]), check }),
    ],
    targets: atLeast === undefined ? [] : [{ against: ["--jobs 1"], atLeast }],
  });
}

function pngOf(side: number): Buffer {
  return PNG.sync.write({ width: side, height: side, data: Buffer.from(benchPicture(side).data) } as PNG);
}

try {
  for (const folder of ["pictures", "one", "texture"]) mkdirSync(join(cwd, folder));
  for (const [index, side] of SIDES_IN_FOLDER.entries())
    writeFileSync(join(cwd, "pictures", `${index}.png`), pngOf(side));
  writeFileSync(join(cwd, "one", "a.png"), pngOf(1024));
  writeFileSync(join(cwd, "texture", "a.atf"), encodeAtf(benchPicture(4096), { mipmaps: false }));
  await compareJobs("Create a folder of five pictures for phones", ["create", "pictures", ...FOR_PHONES], 1.7);
  await compareJobs("Create one 1024x1024 picture for phones", ["create", "one", ...FOR_PHONES]);
  await compareJobs("Extract one 4096x4096 DXT5 texture", ["extract", "texture"]);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
