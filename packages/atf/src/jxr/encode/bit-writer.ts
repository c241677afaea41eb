// Writes bits, and the words of the decoder's own code tables.
import { viewOf } from "@amfkit/bytes/core";
import { AdaptiveCode } from "../adaptive-code.ts";
import type { CodeFamily } from "../prefix-code.ts";

/** Writes bits, most significant first. The hot loops check nothing: callers `reserve` room ahead of them. */
export class BitWriter {
  #bytes = new Uint8Array(256);
  #view = viewOf(this.#bytes);
  #length = 0;
  /** The lowest `#pendingCount` bits, always fewer than 16, are still to be stored. */
  #pending = 0;
  #pendingCount = 0;

  /** Makes room for `count` more bytes. A new writer has room for a header. */
  reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = viewOf(larger);
  }

  /** Writes 0 to 16 bits. `value` must fit in them. */
  write(value: number, count: number): void {
    const pending = (this.#pending << count) | value;
    const total = this.#pendingCount + count;
    // Storing every time, and moving on only when 16 bits are full, avoids a branch that cannot be predicted.
    this.#view.setUint16(this.#length, pending >>> (total & 15));
    this.#length += (total >> 4) << 1;
    this.#pending = pending;
    this.#pendingCount = total & 15;
  }

  /** Writes 0 to 32 bits. */
  writeLong(value: number, count: number): void {
    if (count > 16) this.write(value >>> 16, count - 16);
    this.write(value & 0xffff, Math.min(count, 16));
  }

  /** `words` comes from `wordsOf`. */
  writeSymbol(words: Int32Array, symbol: number): void {
    const length = words[symbol] & 15;
    this.write(words[symbol] >> (16 - length), length);
  }

  /** Fills up the current byte with zeros. */
  align(): void {
    this.write(0, -this.#pendingCount & 7);
  }

  /** Everything written, up to a whole byte. Nothing may be written afterwards. */
  finish(): Uint8Array {
    this.align();
    if (this.#pendingCount > 0) this.#bytes[this.#length++] = this.#pending;
    return this.#bytes.subarray(0, this.#length);
  }
}

const inverted = /* @__PURE__ */ new Map<Uint16Array, Int32Array>();

/** Inverts a table of `prefixCode`. A symbol's entry holds its word from bit 15 down, and its length in bits 0 to 3. */
export function wordsOf(code: Uint16Array): Int32Array {
  const known = inverted.get(code);
  if (known) return known;
  const words = new Int32Array(17);
  for (const [prefix, entry] of code.entries()) words[entry >> 4] = (prefix << 8) | (entry & 15);
  inverted.set(code, words);
  return words;
}

/** Writes what an `AdaptiveCode` reads, and keeps one in step to know which code is in use. */
export class AdaptiveWriter {
  readonly #code: AdaptiveCode;
  readonly #words: Int32Array[];

  constructor(family: CodeFamily) {
    this.#code = new AdaptiveCode(family);
    this.#words = family.tables.map(wordsOf);
  }

  write(writer: BitWriter, symbol: number): void {
    this.#code.count(symbol);
    writer.writeSymbol(this.#words[this.#code.index], symbol);
  }

  adapt(): void {
    this.#code.adapt();
  }
}
