// Adaptive choice among a family of variable-length codes (ITU-T T.832 8.8).
import type { BitReader } from "./bit-reader.ts";
import { SLOT_SIZE, TABLE_SIZE } from "./level-codes.ts";
import type { CodeFamily } from "./prefix-code.ts";

const SWITCH_THRESHOLD = 8;
const MEMORY = 64;

/** Returns the entry of the code word at the top of `word`, for the code whose slot starts at `slot`, and counts it. */
export function takeEntry(slots: Uint16Array, slot: number, word: number): number {
  const entry = slots[(slot + (word >>> 24)) | 0];
  slots[(slot + TABLE_SIZE + (entry >> 4)) | 0]++;
  return entry;
}

/**
 * Tracks how many bits the neighbouring codes of the family would have saved. `adapt` may then switch to one of them.
 */
export class AdaptiveCode {
  /** Which code of the family is in use. */
  index: number;
  readonly #family: CodeFamily;
  readonly #slots: Uint16Array;
  readonly #slot: number;
  #gainOverPrevious = 0;
  #gainOfNext = 0;

  /** Codes can share one array of `slots`, so that a reader can choose among them by arithmetic instead of a branch. */
  constructor(family: CodeFamily, slots: Uint16Array = new Uint16Array(SLOT_SIZE), slot = 0) {
    this.#family = family;
    this.#slots = slots;
    this.#slot = slot;
    this.index = family.tables.length > 2 ? 1 : 0;
    slots.set(family.tables[this.index], slot);
  }

  read(reader: BitReader): number {
    const entry = takeEntry(this.#slots, this.#slot, reader.wordAt(reader.position));
    reader.position += entry & 15;
    return entry >> 4;
  }

  /** Records a symbol that was written. */
  count(symbol: number): void {
    this.#slots[this.#slot + TABLE_SIZE + symbol]++;
  }

  adapt(): void {
    const { tables, gains } = this.#family;
    const slots = this.#slots;
    let overPrevious = this.#gainOverPrevious;
    let ofNext = this.#gainOfNext;
    // The first and the last code never gain on the side where they have no neighbour.
    const gainsOverPrevious = gains[this.index];
    const gainsOfNext = gains[this.index + 1];
    for (let symbol = 0, at = this.#slot + TABLE_SIZE; symbol < gainsOfNext.length; symbol++, at++) {
      const count = slots[at];
      overPrevious += count * gainsOverPrevious[symbol];
      ofNext += count * gainsOfNext[symbol];
      slots[at] = 0;
    }
    const step = overPrevious < -SWITCH_THRESHOLD ? -1 : ofNext > SWITCH_THRESHOLD ? 1 : 0;
    this.index += step;
    if (step !== 0) slots.set(tables[this.index], this.#slot);
    this.#gainOverPrevious = step === 0 ? Math.min(overPrevious, MEMORY) : 0;
    this.#gainOfNext = step === 0 ? Math.max(ofNext, -MEMORY) : 0;
  }
}
