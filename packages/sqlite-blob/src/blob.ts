// AIR stores a blob as an AMF3 ByteArray (Adobe's AMF 3 specification, section 3.14): the marker 0C, a U29 of
// `length * 2 + 1`, and the bytes.
import { AMF3_BYTE_ARRAY } from "@amfkit/amf/codec";
import { asBytes, type ByteSource, MAX_U29, readU29, u29Size, u29SizeAt, writeU29 } from "@amfkit/bytes/core";
import { SqliteBlobError } from "./error.ts";

const MAX_BLOB_BYTES = MAX_U29 >> 1;

/** Options for {@link unwrapBlob}. */
export interface UnwrapOptions {
  /**
   * Throw if a cell starts with a prefix whose length does not match the data. The message says what AIR would do with
   * the cell. Default false, because a raw blob may start that way by chance.
   */
  strict?: boolean;
}

/**
 * Returns a copy of `bytes` with the prefix that AIR expects. It always adds a prefix, even if the bytes already have
 * one. The prefix takes 2 bytes for a blob under 64 bytes, 3 under 8 KiB, 4 under 1 MiB, and otherwise 5.
 * @throws SqliteBlobError `BLOB_TOO_LARGE` for 256 MiB or more, which the prefix cannot express.
 * @example
 * ```ts
 * import { wrapBlob } from "@amfkit/sqlite-blob";
 *
 * console.log(wrapBlob(Uint8Array.of(255, 216, 255)).join(" ")); // => 12 7 255 216 255
 * ```
 */
export function wrapBlob(bytes: ByteSource): Uint8Array<ArrayBuffer> {
  const content = asBytes(bytes);
  if (content.length > MAX_BLOB_BYTES) {
    const problem = `A blob of ${content.length} bytes is too large for AIR, whose prefix holds at most`;
    throw new SqliteBlobError("BLOB_TOO_LARGE", `${problem} ${MAX_BLOB_BYTES}. Split it, or keep it in a file.`);
  }
  const header = content.length * 2 + 1;
  const cell = new Uint8Array(1 + u29Size(header) + content.length);
  cell[0] = AMF3_BYTE_ARRAY;
  cell.set(content, writeU29(cell, 1, header));
  return cell;
}

/**
 * Returns the bytes of a cell without AIR's prefix, as a view of the same memory. A cell without a valid prefix is
 * returned whole.
 * @throws SqliteBlobError `WRONG_LENGTH`, in strict mode only.
 * @example
 * ```ts
 * import { unwrapBlob } from "@amfkit/sqlite-blob";
 *
 * console.log(unwrapBlob(Uint8Array.of(12, 7, 255, 216, 255)).join(" ")); // => 255 216 255
 * ```
 */
export function unwrapBlob(cell: ByteSource, options?: UnwrapOptions): Uint8Array {
  const bytes = asBytes(cell);
  const size = prefixSize(bytes);
  if (size === 0) return bytes;
  const declared = declaredLength(bytes, size);
  const found = bytes.length - size;
  if (declared === found) return bytes.subarray(size);
  if (options?.strict) throw wrongLength(declared, found);
  return bytes;
}

/**
 * True if a cell starts with AIR's prefix, and the length in the prefix matches the rest of the cell exactly.
 * @example
 * ```ts
 * import { isWrappedBlob } from "@amfkit/sqlite-blob";
 *
 * console.log(isWrappedBlob(Uint8Array.of(12, 7, 255, 216, 255))); // => true
 * console.log(isWrappedBlob(Uint8Array.of(255, 216, 255))); // => false
 * ```
 */
export function isWrappedBlob(cell: ByteSource): boolean {
  const bytes = asBytes(cell);
  const size = prefixSize(bytes);
  return size > 0 && declaredLength(bytes, size) === bytes.length - size;
}

/** How many bytes the marker and the length take, or 0 if the cell does not start with both. */
function prefixSize(bytes: Uint8Array): number {
  if (bytes.length < 2 || bytes[0] !== AMF3_BYTE_ARRAY) return 0;
  const size = 1 + u29SizeAt(bytes, 1);
  // An even U29 is a reference to an earlier object, and a cell's first value has none to refer to.
  return size <= bytes.length && bytes[size - 1] & 1 ? size : 0;
}

function declaredLength(bytes: Uint8Array, size: number): number {
  return readU29(bytes, 1, size - 1) >> 1;
}

function wrongLength(declared: number, found: number): SqliteBlobError {
  const effect =
    declared < found
      ? `AIR drops the last ${found - declared}, which shows as grey rows at the bottom of an image`
      : "AIR fails with error 2030 (end of file)";
  return new SqliteBlobError(
    "WRONG_LENGTH",
    `The prefix declares ${declared} bytes, but ${found} follow, so ${effect}. ` +
      "The prefix was copied from another blob, the data was cut or extended, or these are raw bytes that start with 0x0C.",
  );
}
