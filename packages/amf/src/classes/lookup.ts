import { builtInClass } from "../flex/built-in.ts";
import { brandOf, DEFINITION } from "../values/brands.ts";
import { traitsOf } from "../values/typed.ts";
import { ARRAY_COLLECTION } from "../wire/flex-layout.ts";
import type { ClassDefinition } from "./definition.ts";
import { type ClassRegistry, registryOr } from "./registry.ts";

/** The registered or built-in class that a name on the wire selects. */
export function classNamed(alias: string, registry: ClassRegistry | undefined): ClassDefinition | undefined {
  return registryOr(registry)?.byAlias(alias) ?? builtInClass(alias);
}

/** The registered or built-in class of an object. */
export function classOf(value: object, registry: ClassRegistry | undefined): ClassDefinition | undefined {
  const registered =
    registryOr(registry)?.byPrototype(Object.getPrototypeOf(value)) ?? brandOf<ClassDefinition>(value, DEFINITION);
  if (registered) return registered;
  const traits = traitsOf(value);
  // An object from typed() can have a built-in class's name without being an instance. Real instances have a
  // constructor.
  const isInstance = traits && Object.getPrototypeOf(value).constructor !== Object;
  return isInstance ? builtInClass(traits.className) : undefined;
}

/** Like {@link classOf}, but also applies the `arrayCollections` option. */
export function classToWrite(
  value: object,
  options: { registry?: ClassRegistry; arrayCollections?: boolean },
): ClassDefinition | undefined {
  const isWrapped = options.arrayCollections && Object.getPrototypeOf(value) === Array.prototype;
  return isWrapped ? builtInClass(ARRAY_COLLECTION) : classOf(value, options.registry);
}

/**
 * Returns the ActionScript class name of a typed object, or of an instance of a registered or Flex class. Returns
 * `undefined` for any other value.
 * @example
 * ```ts
 * import { classNameOf, decode, encode, typed } from "@amfkit/amf";
 *
 * const item = decode(encode(typed("game.Item", { name: "Rope" })));
 * console.log(classNameOf(item)); // => game.Item
 * ```
 */
export function classNameOf(value: unknown, options: { registry?: ClassRegistry } = {}): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  return classOf(value, options.registry)?.alias ?? (traitsOf(value)?.className || undefined);
}
