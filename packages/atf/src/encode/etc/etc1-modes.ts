// ETC1's blocks, which ETC2 has too: two halves, side by side or one above the other, each with a base colour. The bases
// have 5 bits a channel if they lie close together, and otherwise 4.
import { type EtcBlock, GREATEST_DIFFERENCE, headOf, LEAST_DIFFERENCE, pixelsOfHalf } from "./etc-block.ts";
import { channelOf, HalfFitter } from "./etc-half-fit.ts";

/** A 4-bit base can happen to lie nearer than any of 5 bits, but that cannot make up for much error. */
const MOST_GAIN_OF_COARSE_BASES = 64;

export class HalvesMode {
  readonly #flip: number;
  readonly #first: HalfFitter;
  readonly #second: HalfFitter;

  constructor(flip: number) {
    this.#flip = flip;
    this.#first = new HalfFitter(pixelsOfHalf(flip, 0));
    this.#second = new HalfFitter(pixelsOfHalf(flip, 1));
  }

  improve(pixels: Int32Array, block: EtcBlock): void {
    const first = this.#first;
    const second = this.#second;
    first.load(pixels);
    const firstError = first.fit(5);
    if (isHopeless(firstError, block)) return;
    second.load(pixels);
    const secondError = second.fit(5);
    if (isHopeless(firstError + secondError, block)) return;

    const firstChoice = first.choice;
    const secondChoice = second.choice;
    const canPair = areClose(firstChoice, secondChoice);
    if (canPair) this.#offer(block, firstError + secondError, 5, firstChoice, secondChoice);
    if (canPair && firstError + secondError > MOST_GAIN_OF_COARSE_BASES * 2) return;
    const coarseError = first.fit(4);
    if (!isHopeless(coarseError + secondError, block)) {
      this.#offer(block, coarseError + second.fit(4), 4, first.choice, second.choice);
    }
    if (canPair || firstError + secondError >= block.error) return;
    this.#offer(block, firstError + second.fitBeside(firstChoice, "first"), 5, firstChoice, second.choice);
    this.#offer(block, secondError + first.fitBeside(secondChoice, "second"), 5, first.choice, secondChoice);
  }

  #offer(block: EtcBlock, error: number, bits: number, first: number, second: number): void {
    if (error >= block.error) return;
    const indexes = this.#first.indexesOf(first, bits) | this.#second.indexesOf(second, bits);
    block.set(error, headOf(first, second, bits, this.#flip), indexes);
  }
}

function isHopeless(fineError: number, block: EtcBlock): boolean {
  return block.error === 0 || fineError > block.error + MOST_GAIN_OF_COARSE_BASES;
}

/** True if two 5-bit bases fit a differential block. */
export function areClose(first: number, second: number): boolean {
  for (let channel = 0; channel < 3; channel++) {
    const difference = channelOf(second, channel) - channelOf(first, channel);
    if (difference < LEAST_DIFFERENCE || difference > GREATEST_DIFFERENCE) return false;
  }
  return true;
}
