// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkRange } from "../core/arguments.ts";
import { brand } from "../core/brand.ts";
import { asBytes, type ByteSource, CONTENT, peekBytes } from "../core/byte-source.ts";
import { CURSOR } from "../core/byte-store.ts";
import { CallChecks, INDEX, NUMBER, SCRIPT_NUMBER, SCRIPT_TEXT } from "../core/call-checks.ts";
import type { ByteOrder } from "../core/cursor.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { GrowingCursor } from "../flash/growing-cursor.ts";
import { GrowingStore } from "../flash/growing-store.ts";

const check = /* @__PURE__ */ new CallChecks(SCRIPT_NUMBER, {
  write: {
    bytes: "Write a Uint8Array or an ArrayBuffer with writeArrayBuffer().",
    string: "Write text with writeUTFBytes() or writeUTFString().",
    number: "Write one byte with writeByte().",
  },
  fill: "Use readArrayBuffer() or readUint8Array().",
  index: () => "For an index, set pos first.",
});

class LayaCursor extends GrowingCursor {
  checkLength(length: number): void {
    checkRange("length", length);
  }

  readText(len: number): string {
    return decodeUtf8(this.store, this.take(len < 0 ? this.bytesAvailable : checkRange("length", len)), this.cursor);
  }

  /** Reads `count` characters in the encoding that {@link Byte.readCustomString} describes. */
  readCustomText(count: number): string {
    let text = "";
    let size = 0;
    while (text.length < count) {
      const at = this.readable(size + 1) + size;
      this.checkMemory(at + 1);
      const first = this.store[at];
      const units = Math.max(first - 0x80, 0);
      size += 1 + units * 2;
      this.checkMemory(this.readable(size) + size);
      if (first < 0x80) text += String.fromCharCode(first);
      for (let unit = 0; unit < units; unit++)
        text += String.fromCharCode(this.storeView.getUint16(at + 1 + unit * 2, true));
    }
    this.cursor += size;
    return text;
  }

  copyElements(start: number, len: number, elementSize: number): ArrayBuffer {
    const left = Math.max(0, this.end - checkRange("start", start));
    if (len <= left && len % elementSize !== 0) {
      throw new RangeError(`The length counts bytes, so it must be a multiple of ${elementSize}, but is ${len}.`);
    }
    const size = len > left ? left - (left % elementSize) : checkRange("length", len);
    if (size > 0) this.checkMemory(start + size);
    this.cursor = Math.min(start + size, this.end);
    return this.store.slice(start, start + size).buffer;
  }
}

function storeFor(data: number | ArrayLike<number> | ByteSource | null): Uint8Array {
  if (data === null) return new Uint8Array(0);
  if (typeof data === "number") return new Uint8Array(checkRange("length", data));
  if (typeof data !== "object") return asBytes(data);
  if (CONTENT in data) return asBytes(data).slice();
  if ("length" in data) return new Uint8Array(data);
  return ArrayBuffer.isView(data) ? asBytes(data).slice() : asBytes(data);
}

/**
 * LayaAir's `Byte`. It has one position, is little-endian by default, and grows as it is written. Each `getX` read of
 * LayaAir 1.x also has its later name, `readX`. A read past the end throws an `EOFError`, and a call that throws
 * changes nothing.
 * @example
 * ```ts
 * import { Byte } from "@amfkit/bytes";
 *
 * const byte = new Byte();
 * byte.writeUTFString("héllo");
 * byte.pos = 0;
 * console.log(byte.readUTFString()); // => héllo
 * ```
 */
export class Byte extends GrowingStore {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(Byte, "Byte");

  /** A value of `endian`. */
  static readonly BIG_ENDIAN = "bigEndian";
  /** A value of `endian`, and its default. */
  static readonly LITTLE_ENDIAN = "littleEndian";

  /** @internal */
  declare readonly [CURSOR]: LayaCursor;

