// Finds a base colour and a table for half an ETC1 block.
//
// A table moves all three channels alike, so once each pixel has its modifier, the error has two separate parts: the
// brightness that the modifiers miss, and the rounding of the base. That gives a cheap estimate for several ways of
// sharing out each table's modifiers. It ignores clamping, so each table's favourite is then measured exactly, and the
// best are improved by turns of choosing modifiers and solving for the base.
import { LARGE_STEPS, SMALL_STEPS } from "../../gpu/etc-decode.ts";
import {
  expandBase,
  GREATEST_DIFFERENCE,
  LEAST_DIFFERENCE,
  modifierOf,
  NO_FIT,
  PixelGroup,
  TABLES,
} from "./etc-block.ts";

/**
 * A "placing" is a guess at where the pixels' mean brightness lies among a table's modifiers. These two lists give each
 * placing as a number of halves of the table's small step and of its large step.
 */
const SMALL_HALVES = [0, 2, -2, 1, -1, 0, 0];
const LARGE_HALVES = [0, 0, 0, 1, -1, 2, -2];
const PLACINGS = 7;
/** The second best table is improved too if its error is within this factor. */
const CLOSE = 1.15;
const NEAR_LIMIT = 8;
const MAX_ROUNDS = 4;

export class HalfFitter {
  /** The base colour and table that the last fit chose, packed as `headOf` takes them. */
  choice = 0;
  readonly #group: PixelGroup;
  readonly #totals = new Int32Array(3);
  /** Red + green + blue of each pixel, less their mean, times eight. */
  readonly #deviations = new Int32Array(8);
  /** For each table and placing: the sum of the pixels' modifiers, and eight times the error in brightness. */
  readonly #modifierSums = new Int32Array(TABLES * PLACINGS);
  readonly #misses = new Int32Array(TABLES * PLACINGS);
  readonly #lowest = new Int32Array(3);
  readonly #highest = new Int32Array(3);
  /** The difference in red + green + blue between the darkest pixel and the brightest. */
  #spread = 0;
  /** The error in brightness if all pixels got the same colour. */
  #flatError = 0;
  /** Whether a channel comes so near 0 or 255 that clamping may make a wide table useful. */
  #touchesLimit = false;
  #bits = 5;
  #error = 0;
  #runnerUp = 0;
  #runnerUpError = 0;

  constructor(members: number[]) {
    this.#group = new PixelGroup(members);
  }

  load(pixels: Int32Array): void {
    this.#group.load(pixels);
    const { colours } = this.#group;
    const totals = this.#totals;
    this.#touchesLimit = false;
    for (let channel = 0; channel < 3; channel++) {
      let total = 0;
      for (let at = channel; at < 32; at += 4) total += colours[at];
      totals[channel] = total;
      if (total < 8 * NEAR_LIMIT || total > 8 * (255 - NEAR_LIMIT)) this.#touchesLimit = true;
    }
    let squares = 0;
    let darkest = 0;
    let brightest = 0;
    for (let at = 0; at < 32; at += 4) {
      const deviation = 8 * (colours[at] + colours[at + 1] + colours[at + 2]) - totals[0] - totals[1] - totals[2];
      this.#deviations[at >> 2] = deviation;
      squares += deviation * deviation;
      darkest = Math.min(darkest, deviation);
      brightest = Math.max(brightest, deviation);
    }
    this.#spread = (brightest - darkest) >> 3;
    this.#flatError = (squares / 192) | 0;
    for (let table = 0; table < TABLES; table++) this.#misses[table * PLACINGS] = -1;
  }

  /** Sets `choice` to the best with `bits` bits a channel, and returns its squared error. */
  fit(bits: number): number {
    this.#bits = bits;
    for (let channel = 0; channel < 3; channel++) this.#limit(channel, 0, 31);
    return this.#search();
  }

  /** `fit` with 5 bits, for a base that a differential block can pair with the choice of the `other` half. */
  fitBeside(choice: number, other: "first" | "second"): number {
    this.#bits = 5;
    for (let channel = 0; channel < 3; channel++) {
      const base = channelOf(choice, channel);
      if (other === "first") this.#limit(channel, base + LEAST_DIFFERENCE, base + GREATEST_DIFFERENCE);
      else this.#limit(channel, base - GREATEST_DIFFERENCE, base - LEAST_DIFFERENCE);
    }
    return this.#search();
  }

  indexesOf(choice: number, bits: number): number {
    this.#bits = bits;
    this.#setPalette(choice);
    this.#group.assign();
    return this.#group.indexes;
  }

