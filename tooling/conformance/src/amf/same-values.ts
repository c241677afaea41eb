import assert from "node:assert/strict";

/** Gives every NaN in a decoded graph's number vectors the same bits. */
function levelNaNs(root: unknown): void {
  const reached = new Set<unknown>([root]);
  for (const value of reached) {
    if (value instanceof Float64Array) {
      const bits = new BigUint64Array(value.buffer, value.byteOffset, value.length);
      for (const [index, number] of value.entries()) if (Number.isNaN(number)) bits[index] = 0x7ff8000000000000n;
    } else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
      for (const child of value instanceof Map ? [...value].flat() : Object.values(value)) reached.add(child);
    }
  }
}

/**
 * Compares what the value codec gave, and may change both sides' NaNs. That codec promises a NaN and not its bits,
 * while `deepEqual` compares a Float64Array by its bytes.
 */
export function assertSameValues(actual: unknown, expected: unknown): void {
  levelNaNs([actual, expected]);
  assert.deepEqual(actual, expected);
}
