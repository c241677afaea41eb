function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** True if `value` is an instance of the class that was branded as `name`, in any version or build of the package. */
export function hasBrand(value: unknown, name: string): boolean {
  return isObject(value) && Symbol.for(`amfkit.${name}`) in value;
}

/**
 * Marks the instances of `Class` with `Symbol.for("amfkit.NAME")`, and returns the `Symbol.hasInstance` that looks for
 * it, so that `instanceof` holds between builds and versions. A subclass keeps the ordinary test. Annotate the call as
 * pure, and a bundler can still drop the class.
 */
export function brand(Class: { prototype: object }, name: string): (value: unknown) => boolean {
  const mark = Symbol.for(`amfkit.${name}`);
  Object.defineProperty(Class.prototype, mark, { value: true });
  return function (this: typeof Class, value) {
    if (!isObject(value)) return false;
    return this === Class ? mark in value : Object.prototype.isPrototypeOf.call(this.prototype, value);
  };
}
