// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkRange } from "../core/arguments.ts";
import { brand } from "../core/brand.ts";
import { asBytes, type ByteSource, peekBytes } from "../core/byte-source.ts";
import { CURSOR, isBuffer } from "../core/byte-store.ts";
import { ANY, INDEX, SCRIPT_NUMBER, SCRIPT_TEXT } from "../core/call-checks.ts";
import type { ByteOrder } from "../core/cursor.ts";
import type { OutputLimit } from "../core/output-limit.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { bytesToFill } from "../nio/nio-cursor.ts";
import { decodeText, encodeText } from "../text/charsets.ts";
import { compressed, uncompressed } from "./compression.ts";
import type { CompressionAlgorithm } from "./constants.ts";
import { ArgumentError, nonNull, numbered } from "./errors.ts";
import { check, FlashCursor } from "./flash-cursor.ts";
import { GrowingStore } from "./growing-store.ts";
import { asReadString, decodeByBom } from "./strings.ts";

/** Flash's `IDataInput`, without AMF. A read past the end throws an `EOFError` and moves nothing. */
export interface IDataInput {
  /** How many bytes can still be read. */
  readonly bytesAvailable: number;
  /** The byte order of numbers, and of the length before a `readUTF` string. Default `"bigEndian"`. */
  endian: ByteOrder;
  /** Reads one byte; anything but 0 is true. */
  readBoolean(): boolean;
  /** Reads a signed byte. */
  readByte(): number;
  /** Reads an unsigned byte. */
  readUnsignedByte(): number;
  /** Reads a signed 16-bit integer. */
  readShort(): number;
  /** Reads an unsigned 16-bit integer. */
  readUnsignedShort(): number;
  /** Reads a signed 32-bit integer. */
  readInt(): number;
  /** Reads an unsigned 32-bit integer. */
  readUnsignedInt(): number;
  /** Reads a 32-bit float. */
  readFloat(): number;
  /** Reads a 64-bit float. */
  readDouble(): number;
  /** Copies `length` bytes (0: all that remain) to `offset` in `bytes`, which grows but keeps its position. */
  readBytes(bytes: ByteArray, offset?: number, length?: number): void;
  /** Reads an unsigned 16-bit length, then that many bytes as `readUTFBytes` does. */
  readUTF(): string;
  /**
   * Reads `length` bytes of UTF-8. As in Flash, a leading BOM is dropped, the text ends at the first NUL, and a byte
   * that is not valid UTF-8 becomes the character with the same code. The position moves past all `length` bytes.
   */
  readUTFBytes(length: number): string;
  /** Like `readUTFBytes`, in the character set `charSet`. An unknown label means UTF-8. */
  readMultiByte(length: number, charSet: string): string;
}

/** Flash's `IDataOutput`, without AMF. Integers wrap to their width. */
export interface IDataOutput {
  /** The byte order of numbers, and of the length before a `writeUTF` string. Default `"bigEndian"`. */
  endian: ByteOrder;
  /** Writes one byte, 1 or 0. */
  writeBoolean(value: boolean): void;
  /** Writes the low 8 bits. */
  writeByte(value: number): void;
  /** Writes the low 16 bits. */
  writeShort(value: number): void;
  /** Writes a signed 32-bit integer. */
  writeInt(value: number): void;
  /** Writes an unsigned 32-bit integer. */
  writeUnsignedInt(value: number): void;
  /** Writes a 32-bit float. */
  writeFloat(value: number): void;
  /** Writes a 64-bit float. */
  writeDouble(value: number): void;
  /** Writes `length` bytes (0: the rest) from `offset` in `bytes`. A range outside `bytes` is clamped. */
  writeBytes(bytes: ByteSource, offset?: number, length?: number): void;
  /**
   * Writes an unsigned 16-bit length, then UTF-8.
   * @throws RangeError 2006 if the text takes more than 65,535 bytes.
   */
  writeUTF(value: string): void;
  /** Writes UTF-8, with no length. */
  writeUTFBytes(value: string): void;
  /** Writes text in `charSet`. An unknown label means UTF-8, and a character that the set lacks becomes `?`. */
  writeMultiByte(value: string, charSet: string): void;
}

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
 * Flash's `flash.utils.ByteArray`. It has one position, is big-endian by default, and grows as it is written. Arguments
 * are converted as in ActionScript, except that a conversion which would lose the value, as in `writeByte("hello")`,
 * throws a `TypeError`. A call that throws changes nothing. For `readObject` and `writeObject`, use `AmfByteArray` from
 * `@amfkit/amf`.
 * @example
 * ```ts
 * import { ByteArray } from "@amfkit/bytes";
 *
 * const bytes = new ByteArray();
 * bytes.writeShort(7);
 * bytes.writeUTF("Ada");
 * bytes.position = 0;
 * console.log(bytes.readShort(), bytes.readUTF()); // => 7 Ada
 * ```
 */
