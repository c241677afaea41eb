import type { Output, Passage } from "./output.ts";

/** Below this size, a value is as quickly written again as repeated. */
const SMALLEST_REPEATED = 1024;

/**
 * Without references, a shared value is spelled out each time, and sharing within sharing multiplies the work. So the
 * second text of a large value is recorded, and repeated from then on.
 */
export class Copies {
  readonly #output: Output;
  readonly #large = new Map<object, { passage: Passage; depth: number } | undefined>();

  constructor(output: Output) {
    this.#output = output;
  }

  /** `spell` writes `value`, which stands at `depth`. */
  write(value: object, depth: number, spell: () => void): void {
    const output = this.#output;
    if (!this.#large.has(value)) {
      const start = output.size;
      spell();
      if (output.size - start >= SMALLEST_REPEATED) this.#large.set(value, undefined);
      return;
    }
    const known = this.#large.get(value);
    // Further down, the same value might pass maxDepth.
    if (known && depth <= known.depth) output.repeat(known.passage);
    else this.#large.set(value, { passage: output.record(spell), depth });
  }
}
