import { sizeOfLevel } from "../container/levels.ts";
import type { Picture } from "./picture.ts";

/**
 * Returns the next mip level, in which each pixel is the mean of 2x2 pixels. With `hasAlpha`, colours are weighted by
 * alpha, so that the hidden colour of transparent pixels does not draw a fringe around a sprite.
 */
export function halve(picture: Picture, { hasAlpha }: { hasAlpha: boolean }): Picture {
  const { width, height } = sizeOfLevel(picture, 1);
  const source = picture.data;
  const data = new Uint8Array(width * height * 4);
  const right = picture.width > 1 ? 4 : 0;
  const below = picture.height > 1 ? picture.width * 4 : 0;
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++, to += 4) {
      const from = (y * picture.width + x) * 8;
      const alpha0 = source[from + 3];
      const alpha1 = source[from + right + 3];
      const alpha2 = source[from + below + 3];
      const alpha3 = source[from + below + right + 3];
      const total = alpha0 + alpha1 + alpha2 + alpha3;
      const isWeighted = hasAlpha && total > 0 && total < 4 * 255;
      for (let channel = 0, at = from; channel < 3; channel++, at++) {
        const upperLeft = source[at];
        const upperRight = source[at + right];
        const lowerLeft = source[at + below];
        const lowerRight = source[at + below + right];
        data[to + channel] = isWeighted
          ? (upperLeft * alpha0 + upperRight * alpha1 + lowerLeft * alpha2 + lowerRight * alpha3) / total + 0.5
          : (upperLeft + upperRight + lowerLeft + lowerRight + 2) >> 2;
      }
      data[to + 3] = (total + 2) >> 2;
    }
  }
  return { width, height, data };
}
