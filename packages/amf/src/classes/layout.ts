import { type Traits, traitsOf } from "../values/typed.ts";
import type { ClassDefinition } from "./definition.ts";

/** How one object is written: its traits, and the keys of its dynamic members. */
export interface Layout extends Traits {
  readonly dynamicKeys: readonly string[];
}

/**
 * The layout of `value`, whose own enumerable keys are `keys`. What an object holds now counts for more than what it
 * remembers of its class: a member that was added is written and one that was deleted is not.
 */
export function layoutOf(value: object, keys: readonly string[], definition: ClassDefinition | undefined): Layout {
  const traits = traitsOf(value);
  const className = definition?.alias ?? traits?.className ?? "";
  // Flash gives a class without an alias no name, but keeps its members sealed. Only plain objects are dynamic.
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
  const dynamic = definition?.dynamic ?? traits?.dynamic ?? isPlain;
  const rest = new Set(keys);
  const listed = definition?.sealedAmong?.(keys);
  const declared =
    listed ?? (value instanceof Error ? ["message", "name"] : (traits?.sealed.filter((name) => rest.has(name)) ?? []));
  for (const name of declared) rest.delete(name);
  const sealed = listed ?? [...new Set(declared), ...(dynamic ? [] : rest)];
  return { className, sealed, dynamic, dynamicKeys: dynamic ? [...rest] : [] };
}
