import { checkRange, MAX_LENGTH } from "../core/arguments.ts";
import { ByteStore } from "../core/byte-store.ts";
import { shortage } from "../core/bytes-error.ts";
import { EOFError } from "../flash/errors.ts";
import { BufferOverflowError } from "../nio/errors.ts";

/**
 * Ejscript's cursor, `0 <= readPosition <= writePosition <= length`, and its callbacks. A callback is called again
 * only while it makes progress, and never from within itself, so none can be made to loop for ever.
 */
export abstract class StreamStore extends ByteStore {
  /** Called when a read finds too few bytes, to write more. Adding none means the end of the input. Default null. */
  input: ((stream: this) => unknown) | null = null;
  /** Called by `flush` and when a write lacks room, to read what is waiting. Default null. */
  output: ((stream: this) => unknown) | null = null;
  /** Whether the stream grows when a write lacks room. */
  readonly growable: boolean;

  private reading = 0;
  private writing = 0;
  private isFilling = false;
  private isDraining = false;

  /** A stream with room for `size` bytes (default 1,024) that grows only if `growable` (default false). */
  constructor(size = 1024, growable = false) {
    super(new Uint8Array(checkRange("size", size)), "littleEndian");
    this.growable = growable;
  }

  /** The size of the storage, whatever has been written. */
  get length(): number {
    return this.store.length;
  }

  /** How many bytes are written and not yet read. */
  get available(): number {
    return this.writing - this.reading;
  }

  /** How many bytes fit between the write position and the end of the storage. */
  get room(): number {
    return this.store.length - this.writing;
  }

  /** Where the next read happens: from 0 to `writePosition`. */
  get readPosition(): number {
    return this.reading;
  }

  set readPosition(value: number) {
    this.reading = checkRange("read position", value, this.writing);
  }

  /** Where the next write happens: from 0 to `length`. Lowering it pulls `readPosition` along. */
  get writePosition(): number {
    return this.writing;
  }

  set writePosition(value: number) {
    this.writing = checkRange("write position", value, this.store.length);
    this.reading = Math.min(this.reading, this.writing);
  }

  /** Sets both positions to 0 if nothing is unread. */
  reset(): void {
    if (this.available === 0) this.writePosition = 0;
  }

  /**
   * Hands the unread bytes to `output` and sets both positions to 0. With no callback they are discarded. Any that a
   * callback does not take stay, at the start of the storage.
   */
  flush(): void {
    if (this.output) this.drain();
    else this.writePosition = 0;
  }

  /** Drops the callbacks and any unread bytes. If `graceful`, it flushes first, and keeps what `output` leaves. */
  close(graceful = false): void {
    if (graceful) this.flush();
    else this.writePosition = 0;
    this.input = this.output = null;
  }

  protected liveContent(): Uint8Array {
    return this.store.subarray(this.reading, this.writing);
  }

  /** Asks `input` for more until `size` bytes are unread, and returns how many of them are. */
  protected fill(size: number): number {
    if (this.available < size && !this.isFilling) {
      this.isFilling = true;
      try {
        for (let before = -1; this.input && this.available > before && this.available < size; ) {
          before = this.available;
          this.moveToStart();
          this.input(this);
        }
      } finally {
        this.isFilling = false;
      }
    }
    return Math.min(size, this.available);
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. It may replace the store. */
  protected take(size: number): number {
    if (this.fill(size) < size) throw new EOFError(shortage(size, this.reading, this.available), this.reading);
    this.reading += size;
    return this.reading - size;
  }

  /** Tries `output`, then growth, to make room for `size` bytes, and returns how many of them fit. */
  protected makeRoom(size: number): number {
    if (this.room < size) this.drain();
    return this.fitAt(this.writing, size);
  }

  /** Grows, if that is allowed, to hold `size` bytes at `index`, and returns how many of them fit. */
  protected fitAt(index: number, size: number): number {
    if (this.growable && size > 0) this.reserve(Math.min(index + size, MAX_LENGTH));
    return Math.max(0, Math.min(size, this.store.length - index));
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  protected claim(size: number): number {
    if (this.makeRoom(size) < size) throw this.overflow(size, this.writing);
    this.writing += size;
    return this.writing - size;
  }

  protected overflow(size: number, index: number): Error {
    const left = Math.max(0, this.store.length - index);
    return new BufferOverflowError(`The stream is full. ${shortage(size, index, left)}`, index);
  }

  private drain(): void {
    if (!this.output || this.isDraining) return;
    this.isDraining = true;
    try {
      for (let before = Infinity; this.available > 0 && this.available < before; ) {
        before = this.available;
        this.output?.(this);
      }
    } finally {
      this.isDraining = false;
    }
    this.moveToStart();
  }

  private moveToStart(): void {
    if (this.reading === 0) return;
    this.store.copyWithin(0, this.reading, this.writing);
    this.writing -= this.reading;
    this.reading = 0;
  }
}
