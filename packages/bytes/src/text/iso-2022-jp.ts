// ISO-2022-JP (WHATWG Encoding Standard, section 12.2). Escape sequences switch between four sets of 7-bit codes.
// Its two-byte codes are those of EUC-JP without their high bits.
import { fromCodeUnits } from "../core/code-units.ts";
import { type Codec, isBetween, REPLACEMENT, SUBSTITUTE } from "./codec.ts";
import { type Index, readIndex } from "./indexes.ts";
import { codesToWrite } from "./multi-byte.ts";
import { eucJp } from "./multi-byte-sets.ts";

const ESCAPE = 0x1b;
const HIGH_BITS = 0x8080;

// Each mode is named by the two bytes after the escape that selects it.
const ASCII = 0x2842;
/** ASCII with a yen sign in place of the backslash, and an overline in place of the tilde. */
const ROMAN = 0x284a;
const KATAKANA = 0x2849;
const TWO_BYTE = 0x2442;
const TWO_BYTE_OF_1978 = 0x2440;
const MODES = [ASCII, ROMAN, KATAKANA, TWO_BYTE, TWO_BYTE_OF_1978];

const BACKSLASH = 0x5c;
const TILDE = 0x7e;
const YEN = 0xa5;
const OVERLINE = 0x203e;

export function iso2022JpCodec(): Codec {
  const set = eucJp();
  const index = readIndex(set.table, set.codes);
  let codeOf: Uint32Array | undefined;
  return {
    decode: (bytes) => decode(bytes, index),
    encode(text) {
      codeOf ??= withWideKatakana(codesToWrite(set, index));
      return encode(text, codeOf);
    },
  };
}

/** Half-width katakana are written as full-width ones, and their two sound marks as characters of their own. */
function withWideKatakana(codeOf: Uint32Array): Uint32Array {
  for (let narrow = 0xff61; narrow <= 0xff9d; narrow++) {
    codeOf[narrow] = codeOf[String.fromCharCode(narrow).normalize("NFKC").charCodeAt(0)];
  }
  codeOf[0xff9e] = codeOf[0x309b];
  codeOf[0xff9f] = codeOf[0x309c];
  return codeOf;
}

/** True for ASCII, apart from the escape and the two shift codes. */
function isPlain(code: number): boolean {
  return code < 0x80 && code !== ESCAPE && code !== 0x0e && code !== 0x0f;
}

const isGraphic = (byte: number): boolean => isBetween(byte, 0x21, 0x7e);

function decode(bytes: Uint8Array, index: Index): string {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  let mode = ASCII;
  let lastEscapeEnd = -1;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at++];
    if (byte === ESCAPE && MODES.includes((bytes[at] << 8) | bytes[at + 1])) {
      // Two escape sequences with nothing between them are an error.
      if (at - 1 === lastEscapeEnd) units[length++] = REPLACEMENT;
      mode = (bytes[at] << 8) | bytes[at + 1];
      at += 2;
      lastEscapeEnd = at;
    } else if (mode !== TWO_BYTE && mode !== TWO_BYTE_OF_1978) {
      units[length++] = characterOf(byte, mode);
    } else if (isGraphic(byte) && bytes[at] !== ESCAPE) {
      const trail = bytes[at++];
      units[length++] = (isGraphic(trail) && index[(byte << 8) | trail | HIGH_BITS]) || REPLACEMENT;
    } else {
      units[length++] = REPLACEMENT;
    }
  }
  return fromCodeUnits(units.subarray(0, length));
}

function characterOf(byte: number, mode: number): number {
  if (mode === KATAKANA) return isBetween(byte, 0x21, 0x5f) ? byte - 0x21 + 0xff61 : REPLACEMENT;
  if (mode === ROMAN && byte === BACKSLASH) return YEN;
  if (mode === ROMAN && byte === TILDE) return OVERLINE;
  return isPlain(byte) ? byte : REPLACEMENT;
}

function encode(text: string, codeOf: Uint32Array): Uint8Array {
  // Each character may need an escape sequence, and so may the end.
  const bytes = new Uint8Array(text.length * 5 + 3);
  let length = 0;
  let mode = ASCII;
  const switchTo = (next: number): void => {
    if (next === mode) return;
    mode = next;
    bytes[length++] = ESCAPE;
    bytes[length++] = mode >> 8;
    bytes[length++] = mode;
  };
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) as number;
    if (codePoint > 0xffff) at++;
    const code = isPlain(codePoint) ? codePoint : codeOf[codePoint] || SUBSTITUTE;
    if (code > 0xff) switchTo(TWO_BYTE);
    else if (codePoint === YEN || codePoint === OVERLINE) switchTo(ROMAN);
    else if (mode === TWO_BYTE || code === BACKSLASH || code === TILDE) switchTo(ASCII);
    if (code > 0xff) bytes[length++] = (code >> 8) & 0x7f;
    bytes[length++] = code & 0x7f;
  }
  switchTo(ASCII);
  return bytes.slice(0, length);
}
