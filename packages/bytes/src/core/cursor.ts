import { grow } from "./growth.ts";

/** The order of the bytes of a number: most or least significant first. */
export type ByteOrder = "bigEndian" | "littleEndian";

/** A view that reaches every byte of `store`, even one that follows the length of a resizable buffer. */
function wholeViewOf(store: Uint8Array): DataView {
  const buffer: ArrayBufferLike & { resizable?: boolean; growable?: boolean } = store.buffer;
  return new DataView(buffer, store.byteOffset, buffer.resizable || buffer.growable ? undefined : store.byteLength);
}

/**
 * The memory, byte order and growth beneath every buffer class. Each kind of cursor adds its positions. A buffer keeps
 * all of its state in one of these, out of the way of the names that its subclasses choose.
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

  /** The content for others to keep or change. */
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

  /** Throws if the first `length` bytes are no longer all there, which the owner of shared memory can bring about. */
  checkMemory(length: number): void {
    if (length <= this.store.length) return;
    throw new TypeError(
      `The buffer's memory was shrunk or detached: ${this.store.length} of ${length} bytes are left.`,
    );
  }
}
