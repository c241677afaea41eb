/**
 * Opens any file, and reads or changes its values by path.
 * @module
 */
export { MemoryCount } from "./core/memory.ts";
export type { FileOptions, Warning } from "./core/options.ts";
export { areSameBytes } from "./core/same-bytes.ts";
export { plainTextOf } from "./opener/text/plain-text.ts";
export { formatsThatFit, type OpenedFile, openFile } from "./tasks/open-file.ts";
export { type Changed, deleteValue, renameValue, setValue } from "./tasks/paths/change.ts";
export { jsonAt } from "./tasks/paths/get.ts";
export { atPath, jsonIn } from "./tasks/paths/in-content.ts";
