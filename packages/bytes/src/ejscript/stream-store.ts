import { checkRange } from "../core/arguments.ts";
import { ByteStore, CURSOR } from "../core/byte-store.ts";
import { StreamCursor } from "./stream-cursor.ts";

/** The positions of a `ByteStream`, `0 <= readPosition <= writePosition <= length`, and its callbacks. */
export abstract class StreamStore extends ByteStore {
  /**
   * A callback that writes more bytes to the stream. It is called repeatedly while a read finds too few bytes, until it
   * adds none. A read of everything, such as `readString()` or `readXML()`, calls it only if nothing is unread. The
   * unread bytes move to the start of the storage before each call, so the positions can change even if the read then
   * fails. It is never called from within itself, and its result is ignored. Default null.
   */
  input: ((stream: this) => unknown) | null = null;
  /**
   * A callback that reads bytes out of the stream. It is called by `flush` and when a write lacks room, repeatedly
   * until nothing is unread or it reads nothing. The unread bytes then move to the start of the storage, so the
   * positions can change even if the write fails. It is never called from within itself, and its result is ignored.
   * Default null.
   */
  output: ((stream: this) => unknown) | null = null;
  /** Whether the stream grows when a write lacks room. */
  readonly growable: boolean;

  /** @internal */
  declare readonly [CURSOR]: StreamCursor;

  /** A stream with room for `size` bytes (default 1,024) that grows only if `growable` (default false). */
  constructor(size = 1024, growable = false) {
    super(new StreamCursor(new Uint8Array(checkRange("size", size)), "littleEndian"));
    this[CURSOR].owner = this;
    this.growable = growable;
  }

  /** The size of the storage, whatever has been written. */
  get length(): number {
    return this[CURSOR].store.length;
  }

  /** How many bytes are written and not yet read. */
  get available(): number {
    return this[CURSOR].available;
  }

  /** How many bytes fit between the write position and the end of the storage. */
  get room(): number {
    return this[CURSOR].room;
  }

  /** Where the next read happens: from 0 to `writePosition`. */
  get readPosition(): number {
    return this[CURSOR].reading;
  }

  set readPosition(value: number) {
    this[CURSOR].setReadPosition(value);
  }

  /** Where the next write happens: from 0 to `length`. Lowering it pulls `readPosition` along. */
  get writePosition(): number {
    return this[CURSOR].writing;
  }

  set writePosition(value: number) {
    this[CURSOR].setWritePosition(value);
  }

  /** Sets both positions to 0 if nothing is unread. */
  reset(): void {
    const cursor = this[CURSOR];
    if (cursor.available === 0) cursor.setWritePosition(0);
  }

  /**
   * Hands the unread bytes to `output` and sets both positions to 0. With no callback they are discarded. Any that a
   * callback does not take stay, at the start of the storage.
   */
  flush(): void {
    const cursor = this[CURSOR];
    if (this.output) cursor.drain();
    else cursor.setWritePosition(0);
  }

  /** Drops the callbacks and any unread bytes. If `graceful`, it flushes first, and keeps what `output` leaves. */
  close(graceful = false): void {
    if (graceful) this.flush();
    else this[CURSOR].setWritePosition(0);
    this.input = this.output = null;
  }

  /** Asks `input` for more until `size` bytes are unread, and returns how many of them are. */
  protected fill(size: number): number {
    return this[CURSOR].fill(size);
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. It may replace the store. */
  protected take(size: number): number {
    return this[CURSOR].take(size);
  }

  /** Tries `output`, then growth, to make room for `size` bytes, and returns how many of them fit. */
  protected makeRoom(size: number): number {
    return this[CURSOR].makeRoom(size);
  }

  /** Grows, if that is allowed, to hold `size` bytes at `index`, and returns how many of them fit. */
  protected fitAt(index: number, size: number): number {
    return this[CURSOR].fitAt(index, size);
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  protected claim(size: number): number {
    return this[CURSOR].claim(size);
  }

  protected overflow(size: number, index: number): Error {
    return this[CURSOR].overflow(size, index);
  }
}
