// ETC1 and the colour half of ETC2: Khronos Data Format Specification, "ETC1" and "ETC2 Compressed Texture Image Formats".
// A block is two big-endian words: `head` holds the colours, and `indexes` two bits for each pixel, column by column.
import { viewOf } from "@amfkit/bytes/core";
import type { Grid } from "./gpu-formats.ts";
import { clampByte, expand5, expand6, OPAQUE, type Texels, texelsFor } from "./texels.ts";

export const FLIPPED = 1;
export const DIFFERENTIAL = 2;

export const SMALL_STEPS = [2, 5, 9, 13, 18, 24, 33, 47];
export const LARGE_STEPS = [8, 17, 29, 42, 60, 80, 106, 183];
export const DISTANCES = [3, 6, 11, 16, 23, 32, 41, 64];

/** The pixels of the second half-block, as bits in index order. */
export const RIGHT_HALF = 0xff00;
export const LOWER_HALF = 0xcccc;

interface Target {
  texels: Texels;
  stride: number;
  /** Four colours for each half of the block. */
  palette: Int32Array;
}

/** The colour half is the last 8 bytes of each block of `blockBytes`. */
export function decodeEtc(blocks: Uint8Array, grid: Grid, codec: "etc1" | "etc2", blockBytes: number): Texels {
  const target = { texels: texelsFor(grid), stride: grid.columns * 4, palette: new Int32Array(8) };
  const view = viewOf(blocks);
  const decodeBlock = codec === "etc1" ? decodeEtc1Block : decodeEtc2Block;
  let from = blockBytes - 8;
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, from += blockBytes) {
      decodeBlock(view.getInt32(from), view.getInt32(from + 4), target, (row * target.stride + column) * 4);
    }
  }
  return target.texels;
}

function decodeEtc1Block(head: number, indexes: number, target: Target, at: number): void {
  const { palette } = target;
  if (head & DIFFERENTIAL) {
    fillHalf(palette, 0, base5(head, 27), base5(head, 19), base5(head, 11), (head >> 5) & 7);
    // ETC1 leaves a sum outside 0 to 31 undefined. It wraps here.
    const red = expand5(offsetBase(head, 27) & 31);
    const green = expand5(offsetBase(head, 19) & 31);
    fillHalf(palette, 4, red, green, expand5(offsetBase(head, 11) & 31), (head >> 2) & 7);
  } else {
    fillHalf(palette, 0, base4(head, 28), base4(head, 20), base4(head, 12), (head >> 5) & 7);
    fillHalf(palette, 4, base4(head, 24), base4(head, 16), base4(head, 8), (head >> 2) & 7);
  }
  paint(indexes, head & FLIPPED ? LOWER_HALF : RIGHT_HALF, target, at);
}

/** ETC2's three extra modes are the differential blocks whose red, green or blue sum is out of range. */
function decodeEtc2Block(head: number, indexes: number, target: Target, at: number): void {
  if (!(head & DIFFERENTIAL)) decodeEtc1Block(head, indexes, target, at);
  else if (offsetBase(head, 27) & ~31) decodeTBlock(head, indexes, target, at);
  else if (offsetBase(head, 19) & ~31) decodeHBlock(head, indexes, target, at);
  else if (offsetBase(head, 11) & ~31) decodePlanarBlock(head, indexes, target, at);
  else decodeEtc1Block(head, indexes, target, at);
}

function decodeTBlock(head: number, indexes: number, target: Target, at: number): void {
  const lone = ((head >> 17) & 0xc00) | ((head >> 16) & 0x3ff);
  const centre = (head >> 4) & 0xfff;
  const distance = DISTANCES[((head >> 1) & 6) | (head & 1)];
  const { palette } = target;
  palette[0] = shifted444(lone, 0);
  palette[1] = shifted444(centre, distance);
  palette[2] = shifted444(centre, 0);
  palette[3] = shifted444(centre, -distance);
  paint(indexes, 0, target, at);
}

function decodeHBlock(head: number, indexes: number, target: Target, at: number): void {
  const first = ((head >> 19) & 0xfe0) | ((head >> 16) & 0x18) | ((head >> 15) & 7);
  const second = (head >> 3) & 0xfff;
  // The order of the two colours carries the distance's lowest bit.
  const distance = DISTANCES[(head & 4) | ((head & 1) << 1) | (first >= second ? 1 : 0)];
  const { palette } = target;
  palette[0] = shifted444(first, distance);
  palette[1] = shifted444(first, -distance);
  palette[2] = shifted444(second, distance);
  palette[3] = shifted444(second, -distance);
  paint(indexes, 0, target, at);
}

/** A gradient through three colours: at the origin, four pixels across and four pixels down. */
function decodePlanarBlock(head: number, tail: number, { texels, stride }: Target, at: number): void {
  const red = expand6((head >> 25) & 63);
  const green = expand7(((head >> 18) & 64) | ((head >> 17) & 63));
  const blue = expand6(((head >> 11) & 32) | ((head >> 8) & 24) | ((head >> 7) & 7));
  const redAcross = expand6(((head >> 1) & 62) | (head & 1)) - red;
  const greenAcross = expand7(tail >>> 25) - green;
  const blueAcross = expand6((tail >> 19) & 63) - blue;
  const redDown = expand6((tail >> 13) & 63) - red;
  const greenDown = expand7((tail >> 6) & 127) - green;
  const blueDown = expand6(tail & 63) - blue;
  for (let y = 0; y < 4; y++) {
    for (let x = 0; x < 4; x++) {
      texels[at + y * stride + x] = texelOf(
        red + ((x * redAcross + y * redDown + 2) >> 2),
        green + ((x * greenAcross + y * greenDown + 2) >> 2),
        blue + ((x * blueAcross + y * blueDown + 2) >> 2),
      );
    }
  }
}

function paint(indexes: number, secondHalf: number, { texels, stride, palette }: Target, at: number): void {
  const halves = secondHalf << 2;
  for (let pixel = 0; pixel < 16; pixel++) {
    const entry = ((indexes >> pixel) & 1) | ((indexes >> (pixel + 15)) & 2) | ((halves >> pixel) & 4);
    texels[at + (pixel & 3) * stride + (pixel >> 2)] = palette[entry];
  }
}

function fillHalf(palette: Int32Array, at: number, red: number, green: number, blue: number, table: number): void {
  const small = SMALL_STEPS[table];
  const large = LARGE_STEPS[table];
  palette[at] = texelOf(red + small, green + small, blue + small);
  palette[at + 1] = texelOf(red + large, green + large, blue + large);
  palette[at + 2] = texelOf(red - small, green - small, blue - small);
  palette[at + 3] = texelOf(red - large, green - large, blue - large);
}

function shifted444(colour: number, shift: number): number {
  return texelOf(base4(colour, 8) + shift, base4(colour, 4) + shift, base4(colour, 0) + shift);
}

function texelOf(red: number, green: number, blue: number): number {
  if (((red | green | blue) & ~255) === 0) return red | (green << 8) | (blue << 16) | OPAQUE;
  return clampByte(red) | (clampByte(green) << 8) | (clampByte(blue) << 16) | OPAQUE;
}

function base4(word: number, shift: number): number {
  return ((word >> shift) & 15) * 17;
}

function base5(word: number, shift: number): number {
  return expand5((word >> shift) & 31);
}

/** The five bits at `shift` plus the signed three bits below them. */
export function offsetBase(word: number, shift: number): number {
  return ((word >> shift) & 31) + ((word << (32 - shift)) >> 29);
}

export function expand7(value: number): number {
  return (value << 1) | (value >> 6);
}
