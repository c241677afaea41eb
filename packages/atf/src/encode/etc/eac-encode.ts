// Chooses the alpha half of an ETC2 RGBA block: a base, and one of 16 tables of eight modifiers, times a multiplier.
// Each table is stretched over the block's range. The best few then have their base and multiplier nudged.
import { MODIFIERS } from "../../gpu/eac-decode.ts";
import { clampByte } from "../../gpu/texels.ts";
import { alphaWeightOf } from "../picture.ts";
import { lesserOf, NO_FIT, offsetOfPixel } from "./etc-block.ts";

/** This table has every modifier from -3 to 2, so it can store any six consecutive values exactly. */
const FINEST_TABLE = 13;
const FINEST_RANGE = 5;
const NUDGED_TABLES = 3;
const MAX_MULTIPLIER = 15;

/** A choice is the block's first 16 bits: base, multiplier and table. */
export class EacEncoder {
  readonly #alphas = new Int32Array(16);
  /** The block's distinct alpha values, and the weight of an error in each. */
  readonly #values = new Int32Array(16);
  readonly #weights = new Int32Array(16);
  #count = 0;
  readonly #palette = new Int32Array(8);
  readonly #choices = new Int32Array(MODIFIERS.length);
  readonly #errors = new Int32Array(MODIFIERS.length);

  encode(pixels: Int32Array, output: DataView, offset: number): void {
    let lowest = 255;
    let highest = 0;
    for (let pixel = 0; pixel < 16; pixel++) {
      const alpha = pixels[offsetOfPixel(pixel) + 3];
      this.#alphas[pixel] = alpha;
      lowest = Math.min(lowest, alpha);
      highest = Math.max(highest, alpha);
    }
    const isNarrow = highest - lowest <= FINEST_RANGE;
    const choice = isNarrow ? choiceOf(lowest + 3, 1, FINEST_TABLE) : this.#search(lowest, highest);
    output.setUint16(offset, choice);
    this.#setPalette(choice);
    for (let half = 0; half < 2; half++) {
      let bits = 0;
      for (let pixel = 0; pixel < 8; pixel++) bits = (bits << 3) | (this.#nearest(this.#alphas[half * 8 + pixel]) & 7);
      output.setUint16(offset + 2 + half * 3, bits >> 8);
      output.setUint8(offset + 4 + half * 3, bits);
    }
  }

  #search(lowest: number, highest: number): number {
    const errors = this.#errors;
    const choices = this.#choices;
    this.#listValues();
    for (let table = 0; table < MODIFIERS.length; table++) {
      const reach = MODIFIERS[table][3];
      const narrower = Math.floor((highest - lowest) / (2 * reach + 1));
      errors[table] = NO_FIT;
      for (let multiplier = Math.max(1, narrower); multiplier <= narrower + 1; multiplier++) {
        const used = Math.min(multiplier, MAX_MULTIPLIER);
        this.#try(choiceOf((lowest + highest + used + 1) >> 1, used, table));
        // Beyond 0 and 255 the values are clamped, so only the other end of the range needs to be met.
        if (lowest === 0) this.#try(choiceOf(highest - reach * used, used, table));
        else if (highest === 255) this.#try(choiceOf(lowest + (reach + 1) * used, used, table));
      }
      if (errors[table] === 0) return choices[table];
    }
    let best = 0;
    let least = NO_FIT;
    for (let turn = 0; turn < NUDGED_TABLES; turn++) {
      let table = 0;
      for (let other = 1; other < errors.length; other++) if (errors[other] < errors[table]) table = other;
      this.#nudge(table);
      if (errors[table] < least) best = choices[table];
      least = Math.min(least, errors[table]);
      errors[table] = NO_FIT;
    }
    return best;
  }

  #listValues(): void {
    this.#count = 0;
    for (const alpha of this.#alphas) {
      let at = 0;
      while (at < this.#count && this.#values[at] !== alpha) at++;
      if (at === this.#count) this.#weights[this.#count++] = 0;
      this.#values[at] = alpha;
      this.#weights[at] += alphaWeightOf(alpha);
    }
  }

  #nudge(table: number): void {
    for (let start = -1; start !== this.#choices[table]; ) {
      start = this.#choices[table];
      const base = start >> 8;
      const multiplier = (start >> 4) & 15;
      for (let step = -1; step <= 1; step += 2) {
        this.#try(choiceOf(base + step, multiplier, table));
        this.#try(choiceOf(base + step * (multiplier + 1), multiplier, table));
        this.#try(choiceOf(base, Math.max(1, Math.min(MAX_MULTIPLIER, multiplier + step)), table));
      }
    }
  }

  /** Keeps `choice` if it is the best so far for its table. */
  #try(choice: number): void {
    const table = choice & 15;
    const least = this.#errors[table];
    this.#setPalette(choice);
    let error = 0;
    for (let at = 0; at < this.#count && error < least; at++) {
      error += (this.#nearest(this.#values[at]) >> 3) * this.#weights[at];
    }
    if (error >= least) return;
    this.#errors[table] = error;
    this.#choices[table] = choice;
  }

  #setPalette(choice: number): void {
    const modifiers = MODIFIERS[choice & 15];
    const multiplier = (choice >> 4) & 15;
    for (let index = 0; index < 4; index++) {
      this.#palette[index] = clampByte((choice >> 8) + ~modifiers[index] * multiplier);
      this.#palette[index + 4] = clampByte((choice >> 8) + modifiers[index] * multiplier);
    }
  }

  /** The squared error of the nearest entry, with that entry in the three low bits. */
  #nearest(alpha: number): number {
    let nearest = NO_FIT;
    for (let entry = 0; entry < 8; entry++) {
      const miss = alpha - this.#palette[entry];
      nearest = lesserOf(nearest, (Math.imul(miss, miss) << 3) | entry);
    }
    return nearest;
  }
}

function choiceOf(base: number, multiplier: number, table: number): number {
  return (clampByte(base) << 8) | (multiplier << 4) | table;
}
