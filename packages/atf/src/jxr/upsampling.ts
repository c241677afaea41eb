// Brings U and V to full resolution (ITU-T T.832, Tables 180 and 181, for a chroma centring of 0). A coded sample
// lies on an even pixel; an odd pixel takes the mean of its neighbours, first down and then across.
import type { Component } from "./component.ts";

/**
 * Fills the row of samples at `line` from a component of half the width. The result lies midway between two rows, which
 * may be one.
 */
export function upsampleRow(component: Component, upperRow: number, lowerRow: number, line: number): void {
  const { samples, width } = component;
  const upper = component.rowStart(upperRow) | 0;
  const lower = component.rowStart(lowerRow) | 0;
  let left = (samples[upper] + samples[lower] + 1) >> 1;
  let to = line | 0;
  for (let x = 1; x < width; x++, to = (to + 2) | 0) {
    const right = (samples[(upper + x) | 0] + samples[(lower + x) | 0] + 1) >> 1;
    samples[to] = left;
    samples[(to + 1) | 0] = (left + right + 1) >> 1;
    left = right;
  }
  samples[to] = left;
  samples[to + 1] = left;
}
