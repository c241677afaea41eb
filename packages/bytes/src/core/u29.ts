// The variable-length unsigned 29-bit integer of Adobe's AMF 3 specification, section 1.3.1.
// Up to three bytes give seven bits each, high group first; a fourth gives eight.

/** The largest value that a U29 holds. */
export const MAX_U29 = 0x1fffffff;

/** How many bytes the shortest form of `value` takes. */
export function u29Size(value: number): number {
  return value < 0x80 ? 1 : value < 0x4000 ? 2 : value < 0x200000 ? 3 : 4;
}

/** How many bytes the U29 at `offset` takes. The caller checks that so many remain. */
export function u29SizeAt(bytes: Uint8Array, offset: number): number {
  if (!(bytes[offset] & 0x80)) return 1;
  if (!(bytes[offset + 1] & 0x80)) return 2;
  return bytes[offset + 2] & 0x80 ? 4 : 3;
}

/** The U29 at `offset`, whose `size` came from {@link u29SizeAt}. */
export function readU29(bytes: Uint8Array, offset: number, size: number): number {
  let value = bytes[offset] & 0x7f;
  if (size > 1) value = (value << 7) | (bytes[offset + 1] & 0x7f);
  if (size > 2) value = (value << 7) | (bytes[offset + 2] & 0x7f);
  return size > 3 ? (value << 8) | bytes[offset + 3] : value;
}

/** Writes `value` in `size` bytes, which may be more than it needs, and returns the offset after them. */
export function writeU29(bytes: Uint8Array, offset: number, value: number, size: number = u29Size(value)): number {
  let at = offset;
  if (size === 4) {
    bytes[at++] = (value >> 22) | 0x80;
    bytes[at++] = (value >> 15) | 0x80;
    bytes[at++] = (value >> 8) | 0x80;
    bytes[at++] = value;
    return at;
  }
  if (size === 3) bytes[at++] = (value >> 14) | 0x80;
  if (size >= 2) bytes[at++] = (value >> 7) | 0x80;
  bytes[at++] = value & 0x7f;
  return at;
}
