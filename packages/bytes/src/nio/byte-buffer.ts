// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkChar, checkRange, isLittleEndian, MAX_LENGTH, rangeOf } from "../core/arguments.ts";
import { brand } from "../core/brand.ts";
import { asBytes, type ByteSource, peekBytes } from "../core/byte-source.ts";
import { CURSOR, isBuffer } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { INDEX, NUMBER, OPTIONAL_INDEX, type Parameter, STRING } from "../core/call-checks.ts";
import type { ByteOrder } from "../core/cursor.ts";
import { MAX_U29, readU29, u29Size, u29SizeAt, writeU29 } from "../core/u29.ts";
import { CHAR_ELEMENT, FLOAT32_ELEMENT, FLOAT64_ELEMENT, INT16_ELEMENT, INT32_ELEMENT } from "./elements.ts";
import { BufferOverflowError, BufferUnderflowError } from "./errors.ts";
import { hexDump } from "./hex-dump.ts";
import { NioBuffer } from "./nio-buffer.ts";
import { ByteCursor, bytesToFill } from "./nio-cursor.ts";
import { check, NumberBuffer } from "./number-buffer.ts";
import {
  type CharBuffer,
  type Float32Buffer,
  type Float64Buffer,
  type Int16Buffer,
  type Int32Buffer,
  Int64Buffer,
  typedViewOf,
} from "./typed-buffer.ts";

const BUFFER: Parameter = {
  expected: "a ByteBuffer",
  accepts: (value) => value instanceof NioBuffer || isBuffer(value, "NioBuffer", "clearMark"),
};

class ByteBufferCursor extends ByteCursor {
  /** The backing array, of which the store is the part from `arrayOffset` on. */
  backing: Uint8Array = this.store;
  /** The buffer, whose `autoExpand` is a plain field. */
  options?: { autoExpand: boolean };

  override getByteAt(index: number): number {
    return this.storeView.getUint8(this.readableAt(index, 1));
  }

  override setByteAt(index: number, value: number): void {
    if (typeof value !== "number") check.call("putUint8At", [index, value], INDEX, NUMBER);
    this.storeView.setUint8(this.writableAt(index, 1), value);
  }

  makeRoom(size: number): void {
    this.raiseLimit(this.cursor, size, this.end);
  }

  /** Puts the limit `size` bytes after `at`. Without `autoExpand`, it may not pass `bound`. */
  raiseLimit(at: number, size: number, bound: number): void {
    this.checkWritable();
    this.checkMemory(this.end);
    const room = (this.options?.autoExpand ? MAX_LENGTH : bound) - at;
    if (size > room) throw new BufferOverflowError(shortage(size, at, room), at);
    if (at + size > this.capacity) {
      this.reserve(at + size);
      this.backing = this.store;
    }
    this.end = at + size;
  }
}

/** What the offset of {@link ByteBuffer.seek} is counted from: 0, the position, or the limit. */
export type SeekOrigin = "begin" | "current" | "end";

/**
 * Java's `java.nio.ByteBuffer` as ported by Lucene.NET, with the extra members of FluorineFx's. It is big-endian by
 * default. A call that throws changes nothing.
 * @example
 * ```ts
 * import { ByteBuffer } from "@amfkit/bytes";
 *
 * const buffer = ByteBuffer.allocate(16).putInt16(7).putFloat64(19.5).flip();
 * console.log(buffer.getInt16(), buffer.getFloat64(), buffer.remaining); // => 7 19.5 0
 * ```
 */
