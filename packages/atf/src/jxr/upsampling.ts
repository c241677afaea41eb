// Brings U and V to full resolution (ITU-T T.832, Tables 180 and 181, for a chroma centring of 0). A coded sample
// lies on an even pixel; an odd pixel takes the mean of its neighbours, first down and then across.
import type { Component } from "./component.ts";

/** Fills `line` from a component of half the width. The result lies midway between two rows, which may be one. */
export function upsampleRow(component: Component, upperRow: number, lowerRow: number, line: Int32Array): void {
  const { samples, width } = component;
  const upper = component.rowStart(upperRow);
  const lower = component.rowStart(lowerRow);
  let left = (samples[upper] + samples[lower] + 1) >> 1;
  for (let x = 1; x < width; x++) {
    const right = (samples[upper + x] + samples[lower + x] + 1) >> 1;
    line[2 * x - 2] = left;
    line[2 * x - 1] = (left + right + 1) >> 1;
    left = right;
  }
  line[2 * width - 2] = left;
  line[2 * width - 1] = left;
}
