/**
 * Opens any file, and reads or changes its values by path.
 * @module
 */
export { MemoryCount } from "./memory.ts";
export { formatsThatFit, type OpenedFile, openFile } from "./open-file.ts";
export type { FileOptions, Warning } from "./options.ts";
export { deleteValue, setValue } from "./paths/change.ts";
export { jsonAt } from "./paths/get.ts";
export { atPath, jsonIn } from "./paths/in-content.ts";
export { areSameBytes } from "./same-bytes.ts";
export { plainTextOf } from "./text/plain-text.ts";
