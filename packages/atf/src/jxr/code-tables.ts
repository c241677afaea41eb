// The variable-length codes of ITU-T T.832 8.7, and the gains by which they adapt (8.8.2).
import { TABLE_SIZE } from "./level-codes.ts";
import { codeFamily, prefixCode } from "./prefix-code.ts";

/** VAL_DC_YUV: which of Y (bit 2), U and V have a DC level. */
export const DC_PRESENCE = /* @__PURE__ */ prefixCode("10 001 00001 0001 11 010 00000 011");

/** CBPLP_YUV1: which components have lowpass levels. Subsampled U and V count as one. */
export const LOWPASS_PRESENCE_444 = /* @__PURE__ */ prefixCode("0 100 101x 11xx");
export const LOWPASS_PRESENCE_SUBSAMPLED = /* @__PURE__ */ prefixCode("0 10 11x");

/** ABS_LEVEL_INDEX with its extra bits: a magnitude from 2 to 17, less 2. The last symbol escapes to larger ones. */
export const LEVEL_RANGE = /* @__PURE__ */ codeFamily(
  ["01 10 11x 001xx 0001xx 00000xx 00001", "1 01 001x 0001xx 00001xx 000000xx 000001"],
  [[1, 0, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1]],
);

/** FIRST_INDEX: bit 0 is set if no zeros come before a block's first level; the other bits are as in `NEXT_LEVEL`. */
export const FIRST_LEVEL = /* @__PURE__ */ codeFamily(
  [
    "00001 000001 0000000 0000001 00100 010 00101 1 00110 0001 00111 011",
    "0010 00010 000000 000001 0011 010 00011 11 011 100 00001 101",
    "11 001 0000000 0000001 00001 010 0000010 011 100 101 0000011 0001",
    "001 11 0000000 00001 00010 010 0000001 011 00011 100 000001 101",
    "010 1 0000001 0001 0000010 011 00000000 0010 0000011 0011 00000001 00001",
  ],
  [
    [1, 1, 1, 1, 1, 0, 0, -1, 2, 1, 0, 0],
    [2, 2, -1, -1, -1, 0, -2, -1, 0, 0, -2, -1],
    [-1, 1, 0, 2, 0, 0, 0, 0, -2, 0, 1, 1],
    [0, 1, 0, 1, -2, 0, -1, -1, -2, -1, -2, -2],
  ],
);

/** INDEX_A: bit 0 is set if the level is above 1; the rest says what follows: nothing (0), a level (1) or zeros (2). */
export const NEXT_LEVEL = /* @__PURE__ */ codeFamily(
  ["1 00000 001 00001 01 0001", "01 0000 10 0001 11 001", "0000 0001 01 10 11 001", "00000 00001 01 1 0001 001"],
  [
    [-1, 1, 1, 1, 0, 1],
    [-2, 0, 0, 2, 0, 0],
    [-1, -1, 0, 1, -2, 0],
  ],
);

/** INDEX_B: `NEXT_LEVEL` for the last position but one, which no zeros can follow. */
export const PENULTIMATE_LEVEL = /* @__PURE__ */ prefixCode("0 110 10 111");

/** The symbol of the last position, which says only whether the level is above 1. */
export const LAST_LEVEL = /* @__PURE__ */ prefixCode("x");

/** RUN_VALUE, and RUN_INDEX with its extra bits: a run of zeros, less 1. Indexed by the longest run that has room. */
export const ZERO_RUNS = /* @__PURE__ */ runCodes();

function runCodes(): Uint16Array[] {
  // A run that can only be 1 takes no bits.
  const implied = new Uint16Array(TABLE_SIZE);
  const short = ["1 0", "1 01 00", "1 01 001 000"].map(prefixCode);
  const upTo6 = prefixCode("1 01 001 0000 0001x");
  const upTo10 = prefixCode("1 01 001x 0000x 0001xx");
  const upTo14 = prefixCode("1 01 001x 0000x 0001xxx");
  return [implied, implied, ...short, upTo6, upTo6, ...Array(4).fill(upTo10), ...Array(4).fill(upTo14)];
}

/** NUM_CBPHP: how many of a macroblock's quadrants are marked. In a Y-only plane, also NUM_BLKCBPHP. */
export const QUADRANT_COUNT = /* @__PURE__ */ codeFamily(
  ["1 01 001 0000 0001", "1 000 001 010 011"],
  [[0, -1, 0, 1, 1]],
);

/** NUM_BLKCBPHP in a colour plane: the class of a quadrant's Y pattern, and whether U or V is marked. */
export const QUADRANT_CLASS = /* @__PURE__ */ codeFamily(
  ["010 00000 0010 00001 00010 1 011 00011 0011", "1 001 010 0001 000001 011 00001 0000000 0000001"],
  [[2, 2, 1, 1, -1, -2, -2, -2, -3]],
);

/** CHR_CBPHP, VAL_INC and CBPHP_CH_BLK. */
export const ONE_OF_THREE = /* @__PURE__ */ prefixCode("1 01 00");

/** NUM_CH_BLK: how many of a quadrant's U or V blocks are marked, less 1. */
export const CHROMA_BLOCK_COUNT = /* @__PURE__ */ prefixCode("1 01 00x");

/** REF_CBPHP1: which two of four are marked. */
export const TWO_OF_FOUR = /* @__PURE__ */ prefixCode("0x 1xx");
