// Validates the arguments of exported functions.
import { type ByteSource, bytesIn, checkLimit, DEFAULT_MAX_OUTPUT_BYTES, type OptionRefusal } from "@amfkit/bytes/core";
import { DiffusionError, quote } from "./error.ts";

export function invalidArgument(name: string, expected: string, value: unknown): DiffusionError {
  return new DiffusionError("INVALID_ARGUMENT", `${name} must be ${expected}, but got ${quote(value)}.`);
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidArgument(name, `a whole number from ${min} to ${max}`, value);
}

const invalidLimit: OptionRefusal = (message) => new DiffusionError("INVALID_ARGUMENT", message);

/** A limit in bytes, which `Infinity` lifts. */
export function checkByteLimit(name: string, value: number | undefined): number {
  return checkLimit(name, value, DEFAULT_MAX_OUTPUT_BYTES, invalidLimit);
}

export function checkBytes(name: string, source: ByteSource): Uint8Array {
  const bytes = bytesIn(source);
  if (bytes) return bytes;
  throw invalidArgument(name, "a Uint8Array or an ArrayBuffer", source);
}

/** The values of a call that takes either several arguments or one array of them. */
export function listOf<Value>(values: readonly Value[] | readonly [readonly Value[]]): readonly Value[] {
  return (values.length === 1 && Array.isArray(values[0]) ? values[0] : values) as readonly Value[];
}
