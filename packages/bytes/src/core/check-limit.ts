/** Makes the error for a bad value of `option`. */
export type OptionRefusal = (message: string, option: string) => Error;

/** The usual error for a bad option: a `RangeError` whose `code` is `INVALID_ARGUMENT` and whose `option` names it. */
export function invalidOption(message: string, option: string): RangeError {
  return Object.assign(new RangeError(message), { code: "INVALID_ARGUMENT", option });
}

/**
 * The value of a limit such as `maxDepth`, or `fallback` if it is `undefined` or `null`. Every package checks its
 * limits with this. A limit is a number from 0 up, and `Infinity` lifts it. A bigint or a string of such a number, as
 * an environment variable gives, is converted.
 * @throws what `refuse` makes, for any other value. NaN above all would lift a limit in silence.
 */
export function checkLimit(
  option: string,
  value: unknown,
  fallback: number,
  refuse: OptionRefusal = invalidOption,
): number {
  return value === undefined || value === null ? fallback : givenLimit(option, value, refuse);
}

/** A separate function, so that `checkLimit` stays small enough to inline where messages are small. */
function givenLimit(option: string, value: unknown, refuse: OptionRefusal): number {
  const isText = typeof value === "string";
  const isNumeric = isText ? value.trim() !== "" : typeof value === "number" || typeof value === "bigint";
  if (isNumeric && Number(value) >= 0) return Number(value);
  throw refuse(`${option} must be a number from 0 up, but is ${isText ? JSON.stringify(value) : value}.`, option);
}
