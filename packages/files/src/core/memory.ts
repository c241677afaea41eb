// What this package builds beside the decoded values counts against `maxMemoryBytes` too.
import { AmfError } from "@amfkit/amf";

/**
 * Divides a memory limit among pieces that are all held at once, and returns a function from a piece's size to its
 * share. Half of `limit` is divided by size and half equally, because even a tiny piece has a fixed overhead.
 */
export function shareOut(limit: number, sizes: readonly number[]): (size: number) => number {
  const total = sizes.reduce((sum, size) => sum + size, 0) || 1;
  return (size) => Math.floor((limit * (size / total + 1 / sizes.length)) / 2);
}

/** An estimate of the memory that one piece of work has taken. */
export class MemoryCount {
  readonly #work: string;
  readonly #limit: number;
  #spent = 0;

  /** `work` is the subject of the error message, such as "Printing it as JSON". */
  constructor(work: string, { maxMemoryBytes = Infinity }: { maxMemoryBytes?: number }) {
    this.#work = work;
    this.#limit = maxMemoryBytes;
  }

  get left(): number {
    return this.#limit - this.#spent;
  }

  spend(bytes: number): void {
    this.#spent += bytes;
    if (this.left >= 0) return;
    throw new AmfError("LIMIT_EXCEEDED", `${this.#work} would take more than ${this.#limit} bytes of memory`, {
      option: "maxMemoryBytes",
      advice: "Raise maxMemoryBytes if the data is trusted.",
    });
  }
}
