// Runs the adapters' contract on better-sqlite3. The driver takes minutes to compile, so it is installed in driver/,
// outside the workspace, and a build is reused for as long as it loads.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { commandFor, workspaceRoot } from "../runtimes/src/runtimes.ts";

const folder = join(import.meta.dirname, "driver");
const driver = join(folder, "node_modules", "better-sqlite3");
/** The machine's own Node, whose headers node-gyp is most likely to find. */
// biome-ignore lint/suspicious/noUndeclaredEnvVars: npm sets it, and turbo does not run this script
const systemNode = process.env.npm_node_execpath ?? process.execPath;
const nodes = [systemNode, ...(["node20", "node22", "node24"] as const).map((name) => commandFor(name, [])[0])];

function manifestIn(path: string): { version?: string; dependencies?: Record<string, string> } {
  const file = join(path, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/** A native addon loads only in the major version of Node whose headers it was compiled against. */
function nodeThatLoadsIt(): string | undefined {
  if (manifestIn(driver).version !== manifestIn(folder).dependencies?.["better-sqlite3"]) return undefined;
  const probe = `new (require(${JSON.stringify(driver)}))(":memory:").close()`;
  return nodes.find((node) => spawnSync(node, ["-e", probe]).status === 0);
}

function npm(cwd: string, command: string): void {
  const env = { ...process.env, PATH: dirname(systemNode) + delimiter + process.env.PATH, JOBS: "max" };
  const { status, stdout, stderr } = spawnSync(`npm ${command}`, { cwd, env, shell: true, maxBuffer: 1 << 28 });
  if (status !== 0)
    fail(`${stdout}${stderr}\n"npm ${command}" failed. Compiling needs python3, make and a C++ compiler.`);
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function build(): string {
  console.log("Compiling better-sqlite3, which takes a few minutes the first time.");
  // Its install script would first try to download a binary from outside the registry.
  npm(folder, "ci --ignore-scripts --no-audit --no-fund");
  npm(driver, "run build-release");
  return nodeThatLoadsIt() ?? fail(`better-sqlite3 was compiled, but loads in none of ${nodes.join(", ")}.`);
}

const node = nodeThatLoadsIt() ?? build();
const vitest = [
  "node_modules/vitest/vitest.mjs",
  "run",
  ...["contract", "dialect", "query-write"].map((name) => `packages/sqlite-blob/test/${name}.test.ts`),
];
const env = { ...process.env, AMFKIT_BETTER_SQLITE3: driver };
process.exitCode = spawnSync(node, vitest, { cwd: workspaceRoot, env, stdio: "inherit" }).status ?? 1;
