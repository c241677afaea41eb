// Encodes alpha as the grey ETC1 image that ATF stores after the colour image. With one channel there are so few bases
// and tables that all can be tried.
import { clampByte } from "../../gpu/texels.ts";
import { alphaWeightOf } from "../picture.ts";
import {
  EtcBlock,
  expandBase,
  GREATEST_DIFFERENCE,
  headOf,
  indexBits,
  LEAST_DIFFERENCE,
  lesserOf,
  modifierOf,
  NO_FIT,
  offsetOfPixel,
  pixelsOfHalf,
  TABLES,
} from "./etc-block.ts";

/** The 32 bases of 5 bits, and then the 16 of 4 bits. */
const FINE_BASES = 32;
const BASES = 48;
/** The number of combinations of a base and a table. */
const CHOICES = 384;

let sharedMisses: Int32Array | undefined;

/** For each alpha, base and table: the weighted error of the nearest entry, with that entry in the two low bits. */
function missesTable(): Int32Array {
  sharedMisses ??= new Int32Array(256 * CHOICES).map((_, at) => {
    const alpha = Math.floor(at / CHOICES);
    const base = (at % CHOICES) >> 3;
    const grey = base < FINE_BASES ? expandBase(base, 5) : expandBase(base - FINE_BASES, 4);
    let least = NO_FIT;
    for (let entry = 0; entry < 4; entry++) {
      const miss = clampByte(grey + modifierOf(at & 7, entry)) - alpha;
      least = Math.min(least, ((miss * miss * alphaWeightOf(alpha)) << 2) | entry);
    }
    return least;
  });
  return sharedMisses;
}

export class AlphaImageEncoder {
  readonly #misses = missesTable();
  readonly #halves = [0, 1].map((flip) => [pixelsOfHalf(flip, 0), pixelsOfHalf(flip, 1)]);
  /** Where each pixel's alpha starts in `#misses`. */
  readonly #rows = new Int32Array(16).fill(-1);
  /** For each half and base: the least error, with its table in the three low bits. */
  readonly #fits = new Int32Array(2 * BASES);
  readonly #block = new EtcBlock();

  encode(pixels: Int32Array, output: DataView, offset: number): void {
    let changes = 0;
    for (let pixel = 0; pixel < 16; pixel++) {
      const row = pixels[offsetOfPixel(pixel) + 3] * CHOICES;
      changes |= row ^ this.#rows[pixel];
      this.#rows[pixel] = row;
    }
    // If no alpha value changed since the previous block, as is usual inside a sprite, that block is reused.
    for (let flip = 0; flip < 2 && changes !== 0 && this.#block.error > 0; flip++) {
      this.#fitHalf(this.#halves[flip][0], 0);
      this.#fitHalf(this.#halves[flip][1], BASES);
      this.#pairHalves(flip);
    }
    this.#block.write(output, offset);
  }

  #fitHalf(members: number[], start: number): void {
    const misses = this.#misses;
    const [a, b, c, d, e, f, g, h] = members.map((pixel) => this.#rows[pixel]);
    for (let base = 0, at = 0; base < BASES; base++) {
      let least = NO_FIT;
      for (let table = 0; table < TABLES; table++, at++) {
        const some = (misses[a + at] >> 2) + (misses[b + at] >> 2) + (misses[c + at] >> 2) + (misses[d + at] >> 2);
        const rest = (misses[e + at] >> 2) + (misses[f + at] >> 2) + (misses[g + at] >> 2) + (misses[h + at] >> 2);
        least = lesserOf(least, ((some + rest) << 3) | table);
      }
      this.#fits[start + base] = least;
    }
  }

  #pairHalves(flip: number): void {
    const fits = this.#fits;
    let least = this.#block.error;
    let best = -1;
    for (let first = 0; first < BASES; first++) {
      const isFine = first < FINE_BASES;
      const lowest = isFine ? Math.max(0, first + LEAST_DIFFERENCE) : FINE_BASES;
      const highest = isFine ? Math.min(FINE_BASES - 1, first + GREATEST_DIFFERENCE) : BASES - 1;
      for (let second = lowest; second <= highest && fits[first] >> 3 < least; second++) {
        const error = (fits[first] >> 3) + (fits[BASES + second] >> 3);
        if (error >= least) continue;
        least = error;
        best = (first << 8) | second;
      }
    }
    if (best < 0) return;
    const first = (best >> 8) * TABLES + (fits[best >> 8] & 7);
    const second = (best & 255) * TABLES + (fits[BASES + (best & 255)] & 7);
    const head = headOf(greyChoiceOf(first), greyChoiceOf(second), best >> 8 < FINE_BASES ? 5 : 4, flip);
    const [firstHalf, secondHalf] = this.#halves[flip];
    this.#block.set(least, head, this.#indexesOf(firstHalf, first) | this.#indexesOf(secondHalf, second));
  }

  #indexesOf(members: number[], column: number): number {
    let indexes = 0;
    for (const pixel of members) indexes |= indexBits(pixel, this.#misses[this.#rows[pixel] + column] & 3);
    return indexes;
  }
}

/** Converts a column number of `#misses` to the packed base and table that `headOf` takes. */
function greyChoiceOf(column: number): number {
  return (((column >> 3) % FINE_BASES) * 0x0101_0100) | (column & 7);
}
