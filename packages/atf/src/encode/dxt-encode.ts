import { viewOf } from "@amfkit/bytes/core";
import { gridOf } from "../gpu/gpu-formats.ts";
import { AlphaEncoder } from "./dxt-alpha-encode.ts";
import { ColourEncoder } from "./dxt-colour-encode.ts";
import type { Picture } from "./picture.ts";

/** DXT1 ignores the picture's alpha, and never uses the transparent index. */
export function encodeDxt(picture: Picture, format: "dxt1" | "dxt5"): Uint8Array<ArrayBuffer> {
  const { columns, rows } = gridOf("dxt", picture);
  const blockBytes = format === "dxt1" ? 8 : 16;
  const blocks = new Uint8Array(columns * rows * blockBytes);
  const output = viewOf(blocks);
  const colour = new ColourEncoder(format);
  const alpha = format === "dxt5" ? new AlphaEncoder(colour.pixels) : undefined;
  for (let row = 0, offset = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, offset += blockBytes) {
      const hasChanged = loadBlock(picture, column * 4, row * 4, colour.pixels);
      if (hasChanged || offset === 0) {
        alpha?.encode(output, offset);
        colour.encode(output, offset + blockBytes - 8);
      } else {
        // Sprite sheets are mostly empty space.
        blocks.copyWithin(offset, offset - blockBytes, offset);
      }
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
