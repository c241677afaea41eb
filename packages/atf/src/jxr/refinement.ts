// The plainly stored low bits of coefficients (REFINE_LP and BLOCK_FLEXBITS, ITU-T T.832 8.7).
import type { BitReader } from "./bit-reader.ts";

/** How many bits `wordAt` gives at least. */
const WORD_BITS = 25;

/**
 * Reads `bits` bits (1 to 15) for each coefficient from `start` up to `end`, and adds them, times `scale`, to its
 * magnitude. A sign bit follows only if they are what makes the coefficient differ from zero.
 */
export function refine(
  reader: BitReader,
  coefficients: Int32Array,
  start: number,
  end: number,
  bits: number,
  scale: number,
): void {
  let position = reader.position | 0;
  const perWord = (WORD_BITS / (bits + 1)) | 0;
  for (let index = start | 0; index < end; ) {
    let word = reader.wordAt(position);
    // Signs and zeros are as good as random here, so masks are much faster than branches.
    for (let left = perWord; left > 0 && index < end; left--, index++) {
      const level = coefficients[index];
      const low = (word >>> (32 - bits)) | 0;
      const hasSignBit = ((0 - low) & ~(level | (0 - level))) >> 31;
      word <<= bits;
      const sign = (level | (hasSignBit & word)) >> 31;
      // Doubling the word shifts the sign bit out.
      word = (word + (word & hasSignBit)) | 0;
      coefficients[index] = level + Math.imul((low ^ sign) - sign, scale | 0);
      position = (position + bits - hasSignBit) | 0;
    }
  }
  reader.position = position;
}
