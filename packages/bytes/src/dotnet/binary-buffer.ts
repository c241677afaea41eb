// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkChar, checkRange, rangeOf } from "../core/arguments.ts";
import { brand } from "../core/brand.ts";
import { type ByteSource, peekBytes } from "../core/byte-source.ts";
import { CURSOR, isBuffer } from "../core/byte-store.ts";
import { BytesError } from "../core/bytes-error.ts";
import { INDEX, INT64, OPTIONAL_INDEX, STRING } from "../core/call-checks.ts";
import { grow } from "../core/growth.ts";
import { ByteCursor, bytesToFill } from "../nio/nio-cursor.ts";
import { NumberBuffer } from "../nio/number-buffer.ts";
import { DECIMAL_SIZE, decodeDecimal, encodeDecimal } from "./decimal.ts";
import { BYTE, CHAR, CHAR_ARRAY, CHARS, check, DECIMAL, FLAG } from "./overloads.ts";
import { characterSize, decodeCount, decodeReplacing, encodeCount, encodeStrictly } from "./text.ts";

class BinaryCursor extends ByteCursor {
  /** The end of the bytes that were given or written. */
  written: number = this.store.length;

  get length(): number {
    return Math.min(this.written, this.end);
  }

  override writable(size: number): number {
    this.checkMemory(this.end);
    const at = super.writable(size);
    this.written = Math.max(this.written, at + size);
    return at;
  }

  makeRoom(size: number): void {
    this.reserve(checkRange("length", this.cursor + size));
    this.end = this.cursor + size;
  }

  takeChars(count: number): string {
    return decodeReplacing(this.store.subarray(this.take(this.sizeOfChars(count)), this.cursor));
  }

  /** How many bytes the next `count` UTF-16 units take, or as many of them as are there whole. */
  sizeOfChars(count: number): number {
    const rest = this.content();
    let at = 0;
    for (let left = checkRange("count", count); left > 0; ) {
      const size = characterSize(rest, at);
      if (size === 0) break;
      left -= size === 4 ? 2 : 1;
      if (left < 0) throw new RangeError(`The character at position ${this.cursor + at} needs two UTF-16 units.`);
      at += size;
    }
    return at;
  }
}

function storeFor(source: number | ByteSource): Uint8Array {
  if (typeof source === "number") return new Uint8Array(checkRange("capacity", source));
  return isBuffer(source, "BinaryBuffer", "getDecimal") ? (source as BinaryBuffer).bytes : peekBytes(source).slice();
}

/**
 * Diffusion's `NewByteBuffer`: the little-endian layout of .NET's `BinaryWriter`, with `flip` and `compact`. It grows
 * as it is written. A read past the limit throws a `BufferUnderflowError`, and a call that throws changes nothing.
 * @example
 * ```ts
 * import { BinaryBuffer } from "@amfkit/bytes";
 *
 * const record = new BinaryBuffer().putString("price").putDecimal("19.90").flip();
 * console.log(`${record.getString()} ${record.getDecimal()}`); // => price 19.90
 * ```
 */
export class BinaryBuffer extends NumberBuffer {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(BinaryBuffer, "BinaryBuffer");

  /** @internal */
  declare readonly [CURSOR]: BinaryCursor;

  /** An empty buffer with room for `source` bytes, or a copy of some bytes or of another buffer's `bytes`. */
  constructor(source: number | ByteSource = 0) {
    super(new BinaryCursor(storeFor(source), "littleEndian"));
    if (typeof source === "number") this[CURSOR].written = 0;
  }

  /** The size of the memory. It cannot be set below `length`. */
  get capacity(): number {
    return this[CURSOR].store.length;
  }

  set capacity(value: number) {
    const cursor = this[CURSOR];
    if (checkRange("capacity", value) < cursor.length) {
      throw new RangeError(`A capacity of ${value} is too small for the ${cursor.length} bytes in the buffer.`);
    }
    cursor.useStore(grow(cursor.store, Math.min(value, cursor.store.length), value, value));
    cursor.setLimit(Math.min(cursor.end, value));
    cursor.written = Math.min(cursor.written, value);
  }

  /** How many bytes of data lie before the limit. Room that was never written, or was cleared, does not count. */
  get length(): number {
    return this[CURSOR].length;
  }

  /** A copy of the first `length` bytes, whatever the position. */
  get bytes(): Uint8Array<ArrayBuffer> {
    const cursor = this[CURSOR];
    return cursor.store.slice(0, cursor.length);
  }

  override clear(): this {
    this[CURSOR].written = 0;
    return super.clear();
  }

  override compact(): this {
    const cursor = this[CURSOR];
    const kept = Math.max(0, cursor.length - cursor.cursor);
    cursor.compact();
    cursor.written = kept;
    return this;
  }

