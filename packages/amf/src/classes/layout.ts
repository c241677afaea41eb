import { quote } from "../errors.ts";
import { builtInTagOf } from "../values/kind.ts";
import { accessorPairsOf } from "../values/properties.ts";
import { type Traits, traitsOf } from "../values/typed.ts";
import type { ClassDefinition } from "./definition.ts";
import { nameOfClass } from "./instances.ts";

/** How one object is written: its traits, and the keys of its dynamic members. */
export interface Layout extends Traits {
  readonly dynamicKeys: readonly string[];
  /** A warning, if the object seems to have content that is in none of these members. */
  readonly loss?: string;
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
    listed ?? (isError(value) ? ["message", "name"] : (traits?.sealed.filter((name) => rest.has(name)) ?? []));
  if (!listed && !isPlain) {
    // In Firefox an error's stack is such a pair.
    for (const name of accessorPairsOf(Object.getPrototypeOf(value)))
      if (name !== "stack" || !isError(value)) rest.add(name);
  }
  for (const name of declared) rest.delete(name);
  const sealed = listed ?? [...new Set(declared), ...(dynamic ? [] : rest)];
  const isOpaque = definition
    ? builtInTagOf(value) !== undefined
    : !traits && !isPlain && (sealed.length === 0 || Symbol.iterator in value);
  const hasToJson = !definition && !isPlain && "toJSON" in value && typeof value.toJSON === "function";
  const loss = isOpaque || hasToJson ? lossOf(value, sealed, hasToJson) : undefined;
  return { className, sealed, dynamic, dynamicKeys: dynamic ? [...rest] : [], loss };
}

/** An error from another realm is no instance of ours. */
function isError(value: object): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

function lossOf(value: object, sealed: readonly string[], hasToJson: boolean): string {
  const written = sealed.length === 0 ? "an empty object" : "its properties alone";
  const lost = hasToJson ? "calling its toJSON(). A replacer can call it" : "whatever it keeps elsewhere";
  return `A ${quote(nameOfClass(value))} was written as ${written}, without ${lost}.`;
}
