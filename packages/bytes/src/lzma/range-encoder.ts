import { grow } from "../core/growth.ts";
import { ADAPT_SHIFT, CERTAIN, PROBABILITY_BITS } from "./model.ts";

const CARRY = 0x1_0000_0000;
const SMALLEST_RANGE = 0x100_0000;

/** LZMA's binary arithmetic encoder. Each method is the inverse of its namesake in `RangeDecoder`. */
export class RangeEncoder {
  private low = 0;
  private range = 0xffff_ffff;
  private output: Uint8Array<ArrayBuffer>;
  private length: number;
  private readonly probabilities: Uint16Array;

  constructor(header: Uint8Array, probabilities: Uint16Array) {
    // The data opens with a zero byte, which no carry can reach.
    this.length = header.length + 1;
    this.output = grow(header, header.length, this.length);
    this.probabilities = probabilities;
  }

  bit(index: number, bit: number): void {
    const probability = this.probabilities[index];
    const bound = (this.range >>> PROBABILITY_BITS) * probability;
    if (bit === 0) {
      this.range = bound;
      this.probabilities[index] = probability + ((CERTAIN - probability) >> ADAPT_SHIFT);
    } else {
      this.low += bound;
      this.range -= bound;
      this.probabilities[index] = probability - (probability >> ADAPT_SHIFT);
    }
    if (this.range < SMALLEST_RANGE) this.shift();
  }

  /** How likely the model finds `bit` at `index`, from 0 to 1. The likelier, the less it costs. */
  chance(index: number, bit: number): number {
    return Math.abs(bit - this.probabilities[index] / CERTAIN);
  }

  tree(base: number, bits: number, value: number): void {
    const path = value | (1 << bits);
    for (let left = bits; left > 0; left--) this.bit(base + (path >> left), (path >> (left - 1)) & 1);
  }

  reverseTree(base: number, bits: number, value: number): void {
    for (let done = 0, node = 1; done < bits; done++) {
      const bit = (value >> done) & 1;
      this.bit(base + node, bit);
      node = (node << 1) | bit;
    }
  }

  predictedByte(base: number, predicted: number, byte: number): void {
    let agreeing = 0x100;
    for (let left = 8; left > 0; left--) {
      const expected = (predicted << (9 - left)) & agreeing;
      const bit = (byte >> (left - 1)) & 1;
      this.bit(base + agreeing + expected + ((byte | 0x100) >> left), bit);
      agreeing &= ~(expected ^ (bit << 8));
    }
  }

  direct(bits: number, value: number): void {
    for (let left = bits - 1; left >= 0; left--) {
      this.range >>>= 1;
      if ((value >> left) & 1) this.low += this.range;
      if (this.range < SMALLEST_RANGE) this.shift();
    }
  }

  finish(): Uint8Array<ArrayBuffer> {
    for (let count = 0; count < 4; count++) this.shift();
    return this.output.slice(0, this.length);
  }

  /** Writes the top byte of `low`. All output is still in memory, so a carry is simply added to it. */
  private shift(): void {
    if (this.low >= CARRY) {
      let at = this.length - 1;
      while (this.output[at] === 0xff) this.output[at--] = 0;
      this.output[at]++;
    }
    if (this.length === this.output.length) this.output = grow(this.output, this.length, this.length + 1);
    this.output[this.length++] = this.low >>> 24;
    this.low = (this.low << 8) >>> 0;
    this.range = (this.range << 8) >>> 0;
  }
}
