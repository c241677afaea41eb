// UTF-8 as Flash reads it: never an error, and never U+FFFD.

/** From this many bytes on, calling the platform's decoder costs less than a loop. */
const NATIVE_FROM = 48;
const CODES_PER_PIECE = 4096;
/** The smallest code point for each number of continuation bytes. Anything smaller is an overlong encoding. */
const SMALLEST_CODES = [0, 0x80, 0x800, 0x10000];

let strictDecoder: TextDecoder | undefined;

/**
 * Reads UTF-8 as Flash does. A byte that starts no valid sequence becomes the character with the same code, and
 * three-byte surrogates are accepted, so a pair of them gives one emoji. NUL and a leading BOM are kept.
 */
export function decodeUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (end - start >= NATIVE_FROM) {
    strictDecoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    try {
      return strictDecoder.decode(bytes.subarray(start, end));
    } catch {
      // Not well-formed, so the lenient rules apply.
    }
  }
  return decodeLeniently(bytes, start, end);
}

function decodeLeniently(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  let codes: number[] = [];
  for (let at = start; at < end; ) {
    let code = bytes[at++];
    if (code >= 0xc0 && code < 0xf8) {
      const following = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
      let point = code & (0x3f >> following);
      let next = at;
      for (; next < at + following && next < end && (bytes[next] & 0xc0) === 0x80; next++)
        point = (point << 6) | (bytes[next] & 0x3f);
      if (next === at + following && point >= SMALLEST_CODES[following] && point <= 0x10ffff) {
        at = next;
        if (point > 0xffff) codes.push(0xd7c0 + (point >> 10));
        code = point > 0xffff ? 0xdc00 | (point & 0x3ff) : point;
      }
    }
    if (codes.push(code) >= CODES_PER_PIECE) {
      text += String.fromCharCode(...codes);
      codes = [];
    }
  }
  return text + String.fromCharCode(...codes);
}
