import { checkRange } from "../core/arguments.ts";
import { asBytes, type ByteSource, CONTENT } from "../core/byte-source.ts";
import type { ByteOrder } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { GrowingStore } from "../core/growing-store.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { EOFError } from "../flash/errors.ts";

function storeFor(data: number | ArrayLike<number> | ByteSource | null): Uint8Array {
  if (data === null) return new Uint8Array(0);
  if (typeof data === "number") return new Uint8Array(checkRange("length", data));
  if (typeof data !== "object") return asBytes(data);
  if (CONTENT in data) return asBytes(data).slice();
  if ("length" in data) return new Uint8Array(data);
  return ArrayBuffer.isView(data) ? asBytes(data).slice() : asBytes(data);
}

/**
 * LayaAir's `Byte`: one position, little-endian by default, growing as it is written. Each `readX` also has its older
 * name, `getX`. A read past the end throws an `EOFError`, and a call that throws changes nothing.
 */
export class Byte extends GrowingStore {
  /** A value of `endian`. */
  static readonly BIG_ENDIAN = "bigEndian";
  /** A value of `endian`, and its default. */
  static readonly LITTLE_ENDIAN = "littleEndian";

  /**
   * A number gives that many zeros, and an `ArrayBuffer` is shared. An array or typed array is copied, one byte for
   * each element.
   */
  constructor(data: number | ArrayLike<number> | ByteSource | null = null) {
    super(storeFor(data), "littleEndian");
  }

  /** The byte order of this machine. */
  static getSystemEndian(): ByteOrder {
    return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? "littleEndian" : "bigEndian";
  }

  /** The byte order of this machine. */
  getSystemEndian(): ByteOrder {
    return Byte.getSystemEndian();
  }

  /** The content: the live memory if it has exactly that size, and otherwise a copy. */
  get buffer(): ArrayBuffer {
    return (this.end === this.store.length ? this.store : this.store.slice(0, this.end)).buffer as ArrayBuffer;
  }

  /** The byte order of numbers and string lengths. Anything but `"littleEndian"` means big-endian. */
  get endian(): ByteOrder {
    return this.byteOrder;
  }

  set endian(value: string) {
    this.isLittle = value === "littleEndian";
  }

  /** The number of bytes. Raising it adds zeros. */
  get length(): number {
    return this.end;
  }

  set length(value: number) {
    this.resize(value);
  }

  /** Where the next read or write happens. It may be past the end. */
  get pos(): number {
    return this.cursor;
  }

  set pos(value: number) {
    this.cursor = checkRange("position", value);
  }

  /** Sets the length and the position to 0. */
  clear(): void {
    this.cursor = this.end = 0;
  }

  /** Adds zeros until the length is at least `lengthToEnsure`. */
  ensureWrite(lengthToEnsure: number): void {
    if (lengthToEnsure > this.end) this.resize(lengthToEnsure);
  }

  /** Reads a signed byte. */
  readByte(): number {
    return this.storeView.getInt8(this.take(1));
  }

  /** Reads an unsigned byte. */
  readUint8(): number {
    return this.storeView.getUint8(this.take(1));
  }

  /** Reads a signed 16-bit integer. */
  readInt16(): number {
    return this.storeView.getInt16(this.take(2), this.isLittle);
  }

  /** Reads an unsigned 16-bit integer. */
  readUint16(): number {
    return this.storeView.getUint16(this.take(2), this.isLittle);
  }

  /** Reads a signed 32-bit integer. */
  readInt32(): number {
    return this.storeView.getInt32(this.take(4), this.isLittle);
  }

  /** Reads an unsigned 32-bit integer. */
  readUint32(): number {
    return this.storeView.getUint32(this.take(4), this.isLittle);
  }

  /** Reads a 32-bit float. */
  readFloat32(): number {
    return this.storeView.getFloat32(this.take(4), this.isLittle);
  }

  /** Reads a 64-bit float. */
  readFloat64(): number {
    return this.storeView.getFloat64(this.take(8), this.isLittle);
  }

  /** Reads an unsigned 16-bit byte count, then that much UTF-8. */
  readUTFString(): string {
    return decodeUtf8(this.store, this.takeCounted(2), this.cursor);
  }

  /** Reads an unsigned 32-bit byte count, then that much UTF-8. */
  readUTFString32(): string {
    return decodeUtf8(this.store, this.takeCounted(4), this.cursor);
  }

  /** The same as {@link readUTFString}. */
  readString(): string {
    return this.readUTFString();
  }

  /** Reads `len` bytes of UTF-8. By default, or if `len` is negative, it reads all that remain. */
  readUTFBytes(len = -1): string {
    return decodeUtf8(this.store, this.take(len < 0 ? this.bytesAvailable : checkRange("length", len)), this.cursor);
  }

  /** Reads `length` bytes into a new `ArrayBuffer`. */
  readArrayBuffer(length: number): ArrayBuffer {
    return this.store.slice(this.take(checkRange("length", length)), this.cursor).buffer;
  }

