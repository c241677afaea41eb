import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const RUNTIME_NAMES = ["node20", "node22", "node24", "deno", "bun"] as const;
export type RuntimeName = (typeof RUNTIME_NAMES)[number];

export const workspaceRoot: string = fileURLToPath(new URL("../../..", import.meta.url));

const LAUNCHERS: Record<RuntimeName, [binary: string, ...args: string[]]> = {
  node20: ["tooling/node20/node_modules/node/bin/node"],
  node22: ["tooling/node22/node_modules/node/bin/node"],
  node24: ["node_modules/node/bin/node"],
  deno: ["tooling/runtimes/node_modules/.bin/deno", "run", "-A"],
  // Without --bun, a script with a node shebang silently runs under Node.
  bun: ["tooling/runtimes/node_modules/.bin/bun", "--bun"],
};

/** What to spawn to run a script in one of the pinned runtimes: `spawnSync(...commandFor("deno", [script]))`. */
export function commandFor(runtime: RuntimeName, args: readonly string[]): [binary: string, args: string[]] {
  const [binary, ...flags] = LAUNCHERS[runtime];
  return [workspaceRoot + binary, [...flags, ...args]];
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
