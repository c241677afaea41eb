// Runs the vitest suite in every runtime. Arguments that name runtimes narrow the matrix; the rest go to vitest.
import { spawnSync } from "node:child_process";
import { commandFor, isRuntimeName, RUNTIME_NAMES, workspaceRoot } from "./runtimes.ts";

const args = process.argv.slice(2);
const named = args.filter(isRuntimeName);
const vitest = ["node_modules/vitest/vitest.mjs", "run", ...args.filter((arg) => !isRuntimeName(arg))];

const outcomes = (named.length > 0 ? named : RUNTIME_NAMES).map((runtime) => {
  console.log(`\n=== ${runtime} ===`);
  const { status, error } = spawnSync(...commandFor(runtime, vitest), {
    cwd: workspaceRoot,
    stdio: "inherit",
    env: { ...process.env, EXPECT_RUNTIME: runtime },
  });
  if (error) console.error(`Cannot start ${runtime}: ${error.message}. Run "npm run setup".`);
  return { runtime, passed: status === 0 };
});

console.log(`\n${outcomes.map(({ runtime, passed }) => `${runtime}: ${passed ? "passed" : "FAILED"}`).join("\n")}`);
process.exitCode = outcomes.every(({ passed }) => passed) ? 0 : 1;
