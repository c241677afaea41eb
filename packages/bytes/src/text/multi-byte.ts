// Reads and writes the Chinese, Japanese and Korean sets that extend ASCII (WHATWG Encoding Standard, sections 10 to
// 13). No runtime has an encoder for them, and runtimes' own decoders disagree: Chromium misreads four characters of
// Big5, and the EUC-JP after a damaged character. So only the tables come from elsewhere.
import { fromCodeUnits } from "../core/code-units.ts";
import { type Codec, REPLACEMENT, SUBSTITUTE } from "./codec.ts";
import { type Index, readIndex } from "./indexes.ts";

/** Big5 has the highest code point of any index, U+2F8A6. */
const CODE_POINTS = 0x3_0000;

/** What tells one multi-byte set from another. A code is a character's bytes as a big-endian number. */
export interface MultiByteSet {
  /** The name of its table. */
  table: string;
  /** Every code of one or two bytes, other than ASCII, that may stand for a character. */
  codes: number[];
  /** True for a byte that starts a character of more than one byte. */
  isLead(byte: number): boolean;
  /** True for a code that is read but never written. */
  isReadOnly?(code: number): boolean;
  /** Applies the set's special cases to the encoding table, which maps each code point to its code. */
  adjust?(codeOf: Uint32Array): void;
  /** Reads a sequence that the index does not cover, if one starts at the lead byte `at`: its text and its size. */
  readOther?(bytes: Uint8Array, at: number): [text: string, size: number] | undefined;
  /** The code for a code point that the index lacks, or 0. */
  otherCode?(codePoint: number): number;
}

/** The table that gives the code to write for each code point, or 0. */
export function codesToWrite(set: MultiByteSet, index: Index): Uint32Array {
  const codeOf = new Uint32Array(CODE_POINTS);
  // Of several codes for one character, the first is written.
  for (const code of set.codes) if (index[code] && !set.isReadOnly?.(code)) codeOf[index[code]] ||= code;
  set.adjust?.(codeOf);
  return codeOf;
}

/** How many bytes a lead byte and its `trail` take. An ASCII byte that completes no character is read by itself. */
export function pairSize(codePoint: number, trail: number): number {
  return codePoint || trail >= 0x80 ? 2 : 1;
}

export function multiByteCodec(set: MultiByteSet): Codec {
  const index = readIndex(set.table, set.codes);
  let codeOf: Uint32Array | undefined;
  return {
    decode: (bytes) => decode(bytes, set, index),
    encode(text) {
      codeOf ??= codesToWrite(set, index);
      return encode(text, set, codeOf);
    },
  };
}

function decode(bytes: Uint8Array, set: MultiByteSet, index: Index): string {
  // No sequence gives more UTF-16 units than it has bytes.
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    const first = bytes[at];
    if (first < 0x80 || !set.isLead(first)) {
      units[length++] = first < 0x80 ? first : index[first] || REPLACEMENT;
      at++;
      continue;
    }
    const other = set.readOther?.(bytes, at);
    if (other) {
      const [text, size] = other;
      for (let unit = 0; unit < text.length; unit++) units[length++] = text.charCodeAt(unit);
      at += size;
      continue;
    }
    const codePoint = index[(first << 8) | bytes[at + 1]];
    at += pairSize(codePoint, bytes[at + 1]);
    if (codePoint > 0xffff) {
      units[length++] = 0xd800 | ((codePoint - 0x1_0000) >> 10);
      units[length++] = 0xdc00 | (codePoint & 0x3ff);
    } else {
      units[length++] = codePoint || REPLACEMENT;
    }
  }
  return fromCodeUnits(units.subarray(0, length));
}

function encode(text: string, set: MultiByteSet, codeOf: Uint32Array): Uint8Array {
  const bytes = new Uint8Array(text.length * (set.otherCode ? 4 : 2));
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) as number;
    if (codePoint > 0xffff) at++;
    const code = codePoint < 0x80 ? codePoint : codeOf[codePoint] || set.otherCode?.(codePoint) || SUBSTITUTE;
    if (code > 0xffff) {
      bytes[length++] = code >>> 24;
      bytes[length++] = code >>> 16;
    }
    if (code > 0xff) bytes[length++] = code >>> 8;
    bytes[length++] = code;
  }
  return bytes.slice(0, length);
}
