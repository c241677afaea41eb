// Property names recur from call to call. Handing out the same key again saves decoding it, and saves the engine
// looking it up in its table of names.

import { decodeText } from "#text";
import { indexNamedBy, isOrdinaryKey, type Properties, prepareForIndex, setProperty } from "../values/properties.ts";

/** A property name, with what a decoder would otherwise work out at each use. */
export interface Key {
  readonly name: string;
  /** True if plain assignment is safe for this name. */
  readonly isOrdinary: boolean;
  /** The array index that the name spells, or -1. */
  readonly index: number;
  /** A hash of the name's length and three of its characters, by which a forecast is found. */
  readonly hash: number;
  /** The name's bytes in AMF0. They are worked out when a generated reader first expects this key. */
  spelling: Int32Array | undefined;
}

export function keyOf(name: string): Key {
  const { length } = name;
  const ends = name.charCodeAt(0) * 31 + name.charCodeAt(length - 1);
  const hash = ((ends * 31 + name.charCodeAt(length >> 1)) * 31 + length) & 0xffff;
  const isOrdinary = isOrdinaryKey(name);
  return { name, isOrdinary, index: isOrdinary ? -1 : indexNamedBy(name), hash, spelling: undefined };
}

/**
 * Stores data under any key of an object that has no setters of its own. `isSparse` is what the last call for that
 * object returned, and false at first.
 */
export function store(object: object, key: Key, value: unknown, isSparse: boolean): boolean {
  if (key.isOrdinary) {
    (object as Properties)[key.name] = value;
  } else if (key.index < 0) {
    setProperty(object, key.name, value);
  } else {
    const isSparseNow = isSparse || prepareForIndex(object, key.index);
    (object as Properties)[key.index] = value;
    return isSparseNow;
  }
  return isSparse;
}

const SLOT_BITS = 12;
/** A slot has the length of a name, and then its bytes, four at a time. */
const WORDS_PER_SLOT = 12;
const LONGEST_KEY = (WORDS_PER_SLOT - 1) * 4;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

let keys: Key[] | undefined;
let spellings: Int32Array;

/** The key that these bytes spell. */
export function decodeKey(bytes: Uint8Array, view: DataView, start: number, length: number): Key {
  const end = start + length;
  if (length > LONGEST_KEY || length === 0 || end < 4) return keyOf(decodeText(bytes, view, start, end));
  if (!keys) {
    keys = new Array(1 << SLOT_BITS);
    spellings = new Int32Array(WORDS_PER_SLOT << SLOT_BITS);
  }
  const words = spellings;
  // The last four bytes may overlap those before them. What comes before a shorter name is shifted out.
  const tail = view.getInt32(end - 4, true) >> (length < 4 ? 32 - length * 8 : 0);
  let hash = Math.imul(tail, GOLDEN_RATIO);
  for (let at = start; at < end - 4; at += 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), GOLDEN_RATIO);
  const slot = hash >>> (32 - SLOT_BITS);

  let word = slot * WORDS_PER_SLOT;
  let difference = (words[word] ^ length) | (words[word + 1] ^ tail);
  for (let at = start; at < end - 4; at += 4) difference |= words[2 + word++] ^ view.getInt32(at, true);
  if (difference === 0) return keys[slot];

  const key = keyOf(decodeText(bytes, view, start, end));
  keys[slot] = key;
  word = slot * WORDS_PER_SLOT;
  words[word++] = length;
  words[word++] = tail;
  for (let at = start; at < end - 4; at += 4) words[word++] = view.getInt32(at, true);
  return key;
}
