import { brandOf, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";

/** Adds a decoded entry. A number key marks the Map, so that the AMF3 encoder keeps its number keys as numbers. */
export function setEntry(dictionary: Map<unknown, unknown>, key: unknown, value: unknown): void {
  if (typeof key === "number" && !(NUMBER_KEYS in dictionary)) hide(dictionary, NUMBER_KEYS, true);
  dictionary.set(key, value);
}

/** Whether a Map was read from a dictionary with weak keys. */
export function hasWeakKeys(dictionary: Map<unknown, unknown>): boolean {
  return brandOf(dictionary, WEAK_KEYS) === true;
}
