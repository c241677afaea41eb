// `node start.ts deno run x.ts` starts a pinned runtime from an npm script. cmd.exe cannot start a path with slashes.
import { spawnSync } from "node:child_process";
import { binaryOf, isRuntimeName, RUNTIME_NAMES } from "./runtimes.ts";

const [runtime, ...args] = process.argv.slice(2);
if (!isRuntimeName(runtime)) throw new Error(`The first argument must be one of ${RUNTIME_NAMES.join(", ")}.`);
const { status, error } = spawnSync(binaryOf(runtime), args, { stdio: "inherit" });
if (error) console.error(`Cannot start ${runtime}: ${error.message}. Run "npm run setup".`);
process.exitCode = status ?? 1;
