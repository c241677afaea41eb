import { brand } from "../core/brand.ts";
import { ByteStore, CURSOR } from "../core/byte-store.ts";
import { InvalidMarkError } from "./errors.ts";
import { type NioCursor, NO_MARK } from "./nio-cursor.ts";

/** Java's `Buffer`: a cursor with `0 <= mark <= position <= limit <= capacity`, counted in the buffer's elements. */
export abstract class NioBuffer extends ByteStore {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(NioBuffer, "NioBuffer");

  /** @internal */
  declare readonly [CURSOR]: NioCursor;

  declare protected cursor: number;
  declare protected end: number;
  declare protected marked: number;
  declare protected locked: boolean;

  /** How many elements the buffer holds. */
  abstract get capacity(): number;

  /** The index of the next element to read or write. Setting it below the mark drops the mark. */
  get position(): number {
    return this[CURSOR].cursor;
  }

  set position(value: number) {
    this[CURSOR].setPosition(value);
  }

  /** The index of the first element that is not to be read or written. Lowering it pulls the position along. */
  get limit(): number {
    return this[CURSOR].end;
  }

  set limit(value: number) {
    this[CURSOR].setLimit(value);
  }

  /** How many elements lie between the position and the limit. */
  get remaining(): number {
    return this[CURSOR].remaining;
  }

  /** Whether any element lies between the position and the limit. */
  get hasRemaining(): boolean {
    return this[CURSOR].remaining > 0;
  }

  /** Whether writes are refused. */
  get isReadOnly(): boolean {
    return this[CURSOR].locked;
  }

  /** Sets `position`, for chaining. */
  setPosition(position: number): this {
    this.position = position;
    return this;
  }

  /** Sets `limit`, for chaining. */
  setLimit(limit: number): this {
    this.limit = limit;
    return this;
  }

  /** Remembers the position for {@link reset}. */
  mark(): this {
    const cursor = this[CURSOR];
    cursor.marked = cursor.cursor;
    return this;
  }

  /** Drops the mark. */
  clearMark(): this {
    this[CURSOR].marked = NO_MARK;
    return this;
  }

  /**
   * Moves back to the mark, which stays.
   * @throws InvalidMarkError if there is none.
   */
  reset(): this {
    const cursor = this[CURSOR];
    if (cursor.marked === NO_MARK) throw new InvalidMarkError();
    cursor.setPosition(cursor.marked);
    return this;
  }

  /** Moves to 0 and drops the mark. */
  rewind(): this {
    const cursor = this[CURSOR];
    cursor.restart(0, cursor.end);
    return this;
  }

  /** Switches from writing to reading: sets the limit to the position, moves to 0 and drops the mark. */
  flip(): this {
    const cursor = this[CURSOR];
    cursor.restart(0, cursor.cursor);
    return this;
  }

  /** Prepares for writing: sets the limit to the capacity, moves to 0 and drops the mark. No bytes are erased. */
  clear(): this {
    const cursor = this[CURSOR];
    cursor.restart(0, cursor.capacity);
    return this;
  }

  protected checkWritable(): void {
    this[CURSOR].checkWritable();
  }

  /** Gives `other`, a buffer over the same memory, this one's cursor. */
  protected copyCursorTo<Other extends NioBuffer>(other: Other): Other {
    this[CURSOR].copyTo(other[CURSOR]);
    return other;
  }

  protected describe(name: string): string {
    return this[CURSOR].describe(name);
  }
}
