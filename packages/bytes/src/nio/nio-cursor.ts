import { checkRange } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { type ByteStore, CURSOR, isBuffer } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { PositionCursor } from "../core/position-cursor.ts";
import { BufferUnderflowError, ReadOnlyBufferError } from "./errors.ts";

export const NO_MARK = -1;

/** Java's `Buffer`: `0 <= marked <= cursor <= end <= capacity`, counted in the buffer's elements. */
export abstract class NioCursor extends PositionCursor {
  override end: number = this.capacity;
  marked: number = NO_MARK;
  locked = false;

  get capacity(): number {
    return this.store.length;
  }

  get remaining(): number {
    return this.end - this.cursor;
  }

  /** A read-only buffer hands out a copy, so that nobody can write through it. */
  override liveContent(): Uint8Array {
    return this.locked ? this.content().slice() : this.content();
  }

  setPosition(position: number): void {
    this.cursor = checkRange("position", position, this.end);
    if (this.marked > position) this.marked = NO_MARK;
  }

  setLimit(limit: number): void {
    this.end = checkRange("limit", limit, this.capacity);
    if (this.cursor > limit) this.setPosition(limit);
  }

  /** Sets the position and the limit, and drops the mark. */
  restart(position: number, limit: number): void {
    this.cursor = position;
    this.end = limit;
    this.marked = NO_MARK;
  }

  /** Moves the remaining elements to the start, and makes ready to write after them. */
  compact(): void {
    this.checkWritable();
    const size = this.elementSize;
    this.checkMemory(this.end * size);
    this.store.copyWithin(0, this.cursor * size, this.end * size);
    this.restart(this.remaining, this.capacity);
  }

  get elementSize(): number {
    return 1;
  }

  /** The remaining bytes. */
  content(): Uint8Array {
    return this.store.subarray(this.cursor * this.elementSize, this.end * this.elementSize);
  }

  checkWritable(): void {
    if (this.locked) throw new ReadOnlyBufferError();
  }

  /** Gives `other`, a cursor over the same memory, this one's position, limit and mark. */
  copyTo(other: NioCursor): void {
    other.cursor = this.cursor;
    other.end = this.end;
    other.marked = this.marked;
  }

  describe(name: string): string {
    return `${name}[pos=${this.cursor} lim=${this.end} cap=${this.capacity}]`;
  }
}

/** The cursor of `ByteBuffer` and `BinaryBuffer`, which counts bytes. */
export abstract class ByteCursor extends NioCursor {
  /** Makes the limit at least `position + size` in a writable buffer, or throws. It may replace the store. */
  abstract makeRoom(size: number): void;

  readable(size: number): number {
    const at = this.cursor;
    if (size > ((this.end - at) | 0)) throw this.underflow(size);
    return at;
  }

  writable(size: number): number {
    const at = this.cursor;
    if (size > ((this.end - at) | 0) || this.locked) this.makeRoom(size);
    return at;
  }

  /** Fills `target`, and returns its length. */
  takeInto(target: Uint8Array): number {
    target.set(this.store.subarray(this.take(target.length), this.cursor));
    return target.length;
  }

  underflow(size: number): Error {
    return new BufferUnderflowError(shortage(size, this.cursor, this.remaining), this.cursor);
  }

  readableAt(index: number, size: number): number {
    return checkRange("index", index, this.end - size);
  }

  writableAt(index: number, size: number): number {
    this.checkWritable();
    return this.readableAt(index, size);
  }
}

/**
 * The memory of `target`, for a read to fill.
 * @throws ReadOnlyBufferError for a read-only buffer, whose content is a copy that nobody would see.
 */
export function bytesToFill(target: ByteSource): Uint8Array {
  if (isReadOnly(target)) throw new ReadOnlyBufferError();
  return asBytes(target);
}

function isReadOnly(target: ByteSource & Partial<ByteStore> & { isReadOnly?: boolean }): boolean {
  const cursor = target[CURSOR];
  if (cursor) return cursor instanceof NioCursor && cursor.locked;
  // A buffer of another version or build.
  return target.isReadOnly === true && isBuffer(target, "NioBuffer", "clearMark");
}
