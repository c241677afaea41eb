import { viewOf } from "@amfkit/bytes/core";
import { gridOf } from "../gpu/gpu-formats.ts";
import type { Picture } from "./picture.ts";

/**
 * Encodes a picture in blocks that do not depend on each other, in row order. Before each call of `encodeBlock`,
 * `pixels` gets the block's 16 pixels, row by row, as red, green, blue and alpha. With `copiesRepeats`, a block
 * that has the same pixels as the one before gets the same bytes, without a call.
 */
export function encodeEachBlock(
  picture: Picture,
  blockBytes: number,
  pixels: Int32Array,
  encodeBlock: (output: DataView, offset: number) => void,
  { copiesRepeats = true }: { copiesRepeats?: boolean } = {},
): Uint8Array<ArrayBuffer> {
  const { columns, rows } = gridOf("dxt", picture);
  const blocks = new Uint8Array(columns * rows * blockBytes);
  const output = viewOf(blocks);
  for (let row = 0, offset = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, offset += blockBytes) {
      const hasChanged = loadBlock(picture, column * 4, row * 4, pixels);
      if (hasChanged || offset === 0 || !copiesRepeats) encodeBlock(output, offset);
      // Sprite sheets are mostly empty space.
      else blocks.copyWithin(offset, offset - blockBytes, offset);
    }
  }
  return blocks;
}

/** Returns whether `pixels` changed. A picture narrower or lower than a block repeats to fill it. */
function loadBlock({ width, height, data }: Picture, left: number, top: number, pixels: Int32Array): boolean {
  let changes = 0;
  for (let pixel = 0; pixel < 16; pixel++) {
    const from = (((top + (pixel >> 2)) & (height - 1)) * width + ((left + (pixel & 3)) & (width - 1))) * 4;
    for (let channel = 0; channel < 4; channel++) {
      const value = data[from + channel];
      changes |= pixels[pixel * 4 + channel] ^ value;
      pixels[pixel * 4 + channel] = value;
    }
  }
  return changes !== 0;
}
