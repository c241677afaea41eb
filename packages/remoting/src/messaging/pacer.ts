/** A tenth of the default limit on waiting bytes, with a thousand subscribers or with the largest messages. */
const MESSAGES_IN_A_TURN = 100;
const BYTES_IN_A_TURN = 4 * 1024 * 1024;

/** Shares the event loop between publishers and streams. */
export class Pacer {
  #turn: Promise<void> | undefined;
  #messages = 0;
  #bytes = 0;

  /** Streams wait for it before they write, so that a burst of messages takes each of them one write. */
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

  /** A loop that awaits only promises lets no connection write, and so would leave even the quickest behind. */
  afterPublishing(byteCount: number): Promise<void> | undefined {
    this.#bytes += byteCount;
    return ++this.#messages >= MESSAGES_IN_A_TURN || this.#bytes >= BYTES_IN_A_TURN ? this.nextTurn() : undefined;
  }
}
