import { AmfError, atEdge, quote } from "../errors.ts";
import { defineData, setProperty } from "../values/properties.ts";
import { type Shape, shapeOf, type Traits } from "../values/typed.ts";
import type { ClassDefinition } from "./definition.ts";
import { classNamed } from "./lookup.ts";
import type { ClassRegistry } from "./registry.ts";

/** Makes and fills the objects of one class while reading. */
export interface ObjectFactory {
  create(): object;
  set(object: object, key: string, value: unknown): void;
  /** Set if the objects run no code of their own, so that a decoder may make and fill them directly. */
  readonly Shape?: Shape;
}

let anonymous: ObjectFactory | undefined;

export function anonymousFactory(): ObjectFactory {
  anonymous ??= shapeFactory(Object);
  return anonymous;
}

function shapeFactory(Shape: Shape): ObjectFactory {
  return { create: () => new Shape(), set: setProperty, Shape };
}

/** Plain objects for no class name, instances for a known one, and otherwise objects that remember `traits`. */
export function objectFactoryFor(traits: Traits, registry: ClassRegistry | undefined): ObjectFactory {
  // A member with an empty name can be written back only if it is known to be sealed.
  if (traits.className === "" && !traits.sealed.includes("")) return anonymousFactory();
  const definition = classNamed(traits.className, registry);
  return definition ? instanceFactory(definition) : shapeFactory(shapeOf(traits));
}

export function instanceFactory(definition: ClassDefinition): ObjectFactory {
  return {
    create() {
      try {
        return definition.create();
      } catch (error) {
        throw classFailed(definition.alias, "Its constructor", error);
      }
    },
    set(instance, key, value) {
      try {
        // Setters run, as in Flash. A member that has only a getter is kept as data instead of being lost.
        const isLength = key === "length" && Array.isArray(instance);
        if (isLength) throw new TypeError("an array's length is not a member");
        if (key === "__proto__" || !Reflect.set(instance, key, value)) defineData(instance, key, value);
      } catch (error) {
        throw classFailed(definition.alias, `Setting ${quote(key)}`, error);
      }
    },
  };
}

/** The error for an exception in a registered class's own code. */
export function classFailed(alias: string, action: string, error: unknown, offset?: number): unknown {
  const known = atEdge(error);
  if (known instanceof AmfError) return known;
  const advice = `${action} threw: ${error instanceof Error ? error.message : String(error)}`;
  return new AmfError("CLASS_FAILED", `The class ${quote(alias)} failed`, { offset, advice, cause: error });
}

export function unknownExternalizable(className: string, offset?: number): AmfError {
  const advice = "Register it with registerClassAlias(), as a class with readExternal and writeExternal.";
  const problem = `Unknown externalizable class ${quote(className)}`;
  return new AmfError("UNKNOWN_EXTERNALIZABLE", problem, { offset, advice });
}
