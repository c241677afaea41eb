const CHUNK_BITS = 10;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

/** A reference table in chunks. One long array would be copied into fresh pages each time that it grows. */
export class ChunkedList<Entry> {
  length = 0;
  readonly #chunks: Entry[][] = [];

  /** Returns the entry's index. */
  push(entry: Entry): number {
    const index = this.length++;
    // The first chunk grows as needed, since most tables are short.
    if (!(index & CHUNK_MASK)) this.#chunks.push(new Array(index > 0 ? CHUNK_MASK + 1 : 0));
    this.set(index, entry);
    return index;
  }

  at(index: number): Entry {
    return this.#chunks[index >> CHUNK_BITS][index & CHUNK_MASK];
  }

  set(index: number, entry: Entry): Entry {
    this.#chunks[index >> CHUNK_BITS][index & CHUNK_MASK] = entry;
    return entry;
  }
}
