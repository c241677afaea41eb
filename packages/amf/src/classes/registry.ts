import { builtInClass } from "../flex/built-in.ts";
import { traitsOf } from "../values/typed.ts";
import type { AliasedClass, ClassDefinition, ClassOptions } from "./definition.ts";
import { externalCodecFor } from "./externalizable.ts";
import { defineClass } from "./instances.ts";

/** The default registry lives on `globalThis`, so that an alias holds for every copy of this package. */
const DEFAULT_REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.classRegistry");

interface RegistryHolder {
  [DEFAULT_REGISTRY]?: ClassRegistry;
}

/** A set of class aliases, for the `registry` option. Only a registered class is ever instantiated. */
export class ClassRegistry {
  readonly #byAlias = new Map<string, ClassDefinition>();
  readonly #byPrototype = new Map<object, ClassDefinition>();

  /** Reads `alias` as `Class` and writes `Class` as `alias`. A class with several aliases is written as the last. */
  register(alias: string, Class: AliasedClass, options: ClassOptions = {}): this {
    if (typeof alias !== "string" || alias === "") throw new TypeError("A class alias must be a non-empty string.");
    if (typeof Class !== "function" || !Class.prototype) throw new TypeError(`The alias "${alias}" needs a class.`);
    const base = builtInClass(traitsOf(Class.prototype)?.className ?? "");
    const external = externalCodecFor(alias, Class.prototype) ?? base?.external;
    const definition = { ...defineClass(alias, Class, options, base), external };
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

/** `registry`, or else the one that `registerClassAlias` fills. */
export function registryOr(registry: ClassRegistry | undefined): ClassRegistry | undefined {
  return registry ?? (globalThis as RegistryHolder)[DEFAULT_REGISTRY];
}

/** Registers a class for every call that has no `registry` option, as Flash's function of this name does. */
export function registerClassAlias(alias: string, Class: AliasedClass, options?: ClassOptions): void {
  const holder = globalThis as RegistryHolder;
  holder[DEFAULT_REGISTRY] ??= new ClassRegistry();
  holder[DEFAULT_REGISTRY].register(alias, Class, options);
}
