import { checkRange, toInt64 } from "../core/arguments.ts";
import type { ByteOrder } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { BufferOverflowError, BufferUnderflowError } from "./errors.ts";
import { NioBuffer } from "./nio-buffer.ts";

const SIZE = 8;

/** A view of a `ByteBuffer` as signed 64-bit integers, made by `asInt64Buffer()`. Its cursor counts integers. */
export class Int64Buffer extends NioBuffer {
  /** @internal */
  constructor(store: Uint8Array, order: ByteOrder, locked: boolean) {
    super(store, order);
    this.end = this.capacity;
    this.locked = locked;
  }

  get capacity(): number {
    return Math.floor(this.store.length / SIZE);
  }

  /** The byte order that the `ByteBuffer` had when this view was made. */
  get order(): ByteOrder {
    return this.byteOrder;
  }

  /** Reads the next integer. */
  get(): bigint {
    if (!this.hasRemaining) throw new BufferUnderflowError(shortage(SIZE, this.cursor, 0), this.cursor);
    return this.getAt(this.cursor++);
  }

  /** Writes the next integer. */
  put(value: bigint | number): this {
    this.checkWritable();
    if (!this.hasRemaining) throw new BufferOverflowError(shortage(SIZE, this.cursor, 0), this.cursor);
    this.putAt(this.cursor, value).cursor++;
    return this;
  }

  /** Reads the integer at `index`. */
  getAt(index: number): bigint {
    return this.storeView.getBigInt64(checkRange("index", index, this.end - 1) * SIZE, this.isLittle);
  }

  /** Writes the integer at `index`. */
  putAt(index: number, value: bigint | number): this {
    this.checkWritable();
    this.storeView.setBigInt64(checkRange("index", index, this.end - 1) * SIZE, toInt64(value), this.isLittle);
    return this;
  }

  /** Moves the remaining integers to the start, and makes ready to write after them. */
  compact(): this {
    this.checkWritable();
    const { remaining } = this;
    this.store.set(this.rest());
    return this.clear().setPosition(remaining);
  }

  /** A view of the remaining integers, with a cursor of its own. */
  slice(): Int64Buffer {
    return new Int64Buffer(this.rest(), this.order, this.locked);
  }

  /** A view of the same integers, with a copy of the cursor. */
  duplicate(): Int64Buffer {
    return this.copyCursorTo(new Int64Buffer(this.store, this.order, this.locked));
  }

  /** A read-only {@link duplicate}. */
  asReadOnlyBuffer(): Int64Buffer {
    return this.copyCursorTo(new Int64Buffer(this.store, this.order, true));
  }

  /** The state of the cursor: `Int64Buffer[pos=0 lim=3 cap=4]`. */
  override toString(): string {
    return this.describe("Int64Buffer");
  }

  protected liveContent(): Uint8Array {
    return this.locked ? this.rest().slice() : this.rest();
  }

  private rest(): Uint8Array {
    return this.store.subarray(this.cursor * SIZE, this.end * SIZE);
  }
}
