// npm run conformance -- CORPUS [suite ...] [runtime ...]
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { commandFor, isRuntimeName } from "@amfkit/runtimes";

const [corpus, ...names] = process.argv.slice(2);
if (!corpus || !existsSync(corpus)) {
  console.error("Name the corpus folder: npm run conformance -- FOLDER [suite ...] [runtime ...]");
  process.exit(2);
}

const runtimes = names.filter(isRuntimeName);
const args = [join(import.meta.dirname, "run.ts"), resolve(corpus), ...names.filter((name) => !isRuntimeName(name))];
for (const runtime of runtimes.length > 0 ? runtimes : (["node24", "deno", "bun"] as const)) {
  if (spawnSync(...commandFor(runtime, args), { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
