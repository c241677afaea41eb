// The run-level coding that the lowpass and highpass bands share (DECODE_BLOCK and DECODE_ABS_LEVEL, ITU-T T.832 8.7).
import { AdaptiveCode, takeEntry } from "./adaptive-code.ts";
import type { BitReader } from "./bit-reader.ts";
import { FIRST_LEVEL, LAST_LEVEL, LEVEL_RANGE, NEXT_LEVEL, PENULTIMATE_LEVEL, ZERO_RUNS } from "./code-tables.ts";
import {
  ANOTHER_LEVEL,
  ESCAPED_LEVEL,
  LAST_POSITION,
  NOTHING,
  PENULTIMATE_SLOT,
  RANGE_SLOT,
  RUN_TABLES,
  SLOT_SIZE,
  TABLE_SIZE,
} from "./level-codes.ts";
import type { Scan } from "./scan.ts";

/** The families of the adaptive codes, in the order of their slots in level-codes.ts. */
const FAMILIES = [LEVEL_RANGE, LEVEL_RANGE, FIRST_LEVEL, NEXT_LEVEL, NEXT_LEVEL, FIRST_LEVEL, NEXT_LEVEL, NEXT_LEVEL];
/** An escape of this many bits would go on to longer ones, which only images of more than 8 bits a sample can need. */
const TOO_MANY_BITS = 19;
const TOO_LARGE = "a coefficient too large for the pixel format";

/** Reads a magnitude of 2 or more. */
export function readLargeLevel(reader: BitReader, code: AdaptiveCode): number {
  const magnitude = code.read(reader) + 2;
  if (magnitude < ESCAPED_LEVEL) return magnitude;
  const bits = reader.read(4) + 4;
  if (bits === TOO_MANY_BITS) throw reader.failure(TOO_LARGE);
  return 2 + (1 << bits) + reader.read(bits);
}

/** The adaptive codes for the levels of one band. Y has its own, U and V share theirs, and magnitudes are common to all. */
export class BandLevels {
  readonly #slots = new Uint16Array(RUN_TABLES + LAST_POSITION * TABLE_SIZE);
  readonly #codes = FAMILIES.map((family, index) => new AdaptiveCode(family, this.#slots, index * SLOT_SIZE));

  constructor() {
    this.#slots.set(PENULTIMATE_LEVEL, PENULTIMATE_SLOT);
    this.#slots.set(LAST_LEVEL, PENULTIMATE_SLOT + SLOT_SIZE);
    for (const [room, table] of ZERO_RUNS.entries()) this.#slots.set(table, RUN_TABLES + room * TABLE_SIZE);
  }

  /**
   * Stores each level times `scale` in the block that starts at `block`, and returns how many there were. `own` is
   * `LUMA_SLOTS` or `CHROMA_SLOTS`.
   *
   * Most of the decoder's time goes here. The loop reads a level's parts from one word of input, and chooses codes by masks,
   * because branches on coded data are often mispredicted. It calls only what the engine inlines, and fails only after it
   * ends, for the reason given at `wordAt`.
   */
  readBlock(
    reader: BitReader,
    own: number,
    scan: Scan,
    coefficients: Int32Array,
    block: number,
    scale: number,
  ): number {
    const slots = this.#slots;
    // `word` holds the input from bit `at` on, of which `used` bits have been read.
    let at = reader.position | 0;
    let word = reader.wordAt(at);
    const first = takeEntry(slots, own, word);
    let used = first & 15;
    let symbol = first >> 5;
    let denseMask = (first << 27) >> 31;
    let position = scan.firstPosition | 0;
    let count = 0;
    let escapeSizes = 0;
    for (;;) {
      const following = symbol >> 1;
      denseMask &= 0 - (following & ANOTHER_LEVEL);
      const sign = (word << used) >> 31;
      let magnitude = 1;
      used = (used + 1) | 0;
      if (symbol & 1) {
        const range = takeEntry(slots, RANGE_SLOT + (denseMask & SLOT_SIZE), word << used);
        magnitude = (range >> 4) + 2;
        used = (used + (range & 15)) | 0;
      }
      if (magnitude === ESCAPED_LEVEL) {
        word = reader.wordAt((at + used) | 0);
        const bits = (word >>> 28) + 4;
        escapeSizes |= 1 << bits;
        magnitude = (2 + (1 << bits) + ((word << 4) >>> (32 - bits))) | 0;
        at = (at + used + 4 + bits) | 0;
        word = reader.wordAt(at);
        used = 0;
      }
      if (count === 0) {
        // Only the first level comes before its run of zeros.
        const run = runEntry(slots, ~first >> 4, position, word << used);
        position = (position + (run >> 4)) | 0;
        at = (at + used + (run & 15)) | 0;
        word = reader.wordAt(at);
        used = 0;
        if (position > LAST_POSITION) break;
      }
      count = (count + 1) | 0;
      coefficients[(block + scan.take(position)) | 0] = Math.imul((magnitude ^ sign) - sign, scale | 0);
      if (following === NOTHING) break;

      const run = runEntry(slots, following >> 1, (position + 1) | 0, word << used);
      position = (position + 1 + (run >> 4)) | 0;
      at = (at + used + (run & 15)) | 0;
      word = reader.wordAt(at);
      let slot = (own + SLOT_SIZE + (denseMask & SLOT_SIZE)) | 0;
      if (position >= LAST_POSITION - 1) {
        if (position > LAST_POSITION) break;
        // Fewer symbols are possible at the last two positions, so those positions have shorter codes.
        slot = PENULTIMATE_SLOT + (position & 1) * SLOT_SIZE;
      }
      const next = takeEntry(slots, slot, word);
      used = next & 15;
      symbol = next >> 4;
    }
    reader.position = at + used;
    if (escapeSizes >> TOO_MANY_BITS) throw reader.failure(TOO_LARGE);
    if (position > LAST_POSITION) throw reader.failure("a block with more than 16 coefficients");
    return count;
  }

  adapt(): void {
    for (const code of this.#codes) code.adapt();
  }
}

/** A table entry whose symbol is the number of zeros from `position` on. It is 0 unless bit 0 of `hasZeros` is set. */
function runEntry(slots: Uint16Array, hasZeros: number, position: number, word: number): number {
  return (
    (slots[(RUN_TABLES + Math.imul(LAST_POSITION - position, TABLE_SIZE) + (word >>> 24)) | 0] + 16) &
    (0 - (hasZeros & 1))
  );
}