  /**
   * A number gives that many zeros, and an `ArrayBuffer` is shared. An array or typed array is copied, one byte for
   * each element.
   */
  constructor(data: number | ArrayLike<number> | ByteSource | null = null) {
    super(new LayaCursor(storeFor(data), "littleEndian"));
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
    const cursor = this[CURSOR];
    return (cursor.end === cursor.store.length ? cursor.store : cursor.store.slice(0, cursor.end))
      .buffer as ArrayBuffer;
  }

  /** The live memory, which may be longer than the content. A write that makes the buffer grow replaces it. */
  __getBuffer(): ArrayBuffer {
    return this[CURSOR].store.buffer as ArrayBuffer;
  }

  /** The byte order of numbers and string lengths. Anything but `"littleEndian"` means big-endian. */
  get endian(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  set endian(value: string) {
    this[CURSOR].isLittle = value === "littleEndian";
  }

  /** The number of bytes. Raising it adds zeros. */
  get length(): number {
    return this[CURSOR].end;
  }

  set length(value: number) {
    this[CURSOR].resize(value);
  }

  /** Where the next read or write happens. It may be past the end. */
  get pos(): number {
    return this[CURSOR].cursor;
  }

  set pos(value: number) {
    this[CURSOR].cursor = checkRange("position", value);
  }

  /** Sets the length and the position to 0. */
  clear(): void {
    const cursor = this[CURSOR];
    cursor.cursor = cursor.end = 0;
  }

  /** Adds zeros until the length is at least `lengthToEnsure`. */
  ensureWrite(lengthToEnsure: number): void {
    const cursor = this[CURSOR];
    if (lengthToEnsure > cursor.end) cursor.resize(lengthToEnsure);
  }

  /** Reads a signed byte. */
  readByte(): number;
  readByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readByte", index, next);
    return this[CURSOR].getInt8();
  }

  /** Reads an unsigned byte. */
  readUint8(): number;
  readUint8(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUint8", index, next);
    return this[CURSOR].getUint8();
  }

