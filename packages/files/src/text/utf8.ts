// The libraries read broken UTF-8 as Flash does. These are for where it must be noticed instead.
const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text, or `undefined` if `bytes` are not valid UTF-8. */
export function strictText(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function isUtf8(bytes: Uint8Array): boolean {
  return strictText(bytes) !== undefined;
}
