/** The rest of a 256 MB heap is for the estimate's error, and for the tables that writing such a value needs. */
export const DEFAULT_MAX_MEMORY_BYTES = 128 * 1024 * 1024;

/** Timers fire at once if asked to wait longer. */
export const LONGEST_TIMER = 0x7fffffff;

/** Returns the option `name` if it is a number above 0. A NaN would otherwise turn a limit off. */
export function checkPositive(name: string, value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new RangeError(`${name} must be a number above 0, but is ${String(value)}.`);
}
