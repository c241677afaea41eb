const FIRST_SIZE = 64;
const GROWTH = 4;

/**
 * Finds the entries of a list by their hashes, with open addressing. Unlike a Map, which spends most of its time on
 * growing into fresh memory, it keeps its memory when it is cleared. It uses only as much of that as it needs, so
 * that a short list stays in the processor's cache.
 */
export class HashIndex {
  /** Each slot holds an entry's index plus one, or 0 if it is free. */
  slots: Int32Array = new Int32Array(FIRST_SIZE);
  /** The hash of each entry, by the entry's index. */
  hashes: Int32Array = new Int32Array(FIRST_SIZE);
  mask = 0;
  #count = 0;

  clear(): void {
    this.#count = 0;
    this.#resize(FIRST_SIZE);
  }

  /** Records the hash of the list's next entry. */
  add(hash: number): void {
    this.hashes[this.#count] = hash;
    this.#place(this.#count++);
    if (this.#count * 2 > this.mask) this.#resize((this.mask + 1) * GROWTH);
  }

  #place(index: number): void {
    const { slots, mask } = this;
    let slot = this.hashes[index] & mask;
    while (slots[slot] > 0) slot = (slot + 1) & mask;
    slots[slot] = index + 1;
  }

  #resize(size: number): void {
    if (size > this.slots.length) {
      const { hashes } = this;
      this.slots = new Int32Array(size);
      this.hashes = new Int32Array(size / 2);
      this.hashes.set(hashes);
    }
    this.slots.fill(0, 0, size);
    this.mask = size - 1;
    for (let index = 0; index < this.#count; index++) this.#place(index);
  }
}
