import { checkRange } from "../core/arguments.ts";
import { ByteStore } from "../core/byte-store.ts";
import { InvalidMarkError, ReadOnlyBufferError } from "./errors.ts";

const NO_MARK = -1;

/** Java's `Buffer`: a cursor with `0 <= mark <= position <= limit <= capacity`, counted in the buffer's elements. */
export abstract class NioBuffer extends ByteStore {
  protected cursor = 0;
  protected end: number = this.store.length;
  protected marked: number = NO_MARK;
  protected locked = false;

  /** How many elements the buffer holds. */
  abstract get capacity(): number;

  /** The index of the next element to read or write. Setting it below the mark drops the mark. */
  get position(): number {
    return this.cursor;
  }

  set position(value: number) {
    this.cursor = checkRange("position", value, this.end);
    if (this.marked > value) this.marked = NO_MARK;
  }

  /** The index of the first element that is not to be read or written. Lowering it pulls the position along. */
  get limit(): number {
    return this.end;
  }

  set limit(value: number) {
    this.end = checkRange("limit", value, this.capacity);
    if (this.cursor > value) this.position = value;
  }

  /** How many elements lie between the position and the limit. */
  get remaining(): number {
    return this.end - this.cursor;
  }

  /** Whether any element lies between the position and the limit. */
  get hasRemaining(): boolean {
    return this.cursor < this.end;
  }

  /** Whether writes are refused. */
  get isReadOnly(): boolean {
    return this.locked;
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
    this.marked = this.cursor;
    return this;
  }

  /** Drops the mark. */
  clearMark(): this {
    this.marked = NO_MARK;
    return this;
  }

  /**
   * Moves back to the mark, which stays.
   * @throws InvalidMarkError if there is none.
   */
  reset(): this {
    if (this.marked === NO_MARK) throw new InvalidMarkError();
    return this.setPosition(this.marked);
  }

  /** Moves to 0 and drops the mark. */
  rewind(): this {
    this.cursor = 0;
    return this.clearMark();
  }

  /** Turns from writing to reading: the limit becomes the position, then as {@link rewind}. */
  flip(): this {
    this.end = this.cursor;
    return this.rewind();
  }

  /** Makes ready for writing: the limit becomes the capacity, then as {@link rewind}. Nothing is erased. */
  clear(): this {
    this.end = this.capacity;
    return this.rewind();
  }

  protected checkWritable(): void {
    if (this.locked) throw new ReadOnlyBufferError();
  }

  /** Gives `other`, a buffer over the same memory, this one's cursor. */
  protected copyCursorTo<Other extends NioBuffer>(other: Other): Other {
    other.cursor = this.cursor;
    other.end = this.end;
    other.marked = this.marked;
    return other;
  }

  protected describe(name: string): string {
    return `${name}[pos=${this.cursor} lim=${this.end} cap=${this.capacity}]`;
  }
}
