// Converts AMF values to plain JSON. A value that JSON cannot express becomes an object whose only key is a tag, such
// as `$bytes`.
import { kindOf } from "@amfkit/amf/codec";
import { asBytes, type ByteSource, toHex } from "@amfkit/bytes/core";
import type { Frame } from "./write-json.ts";

/**
 * Matches a tag, with any number of leading dollar signs. A data key that matches is escaped with one more dollar sign.
 */
export const TAG_LIKE = /^\$+(undefined|number|bytes|date|dictionary|cycle)$/;

/** The JSON Pointer (RFC 6901) of the value that is printed inside `ancestors`. */
export function pointerTo(ancestors: readonly Pick<Frame, "keys" | "next">[], depth: number): string {
  let pointer = "";
  for (let level = 0; level < depth; level++) {
    const { keys, next } = ancestors[level];
    pointer += `/${keys ? keys[next - 1].replaceAll("~", "~0").replaceAll("/", "~1") : next - 1}`;
  }
  return pointer;
}

/** One level of the plain form of `value`. Its entries are still AMF values. */
export function plainForm(value: unknown): unknown {
  if (value === undefined) return { $undefined: true };
  if (typeof value === "number") return Number.isFinite(value) ? value : { $number: String(value) };
  if (typeof value !== "object" || value === null) return typeof value === "function" ? { $undefined: true } : value;
  switch (kindOf(value)) {
    case "date":
      return Number.isNaN((value as Date).getTime()) ? { $date: "NaN" } : (value as Date).toISOString();
    case "bytes":
      return { $bytes: toHex(asBytes(value as ByteSource)) };
    case "xml":
    case "xmlDocument":
      return String(value);
    case "dictionary":
      return { $dictionary: [...(value as Map<unknown, unknown>)] };
    case "boxed":
      return plainForm(value.valueOf());
    case "collection":
      // Flex lets a collection wrap an array with holes or names.
      return hasOnlyItems(value as unknown[]) ? value : withTagsEscaped({ ...value });
    case "object":
    case "ecmaArray":
      return withTagsEscaped(value);
    default:
      return value;
  }
}

function hasOnlyItems(list: unknown[]): boolean {
  const keys = Object.keys(list);
  return keys.length === list.length && (keys.length === 0 || keys.at(-1) === String(list.length - 1));
}

function withTagsEscaped(object: object): object {
  for (const key in object) {
    if (key.charCodeAt(0) !== 0x24 || !TAG_LIKE.test(key)) continue;
    return Object.fromEntries(
      Object.entries(object).map(([key, item]) => [TAG_LIKE.test(key) ? `$${key}` : key, item]),
    );
  }
  return object;
}
