import { brandOf, hide, TRAITS } from "./brands.ts";
import * as Cost from "./costs.ts";
import { setProperty } from "./properties.ts";

/** What an object remembers of its ActionScript class. */
export interface Traits {
  readonly className: string;
  /** The declared members, in wire order. */
  readonly sealed: readonly string[];
  /** Whether instances may have further members. */
  readonly dynamic: boolean;
}

/** Tracks the resources that one input uses, and throws when a limit is exceeded. */
export interface Budget {
  expand(bytes: number): void;
  spend?(bytes: number): void;
  /** The classes that have already been charged to this input. */
  readonly classes?: Map<string, unknown>;
}

/** Makes and fills the objects of an unregistered class. */
interface RememberingFactory {
  readonly allowsGeneratedCode: boolean;
  create(): object;
  set(object: object, key: string, value: unknown): void;
}

const MOST_CACHED_FACTORIES = 1024;
const LONGEST_CACHED_KEY = 4096;
/**
 * Generated code keeps its factory, and thus the class name, alive after the call. Classes with longer names get no
 * generated code. No real name is this long.
 */
const LONGEST_FORECAST_NAME = 256;

let factories: Map<string, RememberingFactory> | undefined;

/**
 * Returns a factory for objects that store `traits` on their prototype. Three bytes of input can introduce a class, so
 * each class is charged to `budget`, even if an earlier input left it in the cache.
 */
export function rememberingFactory(traits: Traits, budget?: Budget): RememberingFactory {
  // Member names can be references to one long string, so they are measured before they are joined.
  const length = traits.sealed.reduce((sum, name) => sum + name.length + 1, traits.className.length);
  const key = length <= LONGEST_CACHED_KEY ? JSON.stringify(traits) : "";
  if (!budget) return cachedFactory(traits, key);

  let factory = budget.classes?.get(key) as RememberingFactory | undefined;
  if (factory) return factory;
  budget.expand(Cost.PROTOTYPE);
  budget.spend?.(Cost.PROTOTYPE + key.length * 2);
  factory = cachedFactory(traits, key);
  if (key) budget.classes?.set(key, factory);
  return factory;
}

/** Factories are cached so that objects of one class from separate calls look alike to the engine and to deep comparison. */
function cachedFactory(traits: Traits, key: string): RememberingFactory {
  if (!factories || factories.size >= MOST_CACHED_FACTORIES) factories = new Map();
  let factory = factories.get(key);
  if (factory) return factory;

  // Engines allocate a constructor's instances at the right size. Objects from Object.create do not get that benefit.
  function Members(): void {}
  Members.prototype = {};
  hide(Members.prototype, TRAITS, traits);
  // Code for a factory that is not cached would be compiled again in every call.
  const allowsGeneratedCode = key !== "" && traits.className.length <= LONGEST_FORECAST_NAME;
  factory = { create: () => new (Members as unknown as new () => object)(), set: setProperty, allowsGeneratedCode };
  if (key) factories.set(key, factory);
  return factory;
}

export function traitsOf(value: object): Traits | undefined {
  return brandOf<Traits>(value, TRAITS);
}

/** Options of {@link typed}. */
export interface TypedOptions {
  /** For a dynamic class: the members that it declares. Default: the class is not dynamic and declares every field. */
  sealed?: readonly string[];
}

/**
 * Returns a copy of `fields` that is encoded as an instance of the ActionScript class `className`. The class needs no
 * registration. If you add or delete members later, the object is encoded with the members that it then has.
 * @example
 * ```ts
 * import { classNameOf, decode, encode, typed } from "@amfkit/amf";
 *
 * const point = decode(encode(typed("geo.Point", { x: 1, y: 2 })));
 * console.log(classNameOf(point)); // => geo.Point
 * ```
 */
export function typed<Fields extends object>(className: string, fields: Fields, options: TypedOptions = {}): Fields {
  if (typeof className !== "string") throw new TypeError("typed() needs a class name and then the fields.");
  const sealed = options.sealed ? [...options.sealed] : Object.keys(fields);
  const object = rememberingFactory({ className, sealed, dynamic: options.sealed !== undefined }).create();
  for (const [key, value] of Object.entries(fields)) setProperty(object, key, value);
  return object as Fields;
}
