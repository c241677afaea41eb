// What this package builds beside the decoded values counts against `maxMemoryBytes` too.
import { AmfError } from "@amfkit/amf";

/**
 * For pieces of these sizes that are all held at once: the memory limit of a piece, by its size. Half of `limit` goes
 * by size and half in equal shares, since even a tiny piece has its tables.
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

  /** `work` opens the error's sentence: "Printing it as JSON". */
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
