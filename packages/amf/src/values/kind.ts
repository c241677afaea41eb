import { CONTENT } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { brandOf, KIND } from "./brands.ts";

/** The AMF type that a JavaScript object is written as. A `boxed` primitive is written as its `valueOf()`. */
export type Kind =
  | "object"
  | "array"
  | "ecmaArray"
  | "collection"
  | "date"
  | "bytes"
  | "intVector"
  | "uintVector"
  | "doubleVector"
  | "objectVector"
  | "dictionary"
  | "xml"
  | "xmlDocument"
  | "boxed";

// Matched against the toString tag, which also works for objects from another realm. The first match wins.
const KINDS_BY_TAG: [RegExp, Kind][] = [
  [/^Date$/, "date"],
  [/^Map$/, "dictionary"],
  [/^Uint8\w*Array$|ArrayBuffer$|^DataView$/, "bytes"],
  [/^Int\d+Array$/, "intVector"],
  [/^Uint\d+Array$/, "uintVector"],
  [/^Float\d+Array$/, "doubleVector"],
  [/^(Number|String|Boolean)$/, "boxed"],
];

/** Built-in objects whose content is not in their properties, so that writing them as objects would lose it. */
const OPAQUE = /^(Set|Weak\w+|Promise|RegExp|Symbol|Big\w+|Blob|File|URL|Temporal.*|.*Iterator|.*Generator)$/;

/** @throws AmfError for an object that AMF cannot carry, such as a Set or a Promise. */
export function kindOf(value: object): Kind {
  const kind = brandOf<Kind | "error">(value, KIND);
  if (kind && kind !== "error") return kind;
  if (Array.isArray(value)) return "array";
  if (CONTENT in value) return "bytes";
  const tag = builtInTagOf(value);
  if (tag === undefined) return "object";
  if (OPAQUE.test(tag)) throw unsupported(tag);
  return KINDS_BY_TAG.find(([pattern]) => pattern.test(tag))?.[1] ?? "object";
}

/** The name of the built-in type, such as `Map`, that keeps `value`'s content outside its properties. */
export function builtInTagOf(value: object): string | undefined {
  if (!(Symbol.toStringTag in value))
    return knownTag(Object.prototype.toString.call(value).slice("[object ".length, -1));
  // Walk the prototype chain, because a subclass's tag hides the tag of the built-in class that it extends.
  for (let each: object | null = value; each; each = Object.getPrototypeOf(each)) {
    const tag = knownTag(Reflect.get(each, Symbol.toStringTag, value));
    if (tag) return tag;
  }
  return [Date, RegExp, Number, String, Boolean].find((Class) => value instanceof Class)?.name;
}

function knownTag(tag: unknown): string | undefined {
  if (typeof tag !== "string" || tag === "Object") return undefined;
  return OPAQUE.test(tag) || KINDS_BY_TAG.some(([pattern]) => pattern.test(tag)) ? tag : undefined;
}

/** The error for a BigInt, a Symbol or another value of the named type. */
export function unsupported(type: string): AmfError {
  const name = type === "bigint" ? "BigInt" : type === "symbol" ? "Symbol" : type;
  return new AmfError("UNSUPPORTED_VALUE", `AMF has no type for a ${name}`);
}
