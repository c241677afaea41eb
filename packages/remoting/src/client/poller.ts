import { CommandOperation } from "@amfkit/amf";
import { checkPositive, LONGEST_TIMER } from "../wire/limits.ts";
import { fieldsOf } from "../wire/messages.ts";
import type { Feed, FeedHooks } from "./feed.ts";
import { command } from "./flex-connection.ts";
import type { ClientOptions } from "./options.ts";

/** One poll serves all of a client's subscriptions. It runs only while someone waits for a message. */
export class Poller implements Feed {
  readonly #hooks: FeedHooks;
  readonly #interval: number;
  #running: AbortController | undefined;
  #nextPollAt = 0;

  constructor(options: ClientOptions, hooks: FeedHooks) {
    this.#hooks = hooks;
    this.#interval = checkPositive("pollInterval", options.pollInterval ?? 1000);
  }

  onWait(): void {
    if (this.#running) return;
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.#run(signal).catch((error) => {
      if (signal.aborted) return;
      this.stop();
      this.#hooks.fail(error);
    });
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#nextPollAt = 0;
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { send, route, isAwaited, timeout } = this.#hooks;
    while (isAwaited()) {
      await pause(this.#nextPollAt - performance.now(), signal);
      const reply = await send(command(CommandOperation.poll), { signal, timeout });
      const { DSPollWait: wait, DSNoOpPoll: isSpare } = fieldsOf(reply.headers);
      // DSNoOpPoll means that the server holds another poll of ours. Obeying its short DSPollWait would be a busy loop.
      const isNamed = typeof wait === "number" && wait > 0 && isSpare !== true;
      this.#nextPollAt = performance.now() + (isNamed ? wait : this.#interval);
      await route(Array.isArray(reply.body) ? reply.body : [], signal);
      if (signal.aborted) return;
    }
    this.#running = undefined;
  }
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", finish);
      resolve();
    };
    const timer = setTimeout(finish, Math.min(Math.max(milliseconds, 0), LONGEST_TIMER));
    signal.addEventListener("abort", finish);
  });
}
