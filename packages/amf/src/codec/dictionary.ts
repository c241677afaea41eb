import { brandOf, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";

/** Adds an entry that was read. A key that came as a number is marked, so that AMF3 writes it as one too. */
export function setEntry(dictionary: Map<unknown, unknown>, key: unknown, value: unknown): void {
  if (typeof key === "number" && !(NUMBER_KEYS in dictionary)) hide(dictionary, NUMBER_KEYS, true);
  dictionary.set(key, value);
}

/** Whether a Map was read from a dictionary with weak keys. */
export function hasWeakKeys(dictionary: Map<unknown, unknown>): boolean {
  return brandOf(dictionary, WEAK_KEYS) === true;
}
