// The built command, as a user runs it: its start-up, and whether its time grows in step with the file.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode, encodeSol } from "@amfkit/amf";
import { commandFor, currentRuntime, isRuntimeName, workspaceRoot } from "@amfkit/runtimes";
import { compare, contender } from "../compare.ts";

const MEGABYTE = 1_000_000;
const SMALL = 5;
const LARGE = 50;
/** The most that a megabyte of the large file may cost, in megabytes of the small one. */
const LINEAR_WITHIN = 1.5;

const runtime = currentRuntime();
assert(isRuntimeName(runtime));
const cli = process.env.AMFKIT_CLI ?? join(workspaceRoot, "apps/cli/dist/cli.js");
const folder = mkdtempSync(join(tmpdir(), "amfkit-bench-"));
const fileNamed = (name: string): string => join(folder, name);

const launch = (args: string[]): string => {
  // Some versions of Node load these certificates at every start, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr } = spawnSync(...commandFor(runtime, args), { encoding: "utf8", env });
  assert.equal(status, 0, stderr);
  return stdout;
};

async function compareStartUp(): Promise<void> {
  const data = { player: { name: "Ada", coins: 12, items: ["rope", "lamp"] }, level: 3 };
  writeFileSync(fileNamed("save.sol"), encodeSol({ name: "save", version: 3, data }));
  writeFileSync(fileNamed("empty.cjs"), "");
  const isNode = runtime.startsWith("node");
  const bare = isNode ? "node -e 0" : "an empty script";
  await compare({
    title: "Start-up: decode a small save",
    contenders: [
      contender({
        name: "amfkit decode",
        run: () => launch([cli, "decode", fileNamed("save.sol")]),
        check: (json) => assert.deepEqual(JSON.parse(json).data, data),
      }),
      contender({
        name: bare,
        run: () => launch(isNode ? ["-e", "0"] : [fileNamed("empty.cjs")]),
        check: (text) => assert.equal(text, ""),
      }),
    ],
    targets: [{ against: [bare], atLeast: 1 / 2.5 }],
    rounds: 41,
  });
}

function rows(count: number): object[] {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `customer ${String(id).padStart(7, "0")}`,
    note: `Delivery ${id} goes to the side door, weekdays only`,
    balance: id / 7,
    active: id % 3 === 0,
    tags: ["retail", "north"],
  }));
}

/** Milliseconds for each megabyte. Each command runs once. */
function timeBothWays(megabytes: number): { decode: number; encode: number } {
  const [source, json, copy] = ["rows.amf", "rows.json", "copy.amf"].map(fileNamed);
  const sample = 20_000;
  writeFileSync(source, encode(rows(Math.round((megabytes * MEGABYTE * sample) / encode(rows(sample)).length))));
  const timed = (...args: string[]): number => {
    const start = performance.now();
    launch([cli, ...args]);
    return (performance.now() - start) / (statSync(source).size / MEGABYTE);
  };
  const times = { decode: timed("decode", source, "-o", json), encode: timed("encode", json, "-o", copy) };
  assert(readFileSync(copy).equals(readFileSync(source)), "The file did not come back identical.");
  return times;
}

function compareSizes(): void {
  // These runs are too long to take a median of, so the better of two counts.
  const rounds = [SMALL, LARGE, SMALL, LARGE].map(timeBothWays);
  for (const command of ["decode", "encode"] as const) {
    const [small, large] = [0, 1].map((at) => Math.min(rounds[at][command], rounds[at + 2][command]));
    const ratio = large / small;
    console.log(`\namfkit ${command}: time for each megabyte`);
    console.log(`  ${`${SMALL} MB file`.padEnd(32)}${small.toFixed(2).padStart(10)} ms`);
    console.log(`  ${`${LARGE} MB file`.padEnd(32)}${large.toFixed(2).padStart(10)} ms`);
    const verdict = ratio <= LINEAR_WITHIN ? "met   " : "MISSED";
    console.log(`  ${verdict} the large file costs ${ratio.toFixed(2)}x as much a megabyte (target ${LINEAR_WITHIN}x)`);
  }
}

try {
  await compareStartUp();
  compareSizes();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
