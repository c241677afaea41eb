import { checkRange, toInt64 } from "../core/arguments.ts";
import { shortage } from "../core/bytes-error.ts";
import { getUint24, setUint24 } from "../core/uint24.ts";
import { BufferUnderflowError } from "./errors.ts";
import { NioBuffer } from "./nio-buffer.ts";

/**
 * Fixed-width numbers on a cursor that counts bytes, for `ByteBuffer` and `BinaryBuffer`. Integers wrap to their
 * width. The methods ending in `At` leave the position alone, and throw a `RangeError` beyond the limit.
 */
export abstract class NumberBuffer extends NioBuffer {
  /** Makes the limit at least `position + size` in a writable buffer, or throws. It may replace the store. */
  protected abstract makeRoom(size: number): void;

  /** Reads an unsigned byte. */
  get(): number {
    return this.getUint8();
  }

  /** Writes the low 8 bits of `value`. */
  put(value: number): this {
    return this.putInt8(value);
  }

  // Each relative write converts its value first, since that can throw, and claims before it reads `storeView`.

  /** Reads a signed byte. */
  getInt8(): number {
    return this.storeView.getInt8(this.take(1));
  }

  /** Reads a signed byte at `index`. */
  getInt8At(index: number): number {
    return this.storeView.getInt8(this.readableAt(index, 1));
  }

  /** Writes a signed byte. */
  putInt8(value: number): this {
    const number = value | 0;
    const at = this.claim(1);
    this.storeView.setInt8(at, number);
    return this;
  }

  /** Writes a signed byte at `index`. */
  putInt8At(index: number, value: number): this {
    this.storeView.setInt8(this.writableAt(index, 1), value);
    return this;
  }

  /** Reads an unsigned byte. */
  getUint8(): number {
    return this.storeView.getUint8(this.take(1));
  }

  /** Reads an unsigned byte at `index`. */
  getUint8At(index: number): number {
    return this.storeView.getUint8(this.readableAt(index, 1));
  }

  /** Writes an unsigned byte. */
  putUint8(value: number): this {
    return this.putInt8(value);
  }

  /** Writes an unsigned byte at `index`. */
  putUint8At(index: number, value: number): this {
    return this.putInt8At(index, value);
  }

  /** Reads a signed 16-bit integer. */
  getInt16(): number {
    return this.storeView.getInt16(this.take(2), this.isLittle);
  }

  /** Reads a signed 16-bit integer at `index`. */
  getInt16At(index: number): number {
    return this.storeView.getInt16(this.readableAt(index, 2), this.isLittle);
  }

  /** Writes a signed 16-bit integer. */
  putInt16(value: number): this {
    const number = value | 0;
    const at = this.claim(2);
    this.storeView.setInt16(at, number, this.isLittle);
    return this;
  }

  /** Writes a signed 16-bit integer at `index`. */
  putInt16At(index: number, value: number): this {
    this.storeView.setInt16(this.writableAt(index, 2), value, this.isLittle);
    return this;
  }

  /** Reads an unsigned 16-bit integer. */
  getUint16(): number {
    return this.storeView.getUint16(this.take(2), this.isLittle);
  }

  /** Reads an unsigned 16-bit integer at `index`. */
  getUint16At(index: number): number {
    return this.storeView.getUint16(this.readableAt(index, 2), this.isLittle);
  }

  /** Writes an unsigned 16-bit integer. */
  putUint16(value: number): this {
    return this.putInt16(value);
  }

  /** Writes an unsigned 16-bit integer at `index`. */
  putUint16At(index: number, value: number): this {
    return this.putInt16At(index, value);
  }

  /** Reads an unsigned 24-bit integer. */
  getUint24(): number {
    return getUint24(this.storeView, this.take(3), this.isLittle);
  }

  /** Reads an unsigned 24-bit integer at `index`. */
  getUint24At(index: number): number {
    return getUint24(this.storeView, this.readableAt(index, 3), this.isLittle);
  }

  /** Writes an unsigned 24-bit integer. */
  putUint24(value: number): this {
    const number = value | 0;
    const at = this.claim(3);
    setUint24(this.storeView, at, number, this.isLittle);
    return this;
  }

  /** Writes an unsigned 24-bit integer at `index`. */
  putUint24At(index: number, value: number): this {
    setUint24(this.storeView, this.writableAt(index, 3), value, this.isLittle);
    return this;
  }

  /** Reads a signed 32-bit integer. */
  getInt32(): number {
    return this.storeView.getInt32(this.take(4), this.isLittle);
  }

  /** Reads a signed 32-bit integer at `index`. */
  getInt32At(index: number): number {
    return this.storeView.getInt32(this.readableAt(index, 4), this.isLittle);
  }

  /** Writes a signed 32-bit integer. */
  putInt32(value: number): this {
    const number = value | 0;
    const at = this.claim(4);
    this.storeView.setUint32(at, number, this.isLittle);
    return this;
  }

  /** Writes a signed 32-bit integer at `index`. */
  putInt32At(index: number, value: number): this {
    this.storeView.setUint32(this.writableAt(index, 4), value, this.isLittle);
    return this;
  }

  /** Reads an unsigned 32-bit integer. */
  getUint32(): number {
    return this.storeView.getUint32(this.take(4), this.isLittle);
  }

