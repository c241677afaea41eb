// The plainly stored low bits of coefficients (REFINE_LP and BLOCK_FLEXBITS, ITU-T T.832 8.7).
import type { BitReader } from "./bit-reader.ts";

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
  let position = reader.position;
  // Signs and zeros are as good as random here, so masks are much faster than branches.
  for (let index = start; index < end; index++) {
    const word = reader.wordAt(position);
    const level = coefficients[index];
    const low = (word >>> (32 - bits)) | 0;
    const hasSignBit = ((0 - low) & ~(level | (0 - level))) >> 31;
    const sign = (level | (hasSignBit & (word << bits))) >> 31;
    coefficients[index] = level + Math.imul((low ^ sign) - sign, scale);
    position = (position + bits - hasSignBit) | 0;
  }
  reader.position = position;
}
