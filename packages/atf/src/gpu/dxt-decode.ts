// DXT1 and DXT5: Khronos Data Format Specification, "S3TC Compressed Texture Image Formats".
import { viewOf } from "@amfkit/bytes/core";
import { fillAlphaPalette, third } from "./dxt-palette.ts";
import type { Grid } from "./gpu-formats.ts";
import { expand5, expand6, OPAQUE, type Texels, texelsFor } from "./texels.ts";

/** ATF's DXT1 formats have no alpha, so the fourth entry of a three-colour block is opaque black. */
export function decodeDxt1(blocks: Uint8Array, grid: Grid): Texels {
  const texels = texelsFor(grid);
  const view = viewOf(blocks);
  const colours = new Int32Array(4);
  for (let row = 0; row < grid.rows; row++) decodeDxt1Row(view, row, grid.columns, colours, texels);
  return texels;
}

export function decodeDxt5(blocks: Uint8Array, grid: Grid): Texels {
  const texels = texelsFor(grid);
  const view = viewOf(blocks);
  const colours = new Int32Array(4);
  const alphas = new Int32Array(8);
  for (let row = 0; row < grid.rows; row++) decodeDxt5Row(view, row, grid.columns, colours, alphas, texels);
  return texels;
}

function decodeDxt1Row(view: DataView, row: number, columns: number, colours: Int32Array, texels: Texels): void {
  const stride = columns * 4;
  for (let column = 0; column < columns; column++) {
    const from = (row * columns + column) * 8;
    const ends = view.getInt32(from, true);
    if ((ends & 0xffff) > ends >>> 16) fillFourColours(colours, ends, OPAQUE);
    else fillThreeColours(colours, ends);
    let indexes = view.getInt32(from + 4, true);
    for (let y = 0, at = (row * stride + column) * 4; y < 4; y++, at += stride, indexes >>= 8) {
      texels[at] = colours[indexes & 3];
      texels[at + 1] = colours[(indexes >> 2) & 3];
      texels[at + 2] = colours[(indexes >> 4) & 3];
      texels[at + 3] = colours[(indexes >> 6) & 3];
    }
  }
}

function decodeDxt5Row(
  view: DataView,
  row: number,
  columns: number,
  colours: Int32Array,
  alphas: Int32Array,
  texels: Texels,
): void {
  const stride = columns * 4;
  let alphaEnds = -1;
  for (let column = 0; column < columns; column++) {
    const from = (row * columns + column) * 16;
    // Long runs of blocks are wholly opaque or wholly clear, and share one palette.
    if (view.getUint16(from, true) !== alphaEnds) {
      alphaEnds = view.getUint16(from, true);
      fillAlphaPalette(alphas, alphaEnds & 0xff, alphaEnds >> 8);
    }
    // The order of the two ends selects nothing in DXT5: it always has four colours.
    fillFourColours(colours, view.getInt32(from + 8, true), 0);
    let indexes = view.getInt32(from + 12, true);
    let alphaIndexes = view.getInt32(from + 2, true);
    for (let y = 0, at = (row * stride + column) * 4; y < 4; y++, at += stride, indexes >>= 8) {
      texels[at] = colours[indexes & 3] | (alphas[alphaIndexes & 7] << 24);
      texels[at + 1] = colours[(indexes >> 2) & 3] | (alphas[(alphaIndexes >> 3) & 7] << 24);
      texels[at + 2] = colours[(indexes >> 4) & 3] | (alphas[(alphaIndexes >> 6) & 7] << 24);
      texels[at + 3] = colours[(indexes >> 6) & 3] | (alphas[(alphaIndexes >> 9) & 7] << 24);
      alphaIndexes = y === 1 ? view.getInt32(from + 5, true) : alphaIndexes >> 12;
    }
  }
}

/** `ends` holds two RGB565 colours, the first in the low half. */
function fillFourColours(colours: Int32Array, ends: number, alpha: number): void {
  const red0 = expand5((ends >> 11) & 31);
  const green0 = expand6((ends >> 5) & 63);
  const blue0 = expand5(ends & 31);
  const red1 = expand5(ends >>> 27);
  const green1 = expand6((ends >> 21) & 63);
  const blue1 = expand5((ends >> 16) & 31);
  colours[0] = red0 | (green0 << 8) | (blue0 << 16) | alpha;
  colours[1] = red1 | (green1 << 8) | (blue1 << 16) | alpha;
  colours[2] = third(red0, red1) | (third(green0, green1) << 8) | (third(blue0, blue1) << 16) | alpha;
  colours[3] = third(red1, red0) | (third(green1, green0) << 8) | (third(blue1, blue0) << 16) | alpha;
}

function fillThreeColours(colours: Int32Array, ends: number): void {
  const first = texelOf565(ends & 0xffff);
  const second = texelOf565(ends >>> 16);
  colours[0] = first;
  colours[1] = second;
  // The mean of all three channels at once.
  colours[2] = (first & second) + (((first ^ second) & 0xfefefe) >> 1);
  colours[3] = OPAQUE;
}

function texelOf565(colour: number): number {
  return expand5(colour >> 11) | (expand6((colour >> 5) & 63) << 8) | (expand5(colour & 31) << 16) | OPAQUE;
}
