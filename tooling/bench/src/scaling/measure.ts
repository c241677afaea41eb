// measure.ts NAME DIRECTION small|large prints a Cost as JSON. A peak of memory needs a process of its own.
import { peakMegabytes } from "@amfkit/runtimes";
import { type Direction, WORKLOADS } from "./workloads.ts";

export interface Cost {
  /** How far peak resident memory grew while the input was built and then coded once. */
  megabytes: number;
  /** The times of the small and the large input. Only the large one's process measures them. */
  milliseconds?: [small: number, large: number];
}

const WARM_UPS = 2;
const ROUNDS = 3;

/** Processor time, since other programs may be running. Results are kept, so both sizes give the collector as much. */
function timeOf(run: () => unknown, repeats: number): number {
  const start = process.cpuUsage();
  for (let round = 0; round < ROUNDS; round++) Array.from({ length: repeats }, () => run());
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / repeats / ROUNDS;
}

const [name, direction, size] = process.argv.slice(2) as [string, Direction, string];
const { factor, prepare } = WORKLOADS[name];
const idle = peakMegabytes();
const run = prepare(direction, size === "large" ? factor : 1);
run();
const cost: Cost = { megabytes: peakMegabytes() - idle };
if (size === "large") {
  const runSmall = prepare(direction, 1);
  timeOf(runSmall, WARM_UPS);
  // Means, since a median would leave out the collections that the work causes.
  cost.milliseconds = [timeOf(runSmall, factor), timeOf(run, 1)];
}
console.log(JSON.stringify(cost));
