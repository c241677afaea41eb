// The encoder's table of strings. A Map spends half of an encode on growing, so a string is written first, its bytes
// are hashed where they lie, and it is taken back if it turns out to be known.
import { EMPTY_STRING, INLINE } from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";
import { ChunkedList } from "./chunked-list.ts";

/** A longer string goes in the Map, so that repeating it costs no copy. */
const LONGEST_HASHED = 256;
/** Up to this length, copying ASCII in a loop that also hashes it beats a native call. */
const LONGEST_COPIED = 24;
const GOLDEN_RATIO = 0x9e3779b1 | 0;
const GUESSES = 4096;
const GUESSES_PER_NAME = 8;

/** Random, so that nobody can prepare strings that all collide. The output does not depend on it. */
let seed = 0;
/** Which name came after which, at what depth. Each guess is checked, so all tables can share them. */
let guesses: Int32Array;

export class StringTable {
  readonly #writer: WireWriter;
  readonly #strings = new ChunkedList<string>();
  #longOnes: Map<string, number> | undefined;
  #lastName = 0;

  /** One table at a time may use a writer. */
  constructor(writer: WireWriter) {
    this.#writer = writer;
    writer.hashIndex.clear();
    seed ||= (Math.random() * 2 ** 30) | 1;
    guesses ??= new Int32Array(GUESSES);
  }

  /** Like `write`, for the name of a member. Names mostly come in the order in which they came before. */
  writeName(name: string): void {
    const slot = (this.#lastName * GUESSES_PER_NAME + this.#writer.depth) & (GUESSES - 1);
    const guess = guesses[slot];
    if (guess < this.#strings.length && this.#strings.at(guess) === name) this.#lastName = this.#refer(guess);
    else this.#lastName = guesses[slot] = this.write(name);
  }

  /** Writes text, or a reference if it was written before, and returns its index. */
  write(text: string): number {
    const writer = this.#writer;
    const { length } = text;
    if (length === 0) {
      writer.u8(EMPTY_STRING);
      return -1;
    }
    if (length > LONGEST_HASHED) return this.#writeLong(text);
    const start = writer.position;
    const hash = (length <= LONGEST_COPIED && copyAscii(writer, text, length)) || writeAndHash(writer, text);
    const { slots, hashes, mask } = writer.hashIndex;
    for (let slot = hash & mask; slots[slot] > 0; slot = (slot + 1) & mask) {
      const index = slots[slot] - 1;
      if (hashes[index] === hash && this.#strings.at(index) === text) {
        writer.position = start;
        return this.#refer(index);
      }
    }
    writer.hashIndex.add(hash);
    return this.#strings.push(text);
  }

  #writeLong(text: string): number {
    this.#longOnes ??= new Map();
    const index = this.#longOnes.get(text);
    if (index !== undefined) return this.#refer(index);
    this.#longOnes.set(text, this.#strings.length);
    this.#writer.text29(text);
    // It holds the string's place in the index, and is never looked for.
    this.#writer.hashIndex.add(mix(mix(seed, this.#strings.length), 0));
    return this.#strings.push(text);
  }

  #refer(index: number): number {
    this.#writer.u29(index << 1);
    return index;
  }
}

/** Writes short text and gives its hash, which is never 0. Gives 0, having written nothing, unless it is ASCII. */
function copyAscii(writer: WireWriter, text: string, length: number): number {
  writer.reserve(length + 1);
  const { bytes, position } = writer;
  let hash = seed;
  let bits = 0;
  for (let index = 0; index < length; index++) {
    // `text.charCodeAt` would be looked up for each character, once V8 has met five of its kinds of string here.
    const code = String.prototype.charCodeAt.call(text, index);
    bytes[position + 1 + index] = code;
    bits |= code;
    hash = Math.imul(hash ^ code, GOLDEN_RATIO);
  }
  if (bits >= 0x80) return 0;
  bytes[position] = (length << 1) | INLINE;
  writer.position = position + 1 + length;
  return (hash >>> 2) ^ (hash >>> 17) || 1;
}

/** The last word that it takes may overlap the one before. */
function writeAndHash(writer: WireWriter, text: string): number {
  const start = writer.position;
  writer.text29(text);
  const { view, position: end } = writer;
  let hash = seed;
  if (end - start < 4) return mix(mix(hash, view.getUint16(end - 2)), 0);
  for (let at = start; at < end - 4; at += 4) hash = mix(hash, view.getInt32(at, true));
  return mix(mix(hash, view.getInt32(end - 4, true)), 0);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, GOLDEN_RATIO);
  return product ^ (product >>> 15);
}
