// What this package builds beside the decoded values counts against `maxMemoryBytes` too.
import { AmfError } from "@amfkit/amf";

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
