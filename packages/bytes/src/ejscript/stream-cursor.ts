import { checkRange, MAX_LENGTH } from "../core/arguments.ts";
import { shortage } from "../core/bytes-error.ts";
import { ANY, CallChecks, NUMBER } from "../core/call-checks.ts";
import { Cursor } from "../core/cursor.ts";
import { EOFError } from "../flash/errors.ts";
import { BufferOverflowError } from "../nio/errors.ts";
import { cutOf, type Piece, pieceOf } from "./pieces.ts";

export const check = /* @__PURE__ */ new CallChecks(NUMBER, {
  write: { bytes: "Use write().", string: "Use write().", bigint: "Use writeLong()." },
  fill: "Use read().",
  index: () => "For an index, set readPosition or writePosition first, or use getByteAt() or setByteAt().",
});

/** The public fields of a stream that its cursor obeys. */
interface Owner {
  input: ((stream: never) => unknown) | null;
  output: ((stream: never) => unknown) | null;
  readonly growable: boolean;
}

/** Checks a count. In Ejscript, a negative count means "all". */
export function countOrAll(count: number): number {
  return count < 0 ? Infinity : checkRange("count", count);
}

/**
 * Ejscript's cursor, `0 <= reading <= writing <= store.length`, and its callbacks. A callback is called again only
 * while it makes progress, and never from within itself, so none can be made to loop for ever.
 */
export class StreamCursor extends Cursor {
  owner!: Owner;
  reading = 0;
  writing = 0;
  private isFilling = false;
  private isDraining = false;

  get available(): number {
    return this.writing - this.reading;
  }

  get room(): number {
    return this.store.length - this.writing;
  }

  setReadPosition(position: number): void {
    this.reading = checkRange("read position", position, this.writing);
  }

  setWritePosition(position: number): void {
    this.writing = checkRange("write position", position, this.store.length);
    this.reading = Math.min(this.reading, this.writing);
  }

  override getByteAt(index: number): number | undefined {
    return this.store[index];
  }

  override setByteAt(index: number, value: number): void {
    if (typeof value !== "number") check.call("setByteAt", [index, value], ANY, NUMBER);
    const byte = value | 0;
    if (this.fitAt(checkRange("index", index), 1) === 0) throw this.overflow(1, index);
    this.store[index] = byte;
  }

  /** Up to `count` unread bytes. For "all", `input` is asked only if there are none, since it may never run dry. */
  peek(count: number): Uint8Array {
    const wanted = countOrAll(count);
    this.fill(count < 0 ? 1 : wanted);
    return this.content().subarray(0, wanted);
  }

  /** Writes the values in turn until one does not fit, and returns how many bytes it wrote. */
  write(values: unknown[]): number {
    const pieces = Array.from(values, (value) => pieceOf(value, this.isLittle));
    // Copy any piece that is a view of this stream's own store, because making room can move those bytes.
    for (const piece of pieces) if (piece.bytes.buffer === this.store.buffer) piece.bytes = piece.bytes.slice();
    let total = 0;
    for (const piece of pieces) {
      const size = this.writePiece(piece);
      total += size;
      if (size < piece.bytes.length) break;
    }
    return total;
  }

  content(): Uint8Array {
    return this.store.subarray(this.reading, this.writing);
  }

  /** Asks `input` for more until `size` bytes are unread, and returns how many of them are. */
  fill(size: number): number {
    if (this.available < size && !this.isFilling) {
      this.isFilling = true;
      try {
        for (let before = -1; this.owner.input && this.available > before && this.available < size; ) {
          before = this.available;
          this.moveToStart();
          this.owner.input(this.owner as never);
        }
      } finally {
        this.isFilling = false;
      }
    }
    return Math.min(size, this.available);
  }

  /** Moves past `size` bytes that are to be read, and returns where they start. It may replace the store. */
  take(size: number): number {
    if (this.fill(size) < size) throw new EOFError(shortage(size, this.reading, this.available), this.reading);
    this.reading += size;
    return this.reading - size;
  }

  /** Tries `output`, then growth, to make room for `size` bytes, and returns how many of them fit. */
  makeRoom(size: number): number {
    if (size <= this.room) return size;
    this.drain();
    return this.fitAt(this.writing, size);
  }

  /** Grows, if that is allowed, to hold `size` bytes at `index`, and returns how many of them fit. */
  fitAt(index: number, size: number): number {
    if (this.owner.growable && size > 0) this.reserve(Math.min(index + size, MAX_LENGTH));
    return Math.max(0, Math.min(size, this.store.length - index));
  }

  /** Moves past `size` bytes that are to be written, and returns where they start. It may replace the store. */
  claim(size: number): number {
    if (this.makeRoom(size) < size) throw this.overflow(size, this.writing);
    this.writing += size;
    return this.writing - size;
  }

  overflow(size: number, index: number): Error {
    const left = Math.max(0, this.store.length - index);
    return new BufferOverflowError(`The stream is full. ${shortage(size, index, left)}`, index);
  }

  drain(): void {
    if (!this.owner.output || this.isDraining) return;
    this.isDraining = true;
    try {
      for (let before = Infinity; this.available > 0 && this.available < before; ) {
        before = this.available;
        this.owner.output?.(this.owner as never);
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

  /** Writes as much as fits. With an `output` callback, a piece larger than the storage passes through in parts. */
  private writePiece(piece: Piece): number {
    let done = 0;
    while (done < piece.bytes.length) {
      const end = cutOf(piece, done + this.makeRoom(piece.bytes.length - done));
      if (end === done) break;
      const at = this.claim(end - done);
      this.store.set(piece.bytes.subarray(done, end), at);
      done = end;
    }
    return done;
  }
}
