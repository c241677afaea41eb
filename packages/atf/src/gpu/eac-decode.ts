// The alpha half of ETC2 RGBA: Khronos Data Format Specification, "Format RGBA ETC2".
import { viewOf } from "@amfkit/bytes/core";
import type { Grid } from "./gpu-formats.ts";
import { COLOUR_BITS, clampByte, type Texels } from "./texels.ts";

/** The last four modifiers of each table. The first four are their ones' complements. */
export const MODIFIERS = [
  [2, 5, 8, 14],
  [2, 6, 9, 12],
  [1, 4, 7, 12],
  [1, 3, 5, 12],
  [2, 5, 7, 11],
  [2, 6, 8, 10],
  [3, 6, 7, 10],
  [2, 4, 7, 10],
  [1, 5, 7, 9],
  [1, 4, 7, 9],
  [1, 3, 7, 9],
  [1, 4, 6, 9],
  [2, 3, 6, 9],
  [0, 1, 2, 9],
  [3, 5, 7, 8],
  [2, 4, 6, 8],
];

/** Replaces the alpha of `texels` with the first half of each 16-byte block. */
export function applyEacAlpha(blocks: Uint8Array, { columns, rows }: Grid, texels: Texels): void {
  const view = viewOf(blocks);
  const alphas = new Int32Array(8);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      applyBlock(view, (row * columns + column) * 16, alphas, texels, (row * columns * 4 + column) * 4, columns * 4);
    }
  }
}

function applyBlock(view: DataView, from: number, alphas: Int32Array, texels: Texels, at: number, stride: number) {
  const base = view.getUint8(from);
  const multiplier = view.getUint8(from + 1) >> 4;
  const modifiers = MODIFIERS[view.getUint8(from + 1) & 15];
  for (let index = 0; index < 4; index++) {
    alphas[index] = clampByte(base + ~modifiers[index] * multiplier) << 24;
    alphas[index + 4] = clampByte(base + modifiers[index] * multiplier) << 24;
  }
  // Three bits a pixel, column by column, from the top of 48 bits.
  for (let half = 0; half < 2; half++) {
    const indexes = view.getInt32(from + 1 + half * 3);
    for (let pixel = 0; pixel < 8; pixel++) {
      const to = at + (pixel & 3) * stride + half * 2 + (pixel >> 2);
      texels[to] = (texels[to] & COLOUR_BITS) | alphas[(indexes >> (21 - pixel * 3)) & 7];
    }
  }
}
