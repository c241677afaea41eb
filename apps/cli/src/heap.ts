// The default of --max-memory-bytes. A process that runs out of heap aborts, with no word of why.

const MIB = 2 ** 20;
/** The estimate can be a fifth too low, and the collector and the command itself need room. */
const USABLE_SHARE = 0.6;
/** V8's limit includes the young generation, where nothing stays. It grew with version 13. */
const YOUNG_BYTES = Number.parseInt(process.versions.v8, 10) >= 13 ? 192 * MIB : 48 * MIB;
/** Bun has no fixed heap, and reports what it happens to use. */
const BUN_HEAP_BYTES = 4096 * MIB;

/** How many times the limit a command holds at once. The limit applies to each thing that is built. */
export const Load = {
  /** An outline or a document. */
  ONE_READING: 1,
  /** Values with the survey of ordinary JSON, or a document with the tables that write it. */
  WITH_OUTPUT: 1.6,
  /** The values, their document, and the output read back; or two outlines and their pairing. */
  TWO_FILES: 3,
} as const;

export function defaultMemoryLimit(load: number): number {
  return Math.floor((oldGenerationBytes() * USABLE_SHARE) / load);
}

function oldGenerationBytes(): number {
  if (process.versions.bun) return BUN_HEAP_BYTES;
  const limit = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  // A machine with little memory has a smaller young generation too.
  return Math.max(limit - YOUNG_BYTES, limit / 8);
}
