/** The key that marks amfkit's buffer classes. Its getter returns a live view of the buffer's content. */
export const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.content");

/** Like `CONTENT`, for callers that only read. `CONTENT` copies the bytes of a read-only buffer, and this does not. */
export const CONTENT_TO_READ: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.contentToRead");

/** A buffer object, such as a `ByteArray`, from any version or build of this package. */
export interface HasContent {
  readonly [CONTENT]: Uint8Array;
}

/** Anything that holds bytes. */
export type ByteSource = ArrayBufferView | ArrayBufferLike | HasContent;

/** A plain `Uint8Array` over the same memory, or `undefined` if `source` holds no bytes. */
export function bytesIn(source: unknown): Uint8Array | undefined {
  if (typeof source !== "object" || source === null) return undefined;
  if (ArrayBuffer.isView(source)) {
    // A Buffer is rewrapped because its slice() shares memory where Uint8Array's copies.
    if (source.constructor === Uint8Array) return source as Uint8Array;
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (CONTENT in source) return (source as HasContent)[CONTENT];
  return isArrayBuffer(source) ? new Uint8Array(source) : undefined;
}

/** The tag, unlike instanceof, also recognises buffers from another realm. */
function isArrayBuffer(source: object): source is ArrayBufferLike {
  return Object.prototype.toString.call(source).endsWith("ArrayBuffer]");
}

export function holdsBytes(source: unknown): source is ByteSource {
  if (typeof source !== "object" || source === null) return false;
  return ArrayBuffer.isView(source) || CONTENT in source || isArrayBuffer(source);
}

/**
 * A plain `Uint8Array` over the same memory.
 * @throws TypeError if `source` holds no bytes.
 */
export function asBytes(source: ByteSource): Uint8Array {
  const bytes = bytesIn(source);
  if (bytes) return bytes;
  throw new TypeError(`Expected a Uint8Array or an ArrayBuffer, but got ${source === null ? "null" : typeof source}.`);
}

/** Like {@link asBytes}, for a caller that only reads the bytes, so that a read-only buffer need not copy them. */
export function peekBytes(source: ByteSource): Uint8Array {
  return (source as { [CONTENT_TO_READ]?: Uint8Array } | null)?.[CONTENT_TO_READ] ?? asBytes(source);
}

/** A DataView over the same memory. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
