// Turns lists of code words into tables that decode a symbol with one look-up.
import { TABLE_SIZE } from "./level-codes.ts";

/** No code word of the format is longer. */
const LOOKUP_BITS = 8;

/**
 * `words` lists the code words of symbols 0, 1, 2 and so on. A word that ends in `x`s stands for as many symbols in a
 * row as those bits can count. The table is indexed by the next 8 bits of input, and an entry holds the word's length
 * in bits 0 to 3 and its symbol above them.
 */
export function prefixCode(words: string): Uint16Array {
  const table = new Uint16Array(TABLE_SIZE);
  let symbol = 0;
  for (const word of words.split(" ")) {
    const first = Number.parseInt(word.replaceAll("x", "0"), 2);
    const last = Number.parseInt(word.replaceAll("x", "1"), 2);
    const spare = LOOKUP_BITS - word.length;
    for (let bits = first; bits <= last; bits++) {
      table.fill((symbol++ << 4) | word.length, bits << spare, (bits + 1) << spare);
    }
  }
  return table;
}

/** The codes that an `AdaptiveCode` moves between. */
export interface CodeFamily {
  tables: Uint16Array[];
  /**
   * `gains[n][symbol]` is the score that the symbol adds in favour of code n over code n - 1. The first and last rows
   * are 0.
   */
  gains: Int8Array[];
}

export function codeFamily(codes: string[], gains: number[][]): CodeFamily {
  const none = gains[0].map(() => 0);
  return { tables: codes.map(prefixCode), gains: [none, ...gains, none].map((row) => Int8Array.from(row)) };
}
