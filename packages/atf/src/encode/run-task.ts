import { encodeLzma } from "@amfkit/bytes/lzma";
import { encodeTile, type TileTask } from "../jxr/encode/encode-jxr.ts";
import type { AtfSteps, AtfTask } from "../tasks/steps.ts";
import { type BandTask, compressBand } from "./compress-blocks.ts";
import { invalid } from "./dimensions.ts";
import { type RefitTask, refitBlocks } from "./split/refit-blocks.ts";
import type { StreamTask } from "./split/split-image.ts";

/**
 * Runs one task from `encodeAtfInSteps`, `fromDdsInSteps` or `fromKtxInSteps`, and returns its result. Any thread that
 * has the same version of this package can run it.
 * @example
 * ```ts
 * // worker.ts
 * import { parentPort } from "node:worker_threads";
 * import { type AtfTask, runAtfTask } from "@amfkit/atf/tasks";
 *
 * parentPort?.on("message", (task: AtfTask) => parentPort?.postMessage(runAtfTask(task)));
 * ```
 */
export function runAtfTask(task: AtfTask): Uint8Array {
  const known = task as BandTask | TileTask | RefitTask | StreamTask;
  switch (known.kind) {
    case "band":
      return compressBand(known);
    case "tile":
      return encodeTile(known);
    case "refit":
      return refitBlocks(known);
    case "stream":
      return encodeLzma(known.data, { omitSize: true });
    default:
      throw invalid(`"${task.kind}" is no task of this version of @amfkit/atf.`);
  }
}

export function runHere<Result>(steps: AtfSteps<Result>): Result {
  let state = steps.next();
  while (!state.done) state = steps.next(state.value.map(runAtfTask));
  return state.value;
}
