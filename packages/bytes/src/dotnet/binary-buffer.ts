import { checkChar, checkRange, rangeOf } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { BytesError } from "../core/bytes-error.ts";
import { grow } from "../core/growth.ts";
import { NumberBuffer } from "../nio/number-buffer.ts";
import { DECIMAL_SIZE, decodeDecimal, encodeDecimal } from "./decimal.ts";
import { characterSize, decodeCount, decodeReplacing, encodeCount, encodeStrictly } from "./text.ts";

function storeFor(source: number | ByteSource): Uint8Array {
  if (typeof source === "number") return new Uint8Array(checkRange("capacity", source));
  const content = asBytes(source);
  // Not instanceof, so that a buffer from another version of this package counts.
  return "getDecimal" in source ? (source as BinaryBuffer).bytes : content.slice();
}

/**
 * Diffusion's `NewByteBuffer`: the little-endian layout of .NET's `BinaryWriter`, with `flip` and `compact`. It grows
 * as it is written. A read past the limit throws a `BufferUnderflowError`, and a call that throws changes nothing.
 */
export class BinaryBuffer extends NumberBuffer {
  /** The end of the bytes that were given or written. */
  private written: number;

  /** An empty buffer with room for `source` bytes, or a copy of some bytes or of another buffer's `bytes`. */
  constructor(source: number | ByteSource = 0) {
    super(storeFor(source), "littleEndian");
    this.written = typeof source === "number" ? 0 : this.store.length;
  }

  /** The size of the memory. It cannot be set below `length`. */
  get capacity(): number {
    return this.store.length;
  }

  set capacity(value: number) {
    if (checkRange("capacity", value) < this.length) {
      throw new RangeError(`A capacity of ${value} is too small for the ${this.length} bytes in the buffer.`);
    }
    this.useStore(grow(this.store, Math.min(value, this.store.length), value, value));
    this.limit = Math.min(this.end, value);
    this.written = Math.min(this.written, value);
  }

  /** How many bytes of data lie before the limit. Room that was never written, or was cleared, does not count. */
  get length(): number {
    return Math.min(this.written, this.end);
  }

  /** A copy of the first `length` bytes, whatever the position. */
  get bytes(): Uint8Array<ArrayBuffer> {
    return this.store.slice(0, this.length);
  }

  override clear(): this {
    this.written = 0;
    return super.clear();
  }

  override compact(): this {
    const kept = Math.max(0, this.length - this.cursor);
    super.compact().written = kept;
    return this;
  }

  /** Reads one byte; anything but 0 is true. */
  getBoolean(): boolean {
    return this.get() !== 0;
  }

  /** Writes one byte, 1 or 0. */
  putBoolean(value: boolean): this {
    return this.put(value ? 1 : 0);
  }

  /** .NET's name for `getInt8`. */
  getSByte(): number {
    return this.getInt8();
  }

  /** The inverse of {@link getSByte}. */
  putSByte(value: number): this {
    return this.putInt8(value);
  }

  /** .NET's name for `getInt16`. */
  getShort(): number {
    return this.getInt16();
  }

  /** The inverse of {@link getShort}. */
  putShort(value: number): this {
    return this.putInt16(value);
  }

  /** .NET's name for `getUint16`. */
  getUInt16(): number {
    return this.getUint16();
  }

  /** The inverse of {@link getUInt16}. */
  putUInt16(value: number): this {
    return this.putUint16(value);
  }

  /** .NET's name for `getUint32`. */
  getUInt32(): number {
    return this.getUint32();
  }

  /** The inverse of {@link getUInt32}. */
  putUInt32(value: number): this {
    return this.putUint32(value);
  }

  /** .NET's name for `getInt64`. */
  getLong(): bigint {
    return this.getInt64();
  }

  /** The inverse of {@link getLong}. */
  putLong(value: bigint | number): this {
    return this.putInt64(value);
  }

  /** .NET's name for `getUint64`. */
  getUInt64(): bigint {
    return this.getUint64();
  }

  /** The inverse of {@link getUInt64}. */
  putUInt64(value: bigint | number): this {
    return this.putUint64(value);
  }

  /** .NET's name for `getFloat32`. */
  getFloat(): number {
    return this.getFloat32();
  }

  /** The inverse of {@link getFloat}. */
  putFloat(value: number): this {
    return this.putFloat32(value);
  }

  /** .NET's name for `getFloat64`. */
  getDouble(): number {
    return this.getFloat64();
  }

  /** The inverse of {@link getDouble}. */
  putDouble(value: number): this {
    return this.putFloat64(value);
  }

