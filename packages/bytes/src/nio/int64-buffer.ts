// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkRange, toInt64 } from "../core/arguments.ts";
import { CURSOR } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { CallChecks, INDEX, INT64 } from "../core/call-checks.ts";
import type { ByteOrder } from "../core/cursor.ts";
import { BufferOverflowError, BufferUnderflowError } from "./errors.ts";
import { NioBuffer } from "./nio-buffer.ts";
import { NioCursor } from "./nio-cursor.ts";

const SIZE = 8;

const check = /* @__PURE__ */ new CallChecks(INT64, {
  write: {},
  fill: "",
  index: () => "For an index, use getAt() or putAt().",
});

class Int64Cursor extends NioCursor {
  override get elementSize(): number {
    return SIZE;
  }

  override get capacity(): number {
    return Math.floor(this.store.length / SIZE);
  }

  readable(size: number): number {
    if (this.remaining < size) throw new BufferUnderflowError(shortage(SIZE, this.cursor, 0), this.cursor);
    return this.cursor;
  }

  writable(size: number): number {
    this.checkWritable();
    if (this.remaining < size) throw new BufferOverflowError(shortage(SIZE, this.cursor, 0), this.cursor);
    return this.cursor;
  }

  getAt(index: number): bigint {
    return this.storeView.getBigInt64(this.offsetOf(index), this.isLittle);
  }

  putAt(index: number, value: bigint | number): void {
    this.checkWritable();
    this.storeView.setBigInt64(this.offsetOf(index), toInt64(value), this.isLittle);
  }

  private offsetOf(index: number): number {
    const at = checkRange("index", index, this.end - 1) * SIZE;
    this.checkMemory(at + SIZE);
    return at;
  }
}

/** A view of a `ByteBuffer` as signed 64-bit integers, made by `asInt64Buffer()`. Its cursor counts integers. */
export class Int64Buffer extends NioBuffer {
  /** @internal */
  declare readonly [CURSOR]: Int64Cursor;

  /** Use `asInt64Buffer()`: the package exports only the type of this class. */
  constructor(store: Uint8Array, order: ByteOrder, locked = false) {
    super(new Int64Cursor(store, order));
    this[CURSOR].locked = locked;
  }

  get capacity(): number {
    return this[CURSOR].capacity;
  }

  /** The byte order that the `ByteBuffer` had when this view was made. */
  get order(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  /** Reads the next integer. */
  get(): bigint;
  get(index?: unknown, next?: unknown): bigint {
    if (index !== undefined) check.read("get", index, next);
    const cursor = this[CURSOR];
    const value = cursor.getAt(cursor.readable(1));
    cursor.cursor++;
    return value;
  }

  /** Writes the next integer. */
  put(value: bigint | number): this;
  put(value: bigint | number, next?: unknown, list?: unknown): this {
    if (next !== undefined || typeof value !== "bigint") check.number("put", value, next, list);
    const cursor = this[CURSOR];
    cursor.putAt(cursor.writable(1), value);
    cursor.cursor++;
    return this;
  }

  /** Reads the integer at `index`. */
  getAt(index: number): bigint;
  getAt(index: number, next?: unknown, list?: unknown): bigint {
    if (next !== undefined || typeof index !== "number") check.call("getAt", [index, next, list], INDEX);
    return this[CURSOR].getAt(index);
  }

  /** Writes the integer at `index`. */
  putAt(index: number, value: bigint | number): this {
    check.call("putAt", arguments, INDEX, INT64);
    this[CURSOR].putAt(index, value);
    return this;
  }

  /** Moves the remaining integers to the start, and makes ready to write after them. */
  compact(): this {
    this[CURSOR].compact();
    return this;
  }

  /** A view of the remaining integers, with a cursor of its own. */
  slice(): Int64Buffer;
  slice(index?: unknown): Int64Buffer {
    if (index !== undefined) check.call("slice", [index]);
    const cursor = this[CURSOR];
    return new Int64Buffer(cursor.content(), cursor.byteOrder, cursor.locked);
  }

  /** A view of the same integers, with a copy of the cursor. */
  duplicate(): Int64Buffer {
    const cursor = this[CURSOR];
    return this.copyCursorTo(new Int64Buffer(cursor.store, cursor.byteOrder, cursor.locked));
  }

  /** A read-only {@link duplicate}. */
  asReadOnlyBuffer(): Int64Buffer {
    const cursor = this[CURSOR];
    return this.copyCursorTo(new Int64Buffer(cursor.store, cursor.byteOrder, true));
  }

  /** The state of the cursor: `Int64Buffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this[CURSOR].describe("Int64Buffer");
  }
}
