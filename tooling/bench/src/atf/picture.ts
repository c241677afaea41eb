import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { AtfPixels } from "@amfkit/atf";
import { samplePicture } from "@amfkit/samples/atf";
import { PNG } from "pngjs";

export const SIDE = 2048;

export function corpusFile(name: string): Buffer | undefined {
  const path = join(process.env.AMFKIT_CORPUS ?? "", "atf", name);
  return existsSync(path) ? readFileSync(path) : undefined;
}

/** A photograph with a cut-out edge, tiled to the full size. Without the corpus, our own drawing. */
export function benchPicture(side = SIDE): AtfPixels {
  const png = corpusFile("source/leaf.png");
  const tile = png ? PNG.sync.read(png) : samplePicture(256, 256);
  const data = new Uint8Array(side * side * 4);
  const rowBytes = tile.width * 4;
  for (let y = 0; y < side; y++) {
    const row = tile.data.subarray((y % tile.height) * rowBytes).subarray(0, rowBytes);
    for (let x = 0; x < side; x += tile.width) data.set(row, (y * side + x) * 4);
  }
  return { width: side, height: side, data };
}

export function withoutAlpha(picture: AtfPixels): AtfPixels {
  return { ...picture, data: picture.data.map((value, at) => (at % 4 === 3 ? 255 : value)) };
}

/** In decibels. */
export function psnr(one: Uint8Array, other: Uint8Array): number {
  let squares = 0;
  for (let at = 0; at < one.length; at++) squares += (one[at] - other[at]) ** 2;
  return 10 * Math.log10((255 ** 2 * one.length) / squares);
}

export function reportSpeeds(medians: Map<string, number>): void {
  const speeds = [...medians].map(([name, ms]) => `${name} ${((SIDE * SIDE) / ms / 1000).toFixed(1)}`);
  console.log(`  Mpixel/s: ${speeds.join(", ")}`);
}
