// Prediction of coefficients from the neighbours to the left and above (ITU-T T.832 9.6).
//
// The DC and lowpass coefficients of a macroblock lie together, still quantised: 16 places for each component, the DC
// coefficient first. Subsampled U and V use only 4 or 8 of theirs.
import { type Sampling, Y_ONLY, YUV_420, YUV_422, YUV_444 } from "./sampling.ts";

export const FROM_LEFT = 0;
export const FROM_ABOVE = 1;
export const FROM_BOTH = 2;
export const FROM_NEITHER = 3;

export const U = 16;
export const V = 32;
export const MACROBLOCK_PLACES = 48;

/** Predicts along the direction in which the picture changes much less, if there is one. */
function smootherDirection(changeAcross: number, changeDown: number, otherwise: number): number {
  if (changeAcross * 4 < changeDown) return FROM_LEFT;
  return changeDown * 4 < changeAcross ? FROM_ABOVE : otherwise;
}

/** For a macroblock that has both neighbours in its tile. */
export function dcDirection(values: Int32Array, here: number, above: number, sampling: Sampling): number {
  const left = here - MACROBLOCK_PLACES;
  const corner = above - MACROBLOCK_PLACES;
  let across = 0;
  let down = 0;
  for (let component = 0; component < sampling.components; component++) {
    const place = component * 16;
    const weight = component === 0 ? sampling.lumaWeight : 1;
    across += Math.abs(values[corner + place] - values[above + place]) * weight;
    down += Math.abs(values[corner + place] - values[left + place]) * weight;
  }
  return smootherDirection(across, down, FROM_BOTH);
}

/** Predicts the DC and lowpass coefficients of one component, which has `blocks` blocks in a macroblock. */
export function predictLowpass(
  values: Int32Array,
  here: number,
  above: number,
  blocks: number,
  direction: number,
): void {
  const left = here - MACROBLOCK_PLACES;
  if (direction === FROM_BOTH) {
    values[here] += (values[left] + values[above] + (blocks === YUV_444 ? 0 : 1)) >> 1;
  } else if (direction === FROM_LEFT) {
    values[here] += values[left];
    if (blocks === YUV_444) addFirstColumn(values, here, left);
    else values[here + 1] += values[left + 1];
    if (blocks === YUV_422) {
      values[here + 4] += values[left + 4];
      values[here + 5] += values[left + 5];
    }
  } else if (direction === FROM_ABOVE) {
    values[here] += values[above];
    if (blocks === YUV_444) addFirstRow(values, here, above);
    else if (blocks === YUV_420) values[here + 2] += values[above + 2];
    else {
      // 4:2:2 has two 2x2 groups, one above the other, and each is predicted from the group above it.
      values[here + 4] += values[above + 4];
      values[here + 2] += values[above + 6];
      values[here + 6] += values[here + 2];
    }
  }
}

/** The direction of prediction between the blocks within a macroblock, from its lowpass coefficients. */
export function highpassDirection(values: Int32Array, here: number, { chromaBlocks }: Sampling): number {
  let across = Math.abs(values[here + 4]) + Math.abs(values[here + 8]) + Math.abs(values[here + 12]);
  let down = Math.abs(values[here + 1]) + Math.abs(values[here + 2]) + Math.abs(values[here + 3]);
  for (let chroma = here + U; chromaBlocks !== Y_ONLY && chroma <= here + V; chroma += 16) {
    across += Math.abs(values[chroma + (chromaBlocks === YUV_444 ? 4 : 2)]);
    down += Math.abs(values[chroma + 1]);
    if (chromaBlocks === YUV_422) {
      across += Math.abs(values[chroma + 6]);
      down += Math.abs(values[chroma + 5]);
    }
  }
  return smootherDirection(across, down, FROM_NEITHER);
}

/** Adds the coefficients of purely vertical detail, which a block shares with the one to its left. */
export function addFirstColumn(values: Int32Array, block: number, left: number): void {
  values[block + 1] += values[left + 1];
  values[block + 2] += values[left + 2];
  values[block + 3] += values[left + 3];
}

/** Adds the coefficients of purely horizontal detail, which a block shares with the one above it. */
export function addFirstRow(values: Int32Array, block: number, above: number): void {
  values[block + 4] += values[above + 4];
  values[block + 8] += values[above + 8];
  values[block + 12] += values[above + 12];
}
