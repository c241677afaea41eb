// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkRange, toInt64 } from "../core/arguments.ts";
import { brand } from "../core/brand.ts";
import { asBytes, type ByteSource, peekBytes } from "../core/byte-source.ts";
import { CURSOR, isBuffer } from "../core/byte-store.ts";
import { BYTES, INDEX, INT64, OPTIONAL_INDEX } from "../core/call-checks.ts";
import { limitOf, type OutputLimit, outputTooLarge } from "../core/output-limit.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { bytesToFill } from "../nio/nio-cursor.ts";
import { check, countOrAll, type StreamCursor } from "./stream-cursor.ts";
import { StreamStore } from "./stream-store.ts";

/** A stream from any version or build of this package. */
function isStream(value: ByteSource): value is ByteStream {
  return isBuffer(value, "ByteStream", "copyOut");
}

/**
 * Ejscript's `ByteArray`: separate read and write positions, little-endian by default, with callbacks that refill
 * and empty it. A read past the end throws an `EOFError`, which is an `IOError`, and consumes nothing. A `writeX`
 * that does not fit throws a `BufferOverflowError`.
 * @example
 * ```ts
 * import { ByteStream } from "@amfkit/bytes";
 *
 * const parts: string[] = [];
 * const stream = new ByteStream(4);
 * stream.output = (full) => parts.push(full.readString());
 * stream.write("hello, world");
 * stream.flush();
 * console.log(parts.join("|")); // => hell|o, w|orld
 * ```
 */