  /** Reads an unsigned 32-bit integer at `index`. */
  getUint32At(index: number): number {
    return this.storeView.getUint32(this.readableAt(index, 4), this.isLittle);
  }

  /** Writes an unsigned 32-bit integer. */
  putUint32(value: number): this {
    return this.putInt32(value);
  }

  /** Writes an unsigned 32-bit integer at `index`. */
  putUint32At(index: number, value: number): this {
    return this.putInt32At(index, value);
  }

  /** Reads a signed 64-bit integer. */
  getInt64(): bigint {
    return this.storeView.getBigInt64(this.take(8), this.isLittle);
  }

  /** Reads a signed 64-bit integer at `index`. */
  getInt64At(index: number): bigint {
    return this.storeView.getBigInt64(this.readableAt(index, 8), this.isLittle);
  }

  /** Writes a signed 64-bit integer. */
  putInt64(value: bigint | number): this {
    const number = toInt64(value);
    const at = this.claim(8);
    this.storeView.setBigInt64(at, number, this.isLittle);
    return this;
  }

  /** Writes a signed 64-bit integer at `index`. */
  putInt64At(index: number, value: bigint | number): this {
    this.storeView.setBigInt64(this.writableAt(index, 8), toInt64(value), this.isLittle);
    return this;
  }

  /** Reads an unsigned 64-bit integer. */
  getUint64(): bigint {
    return this.storeView.getBigUint64(this.take(8), this.isLittle);
  }

  /** Reads an unsigned 64-bit integer at `index`. */
  getUint64At(index: number): bigint {
    return this.storeView.getBigUint64(this.readableAt(index, 8), this.isLittle);
  }

  /** Writes an unsigned 64-bit integer. */
  putUint64(value: bigint | number): this {
    return this.putInt64(value);
  }

  /** Writes an unsigned 64-bit integer at `index`. */
  putUint64At(index: number, value: bigint | number): this {
    return this.putInt64At(index, value);
  }

  /** Reads a 32-bit float. */
  getFloat32(): number {
    return this.storeView.getFloat32(this.take(4), this.isLittle);
  }

  /** Reads a 32-bit float at `index`. */
  getFloat32At(index: number): number {
    return this.storeView.getFloat32(this.readableAt(index, 4), this.isLittle);
  }

  /** Writes a 32-bit float. */
  putFloat32(value: number): this {
    const number = +value;
    const at = this.claim(4);
    this.storeView.setFloat32(at, number, this.isLittle);
    return this;
  }

  /** Writes a 32-bit float at `index`. */
  putFloat32At(index: number, value: number): this {
    this.storeView.setFloat32(this.writableAt(index, 4), value, this.isLittle);
    return this;
  }

  /** Reads a 64-bit float. */
  getFloat64(): number {
    return this.storeView.getFloat64(this.take(8), this.isLittle);
  }

  /** Reads a 64-bit float at `index`. */
  getFloat64At(index: number): number {
    return this.storeView.getFloat64(this.readableAt(index, 8), this.isLittle);
  }

  /** Writes a 64-bit float. */
  putFloat64(value: number): this {
    const number = +value;
    const at = this.claim(8);
    this.storeView.setFloat64(at, number, this.isLittle);
    return this;
  }

  /** Writes a 64-bit float at `index`. */
  putFloat64At(index: number, value: number): this {
    this.storeView.setFloat64(this.writableAt(index, 8), value, this.isLittle);
    return this;
  }

  /** Moves the remaining bytes to the start, and makes ready to write after them. The mark is dropped. */
  compact(): this {
    this.checkWritable();
    const { remaining } = this;
    this.store.copyWithin(0, this.cursor, this.end);
    return this.clear().setPosition(remaining);
  }

  /** A read-only buffer hands out a copy, so that nobody can write through it. */
  protected liveContent(): Uint8Array {
    return this.locked ? this.rest().slice() : this.rest();
  }

  protected rest(): Uint8Array {
    return this.store.subarray(this.cursor, this.end);
  }

  // The cursor stays within 31 bits, so `| 0` changes no value. It spares the engine its overflow checks.

  /** Moves past `size` bytes that are to be read, and returns where they start. */
  protected take(size: number): number {
    const at = this.cursor;
    if (size > ((this.end - at) | 0)) throw this.underflow(size);
    this.cursor = (at + size) | 0;
    return at;
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. */
  protected claim(size: number): number {
    const at = this.cursor;
    if (size > ((this.end - at) | 0) || this.locked) this.makeRoom(size);
    this.cursor = (at + size) | 0;
    return at;
  }

  /** Fills `target`, and returns its length. */
  protected takeInto(target: Uint8Array): number {
    target.set(this.store.subarray(this.take(target.length), this.cursor));
    return target.length;
  }

  protected putRange(bytes: Uint8Array): this {
    const at = this.claim(bytes.length);
    this.store.set(bytes, at);
    return this;
  }

  protected underflow(size: number): Error {
    return new BufferUnderflowError(shortage(size, this.cursor, this.remaining), this.cursor);
  }

  private readableAt(index: number, size: number): number {
    return checkRange("index", index, this.end - size);
  }

  private writableAt(index: number, size: number): number {
    this.checkWritable();
    return this.readableAt(index, size);
  }
}
