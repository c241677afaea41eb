import { indexNamedBy, type Properties } from "./properties.ts";

/** An array as AMF sees it. */
export interface ArrayParts {
  /** How many items come before the first hole or function. */
  dense: number;
  /** The other keys, in order. Flash skips those that hold functions. */
  named: readonly string[];
}

const NO_KEYS: readonly string[] = [];

/** Splits an `Array` or an `EcmaArray`. The named properties of an `Array` count only if asked for. */
export function arrayPartsOf(array: object, options: { arrayProperties?: boolean }): ArrayParts {
  const isArray = Array.isArray(array);
  const items = array as unknown[];
  const length = isArray ? items.length : Infinity;
  let dense = 0;
  for (; dense < length; dense++) {
    const item = items[dense];
    if (typeof item === "function" || (item === undefined && !(dense in items))) break;
  }
  const withNames = !isArray || options.arrayProperties;
  if (dense === length && !withNames) return { dense, named: NO_KEYS };
  const named = Object.keys(array)
    .slice(dense)
    .filter((key) => typeof (array as Properties)[key] !== "function" && (withNames || indexNamedBy(key) >= 0));
  return { dense, named };
}

/** ActionScript's `length` of an array with these keys: one more than the largest index. */
export function lengthFor(dense: number, named: Iterable<string>): number {
  let length = dense;
  for (const key of named) length = Math.max(length, indexNamedBy(key) + 1);
  return length;
}
