// Implements the `replacer` option, with which an application converts bigints and instances before they are encoded.
import { within } from "../errors.ts";
import type { WriteOptions } from "../options.ts";
import type { PathStep } from "../path.ts";
import { applicationFailed } from "./instances.ts";

/** Gives the value to write in the place of `value`. Writers must not pass the result to it again. */
export type Replace = (value: unknown) => unknown;

/**
 * Returns a function that applies `options.replacer`, or `undefined` if there is no replacer. The function caches each
 * replacement so that shared and cyclic instances stay shared. Create one for each set of reference tables.
 */
export function replacing({ replacer }: Pick<WriteOptions, "replacer">): Replace | undefined {
  if (replacer === undefined) return undefined;
  if (typeof replacer !== "function") throw new TypeError("replacer must be a function.");
  let replacements: Map<unknown, unknown> | undefined;
  return (value) => {
    if (!isReplaceable(value)) return value;
    if (replacements?.has(value)) return replacements.get(value);
    try {
      const replacement = replacer(value);
      if (replacement !== value && typeof value === "object") {
        replacements ??= new Map();
        replacements.set(value, replacement);
      }
      return replacement;
    } catch (error) {
      throw applicationFailed("The replacer", "It", error);
    }
  };
}

/** Calls `replace(value)`, and prepends `step` to the path of any error. */
export function replacedAt(step: PathStep, value: unknown, replace: Replace): unknown {
  try {
    return replace(value);
  } catch (error) {
    throw within(error, step);
  }
}

function isReplaceable(value: unknown): value is bigint | object {
  if (typeof value !== "object") return typeof value === "bigint";
  if (value === null || Array.isArray(value)) return false;
  // An object without a prototype is plain too, and so is a plain object from another realm.
  const prototype = Object.getPrototypeOf(value);
  return prototype !== Object.prototype && prototype !== null && Object.getPrototypeOf(prototype) !== null;
}
