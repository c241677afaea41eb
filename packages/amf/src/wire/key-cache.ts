// Property names recur from call to call. Handing out the same string again saves decoding it, and saves the engine
// looking it up in its table of names when it is used as a key.
import { decodeUtf8 } from "@amfkit/bytes/core";

const SLOTS = 4096;
const LONGEST_KEY = 32;

let keys: string[] | undefined;

/** The text of a property name. Only short ASCII names are found again. */
export function decodeKey(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_KEY) return decodeUtf8(bytes, start, end);
  if (length === 0) return "";
  let hash = length;
  let highBits = 0;
  for (let at = start; at < end; at++) {
    hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    highBits |= bytes[at];
  }
  if (highBits >= 0x80) return decodeUtf8(bytes, start, end);

  keys ??= Array.from({ length: SLOTS }, () => "");
  const slot = hash & (SLOTS - 1);
  const cached = keys[slot];
  if (cached.length === length) {
    let index = 0;
    while (index < length && cached.charCodeAt(index) === bytes[start + index]) index++;
    if (index === length) return cached;
  }
  const key = decodeUtf8(bytes, start, end);
  keys[slot] = key;
  return key;
}
