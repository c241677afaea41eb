// Takes GPU blocks apart into the planes and streams of the split formats. split/join-blocks.ts describes the layout and
// puts them together again.
import { viewOf } from "@amfkit/bytes/core";
import type { AtfGpuCodec } from "../../container/formats.ts";
import type { Size } from "../../container/levels.ts";
import { DIFFERENTIAL } from "../../gpu/etc-decode.ts";
import { type Grid, gpuFormatOf } from "../../gpu/gpu-formats.ts";
import { mortonOrderOf } from "../../gpu/morton.ts";
import { OPAQUE_FLAG, widen4 } from "../../gpu/pvrtc-decode.ts";
import type { JxrImage } from "../../jxr/decode-jxr.ts";
import { splitGridOf } from "../../split/join-blocks.ts";
import { invalidImage } from "../dimensions.ts";

/** One level of one face, as a raw format stores it. */
export interface RawImage extends Size {
  face: number;
  level: number;
  codec: AtfGpuCodec;
  hasAlpha: boolean;
  data: Uint8Array;
}

/** In file order, the streams come before their plane. */
export interface Parts {
  streams: Uint8Array[];
  plane: JxrImage;
}

const BOTH_OPAQUE = 6;

/** @throws AtfError for a block that the split formats have no way to store. */
export function colourPartsOf(image: RawImage): Parts {
  const format = gpuFormatOf(image.codec, image);
  const grid = splitGridOf(format, image);
  if (image.codec === "dxt") return dxtParts(image.data, grid, format.blockBytes);
  return image.codec === "pvrtc" ? pvrtcParts(image, grid) : etc1Parts(image, grid);
}

export function dxtAlphaPartsOf(image: RawImage): Parts {
  const { data } = image;
  const { columns, rows } = splitGridOf(gpuFormatOf("dxt", image), image);
  const count = columns * rows;
  const ends = new Uint8Array(count * 2);
  for (let block = 0; block < count; block++) {
    ends[block] = data[block * 16];
    ends[count + block] = data[block * 16 + 1];
  }
  const plane: JxrImage = { width: columns, height: rows * 2, pixelFormat: "gray8", data: ends };
  return { streams: [bytesOfEachBlock(data, 16, 2, 6)], plane };
}

/** True if no colour of these PVRTC blocks has alpha bits. */
export function hasOnlyOpaqueColours(blocks: Uint8Array): boolean {
  for (let at = 0; at < blocks.length; at += 8) if (opaqueFlagsOf(blocks, at) !== BOTH_OPAQUE) return false;
  return true;
}

function dxtParts(blocks: Uint8Array, grid: Grid, blockBytes: number): Parts {
  const count = grid.columns * grid.rows;
  const view = viewOf(blocks);
  const plane = planeFor(grid, "bgr565");
  const colours = viewOf(plane.data);
  for (let block = 0, at = blockBytes - 8; block < count; block++, at += blockBytes) {
    colours.setUint16(block * 2, view.getUint16(at));
    colours.setUint16((count + block) * 2, view.getUint16(at + 2));
  }
  return { streams: [bytesOfEachBlock(blocks, blockBytes, blockBytes - 4, 4)], plane };
}

function etc1Parts(image: RawImage, grid: Grid): Parts {
  const { data } = image;
  const count = grid.columns * grid.rows;
  const plane = planeFor(grid, "bgr555");
  const colours = viewOf(plane.data);
  for (let block = 0; block < count; block++) {
    const isDifferential = (data[block * 8 + 3] & DIFFERENTIAL) !== 0;
    let colourA = 0;
    let colourB = 0;
    for (let channel = 0; channel < 3; channel++) {
      const byte = data[block * 8 + channel];
      const a = isDifferential ? byte >> 3 : widen4(byte >> 4);
      const b = isDifferential ? a + ((byte << 29) >> 29) : widen4(byte & 15);
      if (b < 0 || b > 31) throw unsplittable(image, `block number ${block} uses a mode that only ETC2 has`, "3 or 5");
      colourA = (colourA << 5) | a;
      colourB = (colourB << 5) | b;
    }
    colours.setUint16(block * 2, colourA, true);
    colours.setUint16((count + block) * 2, colourB, true);
  }
  return { streams: [bytesOfEachBlock(data, 8, 3, 1), bytesOfEachBlock(data, 8, 4, 4)], plane };
}

/**
 * Adobe's open-source encoder loses the lowest bit of colour B. We keep that bit, which needs no change in a reader.
 */
function pvrtcParts(image: RawImage, grid: Grid): Parts {
  const { data, hasAlpha } = image;
  if (!hasAlpha && !hasOnlyOpaqueColours(data)) throw unsplittable(image, "it has translucent colours", "3 or 4");
  const count = grid.columns * grid.rows;
  const view = viewOf(data);
  const plane = planeFor(grid, "bgr555");
  const colours = viewOf(plane.data);
  const flags = new Uint8Array(count);
  const { across, down } = mortonOrderOf(grid);
  for (let row = 0, pixel = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, pixel++) {
      const block = across[column] | down[row];
      flags[block] = (data[block * 8 + 4] & 1) | (hasAlpha ? opaqueFlagsOf(data, block * 8) : 0);
      colours.setUint16(pixel * 2, view.getUint16(block * 8 + 4, true) & ~OPAQUE_FLAG, true);
      colours.setUint16((count + pixel) * 2, view.getUint16(block * 8 + 6, true) & ~OPAQUE_FLAG, true);
    }
  }
  return { streams: [flags, bytesOfEachBlock(data, 8, 0, 4)], plane };
}

/** Bit 1 is set if colour A of the PVRTC block at `at` is opaque, and bit 2 if colour B is. */
function opaqueFlagsOf(blocks: Uint8Array, at: number): number {
  return ((blocks[at + 5] >> 7) << 1) | ((blocks[at + 7] >> 7) << 2);
}

function planeFor({ columns, rows }: Grid, pixelFormat: "bgr555" | "bgr565"): JxrImage {
  return { width: columns, height: rows * 2, pixelFormat, data: new Uint8Array(columns * rows * 4) };
}

function bytesOfEachBlock(blocks: Uint8Array, blockBytes: number, start: number, length: number): Uint8Array {
  const stream = new Uint8Array((blocks.length / blockBytes) * length);
  for (let from = start, to = 0; to < stream.length; from += blockBytes) {
    for (let index = 0; index < length; index++) stream[to++] = blocks[from + index];
  }
  return stream;
}

function unsplittable({ face, level, codec }: RawImage, reason: string, formats: string): Error {
  return invalidImage(face, level, codec, `${reason}, which this format cannot store. Use format ${formats}.`);
}
