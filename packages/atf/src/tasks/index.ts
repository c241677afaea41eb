/**
 * The encoders as lists of independent tasks, for a program that spreads them over its own threads.
 * @module
 */
export { encodeAtfInSteps } from "../encode/encode-atf.ts";
export { runAtfTask } from "../encode/run-task.ts";
export { fromDdsInSteps } from "../interchange/from-dds.ts";
export { fromKtxInSteps } from "../interchange/from-ktx.ts";
export type { AtfSteps, AtfTask } from "./steps.ts";
