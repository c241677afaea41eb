// Writes what levels.ts and refinement.ts read: a block's levels with their runs of zeros, and then its plain bits.
import { FIRST_LEVEL, LEVEL_RANGE, NEXT_LEVEL, PENULTIMATE_LEVEL, ZERO_RUNS } from "../code-tables.ts";
import { ANOTHER_LEVEL, ESCAPED_LEVEL, LAST_POSITION, NOTHING, ZEROS } from "../level-codes.ts";
import type { Scan } from "../scan.ts";
import { AdaptiveWriter, type BitWriter, wordsOf } from "./bit-writer.ts";

/** Writes a magnitude of 2 or more. */
export function writeLargeLevel(writer: BitWriter, code: AdaptiveWriter, magnitude: number): void {
  code.write(writer, Math.min(magnitude, ESCAPED_LEVEL) - 2);
  if (magnitude < ESCAPED_LEVEL) return;
  const bits = 31 - Math.clz32(magnitude - 2);
  writer.write(bits - 4, 4);
  writer.writeLong(magnitude - 2 - (1 << bits), bits);
}

/** Whether any coefficient of a block but the first needs more than `plainBits`. */
export function hasLevels(coefficients: Int32Array, block: number, plainBits: number): boolean {
  let magnitudes = 0;
  for (let index = block + 1; index < block + 16; index++) magnitudes |= magnitudeOf(coefficients[index]);
  return magnitudes >> plainBits !== 0;
}

/** The low bits of a block's coefficients but the first, each with its sign unless a level has given that. */
export function writePlainBits(writer: BitWriter, coefficients: Int32Array, block: number, bits: number): void {
  for (let index = block + 1; index < block + 16; index++) {
    const value = coefficients[index];
    const magnitude = magnitudeOf(value);
    const signBits = (-magnitude & (magnitude - (1 << bits))) >>> 31;
    writer.write(((magnitude & ((1 << bits) - 1)) << signBits) | (signBits & (value >> 31)), bits + signBits);
  }
}

function magnitudeOf(value: number): number {
  return ((value ^ (value >> 31)) - (value >> 31)) | 0;
}

/** The adaptive codes for the Y blocks, or for the U and V blocks, of one band. */
export class LevelWriter {
  readonly #first = new AdaptiveWriter(FIRST_LEVEL);
  readonly #denseNext = new AdaptiveWriter(NEXT_LEVEL);
  readonly #sparseNext = new AdaptiveWriter(NEXT_LEVEL);
  readonly #denseRange: AdaptiveWriter;
  readonly #sparseRange: AdaptiveWriter;
  readonly #penultimate = wordsOf(PENULTIMATE_LEVEL);
  readonly #runs = ZERO_RUNS.map(wordsOf);
  /** The scan position, and the whole coefficient, of each level in the current block. */
  readonly #positions = new Int32Array(16);
  readonly #values = new Int32Array(16);

  constructor(denseRange: AdaptiveWriter, sparseRange: AdaptiveWriter) {
    this.#denseRange = denseRange;
    this.#sparseRange = sparseRange;
  }

  /** Writes the levels of a block for which `hasLevels` is true, and returns their number. */
  writeBlock(writer: BitWriter, scan: Scan, coefficients: Int32Array, block: number, plainBits: number): number {
    const positions = this.#positions;
    const count = this.#gather(scan, coefficients, block, plainBits);
    let isDense = positions[0] === 1;
    for (let index = 0; index < count; index++) {
      const position = positions[index];
      const value = this.#values[index];
      const magnitude = magnitudeOf(value) >> plainBits;
      let following = NOTHING;
      if (index + 1 < count) following = positions[index + 1] === position + 1 ? ANOTHER_LEVEL : ZEROS;
      const symbol = (following << 1) | (magnitude > 1 ? 1 : 0);

      if (index === 0) this.#first.write(writer, (symbol << 1) | (isDense ? 1 : 0));
      else if (position < LAST_POSITION - 1) (isDense ? this.#denseNext : this.#sparseNext).write(writer, symbol);
      else if (position < LAST_POSITION) writer.writeSymbol(this.#penultimate, symbol);
      else writer.write(symbol, 1);
      if (following !== ANOTHER_LEVEL) isDense = false;
      writer.write(value >>> 31, 1);
      if (magnitude > 1) writeLargeLevel(writer, isDense ? this.#denseRange : this.#sparseRange, magnitude);
      if (index === 0 && position > 1) this.#writeZeros(writer, 1, position);
      if (following === ZEROS) this.#writeZeros(writer, position + 1, positions[index + 1]);
      scan.take(position);
    }
    return count;
  }

  adaptOwnCodes(): void {
    this.#first.adapt();
    this.#denseNext.adapt();
    this.#sparseNext.adapt();
  }

  #gather(scan: Scan, coefficients: Int32Array, block: number, plainBits: number): number {
    let count = 0;
    for (let position = 1; position <= LAST_POSITION; position++) {
      const value = coefficients[block + scan.coefficientAt(position)];
      this.#positions[count] = position;
      this.#values[count] = value;
      count += -(magnitudeOf(value) >> plainBits) >>> 31;
    }
    return count;
  }

  #writeZeros(writer: BitWriter, start: number, end: number): void {
    writer.writeSymbol(this.#runs[LAST_POSITION - start], end - start - 1);
  }
}

/** A band's two level writers, and the codes for magnitudes that they share. */
export class BandLevelWriters {
  readonly #denseRange = new AdaptiveWriter(LEVEL_RANGE);
  readonly #sparseRange = new AdaptiveWriter(LEVEL_RANGE);
  readonly luma: LevelWriter = new LevelWriter(this.#denseRange, this.#sparseRange);
  readonly chroma: LevelWriter = new LevelWriter(this.#denseRange, this.#sparseRange);

  adapt(): void {
    for (const code of [this.#denseRange, this.#sparseRange]) code.adapt();
    for (const levels of [this.luma, this.chroma]) levels.adaptOwnCodes();
  }
}
