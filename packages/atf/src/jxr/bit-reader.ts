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
  readonly #length: number;
  readonly #view: DataView;
  readonly #lastWord: number;

  constructor(bytes: Uint8Array, part: string) {
    this.part = part;
    this.#length = bytes.length;
    this.#view = viewOf(bytes.length < 4 ? Uint8Array.of(...bytes, 0, 0, 0, 0) : bytes);
    this.#lastWord = this.#view.byteLength - 4;
  }

  /**
   * At least 25 bits from `position` on, at the top of a signed word. It calls no function for the last bytes: even a call
   * that is never made would have the engine check every array of a hot loop again on each turn.
   */
  wordAt(position: number): number {
    const index = position >> 3;
    if (index <= this.#lastWord) return this.#view.getInt32(index) << (position & 7);
    const shift = (position - (this.#lastWord << 3)) | 0;
    return (this.#view.getInt32(this.#lastWord) << shift) & ((shift - 32) >> 31);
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
  readSymbol(code: Uint16Array): number {
    const entry = code[this.wordAt(this.position) >>> 24];
    this.position += entry & 15;
    return entry >> 4;
  }

  /** Moves to the next byte boundary and returns the number of bytes read so far. */
  align(): number {
    this.position = (this.position + 7) & ~7;
    return this.position >> 3;
  }

  checkEnd(): void {
    if (this.#isPastEnd()) throw truncated(this.part);
  }

  /**
   * Returns the error for an impossible value. If the reader is past the end, the cause is truncation and not damage.
   */
  failure(finding: string): AtfError {
    return this.#isPastEnd() ? truncated(this.part) : malformed(`${finding} in its ${this.part}`);
  }

  #isPastEnd(): boolean {
    return this.position > this.#length * 8;
  }
}
