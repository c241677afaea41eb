// Text as .NET's BinaryReader and BinaryWriter treat it: strict UTF-8, where Flash's is lenient.
import { BytesError } from "../core/bytes-error.ts";
import { encodeUtf8 } from "../core/utf8-encode.ts";

const MAX_COUNT_SIZE = 5;

let decoder: TextDecoder | undefined;

/** Decodes UTF-8, replacing bad sequences with U+FFFD. */
export function decodeReplacing(bytes: Uint8Array): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  // Browsers refuse to decode shared memory.
  return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice());
}

/** Encodes UTF-8, and throws a `RangeError` for a lone surrogate. */
export function encodeStrictly(text: string): Uint8Array {
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) throw new RangeError(`The text has a lone surrogate at index ${lone}, which UTF-8 cannot hold.`);
  return encodeUtf8(text);
}

/**
 * How many bytes at `at` make the next character, or the next U+FFFD (the Unicode Standard, table 3-7).
 * It is 0 if the bytes end first.
 */
export function characterSize(bytes: Uint8Array, at: number): number {
  if (at >= bytes.length) return 0;
  const lead = bytes[at];
  const size = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let seen = 1; seen < size; seen++, lowest = 0x80, highest = 0xbf) {
    if (at + seen >= bytes.length) return 0;
    if (bytes[at + seen] < lowest || bytes[at + seen] > highest) return seen;
  }
  return size;
}

/** A string's byte count: seven bits a byte, low group first, with the top bit set if more follow. */
export function encodeCount(count: number): number[] {
  const bytes: number[] = [];
  let rest = count;
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  return [...bytes, rest];
}

/**
 * Decodes the byte count at the start of `bytes`. `size` is the count's own length, and exceeds `bytes.length` if the
 * count is truncated. `offset` is only for the error.
 */
export function decodeCount(bytes: Uint8Array, offset: number): { count: number; size: number } {
  let count = 0;
  for (let size = 1; size <= MAX_COUNT_SIZE; size++) {
    if (size > bytes.length) return { count: 0, size };
    count += (bytes[size - 1] & 0x7f) * 2 ** (7 * (size - 1));
    if (bytes[size - 1] < 0x80 && count < 2 ** 31) return { count, size };
    if (bytes[size - 1] < 0x80) break;
  }
  throw new BytesError("MALFORMED", `The string length at position ${offset} does not fit in 31 bits.`, offset);
}
