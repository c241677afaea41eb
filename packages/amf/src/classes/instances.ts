// Making, filling and listing the instances of an application's class, whose own code may throw.
import { AmfError, atEdge, quote } from "../errors.ts";
import { defineData, stretches } from "../values/properties.ts";
import type { ClassDefinition } from "./definition.ts";
import type { AliasedClass, ClassOptions } from "./registry.ts";

export function defineClass(alias: string, Class: AliasedClass, options: ClassOptions): ClassDefinition {
  const members = options.members && [...options.members];
  const dynamic = options.dynamic === true;
  const accessors = accessorsOf(Class.prototype);
  return {
    alias,
    dynamic,
    sealedAmong: (keys) => members ?? (dynamic ? accessors : [...new Set([...keys, ...accessors])]),
    create() {
      try {
        return new Class();
      } catch (error) {
        throw classFailed(alias, "Its constructor", error);
      }
    },
    set(instance, key, value) {
      try {
        if (stretches(instance, key)) throw new TypeError("a member cannot choose an array's length");
        // Setters run, as in Flash. A member that has only a getter is kept as data instead of being lost.
        if (key === "__proto__" || !Reflect.set(instance, key, value)) defineData(instance, key, value);
      } catch (error) {
        throw classFailed(alias, `Setting ${quote(key)}`, error);
      }
    },
  };
}

/** The getter and setter pairs, which Flash writes as members. */
function accessorsOf(prototype: object): string[] {
  const names = new Set<string>();
  for (let each = prototype; each && Object.getPrototypeOf(each); each = Object.getPrototypeOf(each)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(each))) {
      if (get && set) names.add(name);
    }
  }
  return [...names];
}

/** The error for an exception in a registered class's own code. */
export function classFailed(alias: string, action: string, error: unknown, offset?: number): unknown {
  const known = atEdge(error);
  if (known instanceof AmfError) return known;
  const advice = `${action} threw: ${error instanceof Error ? error.message : String(error)}`;
  return new AmfError("CLASS_FAILED", `The class ${quote(alias)} failed`, { offset, advice, cause: error });
}