export class ByteStream extends StreamStore {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ByteStream, "ByteStream");

  /** `stream[i]` is {@link getByteAt} and {@link setByteAt}, which are much faster. */
  [index: number]: number;

  /** A value of `endian`, and its default. */
  static readonly LittleEndian = 0;
  /** A value of `endian`. */
  static readonly BigEndian = 1;

  /**
   * Collects a web stream into a growable `ByteStream`.
   * @throws BytesError `LIMIT_EXCEEDED`, after cancelling the source, if it gives more than `maxOutputBytes`.
   */
  static async from(source: ReadableStream<ByteSource>, options: OutputLimit = {}): Promise<ByteStream> {
    const limit = limitOf(options);
    const stream = new ByteStream(0, true);
    const write = (chunk: ByteSource): void => {
      if (stream.available + asBytes(chunk).length > limit) throw outputTooLarge(limit);
      stream.write(chunk);
    };
    await source.pipeTo(new WritableStream({ write }));
    return stream;
  }

  /** The byte order: `LittleEndian` or `BigEndian`. It can also be set to true for little or false for big. */
  get endian(): number {
    return this[CURSOR].isLittle ? ByteStream.LittleEndian : ByteStream.BigEndian;
  }

  set endian(value: number | boolean) {
    this[CURSOR].isLittle =
      typeof value === "boolean" ? value : checkRange("byte order", value, 1) === ByteStream.LittleEndian;
  }

  /** The byte at `index` in the storage, or `undefined` past its end. */
  getByteAt(index: number): number | undefined;
  getByteAt(index: number, next?: unknown, list?: unknown): number | undefined {
    if (next !== undefined || typeof index !== "number") check.number("getByteAt", index, next, list);
    return this[CURSOR].getByteAt(index);
  }

  /** Stores the low 8 bits of `value` at `index`, growing if that is allowed. The positions stay. */
  setByteAt(index: number, value: number): void {
    if (typeof index !== "number") check.call("setByteAt", [index], INDEX);
    this[CURSOR].setByteAt(index, value);
  }

  /**
   * Copies `count` bytes from `srcOffset` in `src` to `destOffset` in this stream, and returns how many fitted. A count
   * of -1, the default, copies to the end of the source's storage. The offsets index the storage, so the read and write
   * positions are neither used nor moved.
   */
  copyIn(destOffset: number, src: ByteSource, srcOffset = 0, count = -1): number {
    check.call("copyIn", arguments, INDEX, BYTES, OPTIONAL_INDEX, OPTIONAL_INDEX);
    const cursor = this[CURSOR];
    if (isStream(src)) return src.copyOut(srcOffset, this, destOffset, count);
    const bytes = rangeUpTo(peekBytes(src), srcOffset, count);
    const size = cursor.fitAt(
      checkRange("offset", destOffset, this.growable ? undefined : cursor.store.length),
      bytes.length,
    );
    if (size > 0) cursor.store.set(bytes.subarray(0, size), destOffset);
    return size;
  }

  /** The inverse of {@link copyIn}: copies from `srcOffset` here to `destOffset` in `dest`. */
  copyOut(srcOffset: number, dest: ByteSource, destOffset = 0, count = -1): number {
    check.call("copyOut", arguments, INDEX, BYTES, OPTIONAL_INDEX, OPTIONAL_INDEX);
    return copyTo(dest, destOffset, rangeUpTo(this[CURSOR].store, srcOffset, count));
  }

  /**
   * Moves up to `count` unread bytes (default: all) to `offset` in `buffer`, and returns how many; 0 at the end.
   * By default, or if `offset` is negative, they go to a stream's write position, which advances, or to an array's
   * start.
   */
  read(buffer: ByteSource, offset = -1, count = -1): number {
    check.range("read", buffer, offset, count);
    const cursor = this[CURSOR];
    if (buffer === this) throw new RangeError("A stream cannot be read into itself.");
    const bytes = cursor.peek(count);
    const size = offset < 0 && isStream(buffer) ? buffer.write(bytes) : copyTo(buffer, Math.max(offset, 0), bytes);
    cursor.take(size);
    return size;
  }

  // Each read and write moves the position before it uses `storeView`, which a callback or growth can replace.

  /** Reads one byte; anything but 0 is true. */
  readBoolean(): boolean;
  readBoolean(index?: unknown, next?: unknown): boolean {
    if (index !== undefined) check.read("readBoolean", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(1);
    return cursor.store[at] !== 0;
  }

  /** Reads an unsigned byte. */
  readByte(): number;
  readByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readByte", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(1);
    return cursor.storeView.getUint8(at);
  }

  /** Reads a signed 16-bit integer. */
  readShort(): number;
  readShort(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readShort", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(2);
    return cursor.storeView.getInt16(at, cursor.isLittle);
  }

  /** Reads a signed 32-bit integer. */
  readInteger(): number;
  readInteger(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readInteger", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(4);
    return cursor.storeView.getInt32(at, cursor.isLittle);
  }

  /** Reads a signed 64-bit integer. */
  readLong(): bigint;
  readLong(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("readLong", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(8);
    return cursor.storeView.getBigInt64(at, cursor.isLittle);
  }

  /** Reads a 64-bit float. */
  readDouble(): number;
  readDouble(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readDouble", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(8);
    return cursor.storeView.getFloat64(at, cursor.isLittle);
  }

  /** Reads a date as `write` stores it: milliseconds since 1970, in a 64-bit float. */
  readDate(): Date;
  readDate(index?: unknown, next?: unknown): Date {
    if (index !== undefined) check.read("readDate", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(8);
    return new Date(cursor.storeView.getFloat64(at, cursor.isLittle));
  }

  /** Reads up to `count` bytes (default: all unread) as UTF-8. A positive `count` throws if no bytes are unread. */
  readString(count?: number): string;
  readString(count = -1, next?: unknown, list?: unknown): string {
    if (next !== undefined || typeof count !== "number") check.call("readString", [count, next, list], OPTIONAL_INDEX);
    const cursor = this[CURSOR];
    const size = cursor.peek(count).length;
    const at = cursor.take(count > 0 ? Math.max(size, 1) : size);
    return decodeUtf8(cursor.store, at, cursor.reading);
  }

  /** Reads the unread bytes, of which there must be some, as the text of an XML document. It is not parsed. */
  readXML(): string;
  readXML(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("readXML", index, next);
    const cursor = this[CURSOR];
    const at = cursor.take(Math.max(cursor.peek(-1).length, 1));
    return decodeUtf8(cursor.store, at, cursor.reading);
  }

  /** Moves the read position past `count` bytes, or back if `count` is negative. */
  skip(count: number): void {
    const cursor = this[CURSOR];
    if (count < 0) cursor.setReadPosition(cursor.reading + count);
    else cursor.take(checkRange("count", count));
  }

  /**
   * Writes each argument, or each element if the only argument is an array. Returns how many bytes were written, which
   * is fewer than all if a fixed stream fills up. It never writes part of a number or of a character.
   *
   * - A boolean is written as one byte, a number or `Date` as a 64-bit float, and a bigint as a 64-bit integer.
   * - Bytes are written as they are. Another stream supplies its unread bytes, which stay unread.
   * - Anything else is written as the UTF-8 of its string form.
   */
  write(...data: unknown[]): number {
    return this[CURSOR].write(data.length === 1 && Array.isArray(data[0]) ? data[0] : data);
  }

  /** Writes the low 8 bits. */
  writeByte(data: number): void;
  writeByte(data: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof data !== "number") check.number("writeByte", data, next, list);
    const cursor = this[CURSOR];
    const number = data | 0;
    const at = cursor.claim(1);
    cursor.storeView.setInt8(at, number);
  }

  /** Writes the low 16 bits. */
  writeShort(data: number): void;
  writeShort(data: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof data !== "number") check.number("writeShort", data, next, list);
    const cursor = this[CURSOR];
    const number = data | 0;
    const at = cursor.claim(2);
    cursor.storeView.setInt16(at, number, cursor.isLittle);
  }

  /** Writes a 32-bit integer. */
  writeInteger(data: number): void;
  writeInteger(data: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof data !== "number") check.number("writeInteger", data, next, list);
    const cursor = this[CURSOR];
    const number = data | 0;
    const at = cursor.claim(4);
    cursor.storeView.setUint32(at, number, cursor.isLittle);
  }

  /** Writes a 64-bit integer. */
  writeLong(data: bigint | number): void;
  writeLong(data: bigint | number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof data !== "bigint") check.call("writeLong", [data, next, list], INT64);
    const cursor = this[CURSOR];
    const number = toInt64(data);
    const at = cursor.claim(8);
    cursor.storeView.setBigInt64(at, number, cursor.isLittle);
  }

  /** Writes a 64-bit float. */
  writeDouble(data: number): void;
  writeDouble(data: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof data !== "number") check.number("writeDouble", data, next, list);
    const cursor = this[CURSOR];
    const number = +data;
    const at = cursor.claim(8);
    cursor.storeView.setFloat64(at, number, cursor.isLittle);
  }

  /** The indexes of the unread bytes, as Ejscript's `for (i in array)` gives them. */
  get(): IterableIterator<number>;
  get(index?: unknown, next?: unknown): IterableIterator<number> {
    if (index !== undefined) check.read("get", index, next);
    return unreadIndexes(this[CURSOR]);
  }

  /** The unread bytes, which stay unread. */
  *getValues(): IterableIterator<number> {
    for (const index of unreadIndexes(this[CURSOR])) yield this[CURSOR].store[index];
  }

  /** The same as {@link getValues}. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.getValues();
  }

  /** The unread bytes as UTF-8. They stay unread. */
  override toString(): string {
    return decodeUtf8(this[CURSOR].content());
  }

  /** A web stream that reads this one, and ends when nothing is unread and `input` adds nothing. */
  toReadableStream(): ReadableStream<Uint8Array<ArrayBuffer>> {
    const cursor = this[CURSOR];
    const pull = (controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>): void => {
      const chunk = cursor.peek(-1).slice();
      cursor.take(chunk.length);
      if (chunk.length > 0) controller.enqueue(chunk);
      else controller.close();
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  /** A web stream that writes to this one. It fails if a chunk does not fit, and flushes to `output` on closing. */
  toWritableStream(): WritableStream<ByteSource> {
    const cursor = this[CURSOR];
    return new WritableStream({
      write: (chunk) => {
        const bytes = asBytes(chunk);
        const mayFit = this.output || this.growable || bytes.length <= cursor.room;
        const left = bytes.length - (mayFit ? cursor.write([bytes]) : 0);
        if (left > 0) throw cursor.overflow(left, cursor.writing);
      },
      close: () => {
        if (this.output) this.flush();
      },
    });
  }
}

function* unreadIndexes(cursor: StreamCursor): IterableIterator<number> {
  for (let index = cursor.reading; index < cursor.writing; index++) yield index;
}

function rangeUpTo(bytes: Uint8Array, offset: number, count: number): Uint8Array {
  return bytes.subarray(checkRange("offset", offset, bytes.length), offset + countOrAll(count));
}

/** Copies as much of `bytes` as fits at `offset` in `dest`, and returns how much that was. */
function copyTo(dest: ByteSource, offset: number, bytes: Uint8Array): number {
  if (isStream(dest)) return dest.copyIn(offset, bytes);
  const target = rangeUpTo(bytesToFill(dest), offset, bytes.length);
  target.set(bytes.subarray(0, target.length));
  return target.length;
}
