import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { commandFor, type RuntimeName } from "@amfkit/runtimes";
import { HEAP_MEGABYTES } from "../engine/target.ts";

/** It only ends a hang, and does so before the test runner gives up. */
const TIMEOUT_MS = 110_000;

/** One step of a scenario, as it went. */
export interface Measurement {
  step: string;
  expected: string;
  outcome: string;
  milliseconds: number;
  /** How far the process's peak resident memory has grown since it started. */
  megabytes: number;
}

export interface Run<Line> {
  lines: Line[];
  /** Why the process did not end well, if so. */
  failure?: string;
}

/** The flags that cap the heap. Bun has none, so only `megabytes` shows its use of memory. */
function heapFlags(runtime: RuntimeName): string[] {
  const flag = `--max-old-space-size=${HEAP_MEGABYTES}`;
  return runtime === "bun" ? [] : [runtime === "deno" ? `--v8-flags=${flag}` : flag];
}

/** Runs a built script of this workspace under a capped heap, and collects the JSON lines that it prints. */
export function launch<Line>(runtime: RuntimeName, script: "probe" | "slice", ...args: string[]): Promise<Run<Line>> {
  const path = fileURLToPath(new URL(`../../dist/${script}.js`, import.meta.url));
  const command = commandFor(runtime, [...heapFlags(runtime), path, ...args]);
  return new Promise((resolve) => {
    execFile(...command, { timeout: TIMEOUT_MS }, (error, stdout, stderr) => {
      const lines = (stdout.match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));
      const cause = error?.killed
        ? "It did not end in time."
        : (/^.*(FATAL|Fatal|Error).*/m.exec(stderr)?.[0] ?? stderr);
      resolve({ lines, failure: error ? cause || error.message : undefined });
    });
  });
}
