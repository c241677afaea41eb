// Predicts and writes what highpass-band.ts reads.
import { QUADRANT_ORDER } from "../highpass-band.ts";
import { HIGHPASS_BAND, type Normalisation, normalisationsOf } from "../normalisation.ts";
import { FROM_ABOVE, FROM_LEFT } from "../prediction.ts";
import type { Sampling } from "../sampling.ts";
import { ORDER_WHEN_PREDICTED_FROM_ABOVE, Scan, USUAL_ORDER } from "../scan.ts";
import type { BitWriter } from "./bit-writer.ts";
import { BandLevelWriters, hasLevels, writePlainBits } from "./level-writer.ts";
import { COMPONENT_PLACES } from "./macroblock.ts";
import { PatternWriter } from "./pattern-writer.ts";

export class HighpassWriter {
  readonly #components: number;
  readonly #patterns = new Int32Array(3);
  readonly #patternWriter: PatternWriter;
  readonly #levels = new BandLevelWriters();
  readonly #usualScan = new Scan(USUAL_ORDER, "adaptive");
  readonly #fromAboveScan = new Scan(ORDER_WHEN_PREDICTED_FROM_ABOVE, "adaptive");
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;

  constructor(sampling: Sampling) {
    this.#components = sampling.components;
    this.#patternWriter = new PatternWriter(sampling.components);
    [this.#luma, this.#chroma] = normalisationsOf(HIGHPASS_BAND, sampling);
  }

  /** `coefficients` holds the plane's components one after another, and is left holding residuals. */
  write(writer: BitWriter, coefficients: Int32Array, column: number, direction: number): void {
    for (let index = 0; index < this.#components; index++) {
      const start = index * COMPONENT_PLACES;
      subtractNeighbours(coefficients, start, direction);
      this.#patterns[index] = patternOf(coefficients, start, (index === 0 ? this.#luma : this.#chroma).plainBits);
    }
    this.#patternWriter.write(writer, this.#patterns, column);
    const scan = direction === FROM_ABOVE ? this.#fromAboveScan : this.#usualScan;
    this.#luma.update(this.#writeBlocks(writer, coefficients, 0, scan));
    if (this.#components === 1) return;
    const inU = this.#writeBlocks(writer, coefficients, 1, scan);
    this.#chroma.update(inU + this.#writeBlocks(writer, coefficients, 2, scan));
  }

  resetScanCounts(): void {
    for (const scan of [this.#usualScan, this.#fromAboveScan]) scan.resetCounts();
  }

  adapt(): void {
    this.#patternWriter.adapt();
    this.#levels.adapt();
  }

  #writeBlocks(writer: BitWriter, coefficients: Int32Array, component: number, scan: Scan): number {
    const { plainBits } = component === 0 ? this.#luma : this.#chroma;
    const levels = component === 0 ? this.#levels.luma : this.#levels.chroma;
    const pattern = this.#patterns[component];
    let count = 0;
    for (let turn = 0; turn < 16; turn++) {
      const block = component * COMPONENT_PLACES + QUADRANT_ORDER[turn] * 16;
      if ((pattern >> turn) & 1) count += levels.writeBlock(writer, scan, coefficients, block, plainBits);
      if (plainBits > 0) writePlainBits(writer, coefficients, block, plainBits);
    }
    return count;
  }
}

/** Goes backwards, so that each block's neighbour still has its own coefficients. */
function subtractNeighbours(coefficients: Int32Array, start: number, direction: number): void {
  for (let index = 15; index > 0; index--) {
    const block = start + index * 16;
    if (direction === FROM_LEFT && index & 3) subtractEdge(coefficients, block, coefficients, block - 16, 1);
    else if (direction === FROM_ABOVE && index >= 4) subtractEdge(coefficients, block, coefficients, block - 64, 4);
  }
}

/** Undoes `addFirstColumn` with a `step` of 1, and `addFirstRow` with 4. */
export function subtractEdge(target: Int32Array, block: number, source: Int32Array, from: number, step: number): void {
  for (let place = step; place < 4 * step; place += step) target[block + place] -= source[from + place];
}

function patternOf(coefficients: Int32Array, start: number, plainBits: number): number {
  let pattern = 0;
  for (let turn = 0; turn < 16; turn++) {
    if (hasLevels(coefficients, start + QUADRANT_ORDER[turn] * 16, plainBits)) pattern |= 1 << turn;
  }
  return pattern;
}
