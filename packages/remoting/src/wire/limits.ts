import { checkLimit, invalidOption } from "@amfkit/bytes/core";

/** Half of a 256 MB heap. The rest covers the estimate's error, and the tables needed to encode such a value again. */
export const DEFAULT_MAX_MEMORY_BYTES = 128 * 1024 * 1024;

/** Timers fire at once if asked to wait longer. */
export const LONGEST_TIMER = 0x7fffffff;

/** Like `checkLimit`, but also refuses 0. */
export function checkPositive(name: string, value: number): number {
  const limit = checkLimit(name, value, 0);
  if (limit > 0) return limit;
  throw invalidOption(`${name} must be a number above 0, but is ${limit}.`, name);
}
