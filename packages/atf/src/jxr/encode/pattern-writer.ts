// Writes which blocks of a macroblock have highpass levels: what block-marks.ts reads and block-pattern.ts interprets.
import { LUMA_CLASSES, PAIRS } from "../block-marks.ts";
import { countBits, PatternPredictor } from "../block-pattern.ts";
import { CHROMA_BLOCK_COUNT, ONE_OF_THREE, QUADRANT_CLASS, QUADRANT_COUNT, TWO_OF_FOUR } from "../code-tables.ts";
import { YUV_444 } from "../sampling.ts";
import { AdaptiveWriter, type BitWriter, wordsOf } from "./bit-writer.ts";

/** With chroma, the classes from this one up share a symbol. */
const FIRST_SHARED_CLASS = 3;

export class PatternWriter {
  readonly #components: number;
  readonly #lumaPredictor = new PatternPredictor(YUV_444);
  readonly #chromaPredictor = new PatternPredictor(YUV_444);
  // The patterns of the last macroblock, and of the first in its row. Above a tile, every block counts as coded.
  readonly #previous = new Int32Array(3);
  readonly #firstInRow = new Int32Array(3).fill(-1);
  readonly #marks = new Int32Array(3);
  readonly #quadrantCount = new AdaptiveWriter(QUADRANT_COUNT);
  readonly #quadrantClass: AdaptiveWriter;
  readonly #oneOfThree = wordsOf(ONE_OF_THREE);
  readonly #twoOfFour = wordsOf(TWO_OF_FOUR);
  readonly #chromaCount = wordsOf(CHROMA_BLOCK_COUNT);

  constructor(components: number) {
    this.#components = components;
    this.#quadrantClass = new AdaptiveWriter(components === 1 ? QUADRANT_COUNT : QUADRANT_CLASS);
  }

  write(writer: BitWriter, patterns: Int32Array, column: number): void {
    const marks = this.#marks;
    for (let index = 0; index < this.#components; index++) {
      const neighbour = column === 0 ? this.#firstInRow[index] : this.#previous[index];
      const predictor = index === 0 ? this.#lumaPredictor : this.#chromaPredictor;
      marks[index] = marksOf(patterns[index], predictor, neighbour, column);
    }
    this.#previous.set(patterns);
    if (column === 0) this.#firstInRow.set(patterns);

    const marked = marks[0] | marks[1] | marks[2];
    let quadrants = 0;
    for (let quadrant = 0; quadrant < 4; quadrant++) if ((marked >> (4 * quadrant)) & 15) quadrants |= 1 << quadrant;
    this.#quadrantCount.write(writer, countBits(quadrants));
    this.#writeWhichOfFour(writer, quadrants);
    for (let shift = 0; marked >> shift !== 0; shift += 4) {
      if (((marked >> shift) & 15) === 0) continue;
      this.#writeQuadrant(writer, (marks[0] >> shift) & 15, (marks[1] >> shift) & 15, (marks[2] >> shift) & 15);
    }
  }

  adapt(): void {
    this.#quadrantCount.adapt();
    this.#quadrantClass.adapt();
  }

  #writeQuadrant(writer: BitWriter, y: number, u: number, v: number): void {
    let lumaClass = 0;
    while (!LUMA_CLASSES[lumaClass].includes(y)) lumaClass++;
    const chroma = (u === 0 ? 0 : 1) | (v === 0 ? 0 : 2);
    if (chroma === 0) {
      this.#quadrantClass.write(writer, lumaClass - 1);
    } else {
      this.#quadrantClass.write(writer, LUMA_CLASSES.length - 1 + Math.min(lumaClass, FIRST_SHARED_CLASS));
      writer.writeSymbol(this.#oneOfThree, chroma - 1);
      if (lumaClass >= FIRST_SHARED_CLASS) writer.writeSymbol(this.#oneOfThree, lumaClass - FIRST_SHARED_CLASS);
    }
    const choices = LUMA_CLASSES[lumaClass];
    writer.write(choices.indexOf(y), choices.length >> 1);
    if (u !== 0) this.#writeChroma(writer, u);
    if (v !== 0) this.#writeChroma(writer, v);
  }

  #writeChroma(writer: BitWriter, marks: number): void {
    writer.writeSymbol(this.#chromaCount, countBits(marks) - 1);
    this.#writeWhichOfFour(writer, marks);
  }

  /** Writes which of four bits are set. The reader already knows how many are. */
  #writeWhichOfFour(writer: BitWriter, bits: number): void {
    const count = countBits(bits);
    if (count === 2) writer.writeSymbol(this.#twoOfFour, PAIRS.indexOf(bits));
    else if (count & 1) writer.write(31 - Math.clz32(count === 1 ? bits : 15 ^ bits), 2);
  }
}

function marksOf(pattern: number, predictor: PatternPredictor, neighbour: number, column: number): number {
  const expected = predictor.marksChanges()
    ? predictor.startOf(neighbour, column) | neighboursWithin(pattern)
    : predictor.usualPattern();
  predictor.record(pattern);
  return pattern ^ expected;
}

/** Gives each block the bit of the one to its left in the top row, and of the one above it elsewhere. */
function neighboursWithin(pattern: number): number {
  const topRow = ((pattern & 0x11) << 1) | ((pattern & 0x02) << 3);
  return topRow | ((pattern & 0x3333) << 2) | ((pattern & 0xcc) << 6);
}
