import { brandOf, hide, TRAITS } from "./brands.ts";
import { setProperty } from "./properties.ts";

/** What an object remembers of its ActionScript class. */
export interface Traits {
  readonly className: string;
  /** The declared members, in wire order. */
  readonly sealed: readonly string[];
  /** Whether instances may have further members. */
  readonly dynamic: boolean;
}

/** Makes an empty object. Engines size a constructor's instances to fit, which `{}` and `Object.create` miss. */
export type Shape = new () => object;

const MOST_CACHED_SHAPES = 1024;
const LONGEST_CACHED_KEY = 4096;

let shapes: Map<string, Shape> | undefined;

export function shapeWith(prototype: object): Shape {
  function Members(): void {}
  Members.prototype = prototype;
  return Members as unknown as Shape;
}

/**
 * The shape whose instances remember `traits`, through their prototype. Shapes are cached so that objects of one
 * class from separate calls look alike to the engine and to deep comparison.
 */
export function shapeOf({ className, sealed, dynamic }: Traits): Shape {
  // Member names can be references to one long string, so they are measured before they are joined.
  const cacheable = sealed.reduce((sum, name) => sum + name.length + 1, className.length) <= LONGEST_CACHED_KEY;
  const key = cacheable ? JSON.stringify([className, dynamic, sealed]) : "";
  let shape = shapes?.get(key);
  if (shape) return shape;
  const prototype = {};
  hide(prototype, TRAITS, { className, sealed, dynamic });
  shape = shapeWith(prototype);
  if (!shapes || shapes.size >= MOST_CACHED_SHAPES) shapes = new Map();
  if (cacheable) shapes.set(key, shape);
  return shape;
}

export function traitsOf(value: object): Traits | undefined {
  return brandOf<Traits>(value, TRAITS);
}

/** Options of {@link typed}. */
export interface TypedOptions {
  /** For a dynamic class: the members that it declares. Default: the class is not dynamic and declares every field. */
  sealed?: readonly string[];
}

/** A copy of `fields` that is written as an instance of the ActionScript class `className`, with no registration. */
export function typed<Fields extends object>(className: string, fields: Fields, options: TypedOptions = {}): Fields {
  if (typeof className !== "string") throw new TypeError("typed() needs a class name and then the fields.");
  const sealed = options.sealed ? [...options.sealed] : Object.keys(fields);
  const object = new (shapeOf({ className, sealed, dynamic: options.sealed !== undefined }))();
  for (const [key, value] of Object.entries(fields)) setProperty(object, key, value);
  return object as Fields;
}
