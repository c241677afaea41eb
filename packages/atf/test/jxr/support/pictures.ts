// Test pictures, drawn with integer arithmetic alone so that every runtime gets the same pixels.
import type { JxrImage, JxrPixelFormat } from "../../../src/jxr/decode-jxr.ts";
import { PIXEL_FORMATS } from "../../../src/jxr/pixel-formats.ts";

/**
 * `scene` is like a photograph: gradients, edges and a little grain. `patchwork` changes its character from area to
 * area, which drives the adaptive codes through their states. `noise` has the largest coefficients, `flat` none.
 */
export type Subject = "scene" | "patchwork" | "noise" | "flat";

/** A well-mixed 32-bit number for each input. */
export function scramble(seed: number): number {
  let bits = Math.imul(seed ^ (seed >>> 16) ^ 0x5bd1e995, 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

const wave = (phase: number): number => Math.abs((phase & 511) - 256);

function sampleOf(subject: Subject, x: number, y: number, channel: number): number {
  const random = scramble((y * 65_536 + x) * 4 + channel);
  if (subject === "noise") return random & 255;
  if (subject === "flat") return 40 + 60 * channel;
  const smooth = (wave(x * (3 + channel) + y * 2) + wave(y * (5 - channel) - x + 90 * channel)) >> 1;
  if (subject === "scene") {
    const shape = scramble((((x + (y >> 2)) / 23) | 0) * 4099 + (((y + (x >> 3)) / 19) | 0));
    const grain = (scramble(y * 65_536 + x) & 7) + (random & 3);
    return (shape & 3 ? smooth : (shape >> (8 * channel)) & 255) + grain - 5;
  }
  const kinds = [smooth, x & 4 ? 250 : 9 * channel, y & 2 ? 30 : 200 - 50 * channel, random & 255, 128];
  kinds.push(random % 61 === 0 ? 255 : 0, (x ^ y) & 1 ? 255 : 0, smooth + (random & 15));
  return kinds[scramble(((x / 40) | 0) + 977 * ((y / 24) | 0)) % kinds.length];
}

/** The picture in the layout that `decodeJxr` returns. */
export function drawPicture(subject: Subject, pixelFormat: JxrPixelFormat, width: number, height: number): JxrImage {
  const { bytesPerPixel } = PIXEL_FORMATS[pixelFormat];
  const data = new Uint8Array(width * height * bytesPerPixel);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const channel = (index: number): number => Math.max(0, Math.min(255, sampleOf(subject, x, y, index)));
      const pixel = packPixel(pixelFormat, channel);
      for (let byte = 0; byte < bytesPerPixel; byte++) data[at++] = pixel >> (8 * byte);
    }
  }
  return { width, height, pixelFormat, data };
}

function packPixel(pixelFormat: JxrPixelFormat, channel: (index: number) => number): number {
  if (pixelFormat === "gray8") return channel(0);
  const [red, green, blue] = [channel(0), channel(1), channel(2)];
  if (pixelFormat === "bgr555") return ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);
  if (pixelFormat === "bgr565") return ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
  return red | (green << 8) | (blue << 16) | ((pixelFormat === "bgra32" ? channel(3) : 255) << 24);
}
