// What the ETC encoders share: the best block so far, the halves of a block, and the choice among four colours.
// etc-decode.ts describes the two words of a block.
import { DIFFERENTIAL, LARGE_STEPS, LOWER_HALF, RIGHT_HALF, SMALL_STEPS } from "../../gpu/etc-decode.ts";
import { clampByte, expand5 } from "../../gpu/texels.ts";

/** Larger than any error, and small enough that two of them can be added. */
export const NO_FIT = 0x1fff_ffff;
export const TABLES = 8;
/** How far the second half's 5-bit base may lie from the first's. */
export const LEAST_DIFFERENCE = -4;
export const GREATEST_DIFFERENCE = 3;

/** Each mode of the format is tried in turn, and replaces the block if it does better. */
export class EtcBlock {
  error = NO_FIT;
  head = 0;
  tail = 0;

  set(error: number, head: number, tail: number): void {
    this.error = error;
    this.head = head;
    this.tail = tail;
  }

  /** Writes the block, and resets this object for the next one. */
  write(output: DataView, offset: number): void {
    output.setInt32(offset, this.head);
    output.setInt32(offset + 4, this.tail);
    this.error = NO_FIT;
  }
}

/** Where a pixel, numbered column by column as in a block's indexes, starts among 16 pixels of RGBA in row order. */
export function offsetOfPixel(pixel: number): number {
  return (pixel & 3) * 16 + (pixel & 12);
}

/** The pixels of one half of a block, which lie side by side unless `flip` is 1. */
export function pixelsOfHalf(flip: number, half: number): number[] {
  const secondHalf = flip ? LOWER_HALF : RIGHT_HALF;
  return Array.from({ length: 16 }, (_, pixel) => pixel).filter((pixel) => ((secondHalf >> pixel) & 1) === half);
}

/** The bits of the index word that give `pixel` the palette's `entry`. */
export function indexBits(pixel: number, entry: number): number {
  return ((entry & 1) | ((entry & 2) << 15)) << pixel;
}

/** What an entry of a half's palette adds to each channel of its base colour. */
export function modifierOf(table: number, entry: number): number {
  const step = entry & 1 ? LARGE_STEPS[table] : SMALL_STEPS[table];
  return entry & 2 ? -step : step;
}

/** A base colour has 5 bits a channel in a differential block, and otherwise 4. */
export function expandBase(value: number, bits: number): number {
  return bits === 5 ? expand5(value) : value * 17;
}

/** A half's choice is one number: red, green and blue of its base a byte each from the top, and then its table. */
export function headOf(first: number, second: number, bits: number, flip: number): number {
  const tables = ((first & 7) << 5) | ((second & 7) << 2) | flip;
  if (bits === 4) return ((first & ~255) << 4) | (second & ~255) | tables;
  // The extra 32 in each byte keeps a negative difference from borrowing from the next.
  const differences = (((second & ~255) | 0x2020_2000) - (first & ~255)) & 0x0707_0700;
  return ((first & ~255) << 3) | differences | tables | DIFFERENTIAL;
}

/** Some pixels of a block, and the four colours among which each of them picks the nearest. */
export class PixelGroup {
  /** Red, green, blue and a spare place, for each pixel. */
  readonly colours: Int32Array;
  /** For each entry: the sums of its pixels' red, green and blue, and their number, from the last `assign`. */
  readonly sums: Int32Array = new Int32Array(16);
  /** The block's index word, as far as these pixels go, from the last `assign`. */
  indexes = 0;
  readonly #members: Int32Array;
  readonly #palette = new Int32Array(16);
  #squares = 0;

  constructor(members: number[]) {
    this.#members = Int32Array.from(members);
    this.colours = new Int32Array(members.length * 4);
  }

  load(pixels: Int32Array): void {
    let squares = 0;
    for (let index = 0; index < this.#members.length; index++) {
      const from = offsetOfPixel(this.#members[index]);
      for (let channel = 0; channel < 3; channel++) {
        const value = pixels[from + channel];
        this.colours[index * 4 + channel] = value;
        squares += value * value;
      }
    }
    this.#squares = squares;
  }

  setEntry(entry: number, red: number, green: number, blue: number, shift: number): void {
    const palette = this.#palette;
    const r = clampByte(red + shift);
    const g = clampByte(green + shift);
    const b = clampByte(blue + shift);
    // A pixel's distance is its own square, which is the same for all entries, plus a sum of products. The entry's
    // number rides in the two low bits, so that one minimum finds both.
    palette[entry * 4] = -8 * r;
    palette[entry * 4 + 1] = -8 * g;
    palette[entry * 4 + 2] = -8 * b;
    palette[entry * 4 + 3] = 4 * (r * r + g * g + b * b) + entry;
  }

  /** The squared error with each pixel at its nearest entry. */
  measure(): number {
    let error = this.#squares;
    for (let at = 0; at < this.colours.length; at += 4) error += this.#nearest(at) >> 2;
    return error;
  }

  /** `measure`, which also fills in `sums` and `indexes`. */
  assign(): number {
    const { colours, sums } = this;
    for (let index = 0; index < 16; index++) sums[index] = 0;
    let error = this.#squares;
    let indexes = 0;
    for (let at = 0; at < colours.length; at += 4) {
      const nearest = this.#nearest(at);
      const to = (nearest & 3) * 4;
      sums[to] += colours[at];
      sums[to + 1] += colours[at + 1];
      sums[to + 2] += colours[at + 2];
      sums[to + 3]++;
      indexes |= indexBits(this.#members[at >> 2], nearest & 3);
      error += nearest >> 2;
    }
    this.indexes = indexes;
    return error;
  }

  /** The error of one channel of an entry's pixels if they get `value`, less the part that no value changes. */
  costOf(entry: number, channel: number, value: number): number {
    const clamped = clampByte(value);
    return clamped * (clamped * this.sums[entry * 4 + 3] - 2 * this.sums[entry * 4 + channel]);
  }

  #nearest(at: number): number {
    const palette = this.#palette;
    const red = this.colours[at];
    const green = this.colours[at + 1];
    const blue = this.colours[at + 2];
    let nearest = NO_FIT;
    for (let entry = 0; entry < 16; entry += 4) {
      const products = Math.imul(red, palette[entry]) + Math.imul(green, palette[entry + 1]);
      nearest = lesserOf(nearest, (products + Math.imul(blue, palette[entry + 2]) + palette[entry + 3]) | 0);
    }
    return nearest;
  }
}

/** `Math.min` without a branch, which noisy pixels would mispredict. */
export function lesserOf(one: number, other: number): number {
  const difference = (one - other) | 0;
  return (other + (difference & (difference >> 31))) | 0;
}
