/** The default cap on decompressed, expanded or buffered output: 256 MiB. */
export const DEFAULT_MAX_OUTPUT_BYTES = 268_435_456;

const SMALLEST_CAPACITY = 64;
const LARGEST_DOUBLED_CAPACITY = 0x7fffffff;

/**
 * A zero-filled store of at least `needed` bytes that starts with the first `used` bytes of `bytes`.
 * Capacity doubles, which keeps appending linear, but stops at `cap`.
 */
export function grow(
  bytes: Uint8Array,
  used: number,
  needed: number,
  cap: number = LARGEST_DOUBLED_CAPACITY,
): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(Math.max(needed, Math.min(Math.max(bytes.length * 2, SMALLEST_CAPACITY), cap)));
  larger.set(bytes.subarray(0, used));
  return larger;
}
