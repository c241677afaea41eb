import { checkRange, toInt64 } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { limitOf, type OutputLimit, outputTooLarge } from "../core/output-limit.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { cutOf, type Piece, pieceOf } from "./pieces.ts";
import { StreamStore } from "./stream-store.ts";

/** Ejscript's count for "all that there is". */
function countOrAll(count: number): number {
  return count < 0 ? Infinity : checkRange("count", count);
}

/** A stream from any version or build of this package. */
function isStream(value: ByteSource): value is ByteStream {
  return typeof (value as Partial<ByteStream> | null)?.copyOut === "function";
}

/**
 * Ejscript's `ByteArray`: separate read and write positions, little-endian by default, with callbacks that refill
 * and empty it. A read past the end throws an `EOFError`, which is an `IOError`, and consumes nothing. A `writeX`
 * that does not fit throws a `BufferOverflowError`.
 */
export class ByteStream extends StreamStore {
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
    return this.isLittle ? ByteStream.LittleEndian : ByteStream.BigEndian;
  }

  set endian(value: number | boolean) {
    this.isLittle = typeof value === "boolean" ? value : checkRange("byte order", value, 1) === ByteStream.LittleEndian;
  }

  /** The byte at `index` in the storage, or `undefined` past its end. */
  getByteAt(index: number): number | undefined {
    return this.store[index];
  }

  /** Stores the low 8 bits of `value` at `index`, growing if that is allowed. The positions stay. */
  setByteAt(index: number, value: number): void {
    const byte = value | 0;
    if (this.fitAt(checkRange("index", index), 1) === 0) throw this.overflow(1, index);
    this.store[index] = byte;
  }

  /**
   * Copies `count` bytes (default: all) from `srcOffset` in `src` to `destOffset` here, and returns how many fitted.
   * Offsets index the storage: the positions of streams are neither used nor moved.
   */
  copyIn(destOffset: number, src: ByteSource, srcOffset = 0, count = -1): number {
    if (isStream(src)) return src.copyOut(srcOffset, this, destOffset, count);
    const bytes = rangeUpTo(asBytes(src), srcOffset, count);
    const size = this.fitAt(checkRange("offset", destOffset, this.growable ? undefined : this.length), bytes.length);
    if (size > 0) this.store.set(bytes.subarray(0, size), destOffset);
    return size;
  }

  /** The inverse of {@link copyIn}: copies from `srcOffset` here to `destOffset` in `dest`. */
  copyOut(srcOffset: number, dest: ByteSource, destOffset = 0, count = -1): number {
    return copyTo(dest, destOffset, rangeUpTo(this.store, srcOffset, count));
  }

  /**
   * Moves up to `count` unread bytes (default: all) to `offset` in `buffer`, and returns how many; 0 at the end.
   * By default, or if `offset` is negative, they go to a stream's write position, which advances, or to an array's
   * start.
   */
  read(buffer: ByteSource, offset = -1, count = -1): number {
    if (buffer === this) throw new RangeError("A stream cannot be read into itself.");
    const bytes = this.peek(count);
    const size = offset < 0 && isStream(buffer) ? buffer.write(bytes) : copyTo(buffer, Math.max(offset, 0), bytes);
    this.take(size);
    return size;
  }

  // Reads and writes move before they use `storeView`, because a callback or growth can replace it.

  /** Reads one byte; anything but 0 is true. */
  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  /** Reads an unsigned byte. */
  readByte(): number {
    const at = this.take(1);
    return this.storeView.getUint8(at);
  }

  /** Reads a signed 16-bit integer. */
  readShort(): number {
    const at = this.take(2);
    return this.storeView.getInt16(at, this.isLittle);
  }

  /** Reads a signed 32-bit integer. */
  readInteger(): number {
    const at = this.take(4);
    return this.storeView.getInt32(at, this.isLittle);
  }

  /** Reads a signed 64-bit integer. */
  readLong(): bigint {
    const at = this.take(8);
    return this.storeView.getBigInt64(at, this.isLittle);
  }

  /** Reads a 64-bit float. */
  readDouble(): number {
    const at = this.take(8);
    return this.storeView.getFloat64(at, this.isLittle);
  }

  /** Reads a date as `write` stores it: milliseconds since 1970, in a 64-bit float. */
  readDate(): Date {
    return new Date(this.readDouble());
  }

  /** Reads up to `count` bytes (default: all unread) as UTF-8. Asking for some when there are none is an error. */
  readString(count = -1): string {
    const size = this.peek(count).length;
    const at = this.take(count > 0 ? Math.max(size, 1) : size);
    return decodeUtf8(this.store, at, this.readPosition);
  }

  /** Reads the unread bytes, of which there must be some, as the text of an XML document. It is not parsed. */
  readXML(): string {
    return this.readString(Math.max(this.peek(-1).length, 1));
  }

  /** Moves the read position past `count` bytes, or back if `count` is negative. */
  skip(count: number): void {
    if (count < 0) this.readPosition += count;
    else this.take(checkRange("count", count));
  }

  /**
   * Writes each value, or each element of a sole array: a boolean as one byte, a number or `Date` as a 64-bit float, a
   * bigint as a 64-bit integer, bytes as they are (of a stream, those unread, which stay unread), and anything else
   * as the UTF-8 of its string form. Returns how many bytes it wrote, which is less than all if a fixed stream fills.
   */
  write(...data: unknown[]): number {
    const values: unknown[] = data.length === 1 && Array.isArray(data[0]) ? data[0] : data;
    const pieces = Array.from(values, (value) => pieceOf(value, this.isLittle));
    // Making room can move our own bytes.
    for (const piece of pieces) if (piece.bytes.buffer === this.store.buffer) piece.bytes = piece.bytes.slice();
    let total = 0;
    for (const piece of pieces) {
      const size = this.writePiece(piece);
      total += size;
      if (size < piece.bytes.length) break;
    }
    return total;
  }

  /** Writes the low 8 bits. */
  writeByte(data: number): void {
    const number = data | 0;
    const at = this.claim(1);
    this.storeView.setInt8(at, number);
  }

  /** Writes the low 16 bits. */
  writeShort(data: number): void {
    const number = data | 0;
    const at = this.claim(2);
    this.storeView.setInt16(at, number, this.isLittle);
  }

  /** Writes a 32-bit integer. */
  writeInteger(data: number): void {
    const number = data | 0;
    const at = this.claim(4);
    this.storeView.setUint32(at, number, this.isLittle);
  }

  /** Writes a 64-bit integer. */
  writeLong(data: bigint | number): void {
    const number = toInt64(data);
    const at = this.claim(8);
    this.storeView.setBigInt64(at, number, this.isLittle);
  }

  /** Writes a 64-bit float. */
  writeDouble(data: number): void {
    const number = +data;
    const at = this.claim(8);
    this.storeView.setFloat64(at, number, this.isLittle);
  }

  /** The indexes of the unread bytes, as Ejscript's `for (i in array)` gives them. */
  *get(): IterableIterator<number> {
    for (let index = this.readPosition; index < this.writePosition; index++) yield index;
  }

  /** The unread bytes, which stay unread. */
  *getValues(): IterableIterator<number> {
    for (const index of this.get()) yield this.store[index];
  }

  /** The same as {@link getValues}. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.getValues();
  }

  /** The unread bytes as UTF-8. They stay unread. */
  override toString(): string {
    return decodeUtf8(this.liveContent());
  }

  /** A web stream that reads this one, and ends when nothing is unread and `input` adds nothing. */
  toReadableStream(): ReadableStream<Uint8Array<ArrayBuffer>> {
    const pull = (controller: ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>): void => {
      const chunk = this.peek(-1).slice();
      this.take(chunk.length);
      if (chunk.length > 0) controller.enqueue(chunk);
      else controller.close();
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  /** A web stream that writes to this one. It fails if a chunk does not fit, and flushes to `output` on closing. */
  toWritableStream(): WritableStream<ByteSource> {
    return new WritableStream({
      write: (chunk) => {
        const bytes = asBytes(chunk);
        const mayFit = this.output || this.growable || bytes.length <= this.room;
        const left = bytes.length - (mayFit ? this.write(bytes) : 0);
        if (left > 0) throw this.overflow(left, this.writePosition);
      },
      close: () => {
        if (this.output) this.flush();
      },
    });
  }

  /** Up to `count` unread bytes. For "all", `input` is asked only if there are none, since it may never run dry. */
  private peek(count: number): Uint8Array {
    const wanted = countOrAll(count);
    this.fill(count < 0 ? 1 : wanted);
    return this.liveContent().subarray(0, wanted);
  }

  /** Writes as much as fits. With an `output` callback, a piece larger than the storage passes through in parts. */
  private writePiece(piece: Piece): number {
    let done = 0;
    while (done < piece.bytes.length) {
      const end = cutOf(piece, done + this.makeRoom(piece.bytes.length - done));
      if (end === done) break;
      const at = this.claim(end - done);
      this.store.set(piece.bytes.subarray(done, end), at);
      done = end;
    }
    return done;
  }
}

function rangeUpTo(bytes: Uint8Array, offset: number, count: number): Uint8Array {
  return bytes.subarray(checkRange("offset", offset, bytes.length), offset + countOrAll(count));
}

/** Copies as much of `bytes` as fits at `offset` in `dest`, and returns how much that was. */
function copyTo(dest: ByteSource, offset: number, bytes: Uint8Array): number {
  if (isStream(dest)) return dest.copyIn(offset, bytes);
  const target = rangeUpTo(asBytes(dest), offset, bytes.length);
  target.set(bytes.subarray(0, target.length));
  return target.length;
}
