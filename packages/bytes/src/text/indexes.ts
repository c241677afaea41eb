// The tables of the multi-byte sets, which the Encoding Standard calls indexes. Each is built on first use, by decoding
// every possible sequence of bytes once. In a browser its own TextDecoder does that, so no table has to be downloaded.
import tables from "#character-tables";
import { REPLACEMENT } from "./codec.ts";

/** The code point for each code, or 0. A code is one byte, or two bytes as a big-endian number. */
export type Index = Uint32Array;

/** No multi-byte set uses this byte inside a character, so it can keep sequences apart. */
const LINE_FEED = 0x0a;

/** GB18030 has this many four-byte sequences for characters below U+10000. */
export const FOUR_BYTE_POINTERS = 39_420;

/** The codes that start with a byte from `firstLead` to `lastLead`, and go on with one from `firstTrail` to FE. */
export function pairs(firstLead: number, lastLead: number, firstTrail: number): number[] {
  const codes: number[] = [];
  for (let lead = firstLead; lead <= lastLead; lead++) {
    for (let trail = firstTrail; trail < 0xff; trail++) codes.push((lead << 8) | trail);
  }
  return codes;
}

/** Decodes each of `codes`, after the byte `prefix` if there is one. */
export function readIndex(charset: string, codes: number[], prefix?: number): Index {
  const bytes = new Uint8Array(codes.length * 4);
  let length = 0;
  for (const code of codes) {
    if (prefix) bytes[length++] = prefix;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code;
    bytes[length++] = LINE_FEED;
  }
  const lines = tables.multiByte(charset, bytes.subarray(0, length)).split("\n");
  const index = new Uint32Array(0x1_0000);
  codes.forEach((code, line) => {
    const codePoint = lines[line].codePointAt(0) as number;
    if (codePoint !== REPLACEMENT) index[code] = codePoint;
  });
  return index;
}

/** GB18030's four-byte sequence number `pointer`, as a big-endian number. Its second and fourth bytes are digits. */
export function fourByteCode(pointer: number): number {
  const first = 0x81 + pointer / 12_600;
  const second = 0x30 + ((pointer / 1260) % 10);
  const third = 0x81 + ((pointer / 10) % 126);
  return ((first << 24) | (second << 16) | (third << 8) | (0x30 + (pointer % 10))) >>> 0;
}

let fourByteText: string | undefined;

/** The characters of GB18030's first {@link FOUR_BYTE_POINTERS} four-byte sequences, in order. */
export function fourByteCharacters(): string {
  if (!fourByteText) {
    const view = new DataView(new ArrayBuffer(FOUR_BYTE_POINTERS * 4));
    for (let pointer = 0; pointer < FOUR_BYTE_POINTERS; pointer++) view.setUint32(pointer * 4, fourByteCode(pointer));
    fourByteText = tables.multiByte("gb18030", new Uint8Array(view.buffer));
  }
  return fourByteText;
}
