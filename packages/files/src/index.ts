/**
 * Opens any file, and reads or changes its values by path.
 * @module
 */
export { MemoryCount } from "./memory.ts";
export { formatsThatFit, type OpenedFile, openFile } from "./open-file.ts";
export type { FileOptions, Warning } from "./options.ts";
export { jsonAt, setValue } from "./paths.ts";
export { areSameBytes } from "./same-bytes.ts";
