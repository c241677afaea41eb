import { type Traits, traitsOf } from "../values/typed.ts";
import type { ClassDefinition } from "./definition.ts";

/** How one object is written: its traits, and the keys of its dynamic members. */
export interface Layout extends Traits {
  readonly dynamicKeys: readonly string[];
}

/**
 * The layout of `value`, whose own enumerable keys are `keys`. What an object holds now counts for more than what its
 * class declared: a member that was added is written and one that was deleted is not.
 */
export function layoutOf(value: object, keys: readonly string[], definition: ClassDefinition | undefined): Layout {
  if (definition) {
    const { alias, members, accessors = [], dynamic = false } = definition;
    if (members && !dynamic) return { className: alias, sealed: members, dynamic, dynamicKeys: [] };
    return split(alias, members ?? (dynamic ? accessors : [...new Set([...keys, ...accessors])]), dynamic, keys);
  }
  const traits = traitsOf(value);
  if (traits) {
    const present = new Set(keys);
    const sealed = traits.sealed.filter((name) => present.delete(name));
    return split(traits.className, traits.dynamic ? sealed : [...sealed, ...present], traits.dynamic, keys);
  }
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return split("", [], true, keys);
  // Flash gives a class without an alias no name, but keeps its members sealed.
  return split("", value instanceof Error ? [...new Set(["message", "name", ...keys])] : keys, false, keys);
}

function split(className: string, sealed: readonly string[], dynamic: boolean, keys: readonly string[]): Layout {
  const declared = new Set(sealed);
  return { className, sealed, dynamic, dynamicKeys: dynamic ? keys.filter((key) => !declared.has(key)) : [] };
}
