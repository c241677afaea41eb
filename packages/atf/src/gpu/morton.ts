import { log2 } from "../container/levels.ts";
import type { Grid } from "./gpu-formats.ts";

/** The block in column x and row y is number `across[x] | down[y]`. */
export interface MortonOrder {
  across: Int32Array;
  down: Int32Array;
}

/** PVRTC's block order: the bits of y and x alternate, and those that only the longer side has come above them. */
export function mortonOrderOf({ columns, rows }: Grid): MortonOrder {
  const sharedBits = log2(Math.min(columns, rows));
  const spread = (value: number, firstBit: number): number => {
    let result = (value >> sharedBits) << (2 * sharedBits);
    for (let bit = 0; bit < sharedBits; bit++) result |= ((value >> bit) & 1) << (2 * bit + firstBit);
    return result;
  };
  return {
    across: Int32Array.from({ length: columns }, (_, x) => spread(x, 1)),
    down: Int32Array.from({ length: rows }, (_, y) => spread(y, 0)),
  };
}
