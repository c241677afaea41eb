import { isInstance, KIND } from "./brands.ts";
import { setProperty } from "./properties.ts";

/**
 * An ActionScript array whose keys are not exactly 0..n-1. Every key is an own property, so JSON keeps them all,
 * and there is no `length` unless the data has such a key.
 * @example
 * ```ts
 * import { decode, EcmaArray, encode } from "@amfkit/amf";
 *
 * const scores = decode<EcmaArray>(encode(new EcmaArray({ 0: 12, best: 40 })));
 * console.log(scores[0], scores.best); // => 12 40
 * ```
 */
export class EcmaArray {
  [key: string]: unknown;

  constructor(entries?: object) {
    if (entries) for (const [key, value] of Object.entries(entries)) setProperty(this, key, value);
  }

  /** @internal */
  get [KIND](): string {
    return "ecmaArray";
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(value, this);
  }
}
