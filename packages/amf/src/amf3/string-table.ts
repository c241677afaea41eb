// The encoder's table of strings. A Map spends half of an encode on growing, so a string is written first, its bytes
// are hashed where they lie, and it is taken back if it turns out to be in the table.
import { EMPTY_STRING, INLINE } from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";
import { ChunkedList } from "./chunked-list.ts";

/** A longer string goes in a Map, so that repeating it costs no copy. */
const LONGEST_HASHED = 256;
/** Up to this length, copying ASCII in a loop that also hashes it is faster than a native call. */
const LONGEST_COPIED = 32;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** Random, so that nobody can prepare strings that all collide. The output does not depend on it. */
let seed = 0;

export class StringTable {
  readonly #writer: WireWriter;
  readonly #strings = new ChunkedList<string>();
  #longOnes: Map<string, number> | undefined;
  /** How many strings the reader's table has that this one leaves out. */
  #unsharedCount = 0;
  /** The reader's index of each of `#strings`, or `undefined` while the two tables are the same. */
  #readerIndexes: number[] | undefined;

  /** One table at a time may use a writer. */
  constructor(writer: WireWriter) {
    this.#writer = writer;
    writer.hashIndex.clear();
    seed ||= (Math.random() * 2 ** 30) | 1;
  }

  /** Writes text, or a reference if it was written before, and returns the index that refers to it. */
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
      const entry = slots[slot] - 1;
      if (hashes[entry] === hash && this.#strings.at(entry) === text) {
        writer.position = start;
        return this.#refer(entry);
      }
    }
    return this.#add(text, hash);
  }

  /** Writes text in full without looking it up, and never refers to it later. */
  writeUnshared(text: string): void {
    const { length } = text;
    if (length > 0) {
      this.#readerIndexes ??= Array.from({ length: this.#strings.length }, (_, entry) => entry);
      this.#unsharedCount++;
    }
    if (length > LONGEST_COPIED || !copyAscii(this.#writer, text, length)) this.#writer.text29(text);
  }

  #writeLong(text: string): number {
    this.#longOnes ??= new Map();
    const entry = this.#longOnes.get(text);
    if (entry !== undefined) return this.#refer(entry);
    this.#longOnes.set(text, this.#strings.length);
    this.#writer.text29(text);
    // This hash only holds the string's place in the hash index. It is never looked for.
    return this.#add(text, mix(mix(seed, this.#strings.length), 0));
  }

  #add(text: string, hash: number): number {
    this.#writer.hashIndex.add(hash);
    const index = this.#strings.push(text) + this.#unsharedCount;
    this.#readerIndexes?.push(index);
    return index;
  }

  #refer(entry: number): number {
    const index = this.#readerIndexes === undefined ? entry : this.#readerIndexes[entry];
    this.#writer.u29(index << 1);
    return index;
  }
}

/** Writes short text and returns its hash, which is never 0. If the text is not ASCII, writes nothing and returns 0. */
function copyAscii(writer: WireWriter, text: string, length: number): number {
  writer.reserve(length + 1);
  const { bytes, position } = writer;
  let hash = seed;
  for (let index = 0; index < length; index++) {
    // `text.charCodeAt` would be looked up for each character, once V8 has met five of its kinds of string here.
    const code = String.prototype.charCodeAt.call(text, index);
    if (code >= 0x80) return 0;
    bytes[position + 1 + index] = code;
    hash = Math.imul(hash ^ code, GOLDEN_RATIO);
  }
  bytes[position] = (length << 1) | INLINE;
  writer.position = position + 1 + length;
  return (hash >>> 2) ^ (hash >>> 17) || 1;
}

/** Writes text, and hashes its bytes four at a time. The last four may overlap those before them. */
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
