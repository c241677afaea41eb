import { equal } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandFor, type RuntimeName, workspaceRoot } from "@amfkit/runtimes";

const LIMIT_MB = 200;

/** Runs the built command, and returns the most memory that its process held, in MB. */
export function peakOfCommand(runtime: RuntimeName, folder: string, args: string[]): number {
  const probe = join(folder, "peak.cjs");
  // On Linux, maxRSS starts from the size of the parent process, and VmHWM does not.
  writeFileSync(
    probe,
    `process.on("exit", () => console.log(process.platform === "linux"
      ? /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status", "utf8"))[1]
      : process.resourceUsage().maxRSS));`,
  );
  const result = spawnSync(...commandFor(runtime, ["-r", probe, join(workspaceRoot, "apps/cli/dist/cli.js"), ...args]));
  equal(result.status, 0, String(result.stderr));
  return (Number(String(result.stdout)) * 1024) / 1e6;
}

export function reportPeak(peak: number): void {
  const verdict = peak < LIMIT_MB ? "met   " : "MISSED";
  console.log(`  ${verdict} peak memory ${peak.toFixed(0)} MB (target under ${LIMIT_MB} MB)`);
}