  /** Copies up to `len` bytes from the absolute offset `start`, and moves past them. */
  readUint8Array(start: number, len: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.copyElements(start, len, 1));
  }

  /** Like {@link readUint8Array}, as 16-bit integers in the machine's byte order. `len` counts bytes. */
  readInt16Array(start: number, len: number): Int16Array<ArrayBuffer> {
    return new Int16Array(this.copyElements(start, len, 2));
  }

  /** Like {@link readUint8Array}, as 32-bit floats in the machine's byte order. `len` counts bytes. */
  readFloat32Array(start: number, len: number): Float32Array<ArrayBuffer> {
    return new Float32Array(this.copyElements(start, len, 4));
  }

  /** The same as {@link readByte}. */
  getByte(): number {
    return this.readByte();
  }

  /** The same as {@link readUint8}. */
  getUint8(): number {
    return this.readUint8();
  }

  /** The same as {@link readInt16}. */
  getInt16(): number {
    return this.readInt16();
  }

  /** The same as {@link readUint16}. */
  getUint16(): number {
    return this.readUint16();
  }

  /** The same as {@link readInt32}. */
  getInt32(): number {
    return this.readInt32();
  }

  /** The same as {@link readUint32}. */
  getUint32(): number {
    return this.readUint32();
  }

  /** The same as {@link readFloat32}. */
  getFloat32(): number {
    return this.readFloat32();
  }

  /** The same as {@link readFloat64}. */
  getFloat64(): number {
    return this.readFloat64();
  }

  /** The same as {@link readString}. */
  getString(): string {
    return this.readString();
  }

  /** The same as {@link readUTFString}. */
  getUTFString(): string {
    return this.readUTFString();
  }

  /** The same as {@link readUTFBytes}. */
  getUTFBytes(len?: number): string {
    return this.readUTFBytes(len);
  }

  /** The same as {@link readUint8Array}. */
  getUint8Array(start: number, len: number): Uint8Array<ArrayBuffer> {
    return this.readUint8Array(start, len);
  }

  /** The same as {@link readInt16Array}. */
  getInt16Array(start: number, len: number): Int16Array<ArrayBuffer> {
    return this.readInt16Array(start, len);
  }

  /** The same as {@link readFloat32Array}. */
  getFloat32Array(start: number, len: number): Float32Array<ArrayBuffer> {
    return this.readFloat32Array(start, len);
  }

  /** Writes a signed byte. */
  writeByte(value: number): void {
    this.putInt8(value);
  }

  /** Writes an unsigned byte. */
  writeUint8(value: number): void {
    this.putInt8(value);
  }

  /** Writes a signed 16-bit integer. */
  writeInt16(value: number): void {
    this.putInt16(value);
  }

  /** Writes an unsigned 16-bit integer. */
  writeUint16(value: number): void {
    this.putInt16(value);
  }

  /** Writes a signed 32-bit integer. */
  writeInt32(value: number): void {
    this.putInt32(value);
  }

  /** Writes an unsigned 32-bit integer. */
  writeUint32(value: number): void {
    this.putInt32(value);
  }

  /** Writes a 32-bit float. */
  writeFloat32(value: number): void {
    this.putFloat32(value);
  }

  /** Writes a 64-bit float. */
  writeFloat64(value: number): void {
    this.putFloat64(value);
  }

  /** Writes an unsigned 16-bit byte count, then UTF-8. Text of more than 65,535 bytes is a `RangeError`. */
  writeUTFString(value: string): void {
    if (!this.putUtf8(String(value), 2)) throw new RangeError("The text is too long. Use writeUTFString32().");
  }

  /** Writes an unsigned 32-bit byte count, then UTF-8. */
  writeUTFString32(value: string): void {
    this.putUtf8(String(value), 4);
  }

  /** Writes UTF-8, with no count. */
  writeUTFBytes(value: string): void {
    this.putUtf8(String(value), 0);
  }

  /** Writes `length` bytes (0: the rest) from `offset` in `arraybuffer`, stopping at its end. */
  writeArrayBuffer(arraybuffer: ByteSource, offset = 0, length = 0): void {
    const rest = asBytes(arraybuffer).subarray(checkRange("offset", offset));
    this.putBytes(rest.subarray(0, checkRange("length", length) || rest.length));
  }

  protected endOfData(size: number): Error {
    return new EOFError(shortage(size, this.cursor, this.bytesAvailable), this.cursor);
  }

  protected checkLength(length: number): void {
    checkRange("length", length);
  }

  private copyElements(start: number, len: number, elementSize: number): ArrayBuffer {
    const left = Math.max(0, this.end - checkRange("start", start));
    if (len <= left && len % elementSize !== 0) {
      throw new RangeError(`The length counts bytes, so it must be a multiple of ${elementSize}, but is ${len}.`);
    }
    const size = len > left ? left - (left % elementSize) : checkRange("length", len);
    this.cursor = Math.min(start + size, this.end);
    return this.store.slice(start, start + size).buffer;
  }
}
