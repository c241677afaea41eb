import { MAX_LENGTH } from "../core/arguments.ts";
import { asBytes, type ByteSource, bytesIn, CONTENT } from "../core/byte-source.ts";
import type { ByteOrder } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { GrowingStore } from "../core/growing-store.ts";
import type { OutputLimit } from "../core/output-limit.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { decodeText, encodeText } from "../text/charsets.ts";
import { compressed, uncompressed } from "./compression.ts";
import type { CompressionAlgorithm } from "./constants.ts";
import type { IDataInput, IDataOutput } from "./data-io.ts";
import { ArgumentError, EOFError, MemoryError, nonNull, numbered } from "./errors.ts";
import { asReadString, decodeByBom } from "./strings.ts";

/** Options of the {@link ByteArray} constructor. */
export interface ByteArrayOptions {
  /** Work in the source's own memory until the array outgrows it, instead of in a copy. Default false. */
  share?: boolean;
}

function storeFor(source: ByteSource | undefined, share: boolean | undefined): Uint8Array {
  if (source === undefined) return new Uint8Array(0);
  return share ? asBytes(source) : asBytes(source).slice();
}

/**
 * Flash's `flash.utils.ByteArray`: one position, big-endian by default, growing as it is written. Arguments are
 * converted as ActionScript converts them, and a call that throws changes nothing. For `readObject` and
 * `writeObject`, use `AmfByteArray` from `@amfkit/amf`.
 */
export class ByteArray extends GrowingStore implements IDataInput, IDataOutput {
  /** `array[i]` is {@link getByteAt} and {@link setByteAt}, which are much faster. */
  [index: number]: number;

  /** Kept for ported code, and without effect: to share memory, wrap a `SharedArrayBuffer` with `share`. */
  shareable = false;

  /** An empty array, or one that holds the bytes of `source`. The position is 0. */
  constructor(source?: ByteSource, options?: ByteArrayOptions) {
    super(storeFor(source, options?.share), "bigEndian");
    this.checkLength(this.end);
  }

  /** Where the next read or write happens. It may be past the end. */
  get position(): number {
    return this.cursor;
  }

  set position(value: number) {
    this.cursor = value >>> 0;
  }

  /** The number of bytes. Raising it adds zeros, and setting it pulls back a position that is past it. */
  get length(): number {
    return this.end;
  }

  set length(value: number) {
    this.resize(value >>> 0);
    this.cursor = Math.min(this.cursor, this.end);
  }

  get endian(): ByteOrder {
    return this.byteOrder;
  }

  set endian(value: ByteOrder) {
    if (nonNull("endian", value) !== "bigEndian" && value !== "littleEndian") {
      throw new ArgumentError(`Parameter endian must be "bigEndian" or "littleEndian", but is "${String(value)}".`);
    }
    this.isLittle = value === "littleEndian";
  }

  /** Empties the array, sets the position to 0 and frees the memory. */
  clear(): void {
    this.replaceContent(new Uint8Array(0), 0);
  }

  /** The unsigned byte at `index`, or `undefined` past the end. */
  getByteAt(index: number): number | undefined {
    return index < this.end ? this.store[index] : undefined;
  }

  /** Stores the low 8 bits of `value` at `index`, growing the array if need be. The position stays. */
  setByteAt(index: number, value: number): void {
    const byte = value | 0;
    if (index >>> 0 !== index) throw numbered(RangeError, 2006, `${String(index)} is not an index.`);
    if (index >= this.end) this.resize(index + 1);
    this.store[index] = byte;
  }

  readBoolean(): boolean {
    return this.storeView.getInt8(this.take(1)) !== 0;
  }

  readByte(): number {
    return this.storeView.getInt8(this.take(1));
  }

  readUnsignedByte(): number {
    return this.storeView.getUint8(this.take(1));
  }

  readShort(): number {
    return this.storeView.getInt16(this.take(2), this.isLittle);
  }

  readUnsignedShort(): number {
    return this.storeView.getUint16(this.take(2), this.isLittle);
  }

  readInt(): number {
    return this.storeView.getInt32(this.take(4), this.isLittle);
  }

  readUnsignedInt(): number {
    return this.storeView.getUint32(this.take(4), this.isLittle);
  }

  readFloat(): number {
    return this.storeView.getFloat32(this.take(4), this.isLittle);
  }

  readDouble(): number {
    return this.storeView.getFloat64(this.take(8), this.isLittle);
  }

  readBytes(bytes: ByteArray, offset = 0, length = 0): void {
    if (!bytesIn(nonNull("bytes", bytes)) || typeof bytes.readBytes !== "function") {
      throw numbered(TypeError, 1034, "Parameter bytes must be a ByteArray.");
    }
    const start = offset >>> 0;
    const size = length >>> 0 || this.bytesAvailable;
    if (size > this.bytesAvailable) throw this.endOfData(size);
    if (start + size > 0xffffffff) throw numbered(RangeError, 2006, `Offset ${start} is out of bounds.`);
    // Only public members of the target are used: it may come from another version of this package.
    if (start + size > bytes.length) bytes.setByteAt(start + size - 1, 0);
    bytes[CONTENT].set(this.store.subarray(this.take(size), this.cursor), start);
  }

