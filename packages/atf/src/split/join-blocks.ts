// The split formats store each GPU block's two colours, A and B, as pixels of a JPEG XR plane: all the As in its
// upper half and all the Bs in its lower half, in row order. The block's other bits go to LZMA streams.
import { viewOf } from "@amfkit/bytes/core";
import type { Size } from "../container/levels.ts";
import type { AtfImage } from "../container/texture.ts";
import { type GpuFormat, type Grid, gridOf } from "../gpu/gpu-formats.ts";
import { mortonOrderOf } from "../gpu/morton.ts";
import type { JxrPixelFormat } from "../jxr/decode-jxr.ts";
import { unpackJxr, unpackLzma } from "./unpack-block.ts";

const ETC1_DIFFERENTIAL = 2;

/** The bytes that a raw format would have stored for `image`. Split ETC2 never gets here. */
export function joinBlocks(image: AtfImage, format: GpuFormat, { hasAlpha }: { hasAlpha: boolean }): Uint8Array {
  const grid = splitGridOf(format, image);
  if (format.codec === "dxt") return joinDxt(image, grid, format.blockBytes);
  if (format.codec === "pvrtc") return joinPvrtc(image, grid, { hasAlpha });
  return joinEtc1(image, grid);
}

/** The blocks that one half of a plane stands for. ETC1's alpha image simply continues below its colour image. */
export function splitGridOf({ codec, hasAlphaImage }: GpuFormat, size: Size): Grid {
  const { columns, rows } = gridOf(codec, size);
  return { columns, rows: hasAlphaImage ? rows * 2 : rows };
}

function joinDxt(image: AtfImage, grid: Grid, blockBytes: number): Uint8Array {
  const count = grid.columns * grid.rows;
  const colours = planeOf(image, "dxt.plane", grid, "bgr565");
  const indexes = viewOf(unpackLzma(image, "dxt.bits", count * 4));
  const blocks = new Uint8Array(count * blockBytes);
  const view = viewOf(blocks);
  for (let block = 0, at = blockBytes - 8; block < count; block++, at += blockBytes) {
    view.setUint16(at, colours.getUint16(block * 2));
    view.setUint16(at + 2, colours.getUint16((count + block) * 2));
    view.setInt32(at + 4, indexes.getInt32(block * 4));
  }
  if (blockBytes === 16) joinDxtAlpha(image, grid, view);
  return blocks;
}

function joinDxtAlpha(image: AtfImage, grid: Grid, view: DataView): void {
  const count = grid.columns * grid.rows;
  const alphas = planeOf(image, "dxt.alphaPlane", grid, "gray8");
  const indexes = viewOf(unpackLzma(image, "dxt.alphaBits", count * 6));
  for (let block = 0; block < count; block++) {
    view.setUint8(block * 16, alphas.getUint8(block));
    view.setUint8(block * 16 + 1, alphas.getUint8(count + block));
    view.setUint16(block * 16 + 2, indexes.getUint16(block * 6));
    view.setInt32(block * 16 + 4, indexes.getInt32(block * 6 + 2));
  }
}

function joinEtc1(image: AtfImage, grid: Grid): Uint8Array {
  const count = grid.columns * grid.rows;
  const colours = planeOf(image, "etc1.plane", grid, "bgr555");
  const modes = unpackLzma(image, "etc1.top", count);
  const indexes = viewOf(unpackLzma(image, "etc1.bottom", count * 4));
  const blocks = new Uint8Array(count * 8);
  const view = viewOf(blocks);
  for (let block = 0; block < count; block++) {
    const colourA = colours.getUint16(block * 2, true);
    const colourB = colours.getUint16((count + block) * 2, true);
    for (let channel = 0, shift = 10; channel < 3; channel++, shift -= 5) {
      const a = (colourA >> shift) & 31;
      const b = (colourB >> shift) & 31;
      // A lossy plane can leave the two colours further apart than three bits can say.
      const difference = Math.max(-4, Math.min(3, b - a));
      blocks[block * 8 + channel] =
        modes[block] & ETC1_DIFFERENTIAL ? (a << 3) | (difference & 7) : ((a >> 1) << 4) | (b >> 1);
    }
    blocks[block * 8 + 3] = modes[block];
    view.setInt32(block * 8 + 4, indexes.getInt32(block * 4));
  }
  return blocks;
}

/** The streams are in Morton order, as the blocks are, but the plane is in row order. */
function joinPvrtc(image: AtfImage, grid: Grid, { hasAlpha }: { hasAlpha: boolean }): Uint8Array {
  const count = grid.columns * grid.rows;
  const colours = planeOf(image, "pvrtc.plane", grid, "bgr555");
  const allFlags = unpackLzma(image, "pvrtc.top", count);
  const modulation = viewOf(unpackLzma(image, "pvrtc.bottom", count * 4));
  const { across, down } = mortonOrderOf(grid);
  const blocks = new Uint8Array(count * 8);
  const view = viewOf(blocks);
  for (let row = 0, pixel = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, pixel++) {
      const block = across[column] | down[row];
      // Bit 0 is the modulation mode; bits 1 and 2 say that A and B are opaque.
      const flags = hasAlpha ? allFlags[block] : allFlags[block] | 6;
      const colourA = (colours.getUint16(pixel * 2, true) & 0x7ffe) | (flags & 1) | ((flags & 2) << 14);
      const colourB = (colours.getUint16((count + pixel) * 2, true) & 0x7fff) | ((flags & 4) << 13);
      view.setInt32(block * 8, modulation.getInt32(block * 4));
      view.setUint16(block * 8 + 4, colourA, true);
      view.setUint16(block * 8 + 6, colourB, true);
    }
  }
  return blocks;
}

function planeOf(image: AtfImage, name: string, { columns, rows }: Grid, pixelFormat: JxrPixelFormat): DataView {
  return viewOf(unpackJxr(image, name, { width: columns, height: rows * 2 }, [pixelFormat]));
}
