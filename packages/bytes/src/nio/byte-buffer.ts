import { checkChar, checkRange, isLittleEndian, MAX_LENGTH, rangeOf } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import type { ByteOrder } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { MAX_U29, readU29, u29Size, u29SizeAt, writeU29 } from "../core/u29.ts";
import { BufferOverflowError } from "./errors.ts";
import { hexDump } from "./hex-dump.ts";
import { Int64Buffer } from "./int64-buffer.ts";
import { NumberBuffer } from "./number-buffer.ts";

/** What the offset of {@link ByteBuffer.seek} is counted from: 0, the position, or the limit. */
export type SeekOrigin = "begin" | "current" | "end";

/**
 * Java's `java.nio.ByteBuffer` as Lucene.NET has it, with FluorineFx's extras. It is big-endian by default.
 * A call that throws changes nothing.
 */
export class ByteBuffer extends NumberBuffer {
  /** `buffer[i]` is `getUint8At` and `putUint8At`, which are much faster. */
  [index: number]: number;

  /**
   * Whether a relative write or `append` that does not fit raises the limit, and the capacity with it, instead of
   * throwing. A buffer whose capacity grew shares no memory with earlier views. Default false, in views too.
   */
  autoExpand = false;

  /** The backing array, of which the store is the part from `arrayOffset` on. */
  private backing: Uint8Array = this.store;

  private constructor(store: Uint8Array) {
    super(store, "bigEndian");
  }

  /** A buffer of `capacity` zeros, ready for writing. */
  static allocate(capacity: number): ByteBuffer {
    return new ByteBuffer(new Uint8Array(checkRange("capacity", capacity)));
  }

  /** The same as {@link allocate}: JavaScript has one kind of memory. */
  static allocateDirect(capacity: number): ByteBuffer {
    return ByteBuffer.allocate(capacity);
  }

  /** A buffer over all of `bytes`, not a copy. Its position is `offset`, and its limit `length` bytes further. */
  static wrap(bytes: ByteSource, offset = 0, length?: number): ByteBuffer {
    const store = asBytes(bytes);
    checkRange("capacity", store.length);
    return new ByteBuffer(store).setLimit(offset + rangeOf(store, offset, length).length).setPosition(offset);
  }

  /** Moves up to `maxBytes` of what remains in `input` to `output`, and returns how many that was. */
  static transfer(output: ByteBuffer, input: ByteBuffer, maxBytes: number): number {
    const count = Math.min(checkRange("count", maxBytes), input.remaining);
    output.putBuffer(input, count);
    return count;
  }

  get capacity(): number {
    return this.store.length;
  }

  /** The byte order of numbers and chars. Default `"bigEndian"`. Views start with their source's. */
  get order(): ByteOrder {
    return this.byteOrder;
  }

  set order(value: ByteOrder) {
    this.isLittle = isLittleEndian(value);
  }

  /** Sets `order`, for chaining. */
  setOrder(order: ByteOrder): this {
    this.order = order;
    return this;
  }

  /** Whether `array` and `arrayOffset` are available, which they are unless the buffer is read-only. */
  get hasArray(): boolean {
    return !this.locked;
  }

  /** The live array behind the buffer. A slice has its source's. */
  get array(): Uint8Array {
    this.checkWritable();
    return this.backing;
  }

  /** The index in `array` of the buffer's first byte. */
  get arrayOffset(): number {
    return this.store.byteOffset - this.array.byteOffset;
  }

  /** Always false. */
  get isDirect(): boolean {
    return false;
  }

  /** Reads two bytes as one UTF-16 unit. */
  getChar(): string {
    return String.fromCharCode(this.getUint16());
  }

  /** Reads two bytes at `index` as one UTF-16 unit. */
  getCharAt(index: number): string {
    return String.fromCharCode(this.getUint16At(index));
  }

  /** Writes a string of one UTF-16 unit as two bytes. */
  putChar(value: string): this {
    return this.putInt16(checkChar(value));
  }

  /** Writes a string of one UTF-16 unit as two bytes at `index`. */
  putCharAt(index: number, value: string): this {
    return this.putInt16At(index, checkChar(value));
  }

  /** Reads a signed 32-bit integer that is little-endian whatever `order` says. */
  getReverseInt32(): number {
    return this.storeView.getInt32(this.take(4), true);
  }

  /** Writes a 32-bit integer as little-endian whatever `order` says. */
  putReverseInt32(value: number): this {
    this.putInt32(value).storeView.setUint32(this.cursor - 4, value, true);
    return this;
  }

  /** Reads AMF3's unsigned integer of one to four bytes. */
  getU29(): number {
    const size = u29SizeAt(this.store, this.cursor);
    return readU29(this.store, this.take(size), size);
  }

  /** Writes AMF3's unsigned integer of one to four bytes, from 0 to 2^29 - 1. */
  putU29(value: number): this {
    const at = this.claim(u29Size(checkRange("value", value, MAX_U29)));
    writeU29(this.store, at, value);
    return this;
  }

  /** Fills `length` bytes of `target` from `offset` (by default all of it), or throws if too few remain. */
  getBytes(target: ByteSource, offset?: number, length?: number): this {
    this.takeInto(rangeOf(target, offset, length));
    return this;
  }