export class ByteBuffer extends NumberBuffer {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ByteBuffer, "ByteBuffer");

  /** `buffer[i]` is `getUint8At` and `putUint8At`, which are much faster. */
  [index: number]: number;

  /**
   * Whether a relative write or `append` that does not fit raises the limit, and the capacity with it, instead of
   * throwing. A buffer whose capacity grew shares no memory with earlier views. Default false, in views too.
   */
  autoExpand = false;

  /** @internal */
  declare readonly [CURSOR]: ByteBufferCursor;

  private constructor(store: Uint8Array) {
    super(new ByteBufferCursor(store, "bigEndian"));
    this[CURSOR].options = this;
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
    check.call("transfer", arguments, BUFFER, BUFFER, INDEX);
    const count = Math.min(checkRange("count", maxBytes), input.remaining);
    output.putBuffer(input, count);
    return count;
  }

  get capacity(): number {
    return this[CURSOR].capacity;
  }

  /** The byte order of numbers and chars. Default `"bigEndian"`. Views start with their source's. */
  get order(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  set order(value: ByteOrder) {
    this[CURSOR].isLittle = isLittleEndian(value);
  }

  /** Sets `order`, for chaining. */
  setOrder(order: ByteOrder): this {
    this.order = order;
    return this;
  }

  /** Whether `array` and `arrayOffset` are available, which they are unless the buffer is read-only. */
  get hasArray(): boolean {
    return !this[CURSOR].locked;
  }

  /** The live array behind the buffer. A slice returns the array of the buffer that it was made from. */
  get array(): Uint8Array {
    const cursor = this[CURSOR];
    cursor.checkWritable();
    return cursor.backing;
  }

  /** The index in `array` of the buffer's first byte. */
  get arrayOffset(): number {
    const cursor = this[CURSOR];
    cursor.checkWritable();
    return cursor.store.byteOffset - cursor.backing.byteOffset;
  }

  /** Always false. */
  get isDirect(): boolean {
    return false;
  }

  /** Reads two bytes as one UTF-16 unit. */
  getChar(): string;
  getChar(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getChar", index, next);
    return String.fromCharCode(this[CURSOR].getUint16());
  }

  /** Reads two bytes at `index` as one UTF-16 unit. */
  getCharAt(index: number): string;
  getCharAt(index: number, next?: unknown, list?: unknown): string {
    if (next !== undefined || typeof index !== "number") check.call("getCharAt", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return String.fromCharCode(cursor.storeView.getUint16(cursor.readableAt(index, 2), cursor.isLittle));
  }

  /** Writes a string of one UTF-16 unit as two bytes. */
  putChar(value: string): this;
  putChar(value: string, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "string") check.call("putChar", [value, next, list], STRING);
    this[CURSOR].putInt16(checkChar(value));
    return this;
  }

  /** Writes a string of one UTF-16 unit as two bytes at `index`. */
  putCharAt(index: number, value: string): this {
    check.call("putCharAt", arguments, INDEX, STRING);
    const cursor = this[CURSOR];
    const code = checkChar(value);
    cursor.storeView.setUint16(cursor.writableAt(index, 2), code, cursor.isLittle);
    return this;
  }

  /** Reads a signed 32-bit integer that is little-endian whatever `order` says. */
  getReverseInt32(): number;
  getReverseInt32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getReverseInt32", index, next);
    const cursor = this[CURSOR];
    return cursor.storeView.getInt32(cursor.take(4), true);
  }

  /** Writes a 32-bit integer as little-endian whatever `order` says. */
  putReverseInt32(value: number): this;
  putReverseInt32(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putReverseInt32", value, next, list);
    const cursor = this[CURSOR];
    const number = value | 0;
    const at = cursor.claim(4);
    cursor.storeView.setUint32(at, number, true);
    return this;
  }

  /** Reads AMF3's unsigned integer of one to four bytes. */
  getU29(): number;
  getU29(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getU29", index, next);
    const cursor = this[CURSOR];
    const size = u29SizeAt(cursor.store, cursor.cursor);
    return readU29(cursor.store, cursor.take(size), size);
  }

  /** Writes AMF3's unsigned integer of one to four bytes, from 0 to 2^29 - 1. */
  putU29(value: number): this;
  putU29(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.call("putU29", [value, next, list], INDEX);
    const cursor = this[CURSOR];
    const at = cursor.claim(u29Size(checkRange("value", value, MAX_U29)));
    writeU29(cursor.store, at, value);
    return this;
  }

  /** Fills `length` bytes of `target` from `offset` (by default all of it), or throws if too few remain. */
  getBytes(target: ByteSource, offset?: number, length?: number): this {
    check.range("getBytes", target, offset, length);
    this[CURSOR].takeInto(rangeOf(bytesToFill(target), offset, length));
    return this;
  }

  /** Like {@link getBytes}, but stops at the limit and returns how many bytes it read. */
  read(target: ByteSource, offset?: number, length?: number): number {
    check.range("read", target, offset, length);
    const cursor = this[CURSOR];
    return cursor.takeInto(rangeOf(bytesToFill(target), offset, length).subarray(0, cursor.remaining));
  }

  /** Reads an unsigned byte, or returns -1 at the limit. */
  readByte(): number;
  readByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readByte", index, next);
    const cursor = this[CURSOR];
    return cursor.remaining > 0 ? cursor.getUint8() : -1;
  }

  /** Reads `count` bytes into a new array. */
  readBytes(count: number): Uint8Array<ArrayBuffer> {
    check.call("readBytes", arguments, INDEX);
    const cursor = this[CURSOR];
    return cursor.store.slice(cursor.take(checkRange("count", count)), cursor.cursor);
  }

  /** Writes `length` bytes of `source` from `offset`; by default all of it. */
  putBytes(source: ByteSource, offset?: number, length?: number): this {
    check.range("putBytes", source, offset, length);
    const cursor = this[CURSOR];
    cursor.checkWritable();
    cursor.putBytes(rangeOf(peekBytes(source), offset, length));
    return this;
  }

  /** Moves `count` bytes (by default all that remain) from `source` to this buffer. Both positions advance. */
  putBuffer(source: ByteBuffer, count?: number): this {
    check.call("putBuffer", arguments, BUFFER, OPTIONAL_INDEX);
    const cursor = this[CURSOR];
    cursor.checkWritable();
    if (source === this) throw new RangeError("A buffer cannot be put into itself.");
    // Only public members of the source are used: it may come from another version of this package.
    const { position, remaining } = source;
    const size = checkRange("count", count === undefined ? remaining : count);
    if (size > remaining) throw new BufferUnderflowError(shortage(size, position, remaining), position);
    cursor.putBytes(rangeOf(peekBytes(source), 0, size));
    source.position = position + size;
    return this;
  }

  /** Writes bytes at the limit and raises the limit past them. The position stays. */
  append(source: ByteSource, offset?: number, length?: number): this {
    check.range("append", source, offset, length);
    const cursor = this[CURSOR];
    const bytes = rangeOf(peekBytes(source), offset, length);
    const at = cursor.end;
    cursor.raiseLimit(at, bytes.length, cursor.capacity);
    cursor.store.set(bytes, at);
    return this;
  }

  /** Writes the byte `value` `count` times. */
  fill(value: number, count: number): this {
    check.call("fill", arguments, NUMBER, INDEX);
    const cursor = this[CURSOR];
    const byte = value | 0;
    const at = cursor.claim(checkRange("count", count));
    cursor.store.fill(byte, at, cursor.cursor);
    return this;
  }

  /** Moves the position by `count` bytes, which may be negative. */
  skip(count: number): this {
    const cursor = this[CURSOR];
    cursor.setPosition(cursor.cursor + count);
    return this;
  }

  /** Moves to `offset` bytes after `origin`, and returns the new position. */
  seek(offset: number, origin: SeekOrigin = "begin"): number {
    const cursor = this[CURSOR];
    cursor.setPosition({ begin: 0, current: cursor.cursor, end: cursor.end }[origin] + offset);
    return cursor.cursor;
  }

  /** A view of the remaining bytes, with a cursor of its own. */
  slice(): ByteBuffer;
  slice(index?: unknown): ByteBuffer {
    if (index !== undefined) check.call("slice", [index]);
    const cursor = this[CURSOR];
    return ByteBuffer.#viewOf(cursor, cursor.content(), cursor.locked);
  }

  /** A view of the same bytes, with a copy of the cursor and mark. */
  duplicate(): ByteBuffer {
    const cursor = this[CURSOR];
    const view = ByteBuffer.#viewOf(cursor, cursor.store, cursor.locked);
    cursor.copyTo(view[CURSOR]);
    return view;
  }

  /** A read-only {@link duplicate}. It shows later changes made through this buffer. */
  asReadOnlyBuffer(): ByteBuffer {
    const cursor = this[CURSOR];
    const view = ByteBuffer.#viewOf(cursor, cursor.store, true);
    cursor.copyTo(view[CURSOR]);
    return view;
  }

  /** A view of the remaining bytes as signed 16-bit integers. */
  asInt16Buffer(): Int16Buffer {
    return typedViewOf(this[CURSOR], INT16_ELEMENT);
  }

  /** A view of the remaining bytes as signed 32-bit integers. */
  asInt32Buffer(): Int32Buffer {
    return typedViewOf(this[CURSOR], INT32_ELEMENT);
  }

  /** A view of the remaining bytes as signed 64-bit integers. */
  asInt64Buffer(): Int64Buffer {
    const cursor = this[CURSOR];
    return new Int64Buffer(cursor.content(), cursor.byteOrder, cursor.locked);
  }

  /** A view of the remaining bytes as 32-bit floats. */
  asFloat32Buffer(): Float32Buffer {
    return typedViewOf(this[CURSOR], FLOAT32_ELEMENT);
  }

  /** A view of the remaining bytes as 64-bit floats. */
  asFloat64Buffer(): Float64Buffer {
    return typedViewOf(this[CURSOR], FLOAT64_ELEMENT);
  }

  /** A view of the remaining bytes as UTF-16 units. */
  asCharBuffer(): CharBuffer {
    return typedViewOf(this[CURSOR], CHAR_ELEMENT);
  }

  /** Whether `other` is a `ByteBuffer` with the same remaining bytes. */
  equals(other: unknown): boolean {
    if (!isBuffer(other, "ByteBuffer", "asInt64Buffer")) return false;
    const ours = this[CURSOR].content();
    const theirs = peekBytes(other as ByteBuffer);
    return ours.length === theirs.length && compareBytes(ours, theirs) === 0;
  }

  /**
   * Compares the remaining bytes as unsigned values. Returns the difference of the first pair that differs, or else the
   * difference of the two lengths.
   */
  compareTo(other: ByteBuffer): number {
    return compareBytes(this[CURSOR].content(), peekBytes(other));
  }

  /** Java's hash of the remaining bytes. */
  hashCode(): number {
    const cursor = this[CURSOR];
    let hash = 1;
    for (let at = cursor.end - 1; at >= cursor.cursor; at--) hash = (31 * hash + cursor.storeView.getInt8(at)) | 0;
    return hash;
  }

  /** A copy of the bytes from 0 to the limit, whatever the position. */
  toArray(): Uint8Array<ArrayBuffer> {
    const cursor = this[CURSOR];
    return cursor.store.slice(0, cursor.end);
  }

  /** The remaining bytes as lines of offset, hex digits and ASCII. */
  hexDump(): string {
    const cursor = this[CURSOR];
    return hexDump(cursor.content(), cursor.cursor);
  }

  /** The state of the cursor: `ByteBuffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this[CURSOR].describe("ByteBuffer");
  }

  protected getByteAt(index: number): number {
    return this[CURSOR].getByteAt(index);
  }

  protected setByteAt(index: number, value: number): void {
    this[CURSOR].setByteAt(index, value);
  }

  static #viewOf(source: ByteBufferCursor, store: Uint8Array, locked: boolean): ByteBuffer {
    const view = new ByteBuffer(store);
    view[CURSOR].isLittle = source.isLittle;
    view[CURSOR].backing = source.backing;
    view[CURSOR].locked = locked;
    return view;
  }
}

function compareBytes(ours: Uint8Array, theirs: Uint8Array): number {
  for (let at = 0; at < ours.length && at < theirs.length; at++) {
    if (ours[at] !== theirs[at]) return ours[at] - theirs[at];
  }
  return ours.length - theirs.length;
}
