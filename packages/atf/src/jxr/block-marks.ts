// Reads the marks from which a macroblock's coded block pattern is rebuilt (ITU-T T.832 8.7.17).
//
// A component of 16 blocks has four bits for each quadrant: quadrants, and the blocks within one, go left to right and
// then down. Subsampled components have their blocks in plain row order.
import { AdaptiveCode } from "./adaptive-code.ts";
import type { BitReader } from "./bit-reader.ts";
import { CHROMA_BLOCK_COUNT, ONE_OF_THREE, QUADRANT_CLASS, QUADRANT_COUNT, TWO_OF_FOUR } from "./code-tables.ts";
import { Y_ONLY, YUV_420, YUV_422 } from "./sampling.ts";

/** The marks that a quadrant's Y blocks can have, by class. A plain index picks one. */
export const LUMA_CLASSES = [[0], [1, 2, 4, 8], [3, 12], [5, 6, 9, 10], [7, 11, 13, 14], [15]];
export const PAIRS = [3, 5, 6, 9, 10, 12];
/** In 4:2:2, a quadrant has an upper and a lower chroma block. */
const UPPER_LOWER_OR_BOTH = [1, 4, 5];

export class BlockMarks {
  /** The marks of each component. */
  readonly marks = new Int32Array(3);
  readonly #chromaBlocks: number;
  readonly #quadrantCount = new AdaptiveCode(QUADRANT_COUNT);
  readonly #quadrantClass: AdaptiveCode;

  constructor(chromaBlocks: number) {
    this.#chromaBlocks = chromaBlocks;
    this.#quadrantClass = new AdaptiveCode(chromaBlocks === Y_ONLY ? QUADRANT_COUNT : QUADRANT_CLASS);
  }

  read(reader: BitReader): void {
    let y = 0;
    let u = 0;
    let v = 0;
    const quadrants = readSomeOfFour(reader, this.#quadrantCount.read(reader));
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      if ((quadrants & (1 << quadrant)) === 0) continue;
      let lumaClass = this.#quadrantClass.read(reader) + 1;
      let chroma = 0;
      if (lumaClass >= LUMA_CLASSES.length) {
        // The classes start again with chroma, and the last three share one symbol.
        chroma = reader.readSymbol(ONE_OF_THREE) + 1;
        lumaClass -= LUMA_CLASSES.length;
        if (lumaClass === 3) lumaClass += reader.readSymbol(ONE_OF_THREE);
      }
      const choices = LUMA_CLASSES[lumaClass];
      y |= choices[reader.read(choices.length >> 1)] << (4 * quadrant);
      if (chroma & 1) u |= this.#readChroma(reader, quadrant);
      if (chroma & 2) v |= this.#readChroma(reader, quadrant);
    }
    this.marks[0] = y;
    this.marks[1] = u;
    this.marks[2] = v;
  }

  adapt(): void {
    this.#quadrantCount.adapt();
    this.#quadrantClass.adapt();
  }

  #readChroma(reader: BitReader, quadrant: number): number {
    if (this.#chromaBlocks === YUV_420) return 1 << quadrant;
    if (this.#chromaBlocks === YUV_422) {
      return UPPER_LOWER_OR_BOTH[reader.readSymbol(ONE_OF_THREE)] << ((quadrant & 1) + 2 * (quadrant & 2));
    }
    return readSomeOfFour(reader, reader.readSymbol(CHROMA_BLOCK_COUNT) + 1) << (4 * quadrant);
  }
}

/** Returns four bits, of which `count` are set. */
function readSomeOfFour(reader: BitReader, count: number): number {
  if (count === 0) return 0;
  if (count === 4) return 15;
  if (count === 2) return PAIRS[reader.readSymbol(TWO_OF_FOUR)];
  const oddOneOut = 1 << reader.read(2);
  return count === 1 ? oddOneOut : 15 ^ oddOneOut;
}
