import { toInt64 } from "../core/arguments.ts";
import { CURSOR } from "../core/byte-store.ts";
import { CallChecks, INDEX, INT64, NUMBER } from "../core/call-checks.ts";
import { getUint24, setUint24 } from "../core/uint24.ts";
import { NioBuffer } from "./nio-buffer.ts";
import type { ByteCursor } from "./nio-cursor.ts";

export const check = /* @__PURE__ */ new CallChecks(NUMBER, {
  write: {
    bytes: "Write a Uint8Array with putBytes(), and a ByteBuffer with putBuffer().",
    string: "Encode text for putBytes(), or use a BinaryBuffer's putString().",
    bigint: "Use putInt64().",
    number: "Write one byte with put().",
  },
  fill: "Use getBytes().",
  index: adviceOnIndex,
});

export function adviceOnIndex(method: string): string {
  if (method.endsWith("At")) return "";
  if (method === "get" || method === "put") return `For an index, use ${method}Uint8At().`;
  return /^(get|put)(Int|Uint|Float|Char)/.test(method) ? `For an index, use ${method}At().` : "Set position first.";
}

function checkWriteAt(method: string, index: unknown, value: unknown, next: unknown, type = NUMBER): void {
  if (typeof index === "number" && typeof value === "number" && next === undefined) return;
  check.call(method, [index, value, next], INDEX, type);
}

/**
 * Fixed-width numbers on a cursor that counts bytes, for `ByteBuffer` and `BinaryBuffer`. Integers wrap to their
 * width. The methods ending in `At` leave the position alone, and throw a `RangeError` beyond the limit.
 */
export abstract class NumberBuffer extends NioBuffer {
  /** @internal */
  declare readonly [CURSOR]: ByteCursor;

  /** Reads an unsigned byte. */
  get(): number;
  get(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("get", index, next);
    return this[CURSOR].getUint8();
  }

  /** Writes the low 8 bits of `value`. */
  put(value: number): this;
  put(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("put", value, next, list);
    this[CURSOR].putInt8(value);
    return this;
  }

  /** Reads a signed byte. */
  getInt8(): number;
  getInt8(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getInt8", index, next);
    return this[CURSOR].getInt8();
  }

