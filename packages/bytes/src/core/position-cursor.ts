import { toInt64 } from "./arguments.ts";
import { Cursor } from "./cursor.ts";

/**
 * A cursor with one position for both reading and writing, and methods for fixed-width numbers. Each method moves the
 * position last. DataView throws first if shared memory was shrunk or detached, so the hot path needs no check.
 */
export abstract class PositionCursor extends Cursor {
  cursor = 0;
  end: number = this.store.length;

  /** Returns the position, or throws if `size` bytes cannot be read there. */
  abstract readable(size: number): number;

  /**
   * Makes room to write `size` bytes at the position, or throws, and returns the position. It may replace the store.
   */
  abstract writable(size: number): number;

  /** Moves past `size` bytes that are to be read, and returns where they start. */
  take(size: number): number {
    const at = this.readable(size);
    if (size > 0) this.checkMemory(at + size);
    this.cursor = at + size;
    return at;
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  claim(size: number): number {
    const at = this.writable(size);
    this.checkMemory(at + size);
    this.cursor = at + size;
    return at;
  }

  putBytes(bytes: Uint8Array): void {
    const at = this.claim(bytes.length);
    this.store.set(bytes, at);
  }

  // A position within the content fits 31 bits, so `| 0` changes no value. It spares the engine its overflow checks.

  getInt8(): number {
    const at = this.readable(1);
    const value = this.storeView.getInt8(at);
    this.cursor = (at + 1) | 0;
    return value;
  }

  getUint8(): number {
    const at = this.readable(1);
    const value = this.storeView.getUint8(at);
    this.cursor = (at + 1) | 0;
    return value;
  }

  getInt16(): number {
    const at = this.readable(2);
    const value = this.storeView.getInt16(at, this.isLittle);
    this.cursor = (at + 2) | 0;
    return value;
  }

  getUint16(): number {
    const at = this.readable(2);
    const value = this.storeView.getUint16(at, this.isLittle);
    this.cursor = (at + 2) | 0;
    return value;
  }

  getInt32(): number {
    const at = this.readable(4);
    const value = this.storeView.getInt32(at, this.isLittle);
    this.cursor = (at + 4) | 0;
    return value;
  }

  getUint32(): number {
    const at = this.readable(4);
    const value = this.storeView.getUint32(at, this.isLittle);
    this.cursor = (at + 4) | 0;
    return value;
  }

  getInt64(): bigint {
    const at = this.readable(8);
    const value = this.storeView.getBigInt64(at, this.isLittle);
    this.cursor = (at + 8) | 0;
    return value;
  }

  getUint64(): bigint {
    const at = this.readable(8);
    const value = this.storeView.getBigUint64(at, this.isLittle);
    this.cursor = (at + 8) | 0;
    return value;
  }

  getFloat32(): number {
    const at = this.readable(4);
    const value = this.storeView.getFloat32(at, this.isLittle);
    this.cursor = (at + 4) | 0;
    return value;
  }

  getFloat64(): number {
    const at = this.readable(8);
    const value = this.storeView.getFloat64(at, this.isLittle);
    this.cursor = (at + 8) | 0;
    return value;
  }

  putInt8(value: number): void {
    const at = this.writable(1);
    this.storeView.setInt8(at, value);
    this.cursor = (at + 1) | 0;
  }

  putInt16(value: number): void {
    const at = this.writable(2);
    this.storeView.setInt16(at, value, this.isLittle);
    this.cursor = (at + 2) | 0;
  }

  putInt32(value: number): void {
    const at = this.writable(4);
    this.storeView.setUint32(at, value, this.isLittle);
    this.cursor = (at + 4) | 0;
  }

  putInt64(value: bigint | number): void {
    const number = toInt64(value);
    const at = this.writable(8);
    this.storeView.setBigInt64(at, number, this.isLittle);
    this.cursor = (at + 8) | 0;
  }

  putFloat32(value: number): void {
    const at = this.writable(4);
    this.storeView.setFloat32(at, value, this.isLittle);
    this.cursor = (at + 4) | 0;
  }

  putFloat64(value: number): void {
    const at = this.writable(8);
    this.storeView.setFloat64(at, value, this.isLittle);
    this.cursor = (at + 8) | 0;
  }
}