  readUTF(): string {
    return asReadString(decodeUtf8(this.store, this.takeCounted(2), this.cursor));
  }

  readUTFBytes(length: number): string {
    return asReadString(decodeUtf8(this.store, this.take(length >>> 0), this.cursor));
  }

  readMultiByte(length: number, charSet: string): string {
    const label = String(nonNull("charSet", charSet));
    return asReadString(decodeText(this.store.subarray(this.take(length >>> 0), this.cursor), label));
  }

  writeBoolean(value: boolean): void {
    this.putInt8(value ? 1 : 0);
  }

  writeByte(value: number): void {
    this.putInt8(value);
  }

  writeShort(value: number): void {
    this.putInt16(value);
  }

  writeInt(value: number): void {
    this.putInt32(value);
  }

  writeUnsignedInt(value: number): void {
    this.putInt32(value);
  }

  writeFloat(value: number): void {
    this.putFloat32(value);
  }

  writeDouble(value: number): void {
    this.putFloat64(value);
  }

  writeBytes(bytes: ByteSource, offset = 0, length = 0): void {
    const rest = asBytes(nonNull("bytes", bytes)).subarray(Math.max(0, offset));
    this.putBytes(length >= 1 ? rest.subarray(0, length) : rest);
  }

  writeUTF(value: string): void {
    if (!this.putUtf8(String(nonNull("value", value)), 2)) {
      throw numbered(RangeError, 2006, "The text takes more than 65535 bytes. Write it with writeUTFBytes().");
    }
  }

  writeUTFBytes(value: string): void {
    this.putUtf8(String(nonNull("value", value)), 0);
  }

  writeMultiByte(value: string, charSet: string): void {
    this.putBytes(encodeText(String(nonNull("value", value)), String(nonNull("charSet", charSet))));
  }

  /** Replaces the whole content with its compressed form, and moves to the end. An empty array stays empty. */
  compress(algorithm: CompressionAlgorithm = "zlib"): void {
    const content = compressed(this.liveContent(), algorithm);
    this.replaceContent(content, content.length);
  }

  /**
   * Replaces the whole content with what it decompresses to, and moves to the start.
   * @throws IOError 2058 for damaged or cut-off data, and MemoryError 1000 for output over `maxOutputBytes`.
   */
  uncompress(algorithm: CompressionAlgorithm = "zlib", options: OutputLimit = {}): void {
    this.replaceContent(uncompressed(this.liveContent(), algorithm, options), 0);
  }

  /** The same as `compress("deflate")`. */
  deflate(): void {
    this.compress("deflate");
  }

  /** The same as `uncompress("deflate")`. */
  inflate(options?: OutputLimit): void {
    this.uncompress("deflate", options);
  }

  /**
   * Stores `newValue` at `byteIndex` if the signed 32-bit integer there is `expectedValue`, and returns the old one.
   * It uses the machine's byte order, and is atomic between threads that share a `SharedArrayBuffer`.
   * @throws RangeError 1506 unless the index is a multiple of 4 with 4 bytes of room.
   */
  atomicCompareAndSwapIntAt(byteIndex: number, expectedValue: number, newValue: number): number {
    if (!(byteIndex >= 0 && byteIndex % 4 === 0 && byteIndex + 4 <= this.end)) {
      throw numbered(RangeError, 1506, `Index ${byteIndex} must be a multiple of 4, with 4 of ${this.end} bytes left.`);
    }
    return compareAndSwap(this.store.subarray(byteIndex, byteIndex + 4), expectedValue | 0, newValue | 0);
  }

  /** Sets the length to `newLength` if it is `expectedLength`, and returns the old length. */
  atomicCompareAndSwapLength(expectedLength: number, newLength: number): number {
    const old = this.end;
    if (old === (expectedLength | 0)) this.length = newLength;
    return old;
  }

  /** A copy of the whole content. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    return this.store.slice(0, this.end);
  }

  /** The whole content as text: UTF-16 after a BOM for that, and otherwise UTF-8. The BOM is dropped. */
  override toString(): string {
    return decodeByBom(this.liveContent());
  }

  /** What `JSON.stringify` writes: the word `ByteArray`, as in Flash. */
  toJSON(): unknown {
    return "ByteArray";
  }

  protected endOfData(size: number): Error {
    return new EOFError(shortage(size, this.cursor, this.bytesAvailable), this.cursor);
  }

  protected checkLength(length: number): void {
    if (length > MAX_LENGTH) throw new MemoryError(`A ByteArray holds up to ${MAX_LENGTH} bytes, not ${length}.`);
  }

  private replaceContent(content: Uint8Array, position: number): void {
    this.useStore(content);
    this.end = content.length;
    this.cursor = position;
  }
}

function compareAndSwap(word: Uint8Array, expected: number, next: number): number {
  // Atomics needs alignment, which memory shared from a pooled Buffer may lack.
  const aligned = word.byteOffset % 4 === 0 ? word : word.slice();
  const old = Atomics.compareExchange(new Int32Array(aligned.buffer, aligned.byteOffset, 1), 0, expected, next);
  if (aligned !== word) word.set(aligned);
  return old;
}