  /** Reads a signed byte at `index`. */
  getInt8At(index: number): number;
  getInt8At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getInt8At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getInt8(cursor.readableAt(index, 1));
  }

  /** Writes a signed byte. */
  putInt8(value: number): this;
  putInt8(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putInt8", value, next, list);
    this[CURSOR].putInt8(value);
    return this;
  }

  /** Writes a signed byte at `index`. */
  putInt8At(index: number, value: number): this;
  putInt8At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putInt8At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setInt8(cursor.writableAt(index, 1), value);
    return this;
  }

  /** Reads an unsigned byte. */
  getUint8(): number;
  getUint8(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint8", index, next);
    return this[CURSOR].getUint8();
  }

  /** Reads an unsigned byte at `index`. */
  getUint8At(index: number): number;
  getUint8At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getUint8At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getUint8(cursor.readableAt(index, 1));
  }

  /** Writes an unsigned byte. */
  putUint8(value: number): this;
  putUint8(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUint8", value, next, list);
    this[CURSOR].putInt8(value);
    return this;
  }

  /** Writes an unsigned byte at `index`. */
  putUint8At(index: number, value: number): this;
  putUint8At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putUint8At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setInt8(cursor.writableAt(index, 1), value);
    return this;
  }

  /** Reads a signed 16-bit integer. */
  getInt16(): number;
  getInt16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getInt16", index, next);
    return this[CURSOR].getInt16();
  }

  /** Reads a signed 16-bit integer at `index`. */
  getInt16At(index: number): number;
  getInt16At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getInt16At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getInt16(cursor.readableAt(index, 2), cursor.isLittle);
  }

  /** Writes a signed 16-bit integer. */
  putInt16(value: number): this;
  putInt16(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putInt16", value, next, list);
    this[CURSOR].putInt16(value);
    return this;
  }

  /** Writes a signed 16-bit integer at `index`. */
  putInt16At(index: number, value: number): this;
  putInt16At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putInt16At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setInt16(cursor.writableAt(index, 2), value, cursor.isLittle);
    return this;
  }

  /** Reads an unsigned 16-bit integer. */
  getUint16(): number;
  getUint16(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint16", index, next);
    return this[CURSOR].getUint16();
  }

  /** Reads an unsigned 16-bit integer at `index`. */
  getUint16At(index: number): number;
  getUint16At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getUint16At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getUint16(cursor.readableAt(index, 2), cursor.isLittle);
  }

  /** Writes an unsigned 16-bit integer. */
  putUint16(value: number): this;
  putUint16(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUint16", value, next, list);
    this[CURSOR].putInt16(value);
    return this;
  }

  /** Writes an unsigned 16-bit integer at `index`. */
  putUint16At(index: number, value: number): this;
  putUint16At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putUint16At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setInt16(cursor.writableAt(index, 2), value, cursor.isLittle);
    return this;
  }

  /** Reads an unsigned 24-bit integer. */
  getUint24(): number;
  getUint24(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint24", index, next);
    const cursor = this[CURSOR];
    return getUint24(cursor.storeView, cursor.take(3), cursor.isLittle);
  }

  /** Reads an unsigned 24-bit integer at `index`. */
  getUint24At(index: number): number;
  getUint24At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getUint24At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return getUint24(cursor.storeView, cursor.readableAt(index, 3), cursor.isLittle);
  }

  /** Writes an unsigned 24-bit integer. */
  putUint24(value: number): this;
  putUint24(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUint24", value, next, list);
    const cursor = this[CURSOR];
    const number = value | 0;
    const at = cursor.claim(3);
    setUint24(cursor.storeView, at, number, cursor.isLittle);
    return this;
  }

  /** Writes an unsigned 24-bit integer at `index`. */
  putUint24At(index: number, value: number): this;
  putUint24At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putUint24At", index, value, next);
    const cursor = this[CURSOR];
    const at = cursor.writableAt(index, 3);
    // setUint24 makes two writes, so check first that both will succeed.
    cursor.checkMemory(at + 3);
    setUint24(cursor.storeView, at, value, cursor.isLittle);
    return this;
  }

  /** Reads a signed 32-bit integer. */
  getInt32(): number;
  getInt32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getInt32", index, next);
    return this[CURSOR].getInt32();
  }

  /** Reads a signed 32-bit integer at `index`. */
  getInt32At(index: number): number;
  getInt32At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getInt32At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getInt32(cursor.readableAt(index, 4), cursor.isLittle);
  }

  /** Writes a signed 32-bit integer. */
  putInt32(value: number): this;
  putInt32(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putInt32", value, next, list);
    this[CURSOR].putInt32(value);
    return this;
  }

  /** Writes a signed 32-bit integer at `index`. */
  putInt32At(index: number, value: number): this;
  putInt32At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putInt32At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setUint32(cursor.writableAt(index, 4), value, cursor.isLittle);
    return this;
  }

  /** Reads an unsigned 32-bit integer. */
  getUint32(): number;
  getUint32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getUint32", index, next);
    return this[CURSOR].getUint32();
  }

  /** Reads an unsigned 32-bit integer at `index`. */
  getUint32At(index: number): number;
  getUint32At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getUint32At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getUint32(cursor.readableAt(index, 4), cursor.isLittle);
  }

  /** Writes an unsigned 32-bit integer. */
  putUint32(value: number): this;
  putUint32(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putUint32", value, next, list);
    this[CURSOR].putInt32(value);
    return this;
  }

  /** Writes an unsigned 32-bit integer at `index`. */
  putUint32At(index: number, value: number): this;
  putUint32At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putUint32At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setUint32(cursor.writableAt(index, 4), value, cursor.isLittle);
    return this;
  }

  /** Reads a signed 64-bit integer. */
  getInt64(): bigint;
  getInt64(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("getInt64", index, next);
    return this[CURSOR].getInt64();
  }

  /** Reads a signed 64-bit integer at `index`. */
  getInt64At(index: number): bigint;
  getInt64At(index: number, next?: unknown, list?: unknown): bigint {
    if (next !== undefined || typeof index !== "number") check.call("getInt64At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getBigInt64(cursor.readableAt(index, 8), cursor.isLittle);
  }

  /** Writes a signed 64-bit integer. */
  putInt64(value: bigint | number): this;
  putInt64(value: bigint | number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "bigint") check.call("putInt64", [value, next, list], INT64);
    this[CURSOR].putInt64(value);
    return this;
  }

  /** Writes a signed 64-bit integer at `index`. */
  putInt64At(index: number, value: bigint | number): this;
  putInt64At(index: number, value: bigint | number, next?: unknown): this {
    checkWriteAt("putInt64At", index, value, next, INT64);
    const cursor = this[CURSOR];
    cursor.storeView.setBigInt64(cursor.writableAt(index, 8), toInt64(value), cursor.isLittle);
    return this;
  }

  /** Reads an unsigned 64-bit integer. */
  getUint64(): bigint;
  getUint64(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("getUint64", index, next);
    return this[CURSOR].getUint64();
  }

  /** Reads an unsigned 64-bit integer at `index`. */
  getUint64At(index: number): bigint;
  getUint64At(index: number, next?: unknown, list?: unknown): bigint {
    if (next !== undefined || typeof index !== "number") check.call("getUint64At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getBigUint64(cursor.readableAt(index, 8), cursor.isLittle);
  }

  /** Writes an unsigned 64-bit integer. */
  putUint64(value: bigint | number): this;
  putUint64(value: bigint | number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "bigint") check.call("putUint64", [value, next, list], INT64);
    this[CURSOR].putInt64(value);
    return this;
  }

  /** Writes an unsigned 64-bit integer at `index`. */
  putUint64At(index: number, value: bigint | number): this;
  putUint64At(index: number, value: bigint | number, next?: unknown): this {
    checkWriteAt("putUint64At", index, value, next, INT64);
    const cursor = this[CURSOR];
    cursor.storeView.setBigInt64(cursor.writableAt(index, 8), toInt64(value), cursor.isLittle);
    return this;
  }

  /** Reads a 32-bit float. */
  getFloat32(): number;
  getFloat32(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getFloat32", index, next);
    return this[CURSOR].getFloat32();
  }

  /** Reads a 32-bit float at `index`. */
  getFloat32At(index: number): number;
  getFloat32At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getFloat32At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getFloat32(cursor.readableAt(index, 4), cursor.isLittle);
  }

  /** Writes a 32-bit float. */
  putFloat32(value: number): this;
  putFloat32(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putFloat32", value, next, list);
    this[CURSOR].putFloat32(value);
    return this;
  }

  /** Writes a 32-bit float at `index`. */
  putFloat32At(index: number, value: number): this;
  putFloat32At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putFloat32At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setFloat32(cursor.writableAt(index, 4), value, cursor.isLittle);
    return this;
  }

  /** Reads a 64-bit float. */
  getFloat64(): number;
  getFloat64(index?: unknown, next?: unknown): number {
    if (index !== undefined) check.read("getFloat64", index, next);
    return this[CURSOR].getFloat64();
  }

  /** Reads a 64-bit float at `index`. */
  getFloat64At(index: number): number;
  getFloat64At(index: number, next?: unknown, list?: unknown): number {
    if (next !== undefined || typeof index !== "number") check.call("getFloat64At", [index, next, list], INDEX);
    const cursor = this[CURSOR];
    return cursor.storeView.getFloat64(cursor.readableAt(index, 8), cursor.isLittle);
  }

  /** Writes a 64-bit float. */
  putFloat64(value: number): this;
  putFloat64(value: number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "number") check.number("putFloat64", value, next, list);
    this[CURSOR].putFloat64(value);
    return this;
  }

  /** Writes a 64-bit float at `index`. */
  putFloat64At(index: number, value: number): this;
  putFloat64At(index: number, value: number, next?: unknown): this {
    checkWriteAt("putFloat64At", index, value, next);
    const cursor = this[CURSOR];
    cursor.storeView.setFloat64(cursor.writableAt(index, 8), value, cursor.isLittle);
    return this;
  }

  /** Moves the remaining bytes to the start, and makes ready to write after them. The mark is dropped. */
  compact(): this {
    this[CURSOR].compact();
    return this;
  }

  /** Makes the limit at least `position + size` in a writable buffer, or throws. It may replace the store. */
  protected makeRoom(size: number): void {
    this[CURSOR].makeRoom(size);
  }

  protected rest(): Uint8Array {
    return this[CURSOR].content();
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. */
  protected take(size: number): number {
    return this[CURSOR].take(size);
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. */
  protected claim(size: number): number {
    return this[CURSOR].claim(size);
  }

  /** Fills `target`, and returns its length. */
  protected takeInto(target: Uint8Array): number {
    return this[CURSOR].takeInto(target);
  }

  protected putRange(bytes: Uint8Array): this {
    this[CURSOR].putBytes(bytes);
    return this;
  }

  protected underflow(size: number): Error {
    return this[CURSOR].underflow(size);
  }
}
