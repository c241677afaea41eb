// Flex's classes are known by their ActionScript names, so that those of two copies of the package are the same.
import { TRAITS } from "../values/brands.ts";
import { type Traits, traitsOf } from "../values/typed.ts";

/** The brand of a built-in class. Its members are whatever an instance holds. */
export function builtInTraits(className: string): Traits {
  return { className, sealed: [], dynamic: false };
}

/** The name that this very prototype declares. One from `typed()` only borrows a name, and has no constructor. */
function declaredName(prototype: object): string | undefined {
  const isClass = Object.hasOwn(prototype, TRAITS) && Object.hasOwn(prototype, "constructor");
  return isClass ? traitsOf(prototype)?.className : undefined;
}

/** Whether `value` is an instance of a built-in class, of any copy, whose name passes `test`. */
export function extendsFlexClass(value: unknown, test: (className: string) => boolean): boolean {
  if (typeof value !== "object" || value === null) return false;
  for (let each = Object.getPrototypeOf(value); each; each = Object.getPrototypeOf(each)) {
    const name = declaredName(each);
    if (name !== undefined && test(name)) return true;
  }
  return false;
}

/** `instanceof` for a built-in class. A user's subclass keeps the ordinary test. */
export function isFlexInstance(value: unknown, { prototype }: { prototype: object }): boolean {
  if (Object.prototype.isPrototypeOf.call(prototype, value as object)) return true;
  const wanted = declaredName(prototype);
  return wanted !== undefined && extendsFlexClass(value, (name) => name === wanted);
}
