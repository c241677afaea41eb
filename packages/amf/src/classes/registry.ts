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

/**
 * A set of class aliases to pass as the `registry` option, in place of the global aliases. The decoder only ever
 * instantiates registered classes.
 * @example
 * ```ts
 * import { ClassRegistry, decode, encode } from "@amfkit/amf";
 *
 * class Order {
 *   total = 0;
 * }
 * const registry = new ClassRegistry().register("com.shop.Order", Order);
 * console.log(decode(encode(new Order(), { registry }), { registry }) instanceof Order); // => true
 * ```
 */
export class ClassRegistry {
  readonly #byAlias = new Map<string, ClassDefinition>();
  readonly #byPrototype = new Map<object, ClassDefinition>();

  /**
   * Maps `alias` to `Class` for both decoding and encoding. A class with several aliases is encoded under the last one
   * registered.
   */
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

/** Returns `registry` if given, and otherwise the global registry that `registerClassAlias` fills. */
export function registryOr(registry: ClassRegistry | undefined): ClassRegistry | undefined {
  return registry ?? (globalThis as RegistryHolder)[DEFAULT_REGISTRY];
}

/**
 * Registers a class globally, like Flash's function of the same name. The alias applies to every call that has no
 * `registry` option.
 * @example
 * ```ts
 * import { decode, encode, registerClassAlias } from "@amfkit/amf";
 *
 * class Order {
 *   total = 0;
 * }
 * registerClassAlias("com.shop.Order", Order);
 * console.log(decode(encode(new Order())) instanceof Order); // => true
 * ```
 */
export function registerClassAlias(alias: string, Class: AliasedClass, options?: ClassOptions): void {
  const holder = globalThis as RegistryHolder;
  holder[DEFAULT_REGISTRY] ??= new ClassRegistry();
  holder[DEFAULT_REGISTRY].register(alias, Class, options);
}
