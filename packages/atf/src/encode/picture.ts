import type { Size } from "../container/levels.ts";

/** Straight RGBA, four bytes a pixel, top row first. */
export interface Picture extends Size {
  data: Uint8Array;
}

export function isOpaque({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}
