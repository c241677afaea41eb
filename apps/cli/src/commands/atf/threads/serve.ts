// What a worker thread does: one job for each message.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../../../failure.ts";
import { type Job, type Reply, runJob } from "./jobs.ts";

export function serve(): void {
  const reply = (message: Reply, moved: ArrayBuffer[] = []): void => parentPort?.postMessage(message, moved);
  parentPort?.on("message", (job: Job) => {
    try {
      const result = runJob(job);
      const { buffer, byteLength } = result.data;
      // A small Buffer shares its memory with others, so that memory cannot be given away.
      reply({ result }, byteLength === buffer.byteLength ? [buffer as ArrayBuffer] : []);
    } catch (error) {
      reply({ failure: messageOf(error) });
    }
  });
}
