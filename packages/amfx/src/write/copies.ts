import type { Output, Passage } from "./output.ts";

/** Below this size, encoding a value again is as fast as reusing its recorded output. */
const SMALLEST_REPEATED = 1024;

/**
 * Without references, a shared value is written in full each time, and nested sharing multiplies the work. This class
 * records the output for the second occurrence of a large value, and reuses it for later ones.
 */
export class Copies {
  readonly #output: Output;
  readonly #large = new Map<object, { passage: Passage; depth: number } | undefined>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** Writes `value` at nesting level `depth`, either by calling `spell` or by repeating its recorded output. */
  write(value: object, depth: number, spell: () => void): void {
    const output = this.#output;
    if (!this.#large.has(value)) {
      const start = output.size;
      spell();
      if (output.size - start >= SMALLEST_REPEATED) this.#large.set(value, undefined);
      return;
    }
    const known = this.#large.get(value);
    // At a deeper level the same value might exceed maxDepth, so it has to be encoded again.
    if (known && depth <= known.depth) output.repeat(known.passage);
    else this.#large.set(value, { passage: output.record(spell), depth });
  }
}
