/**
 * The encoder's table of objects. Most data shares nothing, so each object costs one insertion into a Set, whose
 * order gives the indexes. They are worked out only once an object recurs.
 */
export class ObjectTable {
  readonly #seen = new Set<object>();
  #indexes: Map<object, number> | undefined;

  /** The index of an object that was entered before. A new one takes the next slot, and gives -1. */
  enter(object: object): number {
    if (!this.#indexes) {
      const size = this.#seen.size;
      if (this.#seen.add(object).size > size) return -1;
      this.#indexes = new Map();
      for (const each of this.#seen) this.#indexes.set(each, this.#indexes.size);
    }
    const index = this.#indexes.get(object);
    if (index === undefined) this.#indexes.set(object, this.#indexes.size);
    return index ?? -1;
  }
}