  /** Like {@link getBytes}, but stops at the limit and returns how many bytes it read. */
  read(target: ByteSource, offset?: number, length?: number): number {
    return this.takeInto(rangeOf(target, offset, length).subarray(0, this.remaining));
  }

  /** Reads an unsigned byte, or returns -1 at the limit. */
  readByte(): number {
    return this.hasRemaining ? this.get() : -1;
  }

  /** Reads `count` bytes into a new array. */
  readBytes(count: number): Uint8Array<ArrayBuffer> {
    return this.store.slice(this.take(checkRange("count", count)), this.cursor);
  }

  /** Writes `length` bytes of `source` from `offset`; by default all of it. */
  putBytes(source: ByteSource, offset?: number, length?: number): this {
    this.checkWritable();
    return this.putRange(rangeOf(source, offset, length));
  }

  /** Moves `count` bytes (by default all that remain) from `source` to this buffer. Both positions advance. */
  putBuffer(source: ByteBuffer, count: number = source.remaining): this {
    this.checkWritable();
    if (source === this) throw new RangeError("A buffer cannot be put into itself.");
    if (checkRange("count", count) > source.remaining) throw source.underflow(count);
    this.putBytes(source, 0, count);
    source.position += count;
    return this;
  }

  /** Writes bytes at the limit and raises the limit past them. The position stays. */
  append(source: ByteSource, offset?: number, length?: number): this {
    const bytes = rangeOf(source, offset, length);
    const at = this.end;
    this.raiseLimit(at, bytes.length, this.capacity);
    this.store.set(bytes, at);
    return this;
  }

  /** Writes the byte `value` `count` times. */
  fill(value: number, count: number): this {
    const byte = value | 0;
    const at = this.claim(checkRange("count", count));
    this.store.fill(byte, at, this.cursor);
    return this;
  }

  /** Moves the position by `count` bytes, which may be negative. */
  skip(count: number): this {
    return this.setPosition(this.cursor + count);
  }

  /** Moves to `offset` bytes after `origin`, and returns the new position. */
  seek(offset: number, origin: SeekOrigin = "begin"): number {
    return this.setPosition({ begin: 0, current: this.cursor, end: this.end }[origin] + offset).cursor;
  }

  /** A view of the remaining bytes, with a cursor of its own. */
  slice(): ByteBuffer {
    return this.derive(this.rest(), this.locked);
  }

  /** A view of the same bytes, with a copy of the cursor and mark. */
  duplicate(): ByteBuffer {
    return this.copyCursorTo(this.derive(this.store, this.locked));
  }

  /** A read-only {@link duplicate}. It shows later changes made through this buffer. */
  asReadOnlyBuffer(): ByteBuffer {
    return this.copyCursorTo(this.derive(this.store, true));
  }

  /** A view of the remaining bytes as signed 64-bit integers. */
  asInt64Buffer(): Int64Buffer {
    return new Int64Buffer(this.rest(), this.order, this.locked);
  }

  /** Whether `other` is a `ByteBuffer` with the same remaining bytes. */
  equals(other: unknown): boolean {
    // Not instanceof, so that a buffer from another version of this package counts.
    const buffer = other as Partial<ByteBuffer> | undefined;
    return !!buffer?.asInt64Buffer && buffer.remaining === this.remaining && !this.compareTo(other as ByteBuffer);
  }

  /** The difference of the first remaining bytes that differ, taken as unsigned; else of the remaining counts. */
  compareTo(other: ByteBuffer): number {
    const ours = this.rest();
    const theirs = asBytes(other);
    for (let at = 0; at < ours.length && at < theirs.length; at++) {
      if (ours[at] !== theirs[at]) return ours[at] - theirs[at];
    }
    return ours.length - theirs.length;
  }

  /** Java's hash of the remaining bytes. */
  hashCode(): number {
    let hash = 1;
    for (let at = this.end - 1; at >= this.cursor; at--) hash = (31 * hash + this.storeView.getInt8(at)) | 0;
    return hash;
  }

  /** A copy of the bytes from 0 to the limit, whatever the position. */
  toArray(): Uint8Array<ArrayBuffer> {
    return this.store.slice(0, this.end);
  }

  /** The remaining bytes as lines of offset, hex digits and ASCII. */
  hexDump(): string {
    return hexDump(this.rest(), this.cursor);
  }

  /** The state of the cursor: `ByteBuffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this.describe("ByteBuffer");
  }

  protected getByteAt(index: number): number {
    return this.getUint8At(index);
  }

  protected setByteAt(index: number, value: number): void {
    this.putInt8At(index, value);
  }

  protected makeRoom(size: number): void {
    this.raiseLimit(this.cursor, size, this.end);
  }

  /** Puts the limit `size` bytes after `at`. Without `autoExpand`, it may not pass `bound`. */
  private raiseLimit(at: number, size: number, bound: number): void {
    this.checkWritable();
    const room = (this.autoExpand ? MAX_LENGTH : bound) - at;
    if (size > room) throw new BufferOverflowError(shortage(size, at, room), at);
    if (at + size > this.capacity) {
      this.reserve(at + size);
      this.backing = this.store;
    }
    this.end = at + size;
  }

  private derive(store: Uint8Array, locked: boolean): ByteBuffer {
    const view = new ByteBuffer(store).setOrder(this.order);
    view.backing = this.backing;
    view.locked = locked;
    return view;
  }
}
