import { Worker } from "node:worker_threads";
import type { Summary } from "./campaign.ts";
import { Progress } from "./progress.ts";
import { HEAP_MEGABYTES } from "./target.ts";

const HANG_CPU_MS = 1000;
const STALL_MS = 30_000;
const WATCH_EVERY_MS = 200;

export interface Job {
  /** The URL of a module that exports `TARGETS`. */
  module: string;
  name: string;
  seed: number;
  /** Default: the target's own number. */
  inputs?: number;
}

export interface Report extends Summary {
  branches?: number;
}

/** Runs a campaign in a thread with a capped heap. An input that hangs or exhausts the heap ends it, as a finding. */
export function supervise(job: Job): Promise<Report> {
  const progress = new Progress();
  const worker = new Worker(new URL("worker.ts", import.meta.url), {
    workerData: { ...job, memory: progress.memory },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: 1 },
    execArgv: ["--disable-warning=ExperimentalWarning"],
  });
  let watchdog: NodeJS.Timeout;
  return new Promise<Report>((resolve, reject) => {
    const stop = (problem: string): void =>
      resolve({ inputs: progress.count, outcomes: {}, findings: [{ input: progress.input, problem }] });
    let last = { count: 0, usage: process.cpuUsage(), time: Date.now() };
    watchdog = setInterval(() => {
      if (progress.count !== last.count || last.count === 0) {
        last = { count: progress.count, usage: process.cpuUsage(), time: Date.now() };
      }
      // Processor time, so that a busy machine is not taken for a hang.
      const { user, system } = process.cpuUsage(last.usage);
      if (user + system > HANG_CPU_MS * 1000) stop(`One input took more than ${HANG_CPU_MS} ms`);
      if (Date.now() - last.time > STALL_MS) stop("One input got no answer");
    }, WATCH_EVERY_MS);
    worker.on("message", resolve);
    worker.on("error", (error) => (progress.count > 0 ? stop(String(error)) : reject(error)));
    worker.on("exit", () => setImmediate(stop, "One input got no answer"));
  }).finally(() => {
    clearInterval(watchdog);
    return worker.terminate();
  });
}
