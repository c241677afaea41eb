import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { join } from "node:path";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

/** Runs a program and returns its stdout. If it fails, the error holds all that it printed. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const { status, error, stdout, stderr } = spawnSync(program, args, { maxBuffer: 1 << 28, ...options });
  if (status === 0) return String(stdout ?? "");
  const outcome = error?.message ?? `exit code ${status}`;
  throw new Error(`${[program, ...args].join(" ")} failed (${outcome}).\n${stdout ?? ""}${stderr ?? ""}`.trimEnd());
}

const TOOLS = {
  changeset: "@changesets/cli/bin.js",
  pnpm: "pnpm/bin/pnpm.cjs",
  tsc: "typescript/bin/tsc",
  turbo: "turbo/bin/turbo",
};

/** What to spawn to run one of the workspace's pinned tools, with no shell in between. */
export function toolCommand(tool: keyof typeof TOOLS, args: readonly string[]): [program: string, args: string[]] {
  return [process.execPath, [join(workspaceRoot, "node_modules", TOOLS[tool]), ...args]];
}

export function runTool(tool: keyof typeof TOOLS, args: readonly string[], cwd = workspaceRoot): string {
  return run(...toolCommand(tool, args), { cwd });
}
