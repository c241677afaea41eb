// The run-level coding that the lowpass and highpass bands share (DECODE_BLOCK and DECODE_ABS_LEVEL, ITU-T T.832 8.7).
import { AdaptiveCode } from "./adaptive-code.ts";
import type { BitReader } from "./bit-reader.ts";
import { FIRST_LEVEL, LEVEL_RANGE, NEXT_LEVEL, PENULTIMATE_LEVEL, ZERO_RUNS } from "./code-tables.ts";
import { LAST_POSITION, type Scan } from "./scan.ts";

export const RANGE_STARTS = [2, 3, 4, 6, 10, 14];
export const RANGE_BITS = [0, 0, 1, 2, 2, 2];
export const ESCAPE_RANGE = 6;

// What follows a level.
export const NOTHING = 0;
export const ANOTHER_LEVEL = 1;

/** Reads a magnitude of 2 or more. */
export function readLargeLevel(reader: BitReader, code: AdaptiveCode): number {
  const range = code.read(reader);
  return range < ESCAPE_RANGE ? RANGE_STARTS[range] + reader.read(RANGE_BITS[range]) : readEscapedLevel(reader);
}

function readEscapedLevel(reader: BitReader): number {
  const bits = reader.read(4) + 4;
  // 19 would go on to longer escapes, which only images of more than 8 bits a sample can need.
  if (bits === 19) throw reader.failure("a coefficient too large for the pixel format");
  return 2 + (1 << bits) + reader.read(bits);
}

/** The adaptive codes for the Y blocks, or for the U and V blocks, of one band. */
export class LevelReader {
  readonly #first = new AdaptiveCode(FIRST_LEVEL);
  // A block counts as dense until its first run of zeros or its last level.
  readonly #denseNext = new AdaptiveCode(NEXT_LEVEL);
  readonly #sparseNext = new AdaptiveCode(NEXT_LEVEL);
  readonly #denseRange: AdaptiveCode;
  readonly #sparseRange: AdaptiveCode;

  constructor(denseRange: AdaptiveCode, sparseRange: AdaptiveCode) {
    this.#denseRange = denseRange;
    this.#sparseRange = sparseRange;
  }

  /** Stores each level times `scale` in the block that starts at `block`, and returns how many there were. */
  readBlock(reader: BitReader, scan: Scan, coefficients: Int32Array, block: number, scale: number): number {
    const first = this.#first.read(reader);
    let symbol = first >> 1;
    let isDense = (first & 1) === 1;
    let position = scan.firstPosition;
    for (let count = 1; ; count++) {
      const following = symbol >> 1;
      if (following !== ANOTHER_LEVEL) isDense = false;
      const sign = reader.wordAt(reader.position++) >> 31;
      const magnitude = symbol & 1 ? readLargeLevel(reader, isDense ? this.#denseRange : this.#sparseRange) : 1;
      // Only the first level comes before its run of zeros.
      if (count === 1 && (first & 1) === 0) position = skipZeros(reader, position);
      coefficients[block + scan.take(position)] = Math.imul((magnitude ^ sign) - sign, scale);
      if (following === NOTHING) return count;

      position = following === ANOTHER_LEVEL ? position + 1 : skipZeros(reader, position + 1);
      if (position < LAST_POSITION - 1) symbol = (isDense ? this.#denseNext : this.#sparseNext).read(reader);
      else symbol = readClosingSymbol(reader, position);
    }
  }

  adaptOwnCodes(): void {
    this.#first.adapt();
    this.#denseNext.adapt();
    this.#sparseNext.adapt();
  }
}

/** A band's two level readers, and the codes for magnitudes that they share. */
export class BandLevels {
  readonly #denseRange = new AdaptiveCode(LEVEL_RANGE);
  readonly #sparseRange = new AdaptiveCode(LEVEL_RANGE);
  readonly luma = new LevelReader(this.#denseRange, this.#sparseRange);
  readonly chroma = new LevelReader(this.#denseRange, this.#sparseRange);

  adapt(): void {
    this.#denseRange.adapt();
    this.#sparseRange.adapt();
    this.luma.adaptOwnCodes();
    this.chroma.adaptOwnCodes();
  }
}

function skipZeros(reader: BitReader, position: number): number {
  if (position >= LAST_POSITION) throw overflow(reader);
  const next = position + 1 + reader.readSymbol(ZERO_RUNS[LAST_POSITION - position]);
  if (next > LAST_POSITION) throw overflow(reader);
  return next;
}

/** Less can follow the last two positions, so they have shorter codes. */
function readClosingSymbol(reader: BitReader, position: number): number {
  if (position > LAST_POSITION) throw overflow(reader);
  return position === LAST_POSITION ? reader.read(1) : reader.readSymbol(PENULTIMATE_LEVEL);
}

function overflow(reader: BitReader): Error {
  return reader.failure("a block with more than 16 coefficients");
}
