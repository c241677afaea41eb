// Turns lists of code words into tables that decode a symbol with one look-up.

/** No code word of the format is longer. */
const LOOKUP_BITS = 8;

/**
 * `words` lists the code words of symbols 0, 1, 2 and so on. A word that ends in `x`s stands for as many symbols in a
 * row as those bits can count. The table is indexed by the next 8 bits of input, and an entry holds the word's length
 * in bits 0 to 3 and its symbol in bits 4 to 7.
 */
export function prefixCode(words: string): Int32Array {
  const table = new Int32Array(1 << LOOKUP_BITS);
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

/**
 * The codes that an `AdaptiveCode` moves between. `gains[n][symbol]` is what the symbol counts in favour of code n + 1
 * over code n. Each entry also holds its symbol's gain over the code before (bits 8 to 15) and that of the code after
 * (bits 16 up), so that one look-up serves for all.
 */
export function codeFamily(codes: string[], gains: number[][]): Int32Array[] {
  return codes.map((words, index) =>
    prefixCode(words).map((entry) => {
      const symbol = entry >> 4;
      const overPrevious = gains[index - 1]?.[symbol] ?? 0;
      const ofNext = gains[index]?.[symbol] ?? 0;
      return entry | ((overPrevious & 0xff) << 8) | (ofNext << 16);
    }),
  );
}
