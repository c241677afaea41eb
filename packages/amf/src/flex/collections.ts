import type { ExternalCodec } from "../classes/definition.ts";
import { AmfError } from "../errors.ts";
import { brandOf, hide, KIND, TRAITS } from "../values/brands.ts";
import { kindOf } from "../values/kind.ts";
import { type Properties, setProperty, stretches } from "../values/properties.ts";
import type { Traits } from "../values/typed.ts";
import { ARRAY_COLLECTION, ARRAY_LIST, OBJECT_PROXY } from "../wire/flex-layout.ts";

/** On an ObjectProxy: the prototype of the object that it wrapped. */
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
    return builtInTraits(ARRAY_COLLECTION);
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
    return builtInTraits(ARRAY_LIST);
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
    return builtInTraits(OBJECT_PROXY);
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
      const kind = typeof content === "object" && kindOf(content);
      if (kind === "object" || kind === "ecmaArray") hide(proxy, WRAPPED, Object.getPrototypeOf(content));
      else if (!Array.isArray(content)) throw unfit();
      return copyProperties(content, proxy);
    });
  },
  write(proxy, sink) {
    const content = Object.create(brandOf<object>(proxy, WRAPPED) ?? Object.prototype);
    copyProperties(proxy, content);
    sink.write(content);
  },
};

function unfit(): AmfError {
  return new AmfError("MALFORMED", "A Flex collection cannot hold this value");
}

/** Stores a member of a built-in class, which may be an array. */
export function setMember(target: object, key: string, value: unknown): void {
  if (stretches(target, key)) throw unfit();
  setProperty(target, key, value);
}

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
  if (kindOf(Object(content)) !== "ecmaArray") throw unfit();
  if (Object.keys(content).some((key) => stretches(list, key, MOST_HOLES))) throw unfit();
  return copyProperties(content, list) + list.length;
}
