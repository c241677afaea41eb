import { grow } from "./growth.ts";

/** The order of the bytes of a number: most or least significant first. */
export type ByteOrder = "bigEndian" | "littleEndian";

/** A view that reaches every byte of `store`, even one that follows the length of a resizable buffer. */
function wholeViewOf(store: Uint8Array): DataView {
  const buffer: ArrayBufferLike & { resizable?: boolean; growable?: boolean } = store.buffer;
  return new DataView(buffer, store.byteOffset, buffer.resizable || buffer.growable ? undefined : store.byteLength);
}

/**
 * The memory, byte order and growth logic of every buffer class. Each subclass adds its own positions. A buffer keeps
 * all its state in a cursor, so that the state cannot clash with field names in the user's subclasses.
 */
export abstract class Cursor {
  store: Uint8Array;
  storeView: DataView;
  isLittle: boolean;

  constructor(store: Uint8Array, order: ByteOrder) {
    this.store = store;
    this.storeView = wholeViewOf(store);
    this.isLittle = order === "littleEndian";
  }

  /** A live view of the bytes that the buffer stands for. */
  abstract content(): Uint8Array;

  /** What `buffer[index]` does, in the classes that have it. */
  getByteAt?(index: number): number | undefined;
  setByteAt?(index: number, value: number): void;

  /** The content, for a caller that may keep or change it. A read-only buffer returns a copy. */
  liveContent(): Uint8Array {
    return this.content();
  }

  get byteOrder(): ByteOrder {
    return this.isLittle ? "littleEndian" : "bigEndian";
  }

  useStore(store: Uint8Array): void {
    this.store = store;
    this.storeView = wholeViewOf(store);
  }

  /** Makes the store at least `needed` bytes long, keeping the first `used`. */
  reserve(needed: number, used: number = this.store.length): void {
    if (needed > this.store.length) this.useStore(grow(this.store, used, needed));
  }

  /** Throws if the store has fewer than `length` bytes, as happens when its owner shrinks or detaches shared memory. */
  checkMemory(length: number): void {
    if (length <= this.store.length) return;
    throw new TypeError(
      `The buffer's memory was shrunk or detached: ${this.store.length} of ${length} bytes are left.`,
    );
  }
}
