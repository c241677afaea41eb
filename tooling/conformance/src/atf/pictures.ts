import { readFileSync } from "node:fs";
import type { AtfPixels } from "@amfkit/atf";
import { PNG } from "pngjs";

export function readPng(path: string): AtfPixels {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  return { width, height, data: new Uint8Array(data) };
}

/** In decibels, over the given channels of two RGBA pictures. */
export function psnr(one: Uint8Array, other: Uint8Array, channels: number[] = [0, 1, 2, 3]): number {
  let squares = 0;
  for (let at = 0; at < one.length; at += 4) {
    for (const channel of channels) squares += (one[at + channel] - other[at + channel]) ** 2;
  }
  return 10 * Math.log10((255 ** 2 * (one.length / 4) * channels.length) / squares);
}

export function largestDifference(one: Uint8Array, other: Uint8Array, channels: number[] = [0, 1, 2, 3]): number {
  let largest = 0;
  for (let at = 0; at < one.length; at += 4) {
    for (const channel of channels) largest = Math.max(largest, Math.abs(one[at + channel] - other[at + channel]));
  }
  return largest;
}
