import type { ExternalCodec } from "../classes/definition.ts";
import { AmfError, quote } from "../errors.ts";
import { brandOf, hide, KIND, TRAITS } from "../values/brands.ts";
import { indexNamedBy, type Properties, setProperty } from "../values/properties.ts";
import { type Traits, traitsOf } from "../values/typed.ts";
import { CollectionAlias } from "../wire/flex-layout.ts";

/** On an ObjectProxy: the prototype of the typed object that it wrapped. */
const WRAPPED = /* @__PURE__ */ Symbol.for("amfkit.wrapped");
const MOST_HOLES = 65_536;

/** The brand of a built-in class. Its members are whatever an instance holds. */
export function builtInTraits(className: string): Traits {
  return { className, sealed: [], dynamic: false };
}

/** Flex's `ArrayCollection`, which is how BlazeDS sends a Java collection. Make one with `ArrayCollection.from(items)`. */
export class ArrayCollection<Item = unknown> extends Array<Item> {
  declare static from: <Item>(items: Iterable<Item> | ArrayLike<Item>) => ArrayCollection<Item>;

  /** @internal */
  get [KIND](): string {
    return "collection";
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(CollectionAlias.ArrayCollection);
  }
}

/** Flex's `ArrayList`. Make one with `ArrayList.from(items)`. */
export class ArrayList<Item = unknown> extends Array<Item> {
  declare static from: <Item>(items: Iterable<Item> | ArrayLike<Item>) => ArrayList<Item>;

  /** @internal */
  get [KIND](): string {
    return "collection";
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(CollectionAlias.ArrayList);
  }
}

/** Flex's `ObjectProxy`. The properties of the object that it wraps are its own. */
export class ObjectProxy {
  [key: string]: unknown;

  constructor(content?: object) {
    if (content) copyProperties(content, this);
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(CollectionAlias.ObjectProxy);
  }
}

export const listCodec: ExternalCodec = {
  read: (list, source) => source.readContent((content) => copyItems(content, list as unknown[])),
  write: (list, sink) => sink.writeItems(list as unknown[]),
};

export const proxyCodec: ExternalCodec = {
  read(proxy, source) {
    source.readContent((content) => {
      if (content === null || content === undefined) return 0;
      if (typeof content !== "object" || Object.prototype.toString.call(content) !== "[object Object]") {
        if (!Array.isArray(content)) throw new AmfError("MALFORMED", "An ObjectProxy does not hold an object");
      } else if (traitsOf(content) || Object.getPrototypeOf(content).constructor !== Object) {
        hide(proxy, WRAPPED, Object.getPrototypeOf(content));
      }
      return copyProperties(content, proxy);
    });
  },
  write(proxy, sink) {
    const content = Object.create(brandOf<object>(proxy, WRAPPED) ?? Object.prototype);
    copyProperties(proxy, content);
    sink.write(content);
  },
};

function copyProperties(from: object, to: object): number {
  const keys = Object.keys(from);
  for (const key of keys) setProperty(to, key, (from as Properties)[key]);
  return keys.length;
}

function copyItems(content: unknown, list: unknown[]): number {
  if (content === null || content === undefined) return 0;
  if (Array.isArray(content)) {
    for (let index = 0; index < content.length; index++) list[index] = content[index];
    return content.length;
  }
  if (brandOf(Object(content), KIND) !== "ecmaArray") {
    throw new AmfError("MALFORMED", "A Flex collection does not hold an array");
  }
  const keys = Object.keys(content);
  // On a real Array such keys would set the length, and whoever then walks it would never finish.
  const unfit = keys.find((key) => key === "length" || indexNamedBy(key) > keys.length + MOST_HOLES);
  if (unfit !== undefined) throw new AmfError("MALFORMED", `A Flex collection cannot have the key ${quote(unfit)}`);
  return copyProperties(content, list) + list.length;
}
