// Converts between bytes and strings without Node's Buffer. In a browser bundle, the "imports" of package.json make
// "#text" name this file, so that the bundle does not carry native-text.ts.
import { decodeUtf8 } from "@amfkit/bytes/core";

export { writeUtf8 as writeText } from "@amfkit/bytes/core";

const HIGH_BITS = 0x80808080 | 0;

let singleByteDecoder: TextDecoder | undefined;

/**
 * Returns true only if the bytes are ASCII. The result may be false for ASCII of under four bytes, because the check
 * reads four bytes at a time and so also sees bytes before `start`.
 */
export function isAscii(view: DataView, start: number, end: number): boolean {
  if (end < 4) return false;
  let bits = view.getInt32(end - 4, true);
  for (let at = start; at < end - 4; at += 4) bits |= view.getInt32(at, true);
  return (bits & HIGH_BITS) === 0;
}

/**
 * Makes a string with one character for each byte. Only the characters of ASCII bytes are certain to be right.
 * Returns the empty string if this runtime has no fast way to do so.
 */
export function oneCharacterEach(bytes: Uint8Array, start: number, end: number): string {
  try {
    singleByteDecoder ??= new TextDecoder("latin1");
    return singleByteDecoder.decode(bytes.subarray(start, end));
  } catch {
    // A small runtime may have UTF-8 alone, and a browser refuses shared memory.
    return "";
  }
}

/** Decodes UTF-8. Only the function of this name in native-text.ts needs the view. */
export function decodeText(bytes: Uint8Array, _view: DataView, start: number, end: number): string {
  return decodeUtf8(bytes, start, end);
}
