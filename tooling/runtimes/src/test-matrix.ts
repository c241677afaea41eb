// Runs the vitest suite in every runtime. Arguments that name runtimes narrow the matrix; the rest go to vitest.
import { spawnSync } from "node:child_process";
import { commandFor, isRuntimeName, RUNTIME_NAMES, type RuntimeName, workspaceRoot } from "./runtimes.ts";
import { testFilesFor } from "./test-files.ts";

const args = process.argv.slice(2);
const named = args.filter(isRuntimeName);
const vitest = ["node_modules/vitest/vitest.mjs", "run", ...args.filter((arg) => !isRuntimeName(arg))];

/** The suite uses generated code wherever the library does. This run repeats the tests of AMF values without it. */
const NO_GENERATED_CODE = { NODE_OPTIONS: "--disallow-code-generation-from-strings" };
const { shared, isolated } = testFilesFor("node24", workspaceRoot);
const valueTests = [...shared, ...isolated].filter((file) => /^packages\/amf\/test\/[^/]+$/.test(file));

function run(name: string, runtime: RuntimeName, files: string[] = [], env = {}): { name: string; passed: boolean } {
  console.log(`\n=== ${name} ===`);
  const { status, error } = spawnSync(...commandFor(runtime, [...vitest, ...files]), {
    cwd: workspaceRoot,
    stdio: "inherit",
    env: { ...process.env, ...env, EXPECT_RUNTIME: runtime },
  });
  if (error) console.error(`Cannot start ${runtime}: ${error.message}. Run "npm run setup".`);
  return { name, passed: status === 0 };
}

const outcomes = (named.length > 0 ? named : RUNTIME_NAMES).map((runtime) => run(runtime, runtime));
if (args.length === 0) outcomes.push(run("node24, code generation forbidden", "node24", valueTests, NO_GENERATED_CODE));

console.log(`\n${outcomes.map(({ name, passed }) => `${name}: ${passed ? "passed" : "FAILED"}`).join("\n")}`);
process.exitCode = outcomes.every(({ passed }) => passed) ? 0 : 1;
