import { CONTENT, viewOf } from "./byte-source.ts";
import { grow } from "./growth.ts";

/** The order of the bytes of a number: most or least significant first. */
export type ByteOrder = "bigEndian" | "littleEndian";

interface Indexed {
  getByteAt?(index: number): number | undefined;
  setByteAt?(index: number, value: number): void;
}

function isIndex(key: string | symbol): key is string {
  return typeof key === "string" && `${+key >>> 0}` === key;
}

/**
 * A base class that sends `buffer[i]` to `getByteAt` and `setByteAt`. Its Proxy is the far end of the prototype
 * chain, so only look-ups that found nothing else reach it, and methods and fields keep their speed.
 */
function indexable(): new () => object {
  function Indexable(): void {}
  Indexable.prototype = new Proxy(
    {},
    {
      get: (target, key, self: Indexed) =>
        isIndex(key) && self.getByteAt ? self.getByteAt(+key) : Reflect.get(target, key, self),
      set(target, key, value, self: Indexed) {
        if (!isIndex(key) || !self.setByteAt) return Reflect.set(target, key, value, self);
        self.setByteAt(+key, value);
        return true;
      },
    },
  );
  return Indexable as unknown as new () => object;
}

const Indexable: new () => object = /* @__PURE__ */ indexable();

/** The memory, byte order and growth beneath every buffer class. Each of those adds its own kind of cursor. */
export abstract class ByteStore extends Indexable {
  protected store: Uint8Array;
  protected storeView: DataView;
  protected isLittle: boolean;

  constructor(store: Uint8Array, order: ByteOrder) {
    super();
    this.store = store;
    this.storeView = viewOf(store);
    this.isLittle = order === "littleEndian";
  }

  // Bundlers keep any class with a computed key, so only this small one has it.
  /** A live view of the content, by which every amfkit function that takes bytes also takes a buffer. */
  get [CONTENT](): Uint8Array {
    return this.liveContent();
  }

  protected abstract liveContent(): Uint8Array;

  protected get byteOrder(): ByteOrder {
    return this.isLittle ? "littleEndian" : "bigEndian";
  }

  protected useStore(store: Uint8Array): void {
    this.store = store;
    this.storeView = viewOf(store);
  }

  /** Makes the store at least `needed` bytes long, keeping the first `used`. */
  protected reserve(needed: number, used: number = this.store.length): void {
    if (needed > this.store.length) this.useStore(grow(this.store, used, needed));
  }
}
