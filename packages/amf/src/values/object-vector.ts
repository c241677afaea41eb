import { hide, isInstance, KIND } from "./brands.ts";

/**
 * An ActionScript `Vector` of any type except int, uint and Number, which use typed arrays.
 * @example
 * ```ts
 * import { decode, encode, ObjectVector, typed } from "@amfkit/amf";
 *
 * const items = ObjectVector.from([typed("game.Item", { name: "Rope" })]);
 * items.elementType = "game.Item";
 * console.log(decode<ObjectVector>(encode(items)).elementType); // => game.Item
 * ```
 */
export class ObjectVector<Item = unknown> extends Array<Item> {
  /** The alias of the element class. Default empty, as Flash writes it for a class without one. */
  get elementType(): string {
    return "";
  }

  set elementType(alias: string) {
    hide(this, "elementType", alias);
  }

  /** True if the vector has a fixed length in ActionScript. Default false. */
  get fixed(): boolean {
    return false;
  }

  set fixed(fixed: boolean) {
    hide(this, "fixed", fixed);
  }

  declare static from: <Item>(items: Iterable<Item> | ArrayLike<Item>) => ObjectVector<Item>;

  /** @internal */
  get [KIND](): string {
    return "objectVector";
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(value, this);
  }
}
