import { hasBrand } from "./brand.ts";
import { CONTENT, CONTENT_TO_READ } from "./byte-source.ts";
import type { ByteOrder, Cursor } from "./cursor.ts";

/**
 * The key of a buffer's state. It is a symbol and not a private field so that a buffer works behind a Proxy, and so
 * that deep equality tells two buffers apart.
 */
export const CURSOR: unique symbol = /* @__PURE__ */ Symbol("cursor");

const PROTECTED_FIELDS = ["store", "storeView", "isLittle", "cursor", "end", "marked", "locked"];

function isIndex(key: string | symbol): key is string {
  return typeof key === "string" && `${+key >>> 0}` === key;
}

/**
 * Forwards `buffer[i]` to the cursor. This Proxy is at the end of the prototype chain, so it sees only the look-ups
 * that found nothing else, and methods and fields stay fast.
 */
function indexer(): object {
  return new Proxy(
    {},
    {
      get: (target, key, self: Partial<ByteStore>) =>
        isIndex(key) && self[CURSOR]?.getByteAt ? self[CURSOR].getByteAt(+key) : Reflect.get(target, key, self),
      set(target, key, value, self: Partial<ByteStore>) {
        if (!isIndex(key) || !self[CURSOR]?.setByteAt) return Reflect.set(target, key, value, self);
        self[CURSOR].setByteAt(+key, value);
        return true;
      },
    },
  );
}

/**
 * An accessor that exposes a field of the cursor to subclasses. A subclass that declares its own field of that name
 * shadows the accessor. Assigning a value of a different type also creates an own field, since the value cannot be
 * meant for the cursor.
 */
function protectedField(name: string): PropertyDescriptor {
  type Holder = { [CURSOR]?: Record<string, unknown> };
  const typeOf = (value: unknown): string => Object.prototype.toString.call(value);
  return {
    get(this: Holder) {
      return this[CURSOR]?.[name];
    },
    set(this: Holder, value: unknown) {
      const cursor = this[CURSOR];
      if (cursor && name in cursor && typeOf(value) === typeOf(cursor[name])) cursor[name] = value;
      else Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  };
}

function indexable(): new () => object {
  function Indexable(): void {}
  const fields = Object.fromEntries(PROTECTED_FIELDS.map((name) => [name, protectedField(name)]));
  Indexable.prototype = Object.create(indexer(), fields);
  return Indexable as unknown as new () => object;
}

const Indexable: new () => object = /* @__PURE__ */ indexable();

/**
 * The base of every buffer class. The protected members of this class and its descendants, such as `take`, `claim`,
 * `storeView` and `cursor`, give your subclass access to the buffer's state. The buffer's own reads and writes do not
 * call them, so overriding one changes no read or write.
 */
export abstract class ByteStore extends Indexable {
  // Bundlers cannot tree-shake a class with a computed key, so such keys are kept in this small class.
  /** @internal */
  readonly [CURSOR]: Cursor;

  declare protected store: Uint8Array;
  declare protected storeView: DataView;
  declare protected isLittle: boolean;

  /** @internal */
  constructor(cursor: Cursor) {
    super();
    this[CURSOR] = cursor;
  }

  /** A live view of the content, by which every amfkit function that takes bytes also takes a buffer. */
  get [CONTENT](): Uint8Array {
    return this[CURSOR].liveContent();
  }

  /** @internal */
  get [CONTENT_TO_READ](): Uint8Array {
    return this[CURSOR].content();
  }

  protected liveContent(): Uint8Array {
    return this[CURSOR].liveContent();
  }

  protected get byteOrder(): ByteOrder {
    return this[CURSOR].byteOrder;
  }

  protected useStore(store: Uint8Array): void {
    this[CURSOR].useStore(store);
  }

  /** Makes the store at least `needed` bytes long, keeping the first `used`. */
  protected reserve(needed: number, used?: number): void {
    this[CURSOR].reserve(needed, used);
  }
}

/**
 * True if `value` is an instance of the buffer class `name`, from any version or build. Old versions have no brands,
 * and are recognised by having `member`.
 */
export function isBuffer(value: unknown, name: string, member: string): boolean {
  if (typeof value !== "object" || value === null) return false;
  return CONTENT_TO_READ in value ? hasBrand(value, name) : CONTENT in value && member in value;
}
