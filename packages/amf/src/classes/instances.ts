// Constructs instances of an application's class, and sets and gets their members. Any of these can run the
// application's code, which may throw.
import { AmfError, isStackOverflow, quote, within } from "../errors.ts";
import { brandOf, KIND } from "../values/brands.ts";
import { accessorPairsOf, type Properties, refusalOf, setProperty, stretches } from "../values/properties.ts";
import type { AliasedClass, ClassDefinition, ClassOptions, MemberSource } from "./definition.ts";

/** Builds the definition of a registered class. `base` is the built-in class that `Class` extends, if any. */
export function defineClass(
  alias: string,
  Class: AliasedClass,
  options: ClassOptions,
  base: ClassDefinition | undefined,
): ClassDefinition {
  const members = options.members && [...options.members];
  const dynamic = options.dynamic === true;
  const allowed = members && !dynamic ? new Set(members) : undefined;
  const accessors = accessorPairsOf(Class.prototype);
  const isCollection = base !== undefined && brandOf(Class.prototype, KIND) === "collection";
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
    set(instance, key, value, source) {
      if (isCollection && key === "source") return base.set(instance, key, value, source);
      const refusal = allowed && !allowed.has(key) ? "is not among its members" : refusalOf(instance, key);
      if (refusal) return dropMember(source, alias, key, refusal);
      try {
        if (stretches(instance, key)) throw new TypeError("a member cannot choose an array's length");
        // Setters run, as in Flash.
        setProperty(instance, key, value);
      } catch (error) {
        throw classFailed(alias, `Setting ${quote(key)}`, error);
      }
    },
  };
}

export function dropMember(source: MemberSource | undefined, alias: string, key: string, refusal: string): void {
  source?.drop(`${quote(key)} was left out of a ${quote(alias)}, because that name ${refusal}.`);
}

/** Gets a member for encoding. An exception from a getter becomes `CLASS_FAILED`. */
export function memberOf(instance: object, name: string, className: string): unknown {
  try {
    return (instance as Properties)[name];
  } catch (error) {
    throw classFailed(className || nameOfClass(instance), `Getting ${quote(name)}`, error);
  }
}

/** Gets the named members for encoding. */
export function membersOf(instance: object, names: readonly string[], className: string): unknown[] {
  return names.map((name) => {
    try {
      return memberOf(instance, name, className);
    } catch (error) {
      throw within(error, name);
    }
  });
}

/**
 * Gets the values of all own properties, which is faster than `membersOf`. Own properties can be getters too, and can
 * throw.
 */
export function ownValuesOf(instance: object, className: string): unknown[] {
  try {
    return Object.values(instance);
  } catch (error) {
    throw classFailed(className || nameOfClass(instance), "Getting a member", error);
  }
}

/** The JavaScript name of an instance's class, for a message. */
export function nameOfClass(instance: object): string {
  return String(Object.getPrototypeOf(instance)?.constructor?.name ?? "");
}

/** Wraps any exception from a class's own code in a `CLASS_FAILED` error. */
export function classFailed(alias: string, action: string, error: unknown, offset?: number): unknown {
  return applicationFailed(`The class ${quote(alias)}`, action, error, offset);
}

/** Wraps an exception from application code, such as a class or a replacer, in a `CLASS_FAILED` error. */
export function applicationFailed(subject: string, action: string, error: unknown, offset?: number): unknown {
  // If deep nesting used up the stack, the overflow is not the application's fault, even though its code ran last.
  if (isStackOverflow(error) && !hasStackRoom()) return error;
  const advice = `${action} threw: ${error instanceof Error ? error.message : String(error)}`;
  return new AmfError("CLASS_FAILED", `${subject} failed`, { offset, advice, cause: error });
}

const ROOMY_STACK_CALLS = 3000;

function hasStackRoom(): boolean {
  const descend = (calls: number): number => (calls === 0 ? 0 : 1 + descend(calls - 1));
  try {
    return descend(ROOMY_STACK_CALLS) > 0;
  } catch {
    return false;
  }
}