  /** Writes the low 8 bits of `value`. */
  override put(value: number): this;
  override put(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.call("put", [value, next, list], BYTE);
    this[CURSOR].putInt8(value);
    return this;
  }

  /** Reads one byte; anything but 0 is true. */
  getBoolean(): boolean;
  getBoolean(index?: unknown, next?: unknown): boolean {
    if (index !== undefined) check.read("getBoolean", index, next);
    return this[CURSOR].getUint8() !== 0;
  }

  /** Writes one byte, 1 or 0. */
  putBoolean(value: boolean): this;
  putBoolean(value: boolean, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "boolean") check.call("putBoolean", [value, next, list], FLAG);
    this[CURSOR].putInt8(value ? 1 : 0);
    return this;
  }

  /** .NET's name for `getInt8`. */
  getSByte(): number;
  getSByte(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getSByte", index, next);
    return this[CURSOR].getInt8();
  }

  /** The inverse of {@link getSByte}. */
  putSByte(value: number): this;
  putSByte(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putSByte", value, next, list);
    this[CURSOR].putInt8(value);
    return this;
  }

  /** .NET's name for `getInt16`. */
  getShort(): number;
  getShort(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getShort", index, next);
    return this[CURSOR].getInt16();
  }

  /** The inverse of {@link getShort}. */
  putShort(value: number): this;
  putShort(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putShort", value, next, list);
    this[CURSOR].putInt16(value);
    return this;
  }

  /** .NET's name for `getUint16`. */
  getUInt16(): number;
  getUInt16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUInt16", index, next);
    return this[CURSOR].getUint16();
  }

  /** The inverse of {@link getUInt16}. */
  putUInt16(value: number): this;
  putUInt16(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUInt16", value, next, list);
    this[CURSOR].putInt16(value);
    return this;
  }

  /** .NET's name for `getUint32`. */
  getUInt32(): number;
  getUInt32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUInt32", index, next);
    return this[CURSOR].getUint32();
  }

  /** The inverse of {@link getUInt32}. */
  putUInt32(value: number): this;
  putUInt32(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUInt32", value, next, list);
    this[CURSOR].putInt32(value);
    return this;
  }

  /** .NET's name for `getInt64`. */
  getLong(): bigint;
  getLong(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("getLong", index, next);
    return this[CURSOR].getInt64();
  }

  /** The inverse of {@link getLong}. */
  putLong(value: bigint | number): this;
  putLong(value: bigint | number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "bigint") check.call("putLong", [value, next, list], INT64);
    this[CURSOR].putInt64(value);
    return this;
  }

  /** .NET's name for `getUint64`. */
  getUInt64(): bigint;
  getUInt64(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("getUInt64", index, next);
    return this[CURSOR].getUint64();
  }

  /** The inverse of {@link getUInt64}. */
  putUInt64(value: bigint | number): this;
  putUInt64(value: bigint | number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "bigint") check.call("putUInt64", [value, next, list], INT64);
    this[CURSOR].putInt64(value);
    return this;
  }

  /** .NET's name for `getFloat32`. */
  getFloat(): number;
  getFloat(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getFloat", index, next);
    return this[CURSOR].getFloat32();
  }

  /** The inverse of {@link getFloat}. */
  putFloat(value: number): this;
  putFloat(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putFloat", value, next, list);
    this[CURSOR].putFloat32(value);
    return this;
  }

  /** .NET's name for `getFloat64`. */
  getDouble(): number;
  getDouble(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getDouble", index, next);
    return this[CURSOR].getFloat64();
  }

  /** The inverse of {@link getDouble}. */
  putDouble(value: number): this;
  putDouble(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putDouble", value, next, list);
    this[CURSOR].putFloat64(value);
    return this;
  }

  /**
   * Reads a 16-byte decimal as an exact string, such as `"1.50"`.
   * @throws BytesError `MALFORMED` if its scale is over 28 or a reserved bit is set.
   */
  getDecimal(): string;
  getDecimal(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getDecimal", index, next);
    const cursor = this[CURSOR];
    const at = cursor.cursor;
    cursor.checkMemory(cursor.readable(DECIMAL_SIZE) + DECIMAL_SIZE);
    const text = decodeDecimal(cursor.store.subarray(at, at + DECIMAL_SIZE));
    if (text === undefined) throw new BytesError("MALFORMED", `The bytes at position ${at} are not a decimal.`, at);
    cursor.take(DECIMAL_SIZE);
    return text;
  }

  /** Writes a 16-byte decimal, keeping trailing zeros. A value that would need rounding is a `RangeError`. */
  putDecimal(value: string | bigint | number): this {
    check.call("putDecimal", arguments, DECIMAL);
    this[CURSOR].putBytes(encodeDecimal(String(value)));
    return this;
  }

  /** Reads a 7-bit encoded length, then that many bytes of UTF-8. Bad UTF-8 becomes U+FFFD. */
  getString(): string;
  getString(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getString", index, next);
    const cursor = this[CURSOR];
    const { count, size } = decodeCount(cursor.content(), cursor.cursor);
    return decodeReplacing(cursor.store.subarray(cursor.take(size + count) + size, cursor.cursor));
  }

  /** Writes a 7-bit encoded length, then UTF-8. A lone surrogate throws a `RangeError`. */
  putString(value: string): this;
  putString(value: string, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "string") check.call("putString", [value, next, list], STRING);
    const cursor = this[CURSOR];
    const text = encodeStrictly(value);
    const count = encodeCount(text.length);
    const at = cursor.claim(count.length + text.length);
    cursor.store.set(count, at);
    cursor.store.set(text, at + count.length);
    return this;
  }

  /** The code of the next character, or -1 if no whole one remains. The position stays. */
  peekChar(): number;
  peekChar(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("peekChar", index, next);
    const cursor = this[CURSOR];
    const size = cursor.sizeOfChars(1);
    return size === 0 ? -1 : decodeReplacing(cursor.content().subarray(0, size)).charCodeAt(0);
  }

  /** Reads one UTF-8 character. One that needs two UTF-16 units is a `RangeError`: read it with `getChars(2)`. */
  getChar(): string;
  getChar(index?: unknown, next?: unknown): string {
    if (index !== undefined) check.read("getChar", index, next);
    const cursor = this[CURSOR];
    const char = cursor.takeChars(1);
    if (char === "") throw cursor.underflow(cursor.remaining + 1);
    return char;
  }

  /** Writes a string of one UTF-16 unit as UTF-8. */
  putChar(value: string): this;
  putChar(value: string, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "string") check.call("putChar", [value, next, list], STRING);
    checkChar(value);
    this[CURSOR].putBytes(encodeStrictly(value));
    return this;
  }

  /** Reads UTF-8 until it has `count` UTF-16 units or reaches the limit. Splitting a pair is a `RangeError`. */
  getChars(count: number): string;
  /** Reads up to `count` UTF-16 units into `target` from `index` on, and returns how many it read. */
  getChars(target: string[], index: number, count: number): number;
  getChars(target: number | string[], index = 0, count = 0): string | number {
    if (typeof target === "number") {
      check.call("getChars", arguments, INDEX);
      return this[CURSOR].takeChars(target);
    }
    check.call("getChars", arguments, CHAR_ARRAY, OPTIONAL_INDEX, OPTIONAL_INDEX);
    const room = target.length - checkRange("index", index, target.length);
    const text = this[CURSOR].takeChars(checkRange("count", count, room));
    for (let at = 0; at < text.length; at++) target[index + at] = text[at];
    return text.length;
  }

  /** Writes `count` UTF-16 units from `index` (by default all) as UTF-8, with no count before them. */
  putChars(chars: string | readonly string[], index = 0, count?: number): this {
    check.call("putChars", arguments, CHARS, OPTIONAL_INDEX, OPTIONAL_INDEX);
    const left = chars.length - checkRange("index", index, chars.length);
    const part = chars.slice(index, index + checkRange("count", count ?? left, left));
    if (typeof part !== "string") for (const char of part) check.call("putChars", [char], CHAR);
    this[CURSOR].putBytes(encodeStrictly(typeof part === "string" ? part : part.join("")));
    return this;
  }

  /** Reads `count` bytes into a new array, or fewer if it reaches the limit. */
  getBytes(count: number): Uint8Array<ArrayBuffer>;
  /** Reads up to `count` bytes into `target` from `index` on, and returns how many it read. */
  getBytes(target: ByteSource, index?: number, count?: number): number;
  getBytes(target: number | ByteSource, index?: number, count?: number): Uint8Array | number {
    const cursor = this[CURSOR];
    if (typeof target === "number") {
      check.call("getBytes", arguments, INDEX);
      return cursor.store.slice(cursor.take(Math.min(checkRange("count", target), cursor.remaining)), cursor.cursor);
    }
    check.range("getBytes", target, index, count);
    return cursor.takeInto(rangeOf(bytesToFill(target), index, count).subarray(0, cursor.remaining));
  }

  /** Writes `count` bytes of `source` from `index`; by default all of it. */
  putBytes(source: ByteSource, index?: number, count?: number): this {
    check.range("putBytes", source, index, count);
    this[CURSOR].putBytes(rangeOf(peekBytes(source), index, count));
    return this;
  }

  /** The state of the cursor: `BinaryBuffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this[CURSOR].describe("BinaryBuffer");
  }
}
