// The encoder's table of strings. A Map spends most of an encode on growing, so short strings go in a hash table of
// our own, whose memory is reused from call to call. They are hashed while they are copied to the output.
import { EMPTY_STRING, INLINE } from "../wire/amf3-headers.ts";
import type { WireWriter } from "../wire/writer.ts";

/** Up to this length, an ASCII string has a one-byte header, and copying it in a loop beats a native call. */
const LONGEST_HASHED = 48;
const FIRST_SLOTS = 64;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;

/** Random, so that nobody can prepare strings that all collide. The output does not depend on it. */
let seed = 0;

export class StringTable {
  readonly #strings: string[] = [];
  #others: Map<string, number> | undefined;
  readonly #writer: WireWriter;
  /** The slots lie in the writer's scratch memory. Each is two numbers: a string's hash, and its index plus one. */
  #slotCount = FIRST_SLOTS;
  #used = 0;

  /** One table at a time may use a writer. */
  constructor(writer: WireWriter) {
    this.#writer = writer;
    writer.clearScratch(FIRST_SLOTS * 2);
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
    if (length > LONGEST_HASHED) return this.#writeOther(text);
    writer.reserve(length + 1);
    const { bytes, position } = writer;
    let hash = seed;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.#writeOther(text);
      bytes[position + 1 + index] = code;
      hash = Math.imul(hash ^ code, FNV_PRIME);
    }

    const slots = writer.scratch;
    const mask = this.#slotCount - 1;
    let slot = firstSlot(hash, mask);
    for (; slots[slot * 2 + 1] !== 0; slot = (slot + 1) & mask) {
      const index = slots[slot * 2 + 1] - 1;
      if (slots[slot * 2] !== hash || this.#strings[index] !== text) continue;
      writer.u29(index << 1);
      return index;
    }
    const count = this.#strings.push(text);
    slots[slot * 2] = hash;
    slots[slot * 2 + 1] = count;
    if (++this.#used * 2 > mask) this.#grow();
    bytes[position] = (length << 1) | INLINE;
    writer.position = position + 1 + length;
    return count - 1;
  }

  #writeOther(text: string): number {
    const writer = this.#writer;
    this.#others ??= new Map();
    const index = this.#others.get(text);
    if (index !== undefined) {
      writer.u29(index << 1);
      return index;
    }
    this.#others.set(text, this.#strings.length);
    writer.text29(text);
    return this.#strings.push(text) - 1;
  }

  #grow(): void {
    const old = this.#writer.scratch.slice(0, this.#slotCount * 2);
    this.#slotCount *= 4;
    const slots = this.#writer.clearScratch(this.#slotCount * 2);
    const mask = this.#slotCount - 1;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = firstSlot(old[at], mask);
      while (slots[slot * 2 + 1] !== 0) slot = (slot + 1) & mask;
      slots[slot * 2] = old[at];
      slots[slot * 2 + 1] = old[at + 1];
    }
  }
}

/** The high bits of a product, since the low ones of the hash depend on few bits of the text. */
function firstSlot(hash: number, mask: number): number {
  return Math.imul(hash, GOLDEN_RATIO) >>> Math.clz32(mask);
}
