// Runs the suites in the current runtime: run.ts CORPUS [suite ...]
import { readdirSync } from "node:fs";
import { currentRuntime } from "@amfkit/runtimes";
import type { Suite } from "./suite.ts";

const [corpus, ...chosen] = process.argv.slice(2);
const folder = new URL("suites/", import.meta.url);
const suites = chosen.length > 0 ? chosen : readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));

for (const suite of suites) {
  const { cases }: { cases: Suite } = await import(new URL(`${suite}.ts`, folder).href);
  let passed = 0;
  let failed = 0;
  for (const [name, check] of cases(corpus)) {
    try {
      await check();
      passed++;
    } catch (error) {
      failed++;
      console.error(`FAIL ${suite}: ${name}\n  ${String(error).slice(0, 600)}`);
    }
  }
  console.log(`${currentRuntime()}/${suite}: ${passed} passed, ${failed} failed`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}
