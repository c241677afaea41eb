import { BytesError } from "../core/bytes-error.ts";
import { ADAPT_SHIFT, CERTAIN, PROBABILITY_BITS } from "./model.ts";

export function truncated(input: Uint8Array): BytesError {
  return new BytesError("TRUNCATED", `The LZMA data is cut off after ${input.length} bytes.`, input.length);
}

/**
 * LZMA's binary arithmetic decoder. `range` and `code` are unsigned, but are kept as signed 32-bit values so that
 * engines never turn them into doubles.
 */
export class RangeDecoder {
  private range = -1;
  private code = 0;
  private readonly input: Uint8Array;
  private readonly probabilities: Uint16Array;
  offset: number;

  constructor(input: Uint8Array, offset: number, probabilities: Uint16Array) {
    this.input = input;
    this.offset = offset;
    this.probabilities = probabilities;
    if (this.nextByte() !== 0) throw new BytesError("MALFORMED", `Not LZMA data: byte ${offset} is not 0.`, offset);
    for (let count = 0; count < 4; count++) this.code = (this.code << 8) | this.nextByte();
  }

  /** Whether the encoder could have stopped here. */
  get isFinished(): boolean {
    return this.code === 0;
  }

  private nextByte(): number {
    if (this.offset >= this.input.length) throw truncated(this.input);
    return this.input[this.offset++];
  }

  bit(index: number): number {
    const probability = this.probabilities[index];
    let range = Math.imul(this.range >>> PROBABILITY_BITS, probability);
    let bit = 0;
    if (this.code >>> 0 < range >>> 0) {
      this.probabilities[index] = probability + ((CERTAIN - probability) >> ADAPT_SHIFT);
    } else {
      this.probabilities[index] = probability - (probability >> ADAPT_SHIFT);
      this.code = (this.code - range) | 0;
      range = (this.range - range) | 0;
      bit = 1;
    }
    if (range >>> 24 === 0) {
      range <<= 8;
      this.code = (this.code << 8) | this.nextByte();
    }
    this.range = range;
    return bit;
  }

  /**
   * A number of `bits` bits, high bit first. Most of the time goes here, on bits that a processor cannot predict, so
   * this is `bit` again with masks in place of its branch and the state in locals. Both children's probabilities are
   * fetched before the bit is known, which takes the wait for memory off the path from one bit to the next.
   */
  tree(base: number, bits: number): number {
    const { probabilities } = this;
    let { range, code } = this;
    let node = 1;
    let probability = probabilities[(base + 1) | 0];
    for (let left = bits; left > 0; left--) {
      const children = (base + (node << 1)) | 0;
      const afterZero = probabilities[children];
      const afterOne = probabilities[(children + 1) | 0];
      const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
      const ifOne = (0 - +(code >>> 0 >= bound >>> 0)) | 0;
      range = (bound + ((range - bound - bound) & ifOne)) | 0;
      code = (code - (bound & ifOne)) | 0;
      probabilities[(base + node) | 0] = probability - ((probability - (~ifOne & (CERTAIN - 31))) >> ADAPT_SHIFT);
      probability = afterZero ^ ((afterZero ^ afterOne) & ifOne);
      node = ((node << 1) - ifOne) | 0;
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | this.nextByte();
      }
    }
    this.range = range;
    this.code = code;
    return node - (1 << bits);
  }

  /** A number of `bits` bits, low bit first. */
  reverseTree(base: number, bits: number): number {
    const forward = this.tree(base, bits);
    const reversed =
      ((forward & 1) << 4) | ((forward & 2) << 2) | (forward & 4) | ((forward & 8) >> 2) | (forward >> 4);
    return reversed >> (5 - bits);
  }

  /** A byte whose bits have their own probabilities for as long as they agree with those of `predicted`. */
  predictedByte(base: number, predicted: number): number {
    let node = 1;
    let agreeing = 0x100;
    for (let rest = predicted << 1; node < 0x100; rest <<= 1) {
      const expected = rest & agreeing;
      const bit = this.bit(base + agreeing + expected + node);
      node = (node << 1) | bit;
      agreeing &= ~(expected ^ (bit << 8));
    }
    return node & 0xff;
  }

  /** A number of `bits` bits that have no probabilities. */
  direct(bits: number): number {
    let { range, code } = this;
    let value = 0;
    for (let left = bits; left > 0; left--) {
      range >>>= 1;
      const bit = +(code >>> 0 >= range);
      code = (code - (range & -bit)) | 0;
      value = (value << 1) | bit;
      if (range >>> 24 === 0) {
        range <<= 8;
        code = (code << 8) | this.nextByte();
      }
    }
    this.range = range | 0;
    this.code = code;
    return value;
  }
}
