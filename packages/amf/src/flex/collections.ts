import type { ExternalCodec, MemberSource } from "../classes/definition.ts";
import { dropMember } from "../classes/instances.ts";
import { AmfError } from "../errors.ts";
import { brandOf, hide, KIND, TRAITS } from "../values/brands.ts";
import * as Cost from "../values/costs.ts";
import { kindOf } from "../values/kind.ts";
import type { Meter } from "../values/meter.ts";
import { type Properties, refusalOf, setProperty, stretches } from "../values/properties.ts";
import { type Traits, traitsOf } from "../values/typed.ts";
import { ARRAY_COLLECTION, ARRAY_LIST, OBJECT_PROXY } from "../wire/flex-layout.ts";
import { builtInTraits, isFlexInstance } from "./identity.ts";

/** On an ObjectProxy: the prototype of the object that it wrapped. */
const WRAPPED = /* @__PURE__ */ Symbol.for("amfkit.wrapped");

const MOST_HOLES = 65_536;

/** What `ArrayCollection` and `ArrayList` share. */
abstract class FlexList<Item> extends Array<Item> {
  /** A collection with the items of `source`, as in Flex. The array is copied, so later changes to it are not seen. */
  constructor(source?: readonly Item[] | null);
  /** An empty collection of the given length, like `new Array(length)`. */
  constructor(length: number);
  /** A collection of several items. For one item that may be an array or a number, use `of`. */
  constructor(...items: Item[]);
  constructor(...given: unknown[]) {
    super();
    const only = given.length === 1 ? (given[0] ?? []) : given;
    if (typeof only === "number") {
      this.length = only;
      return;
    }
    const items = (Array.isArray(only) ? only : given) as Item[];
    // This keeps the holes, as a loop over the indexes would not.
    items.forEach((item, index) => {
      this[index] = item;
    });
    this.length = items.length;
  }

  /** @internal */
  get [KIND](): string {
    return "collection";
  }
}

/**
 * Flex's `ArrayCollection`, which is how BlazeDS sends a Java collection. It is an `Array` subclass. A decoded
 * collection may have holes up to index 65,536.
 * AMF0 has no externalizables, so there BlazeDS sends a typed object with a `source` member, which also decodes to this
 * class.
 * @example
 * ```ts
 * import { ArrayCollection, decode, encode } from "@amfkit/amf";
 *
 * const items = decode(encode(new ArrayCollection(["rope", "lamp"])));
 * if (items instanceof ArrayCollection) console.log(items.join()); // => rope,lamp
 * ```
 */
export class ArrayCollection<Item = unknown> extends FlexList<Item> {
  declare static from: <Item>(items: Iterable<Item> | ArrayLike<Item>) => ArrayCollection<Item>;

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(ARRAY_COLLECTION);
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isFlexInstance(value, this);
  }
}

/**
 * Flex's `ArrayList`. It behaves like {@link ArrayCollection}, but has its own class name on the wire.
 * @example
 * ```ts
 * import { ArrayList, classNameOf, decode, encode } from "@amfkit/amf";
 *
 * const list = decode(encode(new ArrayList([1, 2])));
 * console.log(classNameOf(list)); // => flex.messaging.io.ArrayList
 * ```
 */
export class ArrayList<Item = unknown> extends FlexList<Item> {
  declare static from: <Item>(items: Iterable<Item> | ArrayLike<Item>) => ArrayList<Item>;

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(ARRAY_LIST);
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isFlexInstance(value, this);
  }
}

/**
 * Flex's `ObjectProxy`. The properties of the wrapped object are copied onto the proxy as own properties.
 * @example
 * ```ts
 * import { decode, encode, ObjectProxy } from "@amfkit/amf";
 *
 * const proxy = decode<ObjectProxy>(encode(new ObjectProxy({ name: "Ada" })));
 * console.log(proxy.name); // => Ada
 * ```
 */
export class ObjectProxy {
  [key: string]: unknown;

  constructor(content?: object) {
    if (content) copyProperties(content, this);
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(OBJECT_PROXY);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isFlexInstance(value, this);
  }
}

export const listCodec: ExternalCodec = {
  read: (list, source) => source.readContent((content) => copyItems(content, list as unknown[], source.reader.meter)),
  write: (list, sink) => sink.writeItems(list as unknown[]),
};

export const proxyCodec: ExternalCodec = {
  read(proxy, source) {
    source.readContent((content) => {
      if (content === null || content === undefined) return 0;
      const kind = typeof content === "object" && kindOf(content);
      if (kind === "object" || kind === "ecmaArray") hide(proxy, WRAPPED, Object.getPrototypeOf(content));
      else if (!Array.isArray(content)) throw unfit();
      return copyProperties(content, proxy, source.reader.meter);
    });
  },
  write: (proxy, sink) => sink.write(wrappedBy(proxy)),
};

/** A copy of the object that an ObjectProxy stands for. */
export function wrappedBy(proxy: object): object {
  const content = Object.create(brandOf<object>(proxy, WRAPPED) ?? Object.prototype);
  copyProperties(proxy, content);
  return content;
}

function unfit(): AmfError {
  return new AmfError("MALFORMED", "A Flex collection cannot hold this value");
}

/** Stores a member of a message or a collection. */
export function setMember(target: object, key: string, value: unknown, source?: MemberSource): void {
  if (stretches(target, key)) throw unfit();
  const refusal = refusalOf(target, key);
  if (refusal) dropMember(source, traitsOf(target)?.className ?? "", key, refusal);
  else setProperty(target, key, value);
}

/** AMF0 has no externalizables, so there a collection is a typed object whose `source` member has the items. */
export function setListMember(list: object, key: string, value: unknown, source?: MemberSource): void {
  if (key !== "source") {
    setMember(list, key, value, source);
    return;
  }
  const copy = (): void => {
    const count = copyItems(value, list as unknown[], source?.meter);
    source?.meter.expand(count * Cost.ITEM);
  };
  copy();
  // The source may be a reference to an array that is still being read, so copy it again at the end.
  source?.later(copy);
}

function copyProperties(from: object, to: object, meter?: Meter): number {
  const keys = Object.keys(from);
  let shape = meter?.emptyShape(ObjectProxy);
  for (const key of keys) {
    if (shape) shape = meter?.countMember(shape, key);
    setProperty(to, key, (from as Properties)[key]);
  }
  return keys.length;
}

function copyItems(content: unknown, list: unknown[], meter: Meter | undefined): number {
  if (content === null || content === undefined) return 0;
  if (Array.isArray(content)) {
    meter?.spend(Math.max(content.length - list.length, 0) * Cost.ITEM);
    for (let index = 0; index < content.length; index++) list[index] = content[index];
    return content.length;
  }
  if (kindOf(Object(content)) !== "ecmaArray") throw unfit();
  if (Object.keys(content).some((key) => stretches(list, key, MOST_HOLES) || refusalOf(list, key))) throw unfit();
  const count = copyProperties(content, list, meter);
  meter?.spend(list.length * Cost.ITEM);
  return count + list.length;
}
