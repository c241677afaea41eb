// DXT1 and DXT5: Khronos Data Format Specification, "S3TC Compressed Texture Image Formats".
import { viewOf } from "@amfkit/bytes/core";
import { fillAlphaPalette, third } from "./dxt-palette.ts";
import type { Grid } from "./gpu-formats.ts";
import { OPAQUE, type Texels, texelsFor } from "./texels.ts";

// The current block's palettes. As constants their length is known, so the compiler drops the bounds check of each
// look-up. Every row refills them before use.
const colours = /* @__PURE__ */ new Int32Array(4);
const alphas = /* @__PURE__ */ new Int32Array(8);

// Masks that change nothing, as a side has at most 4096 pixels. They prove to the compiler that no sum overflows.
const ANY_STRIDE = 0xffff;
const ANY_TEXEL = 0xffffff;

/** ATF's DXT1 formats have no alpha, so the fourth entry of a three-colour block is opaque black. */
export function decodeDxt1(blocks: Uint8Array, grid: Grid): Texels {
  return decodeRows(blocks, grid, decodeDxt1Row);
}

export function decodeDxt5(blocks: Uint8Array, grid: Grid): Texels {
  return decodeRows(blocks, grid, decodeDxt5Row);
}

function decodeRows(blocks: Uint8Array, grid: Grid, decodeRow: typeof decodeDxt1Row): Texels {
  const texels = texelsFor(grid);
  const view = viewOf(blocks);
  for (let row = 0; row < grid.rows; row++) decodeRow(view, row, grid.columns, texels);
  return texels;
}

function decodeDxt1Row(view: DataView, row: number, columns: number, texels: Texels): void {
  const stride = (columns * 4) & ANY_STRIDE;
  const firstTexel = row * stride * 4;
  let from = row * columns * 8;
  let ends = ~view.getInt32(from, true);
  for (let x = 0; x < stride; x += 4, from += 8) {
    // Plain areas repeat one palette.
    if (view.getInt32(from, true) !== ends) {
      ends = view.getInt32(from, true);
      fillColours(ends, OPAQUE);
      if ((ends & 0xffff) <= ends >>> 16) switchToThreeColours();
    }
    const indexes = view.getInt32(from + 4, true);
    const at = (firstTexel + x) & ANY_TEXEL;
    paintLine(texels, at, indexes);
    paintLine(texels, at + stride, indexes >> 8);
    paintLine(texels, at + 2 * stride, indexes >> 16);
    paintLine(texels, at + 3 * stride, indexes >> 24);
  }
}

function decodeDxt5Row(view: DataView, row: number, columns: number, texels: Texels): void {
  const stride = (columns * 4) & ANY_STRIDE;
  const firstTexel = row * stride * 4;
  let from = row * columns * 16;
  let alphaEnds = -1;
  let ends = ~view.getInt32(from + 8, true);
  let paletteAlpha = 0;
  for (let x = 0; x < stride; x += 4, from += 16) {
    if (view.getUint16(from, true) !== alphaEnds) {
      alphaEnds = view.getUint16(from, true);
      fillAlphaPalette(alphas, alphaEnds & 0xff, alphaEnds >> 8);
    }
    const upper = view.getInt32(from + 1, true) >>> 8;
    const lower = view.getInt32(from + 4, true) >>> 8;
    const indexes = view.getInt32(from + 12, true);
    const at = (firstTexel + x) & ANY_TEXEL;
    // Most blocks are wholly opaque or wholly clear. Their one alpha value can go into the colour palette.
    const isUniform = upper === lower && upper === (upper & 7) * 0o11111111;
    const alpha = isUniform ? alphas[upper & 7] << 24 : 0;
    if (view.getInt32(from + 8, true) !== ends || alpha !== paletteAlpha) {
      ends = view.getInt32(from + 8, true);
      paletteAlpha = alpha;
      // The order of the two ends selects nothing in DXT5: it always has four colours.
      fillColours(ends, alpha);
    }
    if (isUniform) {
      paintLine(texels, at, indexes);
      paintLine(texels, at + stride, indexes >> 8);
      paintLine(texels, at + 2 * stride, indexes >> 16);
      paintLine(texels, at + 3 * stride, indexes >> 24);
    } else {
      paintAlphaLine(texels, at, indexes, upper);
      paintAlphaLine(texels, at + stride, indexes >> 8, upper >> 12);
      paintAlphaLine(texels, at + 2 * stride, indexes >> 16, lower);
      paintAlphaLine(texels, at + 3 * stride, indexes >> 24, lower >> 12);
    }
  }
}

function paintLine(texels: Texels, at: number, indexes: number): void {
  texels[at] = colours[indexes & 3];
  texels[at + 1] = colours[(indexes >> 2) & 3];
  texels[at + 2] = colours[(indexes >> 4) & 3];
  texels[at + 3] = colours[(indexes >> 6) & 3];
}

function paintAlphaLine(texels: Texels, at: number, indexes: number, alphaIndexes: number): void {
  texels[at] = colours[indexes & 3] | (alphas[alphaIndexes & 7] << 24);
  texels[at + 1] = colours[(indexes >> 2) & 3] | (alphas[(alphaIndexes >> 3) & 7] << 24);
  texels[at + 2] = colours[(indexes >> 4) & 3] | (alphas[(alphaIndexes >> 6) & 7] << 24);
  texels[at + 3] = colours[(indexes >> 6) & 3] | (alphas[(alphaIndexes >> 9) & 7] << 24);
}

/** `ends` holds two RGB565 colours, the first in the low half. Both are widened to bytes at once. */
function fillColours(ends: number, alpha: number): void {
  const reds = ((ends >> 8) & 0xf800f8) | ((ends >> 13) & 0x70007);
  const greens = ((ends >> 3) & 0xfc00fc) | ((ends >> 9) & 0x30003);
  const blues = ((ends << 3) & 0xf800f8) | ((ends >> 2) & 0x70007);
  const red0 = reds & 0xff;
  const green0 = greens & 0xff;
  const blue0 = blues & 0xff;
  const red1 = reds >> 16;
  const green1 = greens >> 16;
  const blue1 = blues >> 16;
  colours[0] = red0 | (green0 << 8) | (blue0 << 16) | alpha;
  colours[1] = red1 | (green1 << 8) | (blue1 << 16) | alpha;
  colours[2] = third(red0, red1) | (third(green0, green1) << 8) | (third(blue0, blue1) << 16) | alpha;
  colours[3] = third(red1, red0) | (third(green1, green0) << 8) | (third(blue1, blue0) << 16) | alpha;
}

function switchToThreeColours(): void {
  // The mean of all three channels at once.
  colours[2] = (colours[0] & colours[1]) + (((colours[0] ^ colours[1]) & 0xfefefe) >> 1);
  colours[3] = OPAQUE;
}
