// Ten times the input may cost thirteen times the time and the memory, for each codec and direction.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { commandFor, currentRuntime, type RuntimeName } from "@amfkit/runtimes";
import type { Cost } from "../scaling/measure.ts";
import { WORKLOADS } from "../scaling/workloads.ts";

const ALLOWANCE = 1.3;
const script = fileURLToPath(new URL("../scaling/measure.ts", import.meta.url));

function costOf(...args: string[]): Cost {
  return JSON.parse(execFileSync(...commandFor(currentRuntime() as RuntimeName, [script, ...args])).toString());
}

function growth(small: number, large: number, unit: string): string {
  return (
    `${small.toFixed(1)} to ${large.toFixed(0)} ${unit}`.padStart(18) + `${(large / small).toFixed(1)}x`.padStart(8)
  );
}

console.log(`\n${"".padEnd(28)}input${"processor time".padStart(26)}${"peak memory".padStart(26)}`);
for (const [name, { factor, directions }] of Object.entries(WORKLOADS)) {
  for (const direction of directions) {
    const small = costOf(name, direction, "small");
    const { megabytes, milliseconds: [smallTime, largeTime] = [0, 0] } = costOf(name, direction, "large");
    const isMet = Math.max(largeTime / smallTime, megabytes / small.megabytes) <= factor * ALLOWANCE;
    const figures = growth(smallTime, largeTime, "ms") + growth(small.megabytes, megabytes, "MB");
    console.log(`  ${isMet ? "met   " : "MISSED"} ${`${name}, ${direction}`.padEnd(21)}${factor}x${figures}`);
  }
}
