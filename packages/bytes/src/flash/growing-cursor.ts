import { shortage } from "../core/bytes-error.ts";
import { PositionCursor } from "../core/position-cursor.ts";
import { utf8Length, writeUtf8 } from "../core/utf8-encode.ts";
import { EOFError } from "./errors.ts";

/**
 * One position over content that grows, as in Flash and LayaAir. The position may pass the end, and a write there
 * fills the gap with zeros.
 */
export abstract class GrowingCursor extends PositionCursor {
  /** Throws if the content cannot be `length` bytes long. */
  abstract checkLength(length: number): void;

  /** How many bytes lie between the position and the end. */
  get bytesAvailable(): number {
    return Math.max(0, this.end - this.cursor);
  }

  /** The error for reading `size` bytes when fewer remain. */
  endOfData(size: number): Error {
    return new EOFError(shortage(size, this.cursor, this.bytesAvailable), this.cursor);
  }

  content(): Uint8Array {
    return this.store.subarray(0, this.end);
  }

  readable(size: number): number {
    const at = this.cursor;
    if (at + size > this.end && size > 0) throw this.endOfData(size);
    return at;
  }

  writable(size: number): number {
    const at = this.cursor;
    const after = at + size;
    if (after > this.end) {
      if (at > this.end || after > this.store.length) this.resize(after);
      this.end = after;
    }
    return at;
  }

  /** Sets the length. New bytes are zero, even where the store held others before. */
  resize(length: number): void {
    this.checkLength(length);
    if (length > this.store.length) {
      this.checkMemory(this.end);
      this.reserve(length, this.end);
    } else {
      this.store.fill(0, this.end, length);
    }
    this.end = length;
  }

  /** Writes UTF-8 after a byte count of `prefix` bytes: 0, 2 or 4. Returns false if the count does not fit. */
  putUtf8(text: string, prefix: number): boolean {
    const size = utf8Length(text);
    if (prefix === 2 && size > 0xffff) return false;
    const at = this.claim(prefix + size);
    if (prefix === 2) this.storeView.setUint16(at, size, this.isLittle);
    if (prefix === 4) this.storeView.setUint32(at, size, this.isLittle);
    writeUtf8(this.store, at + prefix, text);
    return true;
  }

  /** Moves past a length prefix of `prefix` bytes and the data after it, and returns where the data starts. */
  takeCounted(prefix: 2 | 4): number {
    const { storeView, isLittle } = this;
    const at = this.readable(prefix);
    const size = prefix === 2 ? storeView.getUint16(at, isLittle) : storeView.getUint32(at, isLittle);
    return this.take(prefix + size) + prefix;
  }
}