  /**
   * Reads a 16-byte decimal as an exact string, such as `"1.50"`.
   * @throws BytesError `MALFORMED` if its scale is over 28 or a reserved bit is set.
   */
  getDecimal(): string {
    const at = this.cursor;
    if (this.remaining < DECIMAL_SIZE) throw this.underflow(DECIMAL_SIZE);
    const text = decodeDecimal(this.store.subarray(at, at + DECIMAL_SIZE));
    if (text === undefined) throw new BytesError("MALFORMED", `The bytes at position ${at} are not a decimal.`, at);
    this.take(DECIMAL_SIZE);
    return text;
  }

  /** Writes a 16-byte decimal, keeping trailing zeros. A value that would need rounding is a `RangeError`. */
  putDecimal(value: string | bigint | number): this {
    return this.putRange(encodeDecimal(String(value)));
  }

  /** Reads a byte count of seven bits a byte, then that much UTF-8. Bad UTF-8 becomes U+FFFD. */
  getString(): string {
    const { count, size } = decodeCount(this.rest(), this.cursor);
    return decodeReplacing(this.store.subarray(this.take(size + count) + size, this.cursor));
  }

  /** Writes a byte count of seven bits a byte, then UTF-8. A lone surrogate is a `RangeError`. */
  putString(value: string): this {
    const text = encodeStrictly(value);
    const count = encodeCount(text.length);
    const at = this.claim(count.length + text.length);
    this.store.set(count, at);
    this.store.set(text, at + count.length);
    return this;
  }

  /** The code of the next character, or -1 if no whole one remains. The position stays. */
  peekChar(): number {
    const size = this.sizeOfChars(1);
    return size === 0 ? -1 : decodeReplacing(this.rest().subarray(0, size)).charCodeAt(0);
  }

  /** Reads one UTF-8 character. One that needs two UTF-16 units is a `RangeError`: read it with `getChars(2)`. */
  getChar(): string {
    const char = this.getChars(1);
    if (char === "") throw this.underflow(this.remaining + 1);
    return char;
  }

  /** Writes a string of one UTF-16 unit as UTF-8. */
  putChar(value: string): this {
    checkChar(value);
    return this.putChars(value);
  }

  /** Reads UTF-8 until it has `count` UTF-16 units or reaches the limit. Splitting a pair is a `RangeError`. */
  getChars(count: number): string;
  /** Reads up to `count` UTF-16 units into `target` from `index` on, and returns how many it read. */
  getChars(target: string[], index: number, count: number): number;
  getChars(target: number | string[], index = 0, count = 0): string | number {
    if (typeof target === "number") {
      return decodeReplacing(this.store.subarray(this.take(this.sizeOfChars(target)), this.cursor));
    }
    const text = this.getChars(checkRange("count", count, target.length - checkRange("index", index, target.length)));
    for (let at = 0; at < text.length; at++) target[index + at] = text[at];
    return text.length;
  }

  /** Writes `count` UTF-16 units from `index` (by default all) as UTF-8, with no count before them. */
  putChars(chars: string | readonly string[], index = 0, count: number = chars.length - index): this {
    const end = checkRange("index", index, chars.length) + checkRange("count", count, chars.length - index);
    const part = chars.slice(index, end);
    return this.putRange(encodeStrictly(typeof part === "string" ? part : part.join("")));
  }

  /** Reads `count` bytes into a new array, or fewer if it reaches the limit. */
  getBytes(count: number): Uint8Array<ArrayBuffer>;
  /** Reads up to `count` bytes into `target` from `index` on, and returns how many it read. */
  getBytes(target: ByteSource, index?: number, count?: number): number;
  getBytes(target: number | ByteSource, index?: number, count?: number): Uint8Array | number {
    if (typeof target === "number") {
      return this.store.slice(this.take(Math.min(checkRange("count", target), this.remaining)), this.cursor);
    }
    return this.takeInto(rangeOf(target, index, count).subarray(0, this.remaining));
  }

  /** Writes `count` bytes of `source` from `index`; by default all of it. */
  putBytes(source: ByteSource, index?: number, count?: number): this {
    return this.putRange(rangeOf(source, index, count));
  }

  /** The state of the cursor: `BinaryBuffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this.describe("BinaryBuffer");
  }

  protected override claim(size: number): number {
    const at = super.claim(size);
    this.written = Math.max(this.written, this.cursor);
    return at;
  }

  protected makeRoom(size: number): void {
    this.reserve(checkRange("length", this.cursor + size));
    this.end = this.cursor + size;
  }

  /** How many bytes the next `count` UTF-16 units take, or as many of them as are there whole. */
  private sizeOfChars(count: number): number {
    const rest = this.rest();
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
