import * as Cost from "./costs.ts";
import { EcmaArray } from "./ecma-array.ts";
import type { Meter, Shape } from "./meter.ts";
import { setProperty } from "./properties.ts";

/**
 * Collects the entries of an array that may have named keys. The result is an `Array` if the keys are exactly 0..n-1,
 * and otherwise an `EcmaArray`.
 */
export class ArrayBuilder {
  readonly #items: unknown[];
  readonly #meter: Meter | undefined;
  #named: EcmaArray | undefined;
  #shape: Shape | undefined;
  #pinned: unknown[] | EcmaArray | undefined;

  /** `items` are the array's leading items, which the caller has already charged to `meter`. */
  constructor(meter?: Meter, items: unknown[] = []) {
    this.#items = items;
    this.#meter = meter;
  }

  set(key: string | number, value: unknown): void {
    const next = this.#items.length;
    if (!this.#named && (key === next || key === String(next))) {
      this.#meter?.spend(Cost.ITEM);
      this.#items.push(value);
      return;
    }
    const named = this.#asNamed();
    if (this.#shape) this.#shape = this.#meter?.countMember(this.#shape, String(key));
    // Charge for the list of keys that `finish` creates.
    this.#meter?.spend(Cost.ITEM);
    setProperty(named, String(key), value);
  }

  /** Returns the unfinished array, for a member that refers back to it. This commits the array to the given class. */
  pin(kind: "array" | "ecmaArray"): unknown[] | EcmaArray {
    this.#pinned ??= kind === "array" ? this.#items : this.#asNamed();
    return this.#pinned;
  }

  finish(): unknown[] | EcmaArray {
    const named = this.#named;
    if (!named) return this.#items;
    if (this.#pinned === named) return named;
    const keys = Object.keys(named);
    // Index keys are listed first and in order.
    if (keys.some((key, index) => key !== String(index))) return named;
    for (let index = 0; index < keys.length; index++) this.#items[index] = named[index];
    return this.#items;
  }

  #asNamed(): EcmaArray {
    if (this.#named) return this.#named;
    this.#meter?.spend(Cost.ARRAY + this.#items.length * Cost.HASHED_MEMBER);
    this.#shape = this.#meter?.emptyShape(EcmaArray);
    this.#named = Object.assign(new EcmaArray(), this.#items);
    return this.#named;
  }
}
