// biome-ignore-all lint/complexity/noArguments: surplus arguments are checked, and must stay out of the signatures
import { checkRange } from "../core/arguments.ts";
import { CURSOR } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { CallChecks, INDEX, NUMBER } from "../core/call-checks.ts";
import type { ByteOrder } from "../core/cursor.ts";
import { CHAR_ELEMENT, type Element, INT64_ELEMENT } from "./elements.ts";
import { BufferOverflowError, BufferUnderflowError } from "./errors.ts";
import { NioBuffer } from "./nio-buffer.ts";
import { NioCursor } from "./nio-cursor.ts";

const check = /* @__PURE__ */ new CallChecks(NUMBER, {
  write: { bytes: "Put one element at a time." },
  fill: "Get one element at a time.",
  index: () => "For an index, use getAt() or putAt().",
});

class TypedCursor<Value, Written> extends NioCursor {
  readonly element: Element<Value, Written>;

  constructor(element: Element<Value, Written>, store: Uint8Array, order: ByteOrder, locked: boolean) {
    super(store, order);
    this.element = element;
    this.locked = locked;
    this.end = this.capacity;
  }

  override get elementSize(): number {
    // The base class's constructor reads this getter before `element` is set.
    return this.element?.size ?? 1;
  }

  override get capacity(): number {
    return Math.floor(this.store.length / this.elementSize);
  }

  readable(size: number): number {
    if (this.remaining < size) throw new BufferUnderflowError(shortage(this.elementSize, this.cursor, 0), this.cursor);
    return this.cursor;
  }

  writable(size: number): number {
    this.checkWritable();
    if (this.remaining < size) throw new BufferOverflowError(shortage(this.elementSize, this.cursor, 0), this.cursor);
    return this.cursor;
  }

  getAt(index: number): Value {
    return this.element.get(this.storeView, this.offsetOf(index), this.isLittle);
  }

  putAt(index: number, value: Written): void {
    this.checkWritable();
    this.element.set(this.storeView, this.offsetOf(index), value, this.isLittle);
  }

  private offsetOf(index: number): number {
    const { size } = this.element;
    const at = checkRange("index", index, this.end - 1) * size;
    this.checkMemory(at + size);
    return at;
  }
}

/**
 * A view of a `ByteBuffer` as elements of one type, made by methods such as `asInt32Buffer()`. It shares the buffer's
 * memory, and has its own cursor, which counts elements. `Written` is the type that a write accepts.
 * @example
 * ```ts
 * import { ByteBuffer } from "@amfkit/bytes";
 *
 * const buffer = ByteBuffer.allocate(8);
 * buffer.asInt32Buffer().put(7).put(9);
 * console.log(buffer.getInt32At(4)); // => 9
 * ```
 */
export class TypedBuffer<Value, Written = Value> extends NioBuffer {
  /** @internal */
  declare readonly [CURSOR]: TypedCursor<Value, Written>;

  /** @internal */
  constructor(element: Element<Value, Written>, store: Uint8Array, order: ByteOrder, locked: boolean) {
    super(new TypedCursor(element, store, order, locked));
  }

  get capacity(): number {
    return this[CURSOR].capacity;
  }

  /** The byte order that the `ByteBuffer` had when this view was made. */
  get order(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  /** Reads the next element. */
  get(): Value;
  get(index?: unknown, next?: unknown): Value {
    if (index !== undefined) check.read("get", index, next);
    const cursor = this[CURSOR];
    const value = cursor.getAt(cursor.readable(1));
    cursor.cursor++;
    return value;
  }

  /** Writes the next element. */
  put(value: Written): this;
  put(value: Written, next?: unknown, list?: unknown): this {
    const cursor = this[CURSOR];
    const { parameter } = cursor.element;
    if (next !== undefined || !parameter.accepts(value)) check.call("put", [value, next, list], parameter);
    cursor.putAt(cursor.writable(1), value);
    cursor.cursor++;
    return this;
  }

  /** Reads the element at `index`. */
  getAt(index: number): Value;
  getAt(index: number, next?: unknown, list?: unknown): Value {
    if (next !== undefined || typeof index !== "number") check.call("getAt", [index, next, list], INDEX);
    return this[CURSOR].getAt(index);
  }

  /** Writes the element at `index`. */
  putAt(index: number, value: Written): this {
    const cursor = this[CURSOR];
    check.call("putAt", arguments, INDEX, cursor.element.parameter);
    cursor.putAt(index, value);
    return this;
  }

  /** Moves the remaining elements to the start, and makes ready to write after them. */
  compact(): this {
    this[CURSOR].compact();
    return this;
  }

  /** A view of the remaining elements, with a cursor of its own. */
  slice(): TypedBuffer<Value, Written>;
  slice(index?: unknown): TypedBuffer<Value, Written> {
    if (index !== undefined) check.call("slice", [index]);
    return typedViewOf(this[CURSOR], this[CURSOR].element);
  }

  /** A view of the same elements, with a copy of the cursor. */
  duplicate(): TypedBuffer<Value, Written> {
    const { element, store, byteOrder, locked } = this[CURSOR];
    return this.copyCursorTo(new TypedBuffer(element, store, byteOrder, locked));
  }

  /** A read-only {@link duplicate}. */
  asReadOnlyBuffer(): TypedBuffer<Value, Written> {
    const { element, store, byteOrder } = this[CURSOR];
    return this.copyCursorTo(new TypedBuffer(element, store, byteOrder, true));
  }

  /** The state of the cursor: `Int64Buffer[pos=0 lim=3 cap=4]`. A `CharBuffer` gives its remaining text, as in Java. */
  override toString(): string {
    const cursor = this[CURSOR];
    if (cursor.element.name !== CHAR_ELEMENT.name) return cursor.describe(`${cursor.element.name}Buffer`);
    return Array.from({ length: cursor.remaining }, (_, step) => cursor.getAt(cursor.cursor + step)).join("");
  }
}

/** A view of what remains at `cursor`, with its byte order, and read-only if it is. */
export function typedViewOf<Value, Written>(
  cursor: NioCursor,
  element: Element<Value, Written>,
): TypedBuffer<Value, Written> {
  return new TypedBuffer(element, cursor.content(), cursor.byteOrder, cursor.locked);
}

/** Java's `ShortBuffer`, from `asInt16Buffer()`. */
export type Int16Buffer = TypedBuffer<number>;
/** Java's `IntBuffer`, from `asInt32Buffer()`. */
export type Int32Buffer = TypedBuffer<number>;
/** Java's `FloatBuffer`, from `asFloat32Buffer()`. */
export type Float32Buffer = TypedBuffer<number>;
/** Java's `DoubleBuffer`, from `asFloat64Buffer()`. */
export type Float64Buffer = TypedBuffer<number>;
/** Java's `CharBuffer`, from `asCharBuffer()`. An element is a string of one UTF-16 unit. */
export type CharBuffer = TypedBuffer<string>;

/**
 * Java's `LongBuffer`, from `asInt64Buffer()`. Unlike the other views it is a class, for compatibility with earlier
 * releases.
 * @example
 * ```ts
 * import { ByteBuffer } from "@amfkit/bytes";
 *
 * const longs = ByteBuffer.allocate(16).asInt64Buffer();
 * console.log(longs.put(2n ** 60n).getAt(0)); // => 1152921504606846976n
 * ```
 */
export class Int64Buffer extends TypedBuffer<bigint, bigint | number> {
  /** Use `asInt64Buffer()`: the package exports only the type of this class. */
  constructor(store: Uint8Array, order: ByteOrder, locked = false) {
    super(INT64_ELEMENT, store, order, locked);
  }
}
