// The constants of run-level coding. They are in a file without imports, so that the build folds them into the hot loop.

export const LAST_POSITION = 15;
/** The magnitude that the escape symbol of `LEVEL_RANGE` stands in for, and the least that needs it. */
export const ESCAPED_LEVEL = 18;

// What follows a level.
export const NOTHING = 0;
export const ANOTHER_LEVEL = 1;
export const ZEROS = 2;

/** A code's table has an entry for each value of the next 8 bits. */
export const TABLE_SIZE = 256;
/** The memory of one adaptive code: the table in use, and then how often each symbol has come since the last `adapt`. */
export const SLOT_SIZE = TABLE_SIZE + 32;

// Where a band keeps its codes. A block counts as dense until its first run of zeros or its last level,
// and each code for dense blocks lies right after the one for sparse blocks.
export const RANGE_SLOT = 0;
/** From each of these on: the code of a block's first level, and the two codes of its other levels. */
export const LUMA_SLOTS = 2 * SLOT_SIZE;
export const CHROMA_SLOTS = 5 * SLOT_SIZE;
/** The fixed code of the last position but one, and then that of the last. */
export const PENULTIMATE_SLOT = 8 * SLOT_SIZE;
/** The tables of `ZERO_RUNS` follow the slots. */
export const RUN_TABLES = 10 * SLOT_SIZE;
