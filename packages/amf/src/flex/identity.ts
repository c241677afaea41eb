// Flex's classes are identified by their ActionScript names, so that `instanceof` works across copies of this package.
import { TRAITS } from "../values/brands.ts";
import { type Traits, traitsOf } from "../values/typed.ts";

/** The traits that mark a built-in class. They list no members, because an instance's own properties are written. */
export function builtInTraits(className: string): Traits {
  return { className, sealed: [], dynamic: false };
}

/**
 * The class name that `prototype` itself declares. Prototypes from `typed()` do not count: they have a name but no
 * constructor.
 */
function declaredName(prototype: object): string | undefined {
  const isClass = Object.hasOwn(prototype, TRAITS) && Object.hasOwn(prototype, "constructor");
  return isClass ? traitsOf(prototype)?.className : undefined;
}

/**
 * Whether `value` is an instance of a built-in class whose name passes `test`. The class may come from any copy of this
 * package.
 */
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
