import { MAX_MATCH, MIN_MATCH } from "./model.ts";

/** How many earlier places with the same four bytes are tried. It bounds the time for each byte. */
const MAX_CANDIDATES = 48;
/** A match of this length ends the search. */
export const LONG_ENOUGH = 96;

// Rough costs in bits, by which matches of different lengths and distances are ranked.
const LITERAL_COST = 6;
const REPEAT_COST = 6;
const MATCH_COST = 11;

const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** Finds earlier copies of the bytes at a position, with hash chains. Positions are asked for in rising order. */
export class MatchFinder {
  /** The best match of the last search. */
  length = 0;
  distance = 0;
  /** About how many bits it saves over literals; 0 if there is no match worth writing. */
  saving = 0;
  private readonly input: Uint8Array;
  private readonly window: number;
  private readonly hashShift: number;
  // `newestOfThree` and `newestOfFour` map the hash of three or four bytes to their latest position. `earlier` maps a
  // position to the previous one with the same four-byte hash.
  private readonly newestOfThree: Int32Array;
  private readonly newestOfFour: Int32Array;
  private readonly earlier: Int32Array;
  private indexed = 0;

  constructor(input: Uint8Array, window: number) {
    const windowBits = 32 - Math.clz32(Math.max(256, Math.min(window, input.length)) - 1);
    const hashBits = Math.min(windowBits, 20);
    this.input = input;
    this.window = window;
    this.hashShift = 32 - hashBits;
    this.newestOfThree = new Int32Array(1 << hashBits).fill(-1);
    this.newestOfFour = new Int32Array(1 << hashBits).fill(-1);
    this.earlier = new Int32Array(1 << windowBits);
  }

  /** Looks for the best match at `position`, favouring the `recent` distances, which are cheap to write. */
  search(position: number, recent: Int32Array): void {
    const { input, earlier } = this;
    this.length = this.saving = 0;
    for (let rank = 0; rank < recent.length; rank++) {
      if (recent[rank] <= position) this.consider(position, recent[rank], REPEAT_COST + rank);
    }
    if (position + 4 > input.length || this.length >= LONG_ENOUGH) return;
    this.indexUpTo(position);
    const word = this.wordAt(position);
    const oldest = Math.max(0, position - this.window);
    const ofThree = this.newestOfThree[this.hash(word << 8)];
    if (ofThree >= oldest) this.considerNew(position, ofThree);
    let candidate = this.newestOfFour[this.hash(word)];
    for (let tries = MAX_CANDIDATES; tries > 0 && candidate >= oldest; tries--) {
      if (this.length >= LONG_ENOUGH || position + this.length >= input.length) return;
      // Candidates only get further away, so one must be longer to be better.
      if (input[candidate + this.length] === input[position + this.length]) this.considerNew(position, candidate);
      candidate = earlier[candidate & (earlier.length - 1)];
    }
  }

  private considerNew(position: number, candidate: number): void {
    this.consider(position, position - candidate, MATCH_COST + 31 - Math.clz32(position - candidate));
  }

  private consider(position: number, distance: number, cost: number): void {
    const { input } = this;
    const end = Math.min(position + MAX_MATCH, input.length);
    let at = position;
    while (at < end && input[at] === input[at - distance]) at++;
    const length = at - position;
    const saving = length * LITERAL_COST - cost;
    if (length < MIN_MATCH || saving <= this.saving) return;
    this.length = length;
    this.distance = distance;
    this.saving = saving;
  }

  private indexUpTo(position: number): void {
    const { earlier, newestOfFour, newestOfThree } = this;
    for (let at = this.indexed; at < position; at++) {
      const word = this.wordAt(at);
      const hash = this.hash(word);
      earlier[at & (earlier.length - 1)] = newestOfFour[hash];
      newestOfFour[hash] = at;
      newestOfThree[this.hash(word << 8)] = at;
    }
    this.indexed = position;
  }

  private wordAt(at: number): number {
    const { input } = this;
    return input[at] | (input[at + 1] << 8) | (input[at + 2] << 16) | (input[at + 3] << 24);
  }

  private hash(word: number): number {
    return Math.imul(word, GOLDEN_RATIO) >>> this.hashShift;
  }
}
