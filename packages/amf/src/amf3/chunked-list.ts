const CHUNK_BITS = 13;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;

/** A reference table that is stored in chunks. One long array would be copied into fresh pages each time that it grows. */
export class ChunkedList<Entry> {
  length = 0;
  /** The first chunk grows as needed, since most tables are short. */
  #last: Entry[] = new Array(16);
  readonly #chunks: Entry[][] = [this.#last];

  /** Returns the entry's index. */
  push(entry: Entry): number {
    const index = this.length++;
    if (index > 0 && !(index & CHUNK_MASK)) this.#addChunk();
    this.#last[index & CHUNK_MASK] = entry;
    return index;
  }

  #addChunk(): void {
    this.#last = new Array(CHUNK_MASK + 1);
    this.#chunks.push(this.#last);
  }

  at(index: number): Entry {
    return this.#chunks[index >> CHUNK_BITS][index & CHUNK_MASK];
  }

  set(index: number, entry: Entry): Entry {
    this.#chunks[index >> CHUNK_BITS][index & CHUNK_MASK] = entry;
    return entry;
  }
}
