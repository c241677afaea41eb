// The thread that one target runs in. See supervisor.ts.
import { parentPort, workerData } from "node:worker_threads";
import { campaign } from "./campaign.ts";
import { branchesTaken, instrumentLibraries, tookNewBranches } from "./coverage.ts";
import { Progress } from "./progress.ts";
import type { Job, Report } from "./supervisor.ts";
import type { Target } from "./target.ts";

const { module, name, seed, inputs, memory } = workerData as Job & { memory: SharedArrayBuffer };
instrumentLibraries();
const target: Target = await (await import(module)).TARGETS[name]();
const progress = new Progress(memory);
// Most inputs end in an error, and its stack would cost more than the parse. A replay shows the stack.
Error.stackTraceLimit = 0;

const summary = await campaign(target, {
  seed,
  inputs: inputs ?? target.inputs,
  onInput: (input) => progress.begin(input),
  wasNovel: tookNewBranches,
});
parentPort?.postMessage({ ...summary, branches: branchesTaken() } satisfies Report);
