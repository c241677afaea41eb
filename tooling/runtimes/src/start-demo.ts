// `npm run demo -- NAME [ARGUMENT...]` starts a demo in its pinned runtime.
import { spawnSync } from "node:child_process";
import { DEMOS } from "./demos.ts";
import { binaryOf } from "./runtimes.ts";

const [name, ...args] = process.argv.slice(2);
if (!Object.hasOwn(DEMOS, name)) {
  console.error(`Usage: npm run demo -- ${Object.keys(DEMOS).join("|")} [ARGUMENT...]`);
  process.exit(2);
}
const [runtime, ...start] = DEMOS[name];
const { status, error } = spawnSync(binaryOf(runtime), [...start, ...args], { stdio: "inherit" });
if (error) console.error(`Cannot start ${runtime}: ${error.message}. Run "npm run setup".`);
process.exitCode = status ?? 1;
