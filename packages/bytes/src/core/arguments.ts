// Checks for the public edge. They run before a cursor moves, so that a call that throws changes nothing.

/** The longest that a buffer can be: the largest signed 32-bit integer, as in Java and .NET. */
export const MAX_LENGTH = 0x7fffffff;

/** Returns `value` if it is an integer from 0 to `max`. */
export function checkRange(name: string, value: number, max: number = MAX_LENGTH): number {
  if (Number.isInteger(value) && value >= 0 && value <= max) return value | 0;
  throw new RangeError(
    max < 0 ? `No ${name} fits here.` : `The ${name} must be an integer from 0 to ${max}, but is ${String(value)}.`,
  );
}

/** A live view of `length` bytes from `offset`. By default it runs to the end. */
export function rangeOf(bytes: Uint8Array, offset = 0, length?: number): Uint8Array {
  if (offset === 0 && length === undefined) return bytes;
  const left = bytes.length - checkRange("offset", offset, bytes.length);
  return bytes.subarray(offset, offset + checkRange("length", length ?? left, left));
}

/** The low 64 bits of `value`. A number is accepted if it is an integer. */
export function toInt64(value: bigint | number): bigint {
  return BigInt.asIntN(64, BigInt(value));
}

/** The code of `value`, if that is a string of one UTF-16 unit. */
export function checkChar(value: string): number {
  if (value.length === 1) return value.charCodeAt(0);
  throw new RangeError(`A char is one UTF-16 unit, not ${value.length}.`);
}

/** Whether `order`, which must be one of the two names, is little-endian. */
export function isLittleEndian(order: string): boolean {
  if (order === "littleEndian" || order === "bigEndian") return order === "littleEndian";
  throw new RangeError(`The byte order must be "bigEndian" or "littleEndian", but is ${String(order)}.`);
}