  #limit(channel: number, lowest: number, highest: number): void {
    this.#lowest[channel] = Math.max(0, lowest);
    this.#highest[channel] = Math.min((1 << this.#bits) - 1, highest);
  }

  /** Tries the narrowest table that spans the pixels, and goes on to either side while that looks promising. */
  #search(): number {
    let spanning = 0;
    while (spanning < TABLES - 1 && 6 * LARGE_STEPS[spanning] < this.#spread) spanning++;
    this.#error = NO_FIT;
    this.#runnerUpError = NO_FIT;
    for (let table = spanning; table >= 0; table--) {
      const shortfall = Math.max(0, this.#spread - 6 * LARGE_STEPS[table]);
      if (shortfall * shortfall >= 6 * this.#error || this.#try(table) > this.#error) break;
    }
    for (let table = spanning + 1; table < TABLES; table++) {
      // Any one modifier may serve all the pixels, which gives a flat half many more colours to choose from.
      const isFlat = this.#flatError <= this.#error;
      if (this.#try(table) > this.#error && !isFlat && !this.#touchesLimit) break;
    }
    const runnerUp = this.#runnerUp;
    const isClose = this.#runnerUpError < CLOSE * this.#error;
    this.#improve(this.choice);
    if (isClose) this.#improve(runnerUp);
    return this.#error;
  }

  /**
   * Measures the exact error of the table's best estimated choice, and keeps the choice if it is the best or second
   * best.
   */
  #try(table: number): number {
    const choice = this.#estimate(table);
    this.#setPalette(choice);
    const error = this.#group.measure();
    if (error < this.#error) {
      this.#runnerUp = this.choice;
      this.#runnerUpError = this.#error;
      this.choice = choice;
      this.#error = error;
    } else if (error < this.#runnerUpError) {
      this.#runnerUp = choice;
      this.#runnerUpError = error;
    }
    return error;
  }

  /** The choice for `table` with the least estimated error. */
  #estimate(table: number): number {
    if (this.#misses[table * PLACINGS] < 0) this.#placeModifiers(table);
    const bits = this.#bits;
    const largest = (1 << bits) - 1;
    let least = NO_FIT;
    let best = 0;
    for (let at = table * PLACINGS; at < (table + 1) * PLACINGS; at++) {
      let error = this.#misses[at];
      let choice = 0;
      for (let channel = 0; channel < 3 && error < least; channel++) {
        const wanted = this.#totals[channel] - this.#modifierSums[at];
        // 257 / 2 ** 19 is as good as 1 / (8 * 255).
        const nearest = (wanted * largest * 257 + (1 << 18)) >> 19;
        const base = Math.max(this.#lowest[channel], Math.min(this.#highest[channel], nearest));
        const miss = 8 * expandBase(base, bits) - wanted;
        error += miss * miss;
        choice = (choice | base) << 8;
      }
      if (error >= least) continue;
      least = error;
      best = choice;
    }
    return best | table;
  }

  #placeModifiers(table: number): void {
    const small = SMALL_STEPS[table];
    const large = LARGE_STEPS[table];
    const border = 12 * (small + large);
    for (let placing = 0; placing < PLACINGS; placing++) {
      const shift = 12 * (SMALL_HALVES[placing] * small + LARGE_HALVES[placing] * large);
      let sum = 0;
      let squares = 0;
      for (let pixel = 0; pixel < 8; pixel++) {
        const deviation = this.#deviations[pixel];
        const sign = (deviation + shift) >> 31;
        const step = small + ((large - small) & ((border - ((deviation + shift) ^ sign)) >> 31));
        const modifier = ((step ^ sign) - sign) | 0;
        const miss = (deviation - 24 * modifier) | 0;
        sum = (sum + modifier) | 0;
        squares = (squares + Math.imul(miss, miss)) | 0;
      }
      this.#modifierSums[table * PLACINGS + placing] = sum;
      this.#misses[table * PLACINGS + placing] = ((squares / 24) | 0) - 3 * sum * sum;
    }
  }

  #improve(start: number): void {
    let choice = start;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.#setPalette(choice);
      const error = this.#group.assign();
      if (error < this.#error) {
        this.#error = error;
        this.choice = choice;
      }
      const solved = this.#solve(choice);
      if (solved === choice) return;
      choice = solved;
    }
  }

  /** Moves each channel of the base for as long as that helps the pixels at their present entries. */
  #solve(choice: number): number {
    const table = choice & 7;
    let solved = 0;
    for (let channel = 0; channel < 3; channel++) {
      const start = channelOf(choice, channel);
      let base = start;
      let least = this.#costOf(channel, base, table);
      for (let step = 1; step >= -1 && base === start; step -= 2) {
        while (this.#allows(channel, base + step)) {
          const cost = this.#costOf(channel, base + step, table);
          if (cost >= least) break;
          least = cost;
          base += step;
        }
      }
      solved = (solved | base) << 8;
    }
    return solved | table;
  }

  #costOf(channel: number, base: number, table: number): number {
    const group = this.#group;
    const value = expandBase(base, this.#bits);
    const small =
      group.costOf(0, channel, value + SMALL_STEPS[table]) + group.costOf(2, channel, value - SMALL_STEPS[table]);
    return (
      small +
      group.costOf(1, channel, value + LARGE_STEPS[table]) +
      group.costOf(3, channel, value - LARGE_STEPS[table])
    );
  }

  #allows(channel: number, base: number): boolean {
    return base >= this.#lowest[channel] && base <= this.#highest[channel];
  }

  #setPalette(choice: number): void {
    const red = expandBase(channelOf(choice, 0), this.#bits);
    const green = expandBase(channelOf(choice, 1), this.#bits);
    const blue = expandBase(channelOf(choice, 2), this.#bits);
    for (let entry = 0; entry < 4; entry++)
      this.#group.setEntry(entry, red, green, blue, modifierOf(choice & 7, entry));
  }
}

export function channelOf(choice: number, channel: number): number {
  return (choice >> (24 - 8 * channel)) & 255;
}
