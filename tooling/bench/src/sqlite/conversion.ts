import { deepStrictEqual, equal } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandFor, workspaceRoot } from "@amfkit/runtimes";
import { makePhotos, openNative } from "./drivers.ts";

const LIMIT_MB = 200;
const BLOB_BYTES = 1 << 20;
const BLOBS = 1024;

/** Unwraps 1 GiB of blobs with the built command on Node 20, and prints the most memory that its process held. */
export function measureConversion(folder: string): void {
  const [source, output, probe] = ["large.db", "unwrapped.db", "peak.cjs"].map((name) => join(folder, name));
  makePhotos(source, BLOBS, BLOB_BYTES);
  // On Linux, maxRSS starts from the size of the parent process, and VmHWM does not.
  writeFileSync(
    probe,
    `process.on("exit", () => console.log(process.platform === "linux"
      ? /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1]
      : process.resourceUsage().maxRSS));`,
  );
  const cli = join(workspaceRoot, "apps/cli/dist/cli.js");
  const start = performance.now();
  const result = spawnSync(...commandFor("node20", ["-r", probe, cli, "db", "unwrap", source, "-o", output]));
  const seconds = (performance.now() - start) / 1000;
  equal(result.status, 0, String(result.stderr));
  const { air, close } = openNative(output);
  deepStrictEqual(
    [...air.query("SELECT count(*) AS n FROM photos WHERE length(image) = ?", [BLOB_BYTES])],
    [{ n: BLOBS }],
  );
  close();
  const peak = (Number(String(result.stdout)) * 1024) / 1e6;
  console.log(
    `\namfkit db unwrap on Node 20, ${(statSync(source).size / 1e9).toFixed(2)} GB in ${seconds.toFixed(1)} s`,
  );
  console.log(
    `  ${peak < LIMIT_MB ? "met   " : "MISSED"} peak memory ${peak.toFixed(0)} MB (target under ${LIMIT_MB} MB)`,
  );
}
