// PVRTC1 at 4 bits a pixel: Khronos Data Format Specification, "PVRTC Compressed Texture Image Formats".
// Each block gives one pixel of two small pictures, A and B. Both are enlarged four times, wrapping at the edges, and
// two bits for each pixel choose a blend of them. Channels travel in pairs, 16 bits apart, to halve the arithmetic.
import { viewOf } from "@amfkit/bytes/core";
import type { Grid } from "./gpu-formats.ts";
import { mortonOrderOf } from "./morton.ts";
import { COLOUR_BITS, OPAQUE, type Texels, texelsFor } from "./texels.ts";

/** For each block: A's red and blue, A's green and alpha, then the same for B. Colours have 5 bits, alpha 4. */
const PAIRS = 4;
/** B's share in eighths, one hex digit for each value of a pixel's two bits. */
export const STANDARD_WEIGHTS = 0x8530;
export const PUNCH_THROUGH_WEIGHTS = 0x8440;
export const PUNCHED_OUT = 2;
export const OPAQUE_FLAG = 0x8000;

interface Unpacked {
  columns: number;
  rows: number;
  pairs: Int32Array;
  modulation: Int32Array;
  isPunchThrough: Uint8Array;
}

export function decodePvrtc(blocks: Uint8Array, grid: Grid, { hasAlpha }: { hasAlpha: boolean }): Texels {
  const unpacked = unpack(blocks, grid);
  const texels = texelsFor(grid);
  const line = new Int32Array(grid.columns * PAIRS);
  for (let y = 0; y < grid.rows * 4; y++) {
    blendRows(unpacked, y, line);
    paintLine(unpacked, y, line, hasAlpha ? 0 : OPAQUE, texels);
  }
  return texels;
}

function unpack(blocks: Uint8Array, grid: Grid): Unpacked {
  const { columns, rows } = grid;
  const view = viewOf(blocks);
  const { across, down } = mortonOrderOf(grid);
  const pairs = new Int32Array(columns * rows * PAIRS);
  const modulation = new Int32Array(columns * rows);
  const isPunchThrough = new Uint8Array(columns * rows);
  for (let row = 0, block = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, block++) {
      const from = (across[column] | down[row]) * 8;
      const colourA = view.getUint16(from + 4, true);
      const colourB = view.getUint16(from + 6, true);
      modulation[block] = view.getInt32(from, true);
      isPunchThrough[block] = colourA & 1;
      unpackColour(colourA, blueOfA(colourA), pairs, block * PAIRS);
      unpackColour(colourB, blueOfB(colourB), pairs, block * PAIRS + 2);
    }
  }
  return { columns, rows, pairs, modulation, isPunchThrough };
}

/** A colour is RGB555 if it has the opaque flag, else ARGB3444. */
function unpackColour(colour: number, blue: number, pairs: Int32Array, at: number): void {
  if (colour & OPAQUE_FLAG) {
    pairs[at] = ((colour >> 10) & 31) | (blue << 16);
    pairs[at + 1] = ((colour >> 5) & 31) | (15 << 16);
  } else {
    pairs[at] = widen4((colour >> 8) & 15) | (blue << 16);
    pairs[at + 1] = widen4((colour >> 4) & 15) | ((colour >> 12) << 17);
  }
}

/** A's blue is one bit short, because the mode flag takes its lowest. */
function blueOfA(colour: number): number {
  return colour & OPAQUE_FLAG ? widen4((colour >> 1) & 15) : ((colour & 14) << 1) | ((colour >> 2) & 3);
}

function blueOfB(colour: number): number {
  return colour & OPAQUE_FLAG ? colour & 31 : widen4(colour & 15);
}

export function widen4(value: number): number {
  return (value << 1) | (value >> 3);
}

/** Blends the block rows above and below pixel row `y`. A block's colour belongs to its third pixel each way. */
function blendRows({ columns, rows, pairs }: Unpacked, y: number, line: Int32Array): void {
  const upperRow = ((y - 2) >> 2) & (rows - 1);
  const upper = upperRow * columns * PAIRS;
  const lower = ((upperRow + 1) & (rows - 1)) * columns * PAIRS;
  const share = (y - 2) & 3;
  for (let index = 0; index < line.length; index++) {
    line[index] = pairs[upper + index] * (4 - share) + pairs[lower + index] * share;
  }
}

function paintLine(unpacked: Unpacked, y: number, line: Int32Array, forcedAlpha: number, texels: Texels): void {
  const { columns, modulation, isPunchThrough } = unpacked;
  const width = columns * 4;
  for (let x = 0; x < width; x++) {
    const leftColumn = ((x - 2) >> 2) & (columns - 1);
    const left = leftColumn * PAIRS;
    const right = ((leftColumn + 1) & (columns - 1)) * PAIRS;
    const share = (x - 2) & 3;
    const rest = 4 - share;
    const redBlueA = redBlueBytes(line[left] * rest + line[right] * share);
    const greenAlphaA = greenAlphaBytes(line[left + 1] * rest + line[right + 1] * share);
    const redBlueB = redBlueBytes(line[left + 2] * rest + line[right + 2] * share);
    const greenAlphaB = greenAlphaBytes(line[left + 3] * rest + line[right + 3] * share);

    const block = (y >> 2) * columns + (x >> 2);
    const bits = (modulation[block] >> (((y & 3) << 3) | ((x & 3) << 1))) & 3;
    const punchThrough = isPunchThrough[block] === 1;
    const weight = ((punchThrough ? PUNCH_THROUGH_WEIGHTS : STANDARD_WEIGHTS) >> (bits << 2)) & 15;
    const redBlue = ((redBlueA * (8 - weight) + redBlueB * weight) >> 3) & 0xff00ff;
    const greenAlpha = ((greenAlphaA * (8 - weight) + greenAlphaB * weight) >> 3) & 0xff00ff;
    const texel = redBlue | (greenAlpha << 8);
    texels[y * width + x] = (punchThrough && bits === PUNCHED_OUT ? texel & COLOUR_BITS : texel) | forcedAlpha;
  }
}

/** From sixteen times a 5-bit value to 8 bits, in both halves. */
function redBlueBytes(pair: number): number {
  return ((pair >> 1) & 0xff00ff) + ((pair >> 6) & 0x70007);
}

/** The same for green, while alpha comes from sixteen times a 4-bit value. */
function greenAlphaBytes(pair: number): number {
  return ((pair >> 1) & 0xff) + ((pair >> 6) & 7) + (pair & 0xff0000) + ((pair >> 4) & 0xf0000);
}
