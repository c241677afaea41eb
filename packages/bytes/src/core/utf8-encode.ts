// UTF-8 as Flash and the web write it: a lone surrogate becomes U+FFFD.

/** From this many characters on, calling the platform's encoder costs less than a loop. */
const NATIVE_FROM = 48;

let encoder: TextEncoder | undefined;

function isPairAt(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xd800 && (text.charCodeAt(index + 1) & 0xfc00) === 0xdc00;
}

/** How many bytes `text` takes. It is never more than three times `text.length`. */
export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) continue;
    length += code < 0x800 ? 1 : 2;
    if (isPairAt(text, index)) index++;
  }
  return length;
}

/** Writes `text` at `offset` and returns the offset after it. The caller makes sure that it fits. */
export function writeUtf8(bytes: Uint8Array, offset: number, text: string): number {
  const length = text.length;
  if (length >= NATIVE_FROM) {
    encoder ??= new TextEncoder();
    return offset + encoder.encodeInto(text, bytes.subarray(offset)).written;
  }
  for (let index = 0; index < length; index++) {
    // `text.charCodeAt` would be looked up for each character, once V8 has met five of its kinds of string here.
    const code = String.prototype.charCodeAt.call(text, index);
    if (code >= 0x80) return writeBeyondAscii(bytes, offset + index, text, index);
    bytes[offset + index] = code;
  }
  return offset + length;
}

function writeBeyondAscii(bytes: Uint8Array, offset: number, text: string, from: number): number {
  const { length } = text;
  let at = offset;
  for (let index = from; index < length; index++) {
    let code = String.prototype.charCodeAt.call(text, index);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      if ((code & 0xf800) === 0xd800) code = isPairAt(text, index) ? (text.codePointAt(index++) as number) : 0xfffd;
      if (code > 0xffff) bytes[at++] = 0xf0 | (code >> 18);
      bytes[at++] = code > 0xffff ? 0x80 | ((code >> 12) & 0x3f) : 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  return at;
}

/** The UTF-8 bytes of `text`, in a new array. */
export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}
