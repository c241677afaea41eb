// Adaptive choice among a family of variable-length codes (ITU-T T.832 8.8).
import type { BitReader } from "./bit-reader.ts";

const SWITCH_THRESHOLD = 8;
const MEMORY = 64;

/** Keeps score of what the neighbouring codes would have saved, and moves to one of them when told that it may. */
export class AdaptiveCode {
  /** Which code of the family is in use. */
  index: number;
  readonly #family: Int32Array[];
  #code: Int32Array;
  #gainOverPrevious = 0;
  #gainOfNext = 0;

  /** `family` comes from `codeFamily`. */
  constructor(family: Int32Array[]) {
    this.#family = family;
    this.index = family.length > 2 ? 1 : 0;
    this.#code = family[this.index];
  }

  read(reader: BitReader): number {
    const entry = this.take(reader.wordAt(reader.position) >>> 24);
    reader.position += entry & 15;
    return (entry >> 4) & 15;
  }

  /** Returns the entry of the word that the 8 bits of `prefix` start with, and counts its gains. */
  take(prefix: number): number {
    const entry = this.#code[prefix];
    this.#gainOverPrevious += (entry << 16) >> 24;
    this.#gainOfNext += entry >> 16;
    return entry;
  }

  adapt(): void {
    // The first and the last code never gain on the side where they have no neighbour.
    const step = this.#gainOverPrevious < -SWITCH_THRESHOLD ? -1 : this.#gainOfNext > SWITCH_THRESHOLD ? 1 : 0;
    this.index += step;
    this.#code = this.#family[this.index];
    this.#gainOverPrevious = step === 0 ? Math.min(this.#gainOverPrevious, MEMORY) : 0;
    this.#gainOfNext = step === 0 ? Math.max(this.#gainOfNext, -MEMORY) : 0;
  }
}
