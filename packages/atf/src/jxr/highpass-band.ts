// Reads, dequantises and predicts a macroblock's highpass coefficients (ITU-T T.832 8.7.18, 9.6.3, 9.8.3).
import type { BitReader } from "./bit-reader.ts";
import { BlockMarks } from "./block-marks.ts";
import { PatternPredictor } from "./block-pattern.ts";
import type { Component } from "./component.ts";
import { CHROMA_SLOTS, LUMA_SLOTS } from "./level-codes.ts";
import { BandLevels } from "./levels.ts";
import { HIGHPASS_BAND, type Normalisation, normalisationsOf } from "./normalisation.ts";
import type { PlaneHeader } from "./plane-header.ts";
import { addFirstColumn, addFirstRow, FROM_ABOVE, FROM_LEFT } from "./prediction.ts";
import { refine } from "./refinement.ts";
import { ORDER_WHEN_PREDICTED_FROM_ABOVE, Scan, USUAL_ORDER } from "./scan.ts";

/** Blocks are coded a quadrant at a time. This gives their places in row order. */
export const QUADRANT_ORDER = [0, 1, 4, 5, 2, 3, 6, 7, 8, 9, 12, 13, 10, 11, 14, 15];

export class HighpassBand {
  readonly #steps: Int32Array;
  readonly #trim: number;
  readonly #marks: BlockMarks;
  readonly #lumaPredictor = new PatternPredictor(16);
  readonly #chromaPredictor: PatternPredictor;
  // The patterns of the last macroblock, and of the first in its row. Above a tile, every block counts as coded.
  readonly #patterns = new Int32Array(3);
  readonly #firstColumnPatterns = new Int32Array(3).fill(-1);
  readonly #levels = new BandLevels();
  readonly #usualScan = new Scan(USUAL_ORDER, "adaptive");
  readonly #fromAboveScan = new Scan(ORDER_WHEN_PREDICTED_FROM_ABOVE, "adaptive");
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;

  constructor({ sampling, highpassSteps }: PlaneHeader, trim: number) {
    this.#steps = highpassSteps;
    this.#trim = trim;
    this.#marks = new BlockMarks(sampling.chromaBlocks);
    this.#chromaPredictor = new PatternPredictor(sampling.chromaBlocks);
    [this.#luma, this.#chroma] = normalisationsOf(HIGHPASS_BAND, sampling);
  }

  /** Fills in each component's `coefficients`, which must hold zeros, and `detailedBlocks`. */
  read(reader: BitReader, components: Component[], column: number, direction: number): void {
    this.#marks.read(reader);
    const scan = direction === FROM_ABOVE ? this.#fromAboveScan : this.#usualScan;
    let chromaLevels = 0;
    for (let index = 0; index < components.length; index++) {
      const component = components[index];
      const pattern = this.#nextPattern(index, column);
      const slots = index === 0 ? LUMA_SLOTS : CHROMA_SLOTS;
      const { plainBits } = index === 0 ? this.#luma : this.#chroma;
      const count = this.#readBlocks(reader, component, pattern, slots, scan, plainBits, this.#steps[index]);
      if (index === 0) this.#luma.update(count);
      else chromaLevels += count;
      if (component.detailedBlocks === 0) continue;
      if (direction === FROM_LEFT) predictFromLeft(component);
      else if (direction === FROM_ABOVE) predictFromAbove(component);
    }
    this.#chroma.update(chromaLevels);
  }

  resetScanCounts(): void {
    this.#usualScan.resetCounts();
    this.#fromAboveScan.resetCounts();
  }

  adapt(): void {
    this.#marks.adapt();
    this.#levels.adapt();
  }

  #nextPattern(index: number, column: number): number {
    const predictor = index === 0 ? this.#lumaPredictor : this.#chromaPredictor;
    const neighbour = column === 0 ? this.#firstColumnPatterns[index] : this.#patterns[index];
    const pattern = predictor.patternOf(this.#marks.marks[index], neighbour, column);
    this.#patterns[index] = pattern;
    if (column === 0) this.#firstColumnPatterns[index] = pattern;
    return pattern;
  }

  #readBlocks(
    reader: BitReader,
    component: Component,
    pattern: number,
    slots: number,
    scan: Scan,
    plainBits: number,
    step: number,
  ): number {
    const { coefficients, blocks } = component;
    const flexbits = plainBits - this.#trim;
    const toRead = flexbits > 0 ? (1 << blocks) - 1 : pattern;
    let detailed = 0;
    let count = 0;
    for (let turn = 0; toRead >> turn !== 0; turn++) {
      if (((toRead >> turn) & 1) === 0) continue;
      const block = blocks === 16 ? QUADRANT_ORDER[turn] : turn;
      const start = block * 16;
      if ((pattern >> turn) & 1)
        count += this.#levels.readBlock(reader, slots, scan, coefficients, start, step << plainBits);
      if (flexbits > 0) refine(reader, coefficients, start + 1, start + 16, flexbits, step << this.#trim);
      detailed |= 1 << block;
    }
    component.detailedBlocks = detailed;
    return count;
  }
}

function predictFromLeft(component: Component): void {
  const { coefficients, blocks, columns } = component;
  for (let block = 1; block < blocks; block++) {
    if ((block & (columns - 1)) === 0 || ((component.detailedBlocks >> (block - 1)) & 1) === 0) continue;
    addFirstColumn(coefficients, block * 16, (block - 1) * 16);
    component.detailedBlocks |= 1 << block;
  }
}

function predictFromAbove(component: Component): void {
  const { coefficients, blocks, columns } = component;
  for (let block = columns; block < blocks; block++) {
    if (((component.detailedBlocks >> (block - columns)) & 1) === 0) continue;
    addFirstRow(coefficients, block * 16, (block - columns) * 16);
    component.detailedBlocks |= 1 << block;
  }
}
