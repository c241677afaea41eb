import { checkLimit, invalidOption } from "@amfkit/bytes/core";

/** The rest of a 256 MB heap is for the estimate's error, and for the tables that writing such a value needs. */
export const DEFAULT_MAX_MEMORY_BYTES = 128 * 1024 * 1024;

/** Timers fire at once if asked to wait longer. */
export const LONGEST_TIMER = 0x7fffffff;

/** As `checkLimit`, for the limits and times with which 0 would let nothing work. */
export function checkPositive(name: string, value: number): number {
  const limit = checkLimit(name, value, 0);
  if (limit > 0) return limit;
  throw invalidOption(`${name} must be a number above 0, but is ${limit}.`, name);
}
