// The block decoders write each pixel as one 32-bit word, red lowest, because that is a quarter of the stores.
import type { Size } from "../container/levels.ts";
import { BLOCK_SIDE, type Grid } from "./gpu-formats.ts";

export type Texels = Int32Array<ArrayBuffer>;

export const OPAQUE = -0x1000000;
export const COLOUR_BITS = 0xffffff;

export function texelsFor({ columns, rows }: Grid): Texels {
  return new Int32Array(columns * rows * BLOCK_SIDE * BLOCK_SIDE);
}

export function clampByte(value: number): number {
  return Math.max(0, Math.min(255, value));
}

export function expand5(value: number): number {
  return (value << 3) | (value >> 2);
}

export function expand6(value: number): number {
  return (value << 2) | (value >> 4);
}

/** The top left `size` of the decoded blocks, as RGBA bytes. */
export function rgbaOf(texels: Texels, { columns }: Grid, { width, height }: Size): Uint8Array<ArrayBuffer> {
  let cropped = texels;
  if (texels.length !== width * height) {
    const stride = columns * BLOCK_SIDE;
    cropped = new Int32Array(width * height);
    for (let y = 0; y < height; y++) cropped.set(texels.subarray(y * stride, y * stride + width), y * width);
  }
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 0) {
    // A big-endian processor has stored red last.
    const view = new DataView(cropped.buffer);
    for (let index = 0; index < cropped.length; index++) view.setInt32(index * 4, cropped[index], true);
  }
  return new Uint8Array(cropped.buffer);
}
