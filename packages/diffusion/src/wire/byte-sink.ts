import { grow } from "@amfkit/bytes/core";

/**
 * A declared length is allocated at once when it is at most this many times what has arrived. That saves the last
 * and largest copies, whose fresh pages cost more than the copying, and memory stays linear in the input.
 */
const TRUSTED_MULTIPLE = 16;

/** A growable byte buffer. Lowering `length` undoes writes. */
export class ByteSink {
  store: Uint8Array;
  length: number;

  constructor(content: Uint8Array = new Uint8Array(0)) {
    this.store = content;
    this.length = content.length;
  }

  /** A view of the content. */
  get bytes(): Uint8Array {
    return this.length === this.store.length ? this.store : this.store.subarray(0, this.length);
  }

  /** Makes room for `count` more bytes. Spare room ends at `finalLength`, where that is known. */
  reserve(count: number, finalLength?: number): void {
    const needed = this.length + count;
    if (needed <= this.store.length) return;
    const isCredible = finalLength !== undefined && finalLength <= needed * TRUSTED_MULTIPLE;
    this.store = grow(this.store, this.length, isCredible ? finalLength : needed, finalLength);
  }

  appendByte(byte: number): void {
    this.reserve(1);
    this.store[this.length++] = byte;
  }

  append(bytes: Uint8Array, finalLength?: number): void {
    this.reserve(bytes.length, finalLength);
    this.store.set(bytes, this.length);
    this.length += bytes.length;
  }
}
