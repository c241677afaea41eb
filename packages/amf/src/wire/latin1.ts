// The one native fast path: Node, Deno and Bun turn bytes into a string of the same codes at the speed of a copy.

export type Latin1Slice = (this: Uint8Array, start: number, end: number) => string;

let found: Latin1Slice | null | undefined;

/** The runtime's routine, or null where there is none, as in browsers. */
export function nativeLatin1Slice(): Latin1Slice | null {
  if (found === undefined) found = probe();
  return found;
}

function probe(): Latin1Slice | null {
  const slice = (globalThis as { Buffer?: { prototype: { latin1Slice?: Latin1Slice } } }).Buffer?.prototype.latin1Slice;
  try {
    return slice?.call(Uint8Array.of(0, 0, 0xff, 0x41).subarray(1), 1, 3) === "\xffA" ? slice : null;
  } catch {
    return null;
  }
}
