// A flood is 1 MiB of whatever costs the most for its size.
import { bytesOf, repeat, series } from "./scenario.ts";

export const SIZE = 1 << 20;

export type Item = string | ((index: number) => string | Uint8Array);

export const nameOf = (index: number): string => index.toString(36).padStart(4, "_");

/** As many items as fit, and their number. */
export function fill(item: Item): [count: number, bytes: Buffer] {
  const count = Math.floor(SIZE / bytesOf(typeof item === "string" ? item : item(0)).length);
  return [count, typeof item === "string" ? repeat(count, item) : series(count, item)];
}
