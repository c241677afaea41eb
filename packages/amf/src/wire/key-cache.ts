// Property names recur from call to call. Handing out the same key again saves decoding it, and saves the engine
// looking it up in its table of names.
import { decodeUtf8 } from "@amfkit/bytes/core";
import { Key } from "../values/property-key.ts";

const SLOTS = 2048;
const LONGEST_KEY = 32;

let keys: (Key | undefined)[] | undefined;

/** The key that these bytes spell. */
export function decodeKey(bytes: Uint8Array, start: number, length: number): Key {
  let hash = 0;
  for (let index = 0; index < length; index++) hash = (hash * 31 + bytes[start + index]) & (SLOTS - 1);
  keys ??= new Array(SLOTS);
  const cached = keys[hash];
  if (cached?.name.length === length) {
    let index = 0;
    while (index < length && cached.name.charCodeAt(index) === bytes[start + index]) index++;
    if (index === length) return cached;
  }
  const key = new Key(decodeUtf8(bytes, start, start + length));
  // Only a name with one character for each byte can be compared with bytes.
  if (length <= LONGEST_KEY && key.name.length === length) keys[hash] = key;
  return key;
}
