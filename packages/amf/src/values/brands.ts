// Values are recognised by these symbols and not by instanceof, so that two copies of the package work together.

/** On a prototype: which of our value classes this is. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.kind");
/** On a prototype: the class name, and for an unregistered class its members too. */
export const TRAITS: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.traits");
/** On a prototype: a class definition that is in no registry. */
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.definition");
/** On a typed array that was a fixed-length vector. */
export const FIXED: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.fixed");
/** On a Map that was a dictionary with weak keys. */
export const WEAK_KEYS: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.weakKeys");
/** On a Map whose writer used numbers as keys, which Flash would have turned into strings. */
export const NUMBER_KEYS: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.numberKeys");

/** Sets a non-enumerable property, which JSON and deep comparison ignore. */
export function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

export function brandOf<Brand>(value: object, key: symbol): Brand | undefined {
  return (value as Record<symbol, Brand | undefined>)[key];
}

/** `instanceof` for a value class, which also holds across copies. A user's subclass keeps the ordinary test. */
export function isInstance(value: unknown, { prototype }: { prototype: object }): boolean {
  if (typeof value !== "object" || value === null) return false;
  if (!Object.hasOwn(prototype, KIND)) return Object.prototype.isPrototypeOf.call(prototype, value);
  return brandOf(value, KIND) === brandOf(prototype, KIND);
}
