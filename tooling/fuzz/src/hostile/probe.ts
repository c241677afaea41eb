// Runs the scenario that the argument names, and prints a JSON line for each of its steps. See launch.ts.
import { peakMegabytes } from "@amfkit/runtimes";
import { ACCEPTED } from "../engine/target.ts";
import { SCENARIOS } from "./index.ts";
import type { Measurement } from "./launch.ts";

async function outcomeOf(action: () => unknown): Promise<string> {
  try {
    await action();
    return ACCEPTED;
  } catch (error) {
    return (error as { code?: string }).code ?? String(error).slice(0, 200);
  }
}

const idle = peakMegabytes();
for (const [step, expected, action] of SCENARIOS[process.argv[2]]()) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const outcome = await outcomeOf(action);
  const { user, system } = process.cpuUsage(usage);
  // Collector threads add processor time, and other programs add waiting.
  const milliseconds = Math.min(performance.now() - start, (user + system) / 1000);
  const measurement: Measurement = { step, expected, outcome, milliseconds, megabytes: peakMegabytes() - idle };
  console.log(JSON.stringify(measurement));
}
