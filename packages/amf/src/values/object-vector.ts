import { hide, isInstance, KIND } from "./brands.ts";

/** An ActionScript `Vector` of anything but int, uint and Number. Make one with `ObjectVector.from(items)`. */
export class ObjectVector<Item = unknown> extends Array<Item> {
  /** The alias of the element class. Default empty, as Flash writes it for a class without one. */
  get elementType(): string {
    return "";
  }

  set elementType(alias: string) {
    hide(this, "elementType", alias);
  }

  /** Whether ActionScript may not change the length. Default false. */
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
