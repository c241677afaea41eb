// What a worker thread does: one job for each message.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../../../failure.ts";
import { type Job, type Reply, runJob } from "./jobs.ts";

export function serve(): void {
  // Results are copied, not transferred. Once a thread has given away any buffer, V8 checks before every access to a
  // typed array whether its buffer is gone, which slows the encoders by about a tenth.
  parentPort?.on("message", (job: Job) => parentPort?.postMessage(replyTo(job)));
}

function replyTo(job: Job): Reply {
  try {
    return { result: runJob(job) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}
