// The one native fast path: Node, Deno and Bun turn bytes into a string of the same codes at the speed of a copy.

type Latin1Slice = (this: Uint8Array, start: number, end: number) => string;

let latin1Slice: Latin1Slice | null | undefined;

/** One character for each byte; or the empty string where the runtime has no such routine, as in browsers. */
export function nativeLatin1(bytes: Uint8Array, start: number, end: number): string {
  if (latin1Slice === null) return "";
  try {
    latin1Slice ??= (globalThis as unknown as { Buffer: { prototype: { latin1Slice: Latin1Slice } } }).Buffer.prototype
      .latin1Slice;
    return latin1Slice.call(bytes, start, end);
  } catch {
    latin1Slice = null;
    return "";
  }
}
