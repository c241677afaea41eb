import type { ClassDefinition } from "./definition.ts";
import { externalCodecFor } from "./externalizable.ts";
import { defineClass } from "./instances.ts";
import { DEFAULT_REGISTRY, type RegistryHolder } from "./lookup.ts";

/** A class that can be made without arguments, as Flash requires. */
export type AliasedClass = new () => object;

/** How a registered class is written. */
export interface ClassOptions {
  /** The sealed members, in order. Default: the instance's own properties, then its getter and setter pairs. */
  members?: readonly string[];
  /** Write the own properties that are not in `members` as dynamic members. Default false. */
  dynamic?: boolean;
}

/** A set of class aliases, for the `registry` option. Only a registered class is ever instantiated. */
export class ClassRegistry {
  readonly #byAlias = new Map<string, ClassDefinition>();
  readonly #byPrototype = new Map<object, ClassDefinition>();

  /** Reads `alias` as `Class` and writes `Class` as `alias`. A class with several aliases is written as the last. */
  register(alias: string, Class: AliasedClass, options: ClassOptions = {}): this {
    if (typeof alias !== "string" || alias === "") throw new TypeError("A class alias must be a non-empty string.");
    if (typeof Class !== "function" || !Class.prototype) throw new TypeError(`The alias "${alias}" needs a class.`);
    const definition = { ...defineClass(alias, Class, options), external: externalCodecFor(alias, Class.prototype) };
    this.#byAlias.set(alias, definition);
    this.#byPrototype.set(Class.prototype, definition);
    return this;
  }

  /** @internal */
  byAlias(alias: string): ClassDefinition | undefined {
    return this.#byAlias.get(alias);
  }

  /** @internal */
  byPrototype(prototype: object): ClassDefinition | undefined {
    return this.#byPrototype.get(prototype);
  }
}

/** Registers a class for every call that has no `registry` option, as Flash's function of this name does. */
export function registerClassAlias(alias: string, Class: AliasedClass, options?: ClassOptions): void {
  const holder = globalThis as RegistryHolder;
  holder[DEFAULT_REGISTRY] ??= new ClassRegistry();
  holder[DEFAULT_REGISTRY].register(alias, Class, options);
}
