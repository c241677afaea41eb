/**
 * How much may be published before yielding to the event loop. Either amount is at most a tenth of the default
 * `maxQueuedBytes`, where the count assumes a thousand subscribers.
 */
const MESSAGES_IN_A_TURN = 100;
const BYTES_IN_A_TURN = 4 * 1024 * 1024;

/** Shares the event loop between publishers and streams. */
export class Pacer {
  #turn: Promise<void> | undefined;
  #messages = 0;
  #bytes = 0;

  /**
   * Resolves on the next turn of the event loop. Streams await this, so that each sends a burst of messages in one
   * write.
   */
  nextTurn(): Promise<void> {
    this.#turn ??= new Promise((resolve) => {
      setTimeout(() => {
        this.#turn = undefined;
        this.#messages = 0;
        this.#bytes = 0;
        resolve();
      });
    });
    return this.#turn;
  }

  /**
   * Yields to the event loop after a burst. A publishing loop that awaited only promises would let no connection write,
   * so even the fastest subscriber would fall behind.
   */
  afterPublishing(byteCount: number): Promise<void> | undefined {
    this.#bytes += byteCount;
    return ++this.#messages >= MESSAGES_IN_A_TURN || this.#bytes >= BYTES_IN_A_TURN ? this.nextTurn() : undefined;
  }
}
