import type { RuntimeName } from "@amfkit/runtimes";
import { SCENARIOS } from "./index.ts";
import { launch, type Measurement } from "./launch.ts";

const PROMPT_MS = 1000;

/** Runs the scenarios whose names hold `filter`, prints the slowest step of each, and tells whether all ended right. */
export async function reportScenarios(runtime: RuntimeName, filter = ""): Promise<boolean> {
  let isRight = true;
  console.log(`\nHostile input on ${runtime}: the slowest step, and the growth of peak memory`);
  for (const name of Object.keys(SCENARIOS).filter((each) => each.includes(filter))) {
    const { lines, failure } = await launch<Measurement>(runtime, "probe", name);
    const slowest = Math.max(0, ...lines.map(({ milliseconds }) => milliseconds));
    const figures = `${slowest.toFixed(0).padStart(6)} ms${(lines.at(-1)?.megabytes ?? 0).toFixed(0).padStart(6)} MB`;
    console.log(`  ${name.padEnd(56)}${figures}`);
    for (const { step, expected, outcome, milliseconds } of lines) {
      if (outcome !== expected) console.log(`    WRONG   ${step}: ${outcome}, not ${expected}`);
      if (milliseconds > PROMPT_MS) console.log(`    slow    ${step}: ${milliseconds.toFixed(0)} ms`);
      isRight &&= outcome === expected;
    }
    if (failure) console.log(`    CRASHED after ${lines.at(-1)?.step ?? "no step"}: ${failure}`);
    isRight &&= !failure;
  }
  return isRight;
}
