import type { AsyncMessage } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import type { RequestOptions, Topic } from "./options.ts";

/**
 * The messages of a destination. Leaving a `for await` loop unsubscribes. A subscription that nobody reads fails with
 * `LIMIT_EXCEEDED` once 100,000 messages are waiting.
 */
export interface Subscription extends AsyncIterableIterator<AsyncMessage> {
  /** The server's id for this subscription. */
  readonly clientId: string | null;
  /**
   * Adds and removes topics, as Flex's `MultiTopicConsumer` does. Keep at least one topic, or the server drops the
   * subscription.
   */
  change(topics: { add?: readonly Topic[]; remove?: readonly Topic[] }, options?: RequestOptions): Promise<void>;
  /** Ends the iteration and tells the server. */
  unsubscribe(): Promise<void>;
}

type Changes = Parameters<Subscription["change"]>[0];

interface Hooks {
  onWait(): void;
  onEnd(): void;
  change(topics: Changes, options: RequestOptions): Promise<void>;
  leave(): Promise<unknown>;
}

type Step = IteratorResult<AsyncMessage, undefined>;

/** A poll returns messages for all subscriptions, so one that nobody reads would otherwise grow without limit. */
const MOST_UNREAD = 100_000;

/** Buffers one subscription's messages, and the `next()` calls that are waiting for one. */
export class Inbox implements Subscription {
  readonly clientId: string | null;
  readonly #hooks: Hooks;
  readonly #readers: { resolve(step: Step): void; reject(error: unknown): void }[] = [];
  /** Two stacks make a queue: `shift` is slow on a long array. */
  #arrived: AsyncMessage[] = [];
  #nextUp: AsyncMessage[] = [];
  #failure: { error: unknown } | undefined;
  #hasEnded = false;
  #leaving: Promise<unknown> | undefined;

  constructor(clientId: string | null, hooks: Hooks) {
    this.clientId = clientId;
    this.#hooks = hooks;
  }

  get isAwaited(): boolean {
    return this.#readers.length > 0;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<Step> {
    if (this.#nextUp.length === 0) this.#nextUp = this.#arrived.splice(0).reverse();
    const value = this.#nextUp.pop();
    if (value) return { done: false, value };
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    if (this.#hasEnded) return { done: true, value: undefined };
    return new Promise((resolve, reject) => {
      this.#readers.push({ resolve, reject });
      this.#hooks.onWait();
    });
  }

  async return(): Promise<Step> {
    await this.unsubscribe();
    return { done: true, value: undefined };
  }

  async change(topics: Changes, options: RequestOptions = {}): Promise<void> {
    if (this.#hasEnded) throw new RemotingError("SUBSCRIPTION_ENDED", "The subscription has ended.");
    await this.#hooks.change(topics, options);
  }

  async unsubscribe(): Promise<void> {
    this.#dropUnread();
    if (!this.#hasEnded) this.#leaving = this.#hooks.leave();
    this.end();
    await this.#leaving;
  }

  deliver(message: AsyncMessage): void {
    const reader = this.#readers.shift();
    if (reader) reader.resolve({ done: false, value: message });
    else if (this.#arrived.length + this.#nextUp.length < MOST_UNREAD) this.#arrived.push(message);
    else this.fail(new RemotingError("LIMIT_EXCEEDED", `A subscription has ${MOST_UNREAD} unread messages.`));
  }

  abort(reason: unknown): void {
    this.#dropUnread();
    this.fail(reason);
  }

  /**
   * Makes the iteration throw `error` after the buffered messages. Also unsubscribes, in case the server is still up.
   */
  fail(error: unknown): void {
    if (this.#hasEnded) return;
    const reader = this.#readers.shift();
    if (reader) reader.reject(error);
    else this.#failure = { error };
    this.#hooks.leave().catch(() => {});
    this.end();
  }

  end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const reader of this.#readers.splice(0)) reader.resolve({ done: true, value: undefined });
    this.#hooks.onEnd();
  }

  #dropUnread(): void {
    this.#arrived = [];
    this.#nextUp = [];
  }
}
