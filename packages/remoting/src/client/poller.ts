import { type AbstractMessage, type AsyncMessage, CommandOperation } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import { checkPositive } from "../wire/limits.ts";
import { type Fields, fieldsOf, messageKindOf, stringIn } from "../wire/messages.ts";
import { follow, LONGEST_TIMER, onAbort } from "./cancellation.ts";
import { command } from "./flex-connection.ts";
import type { ClientOptions, RequestOptions, SubscribeOptions } from "./options.ts";
import { faultFrom } from "./replies.ts";
import { Inbox, type Subscription } from "./subscription.ts";

type Send = (message: AbstractMessage, options: RequestOptions) => Promise<Fields>;

/** One poll serves all of a client's subscriptions. It runs only while someone waits for a message. */
export class Poller {
  readonly #options: ClientOptions;
  readonly #send: Send;
  readonly #interval: number;
  readonly #timeout: number;
  /** With the id that the server gave each. */
  readonly #inboxes = new Map<Inbox, { clientId: string | null; destination: string }>();
  readonly #subscribing = new Set<Promise<unknown>>();
  #running: AbortController | undefined;
  #nextPollAt = 0;

  constructor(options: ClientOptions, send: Send) {
    this.#options = options;
    this.#send = send;
    this.#interval = checkPositive("pollInterval", options.pollInterval ?? 1000);
    this.#timeout = checkPositive("pollTimeout", options.pollTimeout ?? 300_000);
  }

  async subscribe(destination: string, options: SubscribeOptions): Promise<Subscription> {
    const { subtopic, selector } = options;
    const headers = { ...(subtopic && { DSSubtopic: subtopic }), ...(selector && { DSSelector: selector }) };
    const opening = this.#send(command(CommandOperation.subscribe, { destination, headers }), options).then((reply) =>
      this.#open({ destination, headers, clientId: stringIn(reply.clientId) ?? null }, options.signal),
    );
    this.#subscribing.add(opening);
    return opening.finally(() => this.#subscribing.delete(opening));
  }

  /** Ends every subscription without telling the server. */
  endAll(): void {
    for (const inbox of this.#inboxes.keys()) inbox.end();
  }

  #open(fields: { destination: string; headers: Fields; clientId: string | null }, signal?: AbortSignal): Inbox {
    const aborted = new AbortController();
    const stops = [signal, this.#options.signal].map((each) => each && follow(each, aborted));
    const inbox = new Inbox({
      leave: () => this.#send(command(CommandOperation.unsubscribe, fields), {}),
      onWait: () => this.#start(),
      onEnd: () => {
        for (const stop of stops) stop?.();
        this.#inboxes.delete(inbox);
        if (this.#inboxes.size > 0) return;
        this.#running?.abort();
        this.#running = undefined;
        this.#nextPollAt = 0;
      },
    });
    this.#inboxes.set(inbox, fields);
    onAbort(aborted.signal, (reason) => inbox.abort(reason));
    return inbox;
  }

  #start(): void {
    if (this.#running) return;
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.#run(signal).catch((error) => {
      if (!signal.aborted) for (const inbox of this.#inboxes.keys()) inbox.fail(error);
    });
  }

  async #run(signal: AbortSignal): Promise<void> {
    while ([...this.#inboxes.keys()].some((inbox) => inbox.isAwaited)) {
      await pause(this.#nextPollAt - performance.now(), signal);
      const reply = await this.#send(command(CommandOperation.poll), { signal, timeout: this.#timeout });
      const wait = fieldsOf(reply.headers).DSPollWait;
      this.#nextPollAt = performance.now() + (typeof wait === "number" && wait > 0 ? wait : this.#interval);
      // A held poll can bring a message before the reply that names its subscription has come.
      await Promise.allSettled(this.#subscribing);
      signal.throwIfAborted();
      for (const message of Array.isArray(reply.body) ? reply.body : []) this.#route(fieldsOf(message));
      if (signal.aborted) return;
    }
    this.#running = undefined;
  }

  #route(message: Fields): void {
    const kind = messageKindOf(message, this.#options.registry);
    for (const [inbox, { clientId, destination }] of this.#inboxes) {
      if (message.clientId ? message.clientId !== clientId : message.destination !== destination) continue;
      if (kind === "ErrorMessage") inbox.fail(faultFrom(message));
      else if (kind !== "CommandMessage") inbox.deliver(message as unknown as AsyncMessage);
      else if (message.operation === CommandOperation.subscriptionInvalidate) {
        inbox.fail(new RemotingError("SUBSCRIPTION_ENDED", "The server ended the subscription."));
      }
    }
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