export class ByteArray extends GrowingStore implements IDataInput, IDataOutput {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ByteArray, "ByteArray");

  /** `array[i]` is {@link getByteAt} and {@link setByteAt}, which are much faster. */
  [index: number]: number;

  /** @internal */
  declare readonly [CURSOR]: FlashCursor;

  /** Kept for ported code, and without effect: to share memory, wrap a `SharedArrayBuffer` with `share`. */
  shareable = false;

  /**
   * Creates an empty array, or one with a copy of the bytes of `source` (see the `share` option). The position is 0.
   */
  constructor(source?: ByteSource, options?: ByteArrayOptions) {
    super(new FlashCursor(storeFor(source, options?.share)));
  }

  /** Where the next read or write happens. It may be past the end. */
  get position(): number {
    return this[CURSOR].cursor;
  }

  set position(value: number) {
    this[CURSOR].cursor = value >>> 0;
  }

  /** The number of bytes. Raising it adds zeros. Setting it below the position also moves the position to the end. */
  get length(): number {
    return this[CURSOR].end;
  }

  set length(value: number) {
    this[CURSOR].setLength(value);
  }

  get endian(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  set endian(value: ByteOrder) {
    if (nonNull("endian", value) !== "bigEndian" && value !== "littleEndian") {
      throw new ArgumentError(`Parameter endian must be "bigEndian" or "littleEndian", but is "${String(value)}".`);
    }
    this[CURSOR].isLittle = value === "littleEndian";
  }

  /** Empties the array, sets the position to 0 and frees the memory. */
  clear(): void {
    this[CURSOR].replaceContent(new Uint8Array(0), 0);
  }

  /** The unsigned byte at `index`, or `undefined` past the end. */
  getByteAt(index: number): number | undefined;
  getByteAt(index: number, next?: unknown, list?: unknown): number | undefined {
    if (next !== undefined || typeof index !== "number") check.number("getByteAt", index, next, list);
    return this[CURSOR].getByteAt(index);
  }

  /** Stores the low 8 bits of `value` at `index`, growing the array if need be. The position stays. */
  setByteAt(index: number, value: number): void {
    if (typeof index !== "number") check.call("setByteAt", [index], INDEX);
    this[CURSOR].setByteAt(index, value);
  }

  readBoolean(): boolean;
  readBoolean(index?: unknown, next?: unknown): boolean {
    if (index !== undefined) check.read("readBoolean", index, next);
    return this[CURSOR].getInt8() !== 0;
  }

  readByte(): number;
  readByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readByte", index, next);
    return this[CURSOR].getInt8();
  }

  readUnsignedByte(): number;
  readUnsignedByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUnsignedByte", index, next);
    return this[CURSOR].getUint8();
  }

  readShort(): number;
  readShort(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readShort", index, next);
    return this[CURSOR].getInt16();
  }

  readUnsignedShort(): number;
  readUnsignedShort(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUnsignedShort", index, next);
    return this[CURSOR].getUint16();
  }

  readInt(): number;
  readInt(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readInt", index, next);
    return this[CURSOR].getInt32();
  }

  readUnsignedInt(): number;
  readUnsignedInt(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readUnsignedInt", index, next);
    return this[CURSOR].getUint32();
  }

  readFloat(): number;
  readFloat(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readFloat", index, next);
    return this[CURSOR].getFloat32();
  }

  readDouble(): number;
  readDouble(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("readDouble", index, next);
    return this[CURSOR].getFloat64();
  }

  readBytes(bytes: ByteArray, offset = 0, length = 0): void {
    if (!isReadTarget(nonNull("bytes", bytes))) {
      throw numbered(TypeError, 1034, "Parameter bytes of readBytes() must be a ByteArray.");
    }
    check.range("readBytes", bytes, offset, length);
    const cursor = this[CURSOR];
    const start = offset >>> 0;
    const size = length >>> 0 || cursor.bytesAvailable;
    if (size > 0) cursor.checkMemory(cursor.readable(size) + size);
    if (start + size > 0xffffffff) throw numbered(RangeError, 2006, `Offset ${start} is out of bounds.`);
    // Only public members of the target are used: it may come from another version of this package.
    if (start + size > bytes.length) bytes.setByteAt(start + size - 1, 0);
    const target = bytesToFill(bytes);
    checkRange("length", size, target.length - start);
    target.set(cursor.store.subarray(cursor.take(size), cursor.cursor), start);
  }

  readUTF(): string;
  readUTF(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("readUTF", index, next);
    const cursor = this[CURSOR];
    return asReadString(decodeUtf8(cursor.store, cursor.takeCounted(2), cursor.cursor));
  }

  readUTFBytes(length: number): string;
  readUTFBytes(length: number, next?: unknown, list?: unknown): string {
    if (next !== undefined || typeof length !== "number") check.number("readUTFBytes", length, next, list);
    const cursor = this[CURSOR];
    return asReadString(decodeUtf8(cursor.store, cursor.take(length >>> 0), cursor.cursor));
  }

  readMultiByte(length: number, charSet: string): string {
    check.call("readMultiByte", arguments, SCRIPT_NUMBER, SCRIPT_TEXT);
    const cursor = this[CURSOR];
    const label = String(nonNull("charSet", charSet));
    return asReadString(decodeText(cursor.store.subarray(cursor.take(length >>> 0), cursor.cursor), label));
  }

  writeBoolean(value: boolean): void;
  writeBoolean(value: boolean, next?: unknown, list?: unknown): void {
    if (next !== undefined) check.call("writeBoolean", [value, next, list], ANY);
    this[CURSOR].putInt8(value ? 1 : 0);
  }

  writeByte(value: number): void;
  writeByte(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeByte", value, next, list);
    this[CURSOR].putInt8(value);
  }

  writeShort(value: number): void;
  writeShort(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeShort", value, next, list);
    this[CURSOR].putInt16(value);
  }

  writeInt(value: number): void;
  writeInt(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeInt", value, next, list);
    this[CURSOR].putInt32(value);
  }

  writeUnsignedInt(value: number): void;
  writeUnsignedInt(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeUnsignedInt", value, next, list);
    this[CURSOR].putInt32(value);
  }

  writeFloat(value: number): void;
  writeFloat(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeFloat", value, next, list);
    this[CURSOR].putFloat32(value);
  }

  writeDouble(value: number): void;
  writeDouble(value: number, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "number") check.number("writeDouble", value, next, list);
    this[CURSOR].putFloat64(value);
  }

  writeBytes(bytes: ByteSource, offset = 0, length = 0): void {
    nonNull("bytes", bytes);
    check.range("writeBytes", bytes, offset, length);
    const rest = peekBytes(bytes).subarray(Math.max(0, offset));
    this[CURSOR].putBytes(length >= 1 ? rest.subarray(0, length) : rest);
  }

  writeUTF(value: string): void;
  writeUTF(value: string, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "string") check.call("writeUTF", [value, next, list], SCRIPT_TEXT);
    if (!this[CURSOR].putUtf8(String(nonNull("value", value)), 2)) {
      throw numbered(RangeError, 2006, "The text takes more than 65535 bytes. Write it with writeUTFBytes().");
    }
  }

  writeUTFBytes(value: string): void;
  writeUTFBytes(value: string, next?: unknown, list?: unknown): void {
    if (next !== undefined || typeof value !== "string") check.call("writeUTFBytes", [value, next, list], SCRIPT_TEXT);
    this[CURSOR].putUtf8(String(nonNull("value", value)), 0);
  }

  writeMultiByte(value: string, charSet: string): void {
    check.call("writeMultiByte", arguments, SCRIPT_TEXT, SCRIPT_TEXT);
    this[CURSOR].putBytes(encodeText(String(nonNull("value", value)), String(nonNull("charSet", charSet))));
  }

  /** Replaces the whole content with its compressed form, and moves to the end. An empty array stays empty. */
  compress(algorithm: CompressionAlgorithm = "zlib"): void {
    const cursor = this[CURSOR];
    const content = compressed(cursor.liveContent(), algorithm);
    cursor.replaceContent(content, content.length);
  }

  /**
   * Replaces the whole content with what it decompresses to, and moves to the start.
   * @throws IOError 2058 for damaged or cut-off data, and MemoryError 1000 for output over `maxOutputBytes`.
   */
  uncompress(algorithm: CompressionAlgorithm = "zlib", options: OutputLimit = {}): void {
    const cursor = this[CURSOR];
    cursor.replaceContent(uncompressed(cursor.liveContent(), algorithm, options), 0);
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
    check.call("atomicCompareAndSwapIntAt", arguments, SCRIPT_NUMBER, SCRIPT_NUMBER, SCRIPT_NUMBER);
    const cursor = this[CURSOR];
    if (!(byteIndex >= 0 && byteIndex % 4 === 0 && byteIndex + 4 <= cursor.end)) {
      throw numbered(
        RangeError,
        1506,
        `Index ${byteIndex} must be a multiple of 4, with 4 of ${cursor.end} bytes left.`,
      );
    }
    return compareAndSwap(cursor.store.subarray(byteIndex, byteIndex + 4), expectedValue | 0, newValue | 0);
  }

  /** Sets the length to `newLength` if it is `expectedLength`, and returns the old length. */
  atomicCompareAndSwapLength(expectedLength: number, newLength: number): number {
    check.call("atomicCompareAndSwapLength", arguments, SCRIPT_NUMBER, SCRIPT_NUMBER);
    const cursor = this[CURSOR];
    const old = cursor.end;
    if (old === (expectedLength | 0)) cursor.setLength(newLength);
    return old;
  }

  /** A copy of the whole content. */
  toUint8Array(): Uint8Array<ArrayBuffer> {
    const cursor = this[CURSOR];
    return cursor.store.slice(0, cursor.end);
  }

  /** The whole content as text: UTF-16 if it starts with a UTF-16 BOM, and otherwise UTF-8. The BOM is dropped. */
  override toString(): string {
    return decodeByBom(this[CURSOR].liveContent());
  }

  /** What `JSON.stringify` writes: the word `ByteArray`, as in Flash. */
  toJSON(): unknown {
    return "ByteArray";
  }
}

/** True if `readBytes` can fill `value`. A `ByteBuffer` is accepted too, though it does not grow. */
function isReadTarget(value: unknown): boolean {
  return value instanceof ByteArray || ["ByteArray", "ByteBuffer"].some((name) => isBuffer(value, name, "readBytes"));
}

function compareAndSwap(word: Uint8Array, expected: number, next: number): number {
  // Atomics needs alignment, which memory shared from a pooled Buffer may lack.
  const aligned = word.byteOffset % 4 === 0 ? word : word.slice();
  const old = Atomics.compareExchange(new Int32Array(aligned.buffer, aligned.byteOffset, 1), 0, expected, next);
  if (aligned !== word) word.set(aligned);
  return old;
}
