// Computes the default of --max-memory-bytes. A process that runs out of heap aborts without a useful message, so the
// limit has to be reached first.

const MIB = 2 ** 20;
/**
 * The share of the heap that decoded data may take. The memory estimate can be a fifth too low, and the garbage
 * collector and the command itself need room.
 */
const USABLE_SHARE = 0.6;
/**
 * The size of V8's young generation, which counts towards the heap limit but holds no long-lived data. It grew in V8
 * 13.
 */
const YOUNG_BYTES = Number.parseInt(process.versions.v8, 10) >= 13 ? 192 * MIB : 48 * MIB;
/** Bun has no fixed heap, and reports what it happens to use. */
const BUN_HEAP_BYTES = 4096 * MIB;

/**
 * The memory limit applies separately to each structure that is built from a file: its values, its document or its
 * outline. A load says how many structures of that size a command holds at once.
 */
export const Load = {
  /** An outline or a document. */
  ONE_READING: 1,
  /**
   * Decoded values and the record of shared values for ordinary JSON, or a document and the encoder's reference tables.
   */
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
