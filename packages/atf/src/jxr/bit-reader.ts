import { viewOf } from "@amfkit/bytes/core";
import type { AtfError } from "../errors.ts";
import { malformed, truncated } from "./failures.ts";

/** Bit positions must fit in 31 bits, with room for the one macroblock that may be read past the end. */
export const MAX_READER_BYTES = 0x0ff0_0000;

/**
 * Reads bits, most significant first. Past the end it reads zeros, so that the hot loops need no exit of their own:
 * callers run `checkEnd` after each header and each macroblock.
 */
export class BitReader {
  /** In bits. */
  position = 0;
  /** What is being read, for error messages. */
  part: string;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #lastWord: number;

  constructor(bytes: Uint8Array, part: string) {
    this.part = part;
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
    this.#lastWord = bytes.length - 4;
  }

  /** At least 25 bits from `position` on, at the top of a signed word. */
  wordAt(position: number): number {
    const index = position >> 3;
    return (index <= this.#lastWord ? this.#view.getInt32(index) : this.#paddedWord(index)) << (position & 7);
  }

  /** Reads 0 to 25 bits. */
  read(count: number): number {
    const word = this.wordAt(this.position);
    this.position += count;
    return (word >>> 1) >> (31 - count);
  }

  /** Reads 16 to 41 bits. */
  readLong(count: number): number {
    return this.read(count - 16) * 0x1_0000 + this.read(16);
  }

  readFlag(): boolean {
    return this.wordAt(this.position++) < 0;
  }

  /** Reads one symbol of a code made by `prefixCode`. */
  readSymbol(code: Int32Array): number {
    const entry = code[this.wordAt(this.position) >>> 24];
    this.position += entry & 15;
    return (entry >> 4) & 15;
  }

  /** Moves to the next byte boundary and returns the number of bytes read so far. */
  align(): number {
    this.position = (this.position + 7) & ~7;
    return this.position >> 3;
  }

  checkEnd(): void {
    if (this.#isPastEnd()) throw truncated(this.part);
  }

  /** The error for an impossible value, which is no sign of damage if it was made of the zeros past the end. */
  failure(finding: string): AtfError {
    return this.#isPastEnd() ? truncated(this.part) : malformed(`${finding} in its ${this.part}`);
  }

  #isPastEnd(): boolean {
    return this.position > this.#bytes.length * 8;
  }

  #paddedWord(index: number): number {
    let word = 0;
    for (let at = index; at < index + 4; at++) word = (word << 8) | (at < this.#bytes.length ? this.#bytes[at] : 0);
    return word;
  }
}
