// The probability model that the encoder and decoder keep in step, from Igor Pavlov's "LZMA specification" in the
// LZMA SDK. All probabilities live in one array, and the constants below say where.

/** The three numbers that shape the model. */
export interface Properties {
  /** How many high bits of the previous byte select a literal's probabilities. */
  lc: number;
  /** How many low bits of the position select a literal's probabilities. */
  lp: number;
  /** How many low bits of the position select the probabilities of packet kinds and lengths. */
  pb: number;
}

export const MIN_MATCH = 2;
export const MAX_MATCH = 273;

/** A probability is the chance of a 0 bit, in 2048ths. Each bit moves it by a 32nd of the way. */
export const PROBABILITY_BITS = 11;
export const CERTAIN = 2048;
export const ADAPT_SHIFT = 5;

// Within a length coder: two choice bits, 16 trees each for lengths 2-9 and 10-17, and one tree for the rest.
export const LENGTH_LOW = 2;
export const LENGTH_MIDDLE = 130;
export const LENGTH_HIGH = 258;

// The first two tables have an entry for each of 12 states and 16 positions. The others have one for each state.
export const IS_MATCH = 0;
export const IS_LONG_REPEAT = 192;
export const IS_REPEAT = 384;
export const IS_NOT_FIRST = 396;
export const IS_NOT_SECOND = 408;
export const IS_NOT_THIRD = 420;
// 4 trees of 64 slots; the trees of slots 4 to 13; the low 4 bits of larger distances.
export const SLOTS = 432;
export const NEAR_DISTANCES = 688;
export const ALIGN = 804;
// Two length coders of 514, then the literal coders.
export const MATCH_LENGTHS = 820;
export const REPEAT_LENGTHS = 1334;
const LITERALS = 1848;
const LITERAL_CODER_SIZE = 0x300;

export const ALIGN_BITS = 4;
/** From this slot on, a distance's middle bits are written without a model. */
export const FIRST_FAR_SLOT = 14;
/** In the states from here on, the last packet was not a literal. */
export const FIRST_MATCH_STATE = 7;

export function createProbabilities({ lc, lp }: Properties): Uint16Array {
  return new Uint16Array(LITERALS + (LITERAL_CODER_SIZE << (lc + lp))).fill(CERTAIN / 2);
}

export function literalCoderAt(position: number, previous: number, lc: number, lp: number): number {
  return LITERALS + LITERAL_CODER_SIZE * (((position & ((1 << lp) - 1)) << lc) + (previous >> (8 - lc)));
}

export function slotTreeFor(length: number): number {
  return SLOTS + (Math.min(length - MIN_MATCH, 3) << 6);
}

export function afterLiteral(state: number): number {
  return state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
}

export function afterMatch(state: number): number {
  return state < FIRST_MATCH_STATE ? 7 : 10;
}

export function afterRepeat(state: number): number {
  return state < FIRST_MATCH_STATE ? 8 : 11;
}

export function afterShortRepeat(state: number): number {
  return state < FIRST_MATCH_STATE ? 9 : 11;
}
