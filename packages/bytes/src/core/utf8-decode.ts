// UTF-8 as Flash reads it: never an error, and never U+FFFD.

/** From this many bytes on, calling the platform's decoder costs less than a loop. */
const NATIVE_FROM = 48;
const UNITS_PER_PIECE = 4096;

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
  let units: number[] = [];
  for (let at = start; at < end; ) {
    let code = bytes[at++];
    if (code >= 0xc2 && at < end && isContinuation(bytes[at])) {
      const second = bytes[at] & 0x3f;
      if (code < 0xe0) {
        code = ((code & 0x1f) << 6) | second;
        at += 1;
      } else if (at + 1 < end && isContinuation(bytes[at + 1])) {
        const three = ((code & 0x0f) << 12) | (second << 6) | (bytes[at + 1] & 0x3f);
        if (code < 0xf0) {
          if (three >= 0x800) {
            code = three;
            at += 2;
          }
        } else if (at + 2 < end && isContinuation(bytes[at + 2]) && three >= 0x400 && three < 0x4400) {
          const beyondBmp = ((three << 6) | (bytes[at + 2] & 0x3f)) - 0x10000;
          units.push(0xd800 | (beyondBmp >> 10));
          code = 0xdc00 | (beyondBmp & 0x3ff);
          at += 3;
        }
      }
    }
    if (units.push(code) >= UNITS_PER_PIECE) {
      text += String.fromCharCode(...units);
      units = [];
    }
  }
  return text + String.fromCharCode(...units);
}

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
