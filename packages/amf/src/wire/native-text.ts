// This file has the functions of portable-text.ts, made faster with Buffer, which converts between character codes
// and strings at the speed of a copy in Node, Deno and Bun. "#text" names this file everywhere but in a browser bundle.
import { decodeUtf8, writeUtf8 } from "@amfkit/bytes/core";
import { isAscii, oneCharacterEach as withoutBuffer } from "./portable-text.ts";

export { isAscii };

type Slice = (this: Uint8Array, start: number, end: number) => string;

const SAMPLED_BYTES = 128;
/** From this many characters on, the call costs less than a loop. */
const NATIVE_WRITE_FROM = 20;
const MOST_UNITS = 16_384;

interface Routines {
  latin1Slice: Slice;
  ucs2Slice: Slice;
  utf8Write(this: Uint8Array, text: string, offset: number, room: number): number;
}

let found: Routines | null | undefined;
let units: Uint16Array | undefined;
let unitBytes: Uint8Array;

function nativeRoutines(): Routines | null {
  if (found !== undefined) return found;
  try {
    const { latin1Slice, ucs2Slice, utf8Write } = (globalThis as unknown as { Buffer: { prototype: Routines } }).Buffer
      .prototype;
    // An imitation of Buffer may lack them, or take only its own instances. A big-endian machine fails here too.
    const trial = new Uint8Array(Uint16Array.of(0xe9).buffer);
    const works =
      latin1Slice.call(trial, 0, 1) + ucs2Slice.call(trial, 0, 2) === "\xe9\xe9" &&
      utf8Write.call(trial, "\xe9", 0, 2) === 2;
    found = works ? { latin1Slice, ucs2Slice, utf8Write } : null;
  } catch {
    found = null;
  }
  return found;
}

export function oneCharacterEach(bytes: Uint8Array, start: number, end: number): string {
  const routines = nativeRoutines();
  return routines ? routines.latin1Slice.call(bytes, start, end) : withoutBuffer(bytes, start, end);
}

/** The same result as `decodeUtf8`, which is the fastest way for long ASCII. `view` is of `bytes`. */
export function decodeText(bytes: Uint8Array, view: DataView, start: number, end: number): string {
  const sampleEnd = Math.min(end, start + SAMPLED_BYTES);
  if (!isAscii(view, start, sampleEnd)) return nativeUtf8(bytes, start, end) || decodeUtf8(bytes, start, end);
  return (sampleEnd === end && nativeRoutines()?.latin1Slice.call(bytes, start, end)) || decodeUtf8(bytes, start, end);
}

/** Decodes UTF-8 faster than V8 does. Returns the empty string for malformed bytes, which need Flash's lenient rules. */
function nativeUtf8(bytes: Uint8Array, start: number, end: number): string {
  const routines = nativeRoutines();
  if (routines === null || end - start > MOST_UNITS) return "";
  if (!units) {
    units = new Uint16Array(MOST_UNITS);
    unitBytes = new Uint8Array(units.buffer);
  }
  const output = units;
  let count = 0;
  for (let at = start; at < end; ) {
    let code = bytes[at++];
    if (code >= 0x80) {
      const second = at < end ? bytes[at++] ^ 0x80 : 0xff;
      if (code < 0xe0) {
        if (code < 0xc2 || second > 0x3f) return "";
        code = ((code & 0x1f) << 6) | second;
      } else {
        const third = at < end ? bytes[at++] ^ 0x80 : 0xff;
        if ((second | third) > 0x3f) return "";
        if (code < 0xf0) {
          code = ((code & 0x0f) << 12) | (second << 6) | third;
          if (code < 0x800) return "";
        } else {
          const fourth = at < end ? bytes[at++] ^ 0x80 : 0xff;
          code = ((code & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
          if (fourth > 0x3f || code < 0x10000 || code > 0x10ffff) return "";
          output[count++] = 0xd7c0 + (code >> 10);
          code = 0xdc00 | (code & 0x3ff);
        }
      }
    }
    output[count++] = code;
  }
  return routines.ucs2Slice.call(unitBytes, 0, count * 2);
}

/** The same result as `writeUtf8`. There must be room for three bytes a character. */
export function writeText(bytes: Uint8Array, offset: number, text: string): number {
  const { length } = text;
  const routines = length < NATIVE_WRITE_FROM ? null : nativeRoutines();
  return routines ? offset + routines.utf8Write.call(bytes, text, offset, length * 3) : writeUtf8(bytes, offset, text);
}
