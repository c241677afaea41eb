/** Keeps the newest values, up to a total size. */
export class Cache<Value> {
  readonly #entries = new Map<string, { value: Value; size: number }>();
  readonly #sizeOf: (value: Value, key: string) => number;
  #room: number;

  constructor(maxSize: number, sizeOf: (value: Value, key: string) => number) {
    this.#room = maxSize;
    this.#sizeOf = sizeOf;
  }

  /** Returns the value under `key`, and calls `make` to create it if there is none. */
  get(key: string, make: () => Value): Value {
    const known = this.#entries.get(key);
    if (known) return known.value;
    const value = make();
    const size = this.#sizeOf(value, key);
    this.#room -= size;
    for (const [oldKey, old] of this.#entries) {
      if (this.#room >= 0) break;
      this.#entries.delete(oldKey);
      this.#room += old.size;
    }
    this.#entries.set(key, { value, size });
    return value;
  }
}
