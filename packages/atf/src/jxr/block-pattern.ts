// Turns marks into the coded block pattern, the set of blocks that have highpass levels (PredCBPHP, ITU-T T.832).
// block-marks.ts gives the order of the bits.
import { YUV_422, YUV_444 } from "./sampling.ts";

/** Decides what a mark means from how full the recent patterns were. Y has one, and U and V share another. */
export class PatternPredictor {
  readonly #blocks: number;
  /** The bits of the blocks that touch the first block of the macroblock to the right, and of the one below. */
  readonly #topRight: number;
  readonly #bottomLeft: number;
  // Negative when few blocks have been coded, and when few have been empty.
  #codedScore = -4;
  #emptyScore = 4;
  #isFirst = true;

  constructor(blocks: number) {
    this.#blocks = blocks;
    this.#topRight = blocks === YUV_444 ? 5 : 1;
    this.#bottomLeft = blocks === YUV_444 ? 10 : blocks - 2;
  }

  /** `neighbour` is the pattern of the macroblock to the left, or in the first column that of the one above. */
  patternOf(marks: number, neighbour: number, column: number): number {
    const pattern = this.marksChanges()
      ? accumulateChanges(marks ^ this.startOf(neighbour, column), this.#blocks)
      : marks ^ this.usualPattern();
    this.record(pattern);
    return pattern;
  }

  /** Whether a mark means "unlike the neighbouring block". Otherwise it means "unlike `usualPattern`". */
  marksChanges(): boolean {
    return this.#isFirst || (this.#codedScore >= 0 && this.#emptyScore >= 0);
  }

  /** The bit of `neighbour` that the first block is compared with. */
  startOf(neighbour: number, column: number): number {
    return (neighbour >> (column === 0 ? this.#bottomLeft : this.#topRight)) & 1;
  }

  usualPattern(): number {
    return this.#emptyScore <= this.#codedScore ? (1 << this.#blocks) - 1 : 0;
  }

  record(pattern: number): void {
    this.#isFirst = false;
    const coded = countBits(pattern) * ((16 / this.#blocks) | 0);
    this.#codedScore = clampScore(this.#codedScore + coded - 3);
    this.#emptyScore = clampScore(this.#emptyScore + 13 - coded);
  }
}

/** A mark means "unlike the block to the left" in the top row, and "unlike the block above" elsewhere. */
function accumulateChanges(marks: number, blocks: number): number {
  let pattern = marks ^ ((marks & 0x01) << 1);
  if (blocks === YUV_444) {
    pattern ^= (pattern & 0x02) << 3;
    pattern ^= (pattern & 0x10) << 1;
    pattern ^= (pattern & 0x33) << 2;
    pattern ^= (pattern & 0xcc) << 6;
    return pattern ^ ((pattern & 0x3300) << 2);
  }
  pattern ^= (pattern & 0x03) << 2;
  if (blocks === YUV_422) {
    pattern ^= (pattern & 0x0c) << 2;
    pattern ^= (pattern & 0x30) << 2;
  }
  return pattern;
}

export function countBits(pattern: number): number {
  const pairs = pattern - ((pattern >> 1) & 0x5555);
  const nibbles = (pairs & 0x3333) + ((pairs >> 2) & 0x3333);
  const bytes = (nibbles + (nibbles >> 4)) & 0x0f0f;
  return (bytes + (bytes >> 8)) & 0x1f;
}

function clampScore(score: number): number {
  return Math.max(-16, Math.min(score, 15));
}
