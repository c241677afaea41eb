// A lossy plane moves each block's two colours, so the block's other bits are chosen again for the colours that a reader
// will get. That wins back much of the loss. It also avoids two faults of plain quantisation: DXT1 colours that change
// order and turn pixels transparent, and ETC1 colours that lie further apart than a differential block can say.
import { viewOf } from "@amfkit/bytes/core";
import { decodeGpuImage } from "../../gpu/decode-gpu-image.ts";
import { third } from "../../gpu/dxt-palette.ts";
import { type Grid, gpuFormatOf } from "../../gpu/gpu-formats.ts";
import { mortonOrderOf } from "../../gpu/morton.ts";
import { OPAQUE_FLAG } from "../../gpu/pvrtc-decode.ts";
import { expand5, expand6 } from "../../gpu/texels.ts";
import { decodeJxr } from "../../jxr/decode-jxr.ts";
import { splitGridOf } from "../../split/join-blocks.ts";
import { encodeEachBlock } from "../each-block.ts";
import { FixedBasesEncoder } from "../etc/etc-fixed-bases.ts";
import { upTo } from "../plan.ts";
import { modulateAgain } from "../pvrtc/pvrtc-bands.ts";
import type { RawImage } from "./take-apart.ts";

export interface RefitTask extends RawImage {
  kind: "refit";
  /** The JPEG XR file of the image's colour plane. */
  plane: Uint8Array;
}

/**
 * Returns the blocks that a reader will rebuild from the lossy plane, made as close as possible to the original blocks.
 */
export function refitBlocks(task: RefitTask): Uint8Array {
  const plane = viewOf(decodeJxr(task.plane).data);
  // Returns colour A in the low 16 bits, and colour B in the high ones.
  const coloursOf = (block: number): number =>
    plane.getUint16(block * 2, true) | (plane.getUint16(plane.byteLength / 2 + block * 2, true) << 16);
  if (task.codec === "dxt") return refitDxt(task, coloursOf);
  const grid = splitGridOf(gpuFormatOf(task.codec, task), task);
  return (task.codec === "pvrtc" ? refitPvrtc : refitEtc1)(task, grid, coloursOf);
}

function refitDxt({ data, hasAlpha }: RawImage, coloursOf: (block: number) => number): Uint8Array {
  const blocks = Uint8Array.from(data);
  const view = viewOf(blocks);
  const blockBytes = hasAlpha ? 16 : 8;
  const wanted = new Int32Array(12);
  const palette = new Int32Array(12);
  for (let block = 0, at = blockBytes - 8; at < blocks.length; block++, at += blockBytes) {
    fillDxtPalette(wanted, view.getInt32(at, true), hasAlpha);
    const usable = fillDxtPalette(palette, coloursOf(block), hasAlpha);
    // A block has only four colours, so each old index is replaced by one new index.
    let replacements = 0;
    for (let index = 0; index < 4; index++) replacements |= nearestEntry(wanted, index, palette, usable) << (2 * index);
    const old = view.getInt32(at + 4, true);
    let indexes = 0;
    for (let shift = 0; shift < 32; shift += 2) indexes |= ((replacements >> (2 * ((old >> shift) & 3))) & 3) << shift;
    view.setInt32(at, coloursOf(block), true);
    view.setInt32(at + 4, indexes, true);
  }
  return blocks;
}

/** Fills in red, green and blue of four entries. Returns 3 if the last entry is DXT1's transparent black, else 4. */
function fillDxtPalette(palette: Int32Array, ends: number, isDxt5: boolean): number {
  const hasFour = isDxt5 || (ends & 0xffff) > ends >>> 16;
  for (let end = 0, colour = ends; end < 2; end++, colour >>>= 16) {
    palette[end * 3] = expand5((colour >> 11) & 31);
    palette[end * 3 + 1] = expand6((colour >> 5) & 63);
    palette[end * 3 + 2] = expand5(colour & 31);
  }
  for (let channel = 0; channel < 3; channel++) {
    const first = palette[channel];
    const second = palette[3 + channel];
    palette[6 + channel] = hasFour ? third(first, second) : (first + second) >> 1;
    palette[9 + channel] = hasFour ? third(second, first) : 0;
  }
  return hasFour ? 4 : 3;
}

function nearestEntry(wanted: Int32Array, index: number, palette: Int32Array, usable: number): number {
  let nearest = Number.POSITIVE_INFINITY;
  for (let entry = 0; entry < usable; entry++) {
    let error = 0;
    for (let channel = 0; channel < 3; channel++)
      error += (wanted[index * 3 + channel] - palette[entry * 3 + channel]) ** 2;
    nearest = Math.min(nearest, error * 4 + entry);
  }
  return nearest & 3;
}

function refitEtc1({ data }: RawImage, { columns, rows }: Grid, coloursOf: (block: number) => number): Uint8Array {
  const size = { width: columns * 4, height: rows * 4 };
  const picture = { ...size, data: decodeGpuImage({ codec: "etc1", ...size, data }, { hasAlpha: false }) };
  const encoder = new FixedBasesEncoder();
  const encodeBlock = (output: DataView, offset: number): void =>
    encoder.encode(coloursOf(offset / 8), data[offset + 3], output, offset);
  return encodeEachBlock(picture, 8, encoder.pixels, encodeBlock, { copiesRepeats: false });
}

/** Handles only opaque colours, because a PVRTC image with translucent colours always gets a lossless plane. */
function refitPvrtc(image: RawImage, grid: Grid, coloursOf: (block: number) => number): Uint8Array {
  const size = { width: grid.columns * 4, height: grid.rows * 4 };
  const picture = { ...size, data: decodeGpuImage({ ...image, ...size }, image) };
  const blocks = new Uint8Array(image.data.length);
  const view = viewOf(blocks);
  const { across, down } = mortonOrderOf(grid);
  for (let row = 0, block = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, block++) {
      view.setInt32((across[column] | down[row]) * 8 + 4, coloursOf(block) | OPAQUE_FLAG | (OPAQUE_FLAG << 16), true);
    }
  }
  modulateAgain(blocks, picture, upTo(grid.rows), image);
  return blocks;
}