  /** Reads a signed 16-bit integer. */
  readInt16(): number;
  readInt16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readInt16", index, next);
    return this[CURSOR].getInt16();
  }

  /** Reads an unsigned 16-bit integer. */
  readUint16(): number;
  readUint16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUint16", index, next);
    return this[CURSOR].getUint16();
  }

  /** Reads a signed 32-bit integer. */
  readInt32(): number;
  readInt32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readInt32", index, next);
    return this[CURSOR].getInt32();
  }

  /** Reads an unsigned 32-bit integer. */
  readUint32(): number;
  readUint32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUint32", index, next);
    return this[CURSOR].getUint32();
  }

  /** Reads a 32-bit float. */
  readFloat32(): number;
  readFloat32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readFloat32", index, next);
    return this[CURSOR].getFloat32();
  }

  /** Reads a 64-bit float. */
  readFloat64(): number;
  readFloat64(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readFloat64", index, next);
    return this[CURSOR].getFloat64();
  }

  /** Reads an unsigned 16-bit byte count, then that much UTF-8. */
  readUTFString(): string;
  readUTFString(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("readUTFString", index, next);
    const cursor = this[CURSOR];
    return decodeUtf8(cursor.store, cursor.takeCounted(2), cursor.cursor);
  }

  /** Reads an unsigned 32-bit byte count, then that much UTF-8. */
  readUTFString32(): string;
  readUTFString32(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("readUTFString32", index, next);
    const cursor = this[CURSOR];
    return decodeUtf8(cursor.store, cursor.takeCounted(4), cursor.cursor);
  }

  /** The same as {@link readUTFString}. */
  readString(): string;
  readString(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("readString", index, next);
    const cursor = this[CURSOR];
    return decodeUtf8(cursor.store, cursor.takeCounted(2), cursor.cursor);
  }

  /** Reads `len` bytes of UTF-8. By default, or if `len` is negative, it reads all that remain. */
  readUTFBytes(len?: number): string;
  readUTFBytes(len = -1, next?: unknown, list?: unknown): string {
    if (next !== undefined || typeof len !== "number") check.number("readUTFBytes", len, next, list);
    return this[CURSOR].readText(len);
  }

  /**
   * Reads `len` characters in LayaAir's own encoding, which is not UTF-8: a byte below 0x80 is a character, and the byte
   * 0x80 + n starts a run of n little-endian UTF-16 units. A run is always read whole.
   */
  readCustomString(len: number): string {
    check.call("readCustomString", arguments, NUMBER);
    return this[CURSOR].readCustomText(len);
  }

  /** Reads `length` bytes into a new `ArrayBuffer`. */
  readArrayBuffer(length: number): ArrayBuffer {
    check.call("readArrayBuffer", arguments, INDEX);
    const cursor = this[CURSOR];
    return cursor.store.slice(cursor.take(checkRange("length", length)), cursor.cursor).buffer;
  }

  /**
   * Copies `len` bytes from the absolute offset `start`, and moves the position past them. A range past the end gives
   * the whole elements before the end.
   */
  readUint8Array(start: number, len: number): Uint8Array<ArrayBuffer> {
    check.call("readUint8Array", arguments, NUMBER, NUMBER);
    return new Uint8Array(this[CURSOR].copyElements(start, len, 1));
  }

  /** Like {@link readUint8Array}, as 16-bit integers in the machine's byte order. `len` counts bytes. */
  readInt16Array(start: number, len: number): Int16Array<ArrayBuffer> {
    check.call("readInt16Array", arguments, NUMBER, NUMBER);
    return new Int16Array(this[CURSOR].copyElements(start, len, 2));
  }

  /** Like {@link readUint8Array}, as 32-bit floats in the machine's byte order. `len` counts bytes. */
  readFloat32Array(start: number, len: number): Float32Array<ArrayBuffer> {
    check.call("readFloat32Array", arguments, NUMBER, NUMBER);
    return new Float32Array(this[CURSOR].copyElements(start, len, 4));
  }

  /** The same as {@link readByte}. */
  getByte(): number;
  getByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getByte", index, next);
    return this[CURSOR].getInt8();
  }

  /** The same as {@link readUint8}. */
  getUint8(): number;
  getUint8(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint8", index, next);
    return this[CURSOR].getUint8();
  }

  /** The same as {@link readInt16}. */
  getInt16(): number;
  getInt16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getInt16", index, next);
    return this[CURSOR].getInt16();
  }

  /** The same as {@link readUint16}. */
  getUint16(): number;
  getUint16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint16", index, next);
    return this[CURSOR].getUint16();
  }

  /** The same as {@link readInt32}. */
  getInt32(): number;
  getInt32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getInt32", index, next);
    return this[CURSOR].getInt32();
  }

  /** The same as {@link readUint32}. */
  getUint32(): number;
  getUint32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint32", index, next);
    return this[CURSOR].getUint32();
  }

  /** The same as {@link readFloat32}. */
  getFloat32(): number;
  getFloat32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getFloat32", index, next);
    return this[CURSOR].getFloat32();
  }

  /** The same as {@link readFloat64}. */
  getFloat64(): number;
  getFloat64(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getFloat64", index, next);
    return this[CURSOR].getFloat64();
  }

  /** The same as {@link readString}. */
  getString(): string;
  getString(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getString", index, next);
    const cursor = this[CURSOR];
    return decodeUtf8(cursor.store, cursor.takeCounted(2), cursor.cursor);
  }

  /** The same as {@link readUTFString}. */
  getUTFString(): string;
  getUTFString(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getUTFString", index, next);
    const cursor = this[CURSOR];
    return decodeUtf8(cursor.store, cursor.takeCounted(2), cursor.cursor);
  }

  /** The same as {@link readUTFBytes}. */
  getUTFBytes(len?: number): string;
  getUTFBytes(len = -1, next?: unknown, list?: unknown): string {
    if (next !== undefined || typeof len !== "number") check.number("getUTFBytes", len, next, list);
    return this[CURSOR].readText(len);
  }

  /** The same as {@link readCustomString}. */
  getCustomString(len: number): string {
    check.call("getCustomString", arguments, NUMBER);
    return this[CURSOR].readCustomText(len);
  }

  /** The same as {@link readUint8Array}. */
  getUint8Array(start: number, len: number): Uint8Array<ArrayBuffer> {
    check.call("getUint8Array", arguments, NUMBER, NUMBER);
    return new Uint8Array(this[CURSOR].copyElements(start, len, 1));
  }

  /** The same as {@link readInt16Array}. */
  getInt16Array(start: number, len: number): Int16Array<ArrayBuffer> {
    check.call("getInt16Array", arguments, NUMBER, NUMBER);
    return new Int16Array(this[CURSOR].copyElements(start, len, 2));
  }

  /** The same as {@link readFloat32Array}. */
  getFloat32Array(start: number, len: number): Float32Array<ArrayBuffer> {
    check.call("getFloat32Array", arguments, NUMBER, NUMBER);
    return new Float32Array(this[CURSOR].copyElements(start, len, 4));
  }

  /** Writes a signed byte. */
  writeByte(value: number): void;
  writeByte(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeByte", value, next, list);
    this[CURSOR].putInt8(value);
  }

  /** Writes an unsigned byte. */
  writeUint8(value: number): void;
  writeUint8(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeUint8", value, next, list);
    this[CURSOR].putInt8(value);
  }

  /** Writes a signed 16-bit integer. */
  writeInt16(value: number): void;
  writeInt16(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeInt16", value, next, list);
    this[CURSOR].putInt16(value);
  }

  /** Writes an unsigned 16-bit integer. */
  writeUint16(value: number): void;
  writeUint16(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeUint16", value, next, list);
    this[CURSOR].putInt16(value);
  }

  /** Writes a signed 32-bit integer. */
  writeInt32(value: number): void;
  writeInt32(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeInt32", value, next, list);
    this[CURSOR].putInt32(value);
  }

  /** Writes an unsigned 32-bit integer. */
  writeUint32(value: number): void;
  writeUint32(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeUint32", value, next, list);
    this[CURSOR].putInt32(value);
  }

  /** Writes a 32-bit float. */
  writeFloat32(value: number): void;
  writeFloat32(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeFloat32", value, next, list);
    this[CURSOR].putFloat32(value);
  }

  /** Writes a 64-bit float. */
  writeFloat64(value: number): void;
  writeFloat64(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeFloat64", value, next, list);
    this[CURSOR].putFloat64(value);
  }

  /** Writes an unsigned 16-bit byte count, then UTF-8. Text of more than 65,535 bytes is a `RangeError`. */
  writeUTFString(value: string): void;
  writeUTFString(value: string, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "string") check.call("writeUTFString", [value, next, list], SCRIPT_TEXT);
    if (!this[CURSOR].putUtf8(String(value), 2)) throw new RangeError("The text is too long. Use writeUTFString32().");
  }

  /** Writes an unsigned 32-bit byte count, then UTF-8. */
  writeUTFString32(value: string): void;
  writeUTFString32(value: string, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "string")
      check.call("writeUTFString32", [value, next, list], SCRIPT_TEXT);
    this[CURSOR].putUtf8(String(value), 4);
  }

  /** Writes UTF-8, with no count. */
  writeUTFBytes(value: string): void;
  writeUTFBytes(value: string, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "string") check.call("writeUTFBytes", [value, next, list], SCRIPT_TEXT);
    this[CURSOR].putUtf8(String(value), 0);
  }

  /** Writes `length` bytes (0: the rest) from `offset` in `arraybuffer`, stopping at its end. */
  writeArrayBuffer(arraybuffer: ByteSource, offset = 0, length = 0): void {
    check.range("writeArrayBuffer", arraybuffer, offset, length);
    const rest = peekBytes(arraybuffer).subarray(checkRange("offset", offset));
    this[CURSOR].putBytes(rest.subarray(0, checkRange("length", length) || rest.length));
  }
}
