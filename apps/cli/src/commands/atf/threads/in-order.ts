// Lets the work on several files overlap, but finishes each in its turn. So files get the same names, and results are
// reported in the same order, with any number of threads.
import type { Pool } from "./pool.ts";

/** Enough that threads find work while an earlier, slower file holds up the writing. */
const ITEMS_PER_THREAD = 4;
/** The pixels of four of the largest textures. Work on a picture takes several times its size in memory. */
const MOST_PIXEL_BYTES = 256 << 20;

export interface Item<Result> {
  /** The size of the pixels that it works on. */
  bytes: number;
  start(): Promise<Result>;
  /** Called once all earlier items are finished. Awaiting `result` throws if the work failed. */
  finish(result: Promise<Result>): Promise<void>;
}

export class InOrder {
  readonly #unfinished: { bytes: number; finish(): Promise<void> }[] = [];
  readonly #most: number;

  constructor({ size }: Pool) {
    this.#most = size === 1 ? 1 : size * ITEMS_PER_THREAD;
  }

  /** Starts an item. If too much is under way, this waits for earlier items and finishes them. */
  async add<Result>({ bytes, start, finish }: Item<Result>): Promise<void> {
    await this.#finishWhile(() => this.#unfinished.reduce((sum, item) => sum + item.bytes, bytes) > MOST_PIXEL_BYTES);
    const result = start();
    // A failure waits for its turn, and must not count as unhandled until then.
    result.catch(() => {});
    this.#unfinished.push({ bytes, finish: () => finish(result) });
    await this.#finishWhile(() => this.#unfinished.length >= this.#most);
  }

  /** Runs `action` once the items that were added before it are finished. */
  after(action: () => void): Promise<void> {
    return this.add({ bytes: 0, start: async () => {}, finish: async () => action() });
  }

  finishAll(): Promise<void> {
    return this.#finishWhile(() => true);
  }

  async #finishWhile(isTooMuch: () => boolean): Promise<void> {
    while (this.#unfinished.length > 0 && isTooMuch()) await this.#unfinished.shift()?.finish();
  }
}
