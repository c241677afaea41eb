/** Timers fire at once if asked to wait longer. */
export const LONGEST_TIMER = 0x7fffffff;

/** Returns the option `name` if it is a number above 0. A NaN would otherwise turn a limit off. */
export function checkPositive(name: string, value: number): number {
  if (typeof value === "number" && value > 0) return value;
  throw new RangeError(`${name} must be a number above 0, but is ${String(value)}.`);
}
