import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const RUNTIME_NAMES = ["node20", "node22", "node24", "deno", "bun"] as const;
export type RuntimeName = (typeof RUNTIME_NAMES)[number];

export const workspaceRoot: string = fileURLToPath(new URL("../../..", import.meta.url));

const EXE = process.platform === "win32" ? ".exe" : "";

/** The executables themselves. On Windows, the shims in `.bin` are scripts that only a shell can start. */
const BINARIES: Record<RuntimeName, string> = {
  node20: `tooling/node20/node_modules/node/bin/node${EXE}`,
  node22: `tooling/node22/node_modules/node/bin/node${EXE}`,
  node24: `node_modules/node/bin/node${EXE}`,
  deno: `tooling/runtimes/node_modules/deno/deno${EXE}`,
  // Bun's package uses this name on every system.
  bun: "tooling/runtimes/node_modules/bun/bin/bun.exe",
};

const FLAGS: Partial<Record<RuntimeName, string[]>> = {
  deno: ["run", "-A"],
  // Without --bun, a script with a node shebang silently runs under Node.
  bun: ["--bun"],
};

export function binaryOf(runtime: RuntimeName): string {
  return join(workspaceRoot, BINARIES[runtime]);
}

/** What to spawn to run a script in one of the pinned runtimes: `spawnSync(...commandFor("deno", [script]))`. */
export function commandFor(runtime: RuntimeName, args: readonly string[]): [binary: string, args: string[]] {
  return [binaryOf(runtime), [...(FLAGS[runtime] ?? []), ...args]];
}

/** The runtime that this code is in, by its own globals. */
export function currentRuntime(): string {
  if ("Deno" in globalThis) return "deno";
  if ("Bun" in globalThis) return "bun";
  return `node${process.versions.node.split(".")[0]}`;
}

export function isRuntimeName(name: string): name is RuntimeName {
  return (RUNTIME_NAMES as readonly string[]).includes(name);
}

const STATUS_FILE = "/proc/self/status";

/** This process's peak resident memory. Linux carries `maxRSS` over from the parent, so its own record is preferred. */
export function peakMegabytes(): number {
  if (!existsSync(STATUS_FILE)) return process.resourceUsage().maxRSS / 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS_FILE, "latin1"))?.[1]) / 1024;
}
