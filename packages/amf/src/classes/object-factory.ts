import { AmfError, quote } from "../errors.ts";
import * as Cost from "../values/costs.ts";
import { setProperty } from "../values/properties.ts";
import { type Budget, rememberingFactory, type Traits } from "../values/typed.ts";
import type { ObjectFactory } from "./definition.ts";
import { classNamed } from "./lookup.ts";
import type { ClassRegistry } from "./registry.ts";

export const ANONYMOUS: ObjectFactory = { create: () => ({}), set: setProperty, allowsGeneratedCode: true };

/** Plain objects for no class name, instances for a known one, and otherwise objects that remember `traits`. */
export function objectFactoryFor(traits: Traits, registry: ClassRegistry | undefined, budget?: Budget): ObjectFactory {
  // A member with an empty name can be written back only if it is known to be sealed.
  if (traits.className === "" && !traits.sealed.includes("")) return ANONYMOUS;
  return classNamed(traits.className, registry) ?? rememberingFactory(traits, budget);
}

/** The memory that each object from `factory` takes before it has members. */
export function costOf(factory: ObjectFactory): number {
  if (factory === ANONYMOUS) return Cost.OBJECT;
  // An object from a constructor has room for more members.
  return "alias" in factory ? Cost.INSTANCE : 2 * Cost.OBJECT;
}

/** The error for an externalizable whose class is not registered. */
export function unknownExternalizable(className: string, offset?: number): AmfError {
  const advice = "Register it with registerClassAlias().";
  return new AmfError("UNKNOWN_EXTERNALIZABLE", `Unknown externalizable class ${quote(className)}`, {
    offset,
    advice,
    className,
  });
}
