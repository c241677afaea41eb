// Property names recur from call to call. Handing out the same key again saves decoding it, and saves the engine
// looking it up in its table of names.
import { decodeUtf8 } from "@amfkit/bytes/core";
import { Key } from "../values/property-key.ts";

const SLOTS = 2048;
const LONGEST_KEY = 32;

let cache: { keys: (Key | undefined)[]; spellings: Uint8Array } | undefined;

/** The key that these bytes spell. */
export function decodeKey(bytes: Uint8Array, start: number, end: number): Key {
  const length = end - start;
  if (length > LONGEST_KEY || length === 0) return new Key(decodeUtf8(bytes, start, end));
  cache ??= { keys: Array.from({ length: SLOTS }), spellings: new Uint8Array(SLOTS * (LONGEST_KEY + 1)) };
  const { keys, spellings } = cache;

  let hash = length;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
  const slot = hash & (SLOTS - 1);
  // A spelling is its length, then its bytes.
  const spelling = slot * (LONGEST_KEY + 1) + 1;
  if (spellings[spelling - 1] === length) {
    let index = 0;
    while (index < length && spellings[spelling + index] === bytes[start + index]) index++;
    if (index === length) return keys[slot] as Key;
  }

  const key = new Key(decodeUtf8(bytes, start, end));
  keys[slot] = key;
  spellings[spelling - 1] = length;
  for (let index = 0; index < length; index++) spellings[spelling + index] = bytes[start + index];
  return key;
}
