import { concatBytes } from "@amfkit/bytes/core";
import type { Size } from "../container/levels.ts";

/** Straight RGBA, four bytes a pixel, top row first. */
export interface Picture extends Size {
  data: Uint8Array;
}

export function isOpaque({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

/** `count` rows from row `first` on, as a view if possible. Rows above and below the picture wrap around, as in PVRTC. */
export function rowsOf({ width, height, data }: Picture, first: number, count: number): Picture {
  const rows = (start: number, end: number): Uint8Array => data.subarray(start * width * 4, end * width * 4);
  const start = (first + height) % height;
  const end = start + count;
  const pixels = end <= height ? rows(start, end) : concatBytes([rows(start, height), rows(0, end - height)]);
  return { width, height: count, data: pixels };
}

/**
 * The weight of an error in this alpha value. Errors at 0 and 255 weigh more, because a haze around a sprite or a hole
 * in it is more visible than an error on its edge.
 */
export function alphaWeightOf(alpha: number): number {
  return alpha === 0 || alpha === 255 ? 3 : 1;
}

/**
 * Extends a picture with transparent pixels. They repeat the edge's colours, so that filtering draws no dark line
 * there.
 */
export function padded(picture: Picture, { width, height }: Size): Picture {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    const start = Math.min(y, picture.height - 1) * picture.width;
    for (let x = 0; x < width; x++, to += 4) {
      const from = (start + Math.min(x, picture.width - 1)) * 4;
      for (let channel = 0; channel < 3; channel++) data[to + channel] = picture.data[from + channel];
      if (x < picture.width && y < picture.height) data[to + 3] = picture.data[from + 3];
    }
  }
  return { width, height, data };
}
