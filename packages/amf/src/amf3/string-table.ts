// The encoder's table of strings. A Map spends half of an encode on growing, so short ASCII strings go in a hash table
// of our own, which is never cleared or grown. They are hashed while they are copied to the output.
import { EMPTY_STRING, INLINE } from "../wire/amf3-headers.ts";
import type { WireWriter } from "../wire/writer.ts";
import { ChunkedList } from "./chunked-list.ts";

/** Up to this length, an ASCII string has a one-byte header, and copying it in a loop beats a native call. */
const LONGEST_HASHED = 48;
const SLOTS = 1 << 16;
/** Later strings go in the Map. */
const MOST_HASHED = SLOTS / 2;
const LAST_BASE = 1 << 22;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** Random, so that nobody can prepare strings that all collide. The output does not depend on it. */
let seed = 0;

export class StringTable {
  readonly #writer: WireWriter;
  readonly #strings = new ChunkedList<string>();
  readonly #others = new Map<string, number>();
  /** A slot holds a string's index plus `base`, then eight bits of its hash. Earlier tables left smaller numbers. */
  readonly #slots: Int32Array;
  readonly #base: number;

  /** One table at a time may use a writer. */
  constructor(writer: WireWriter) {
    if (!writer.slots || writer.nextBase > LAST_BASE) {
      writer.slots = new Int32Array(SLOTS);
      writer.nextBase = 1;
    }
    this.#writer = writer;
    this.#slots = writer.slots;
    this.#base = writer.nextBase;
    seed ||= (Math.random() * 2 ** 31) | 1;
  }

  /** Writes text, or a reference if it was written before, and returns its index. */
  write(text: string): number {
    const writer = this.#writer;
    const length = text.length;
    if (length === 0) {
      writer.u8(EMPTY_STRING);
      return -1;
    }
    if (length < 4 || length > LONGEST_HASHED) return this.#writeOther(text);
    writer.reserve(length + 1);
    const { view, position } = writer;
    let hash = seed;
    let highBits = 0;
    // Four characters at a time. The last four may overlap those before them.
    for (let next = 0; next < length; next += 4) {
      const at = Math.min(next, length - 4);
      const a = text.charCodeAt(at);
      const b = text.charCodeAt(at + 1);
      const c = text.charCodeAt(at + 2);
      const d = text.charCodeAt(at + 3);
      const word = a | (b << 8) | (c << 16) | (d << 24);
      highBits |= a | b | c | d;
      view.setUint32(position + 1 + at, word, true);
      hash = Math.imul(hash ^ word, GOLDEN_RATIO);
      hash ^= hash >>> 15;
    }
    if (highBits >= 0x80) return this.#writeOther(text);

    const slots = this.#slots;
    let slot = hash & (SLOTS - 1);
    for (; slots[slot] >> 8 >= this.#base; slot = (slot + 1) & (SLOTS - 1)) {
      const index = (slots[slot] >> 8) - this.#base;
      if ((slots[slot] & 0xff) === hash >>> 24 && this.#strings.at(index) === text) return this.#refer(index);
    }
    const index = this.#strings.length;
    if (index >= MOST_HASHED) return this.#writeOther(text);
    slots[slot] = ((this.#base + index) << 8) | (hash >>> 24);
    writer.nextBase = this.#base + index + 1;
    view.setUint8(position, (length << 1) | INLINE);
    writer.position = position + 1 + length;
    return this.#strings.push(text);
  }

  #writeOther(text: string): number {
    const index = this.#others.get(text);
    if (index !== undefined) return this.#refer(index);
    this.#others.set(text, this.#strings.length);
    this.#writer.text29(text);
    return this.#strings.push(text);
  }

  #refer(index: number): number {
    this.#writer.u29(index << 1);
    return index;
  }
}
