import { CONTENT } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { brandOf, KIND } from "./brands.ts";

/** The AMF type that a JavaScript object is written as. A `boxed` one stands for its `valueOf()`. */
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

// By toString tag, which also holds for objects from another realm.
const KIND_BY_TAG: Record<string, Kind | undefined> = {
  Date: "date",
  Map: "dictionary",
  Uint8Array: "bytes",
  Uint8ClampedArray: "bytes",
  ArrayBuffer: "bytes",
  SharedArrayBuffer: "bytes",
  DataView: "bytes",
  Int8Array: "intVector",
  Int16Array: "intVector",
  Int32Array: "intVector",
  Uint16Array: "uintVector",
  Uint32Array: "uintVector",
  Float16Array: "doubleVector",
  Float32Array: "doubleVector",
  Float64Array: "doubleVector",
  Number: "boxed",
  String: "boxed",
  Boolean: "boxed",
};

/** Built-in objects whose content is not in their properties, so that writing them as objects would lose it. */
const OPAQUE =
  /^(Set|Weak\w+|Promise|RegExp|Symbol|Big\w+|Blob|File|URL\w*|Headers|Temporal\..*|.*Iterator|.*Generator)$/;

/** @throws AmfError for an object that AMF cannot carry, such as a Set or a Promise. */
export function kindOf(value: object): Kind {
  const kind = brandOf<Kind>(value, KIND);
  if (kind) return kind;
  if (Array.isArray(value)) return "array";
  if (CONTENT in value) return "bytes";
  const fullTag = Object.prototype.toString.call(value);
  if (fullTag === "[object Object]") return "object";
  const tag = fullTag.slice("[object ".length, -1);
  if (OPAQUE.test(tag)) throw unsupported(tag);
  return KIND_BY_TAG[tag] ?? "object";
}

/** The error for a BigInt, a Symbol or another value of the named type. */
export function unsupported(type: string): AmfError {
  const name = type === "bigint" ? "BigInt" : type === "symbol" ? "Symbol" : type;
  const advice = `Convert it to ${name === "Set" ? "an array" : "a number, a string or plain data"} first.`;
  return new AmfError("UNSUPPORTED_VALUE", `AMF has no type for a ${name}`, { advice });
}
