import { type AbstractMessage, type AsyncMessage, CommandOperation } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import { checkPositive } from "../wire/limits.ts";
import { type Fields, fieldsOf, messageKindOf, QUEUE_HEADER, stringIn, TOPIC_SEPARATOR } from "../wire/messages.ts";
import { follow, onAbort, unlessAborted } from "./cancellation.ts";
import type { Feed, FeedHooks } from "./feed.ts";
import { command } from "./flex-connection.ts";
import type { ClientOptions, RequestOptions, SubscribeOptions, Topic } from "./options.ts";
import { Poller } from "./poller.ts";
import { faultFrom } from "./replies.ts";
import { type RunFlex, Streamer } from "./streamer.ts";
import { Inbox, type Subscription } from "./subscription.ts";
import type { Transport } from "./transport.ts";

interface Registration {
  destination: string;
  /** Identifies the client's queue on the server. It changes if the server has forgotten this client. */
  queue: string;
}

/** Manages a client's subscriptions, and routes each message to its subscription. */
export class Subscriber {
  readonly #options: ClientOptions;
  readonly #run: RunFlex;
  readonly #feed: Feed;
  readonly #inboxes = new Map<Inbox, Registration>();
  readonly #subscribing = new Set<Promise<unknown>>();
  /**
   * Settles when pending unsubscribe commands are answered and the feed has closed. A new subscription waits for this.
   * Otherwise a late unsubscribe with the same id could end it, or an abandoned poll could take its messages.
   */
  #closing: Promise<unknown> = Promise.resolve();
  #starting = 0;

  constructor(options: ClientOptions, transport: Transport, run: RunFlex) {
    const { delivery = "poll" } = options;
    if (delivery !== "poll" && delivery !== "stream") {
      throw new RangeError(`The delivery must be "poll" or "stream", but is ${String(delivery)}.`);
    }
    this.#options = options;
    this.#run = run;
    const hooks: FeedHooks = {
      timeout: checkPositive("pollTimeout", options.pollTimeout ?? 300_000),
      send: (message, request) => this.#send(message, request),
      route: (messages, signal) => this.#route(messages, signal),
      fail: (error) => {
        for (const inbox of this.#inboxes.keys()) inbox.fail(error);
      },
      isAwaited: () => [...this.#inboxes.keys()].some((inbox) => inbox.isAwaited),
    };
    this.#feed = delivery === "poll" ? new Poller(options, hooks) : new Streamer(transport, run, hooks);
  }

  async subscribe(destination: string, options: SubscribeOptions): Promise<Subscription> {
    const { subtopic, selector, topics, clientId = null } = options;
    if (topics && (subtopic || selector)) throw new TypeError("Give either topics, or a subtopic and a selector.");
    if (topics?.length === 0) throw new TypeError("A subscription needs at least one topic.");
    const filter = { ...(subtopic && { DSSubtopic: subtopic }), ...(selector && { DSSelector: selector }) };
    const message = topics
      ? command(CommandOperation.multiSubscribe, { destination, clientId, headers: { DSAddSub: topics.map(spell) } })
      : command(CommandOperation.subscribe, { destination, clientId, headers: filter });
    await this.#run(options, (_, signal) => unlessAborted(this.#closing, signal));
    this.#starting++;
    try {
      await this.#feed.open?.(options);
      const opening = this.#register(message, options).then(({ reply, queue }) =>
        this.#open(stringIn(reply.clientId) ?? clientId, { destination, queue }, filter, options),
      );
      this.#subscribing.add(opening);
      return await opening.finally(() => this.#subscribing.delete(opening));
    } finally {
      this.#starting--;
      this.#closeIfIdle();
    }
  }

  /** Ends every subscription without unsubscribing. */
  endAll(): Promise<unknown> {
    for (const inbox of this.#inboxes.keys()) inbox.end();
    return this.#closing;
  }

  #send(message: AbstractMessage, options: RequestOptions): Promise<Fields> {
    return this.#run(options, (flex, signal) => flex.send(message, signal));
  }

  #register(message: AbstractMessage, options: RequestOptions): Promise<{ reply: Fields; queue: string }> {
    return this.#run(options, async (flex, signal) => {
      const reply = await flex.send(message, signal);
      return { reply, queue: `${flex.id} ${stringIn(fieldsOf(reply.headers)[QUEUE_HEADER])}` };
    });
  }

  #open(clientId: string | null, registration: Registration, headers: Fields, { signal }: RequestOptions): Inbox {
    const { destination, queue } = registration;
    const aborted = new AbortController();
    const stops = [signal, this.#options.signal].map((each) => each && follow(each, aborted));
    const inbox = new Inbox(clientId, {
      change: async ({ add = [], remove = [] }, options) => {
        const changes = {
          ...(add.length > 0 && { DSAddSub: add.map(spell) }),
          ...(remove.length > 0 && { DSRemSub: remove.map(spell) }),
        };
        const message = command(CommandOperation.multiSubscribe, { destination, clientId, headers: changes });
        this.#failUnless((await this.#register(message, options)).queue);
      },
      leave: async () => {
        const farewell = this.#send(command(CommandOperation.unsubscribe, { destination, clientId, headers }), {});
        this.#closing = Promise.allSettled([this.#closing, farewell]).then(() => {});
        await farewell;
        await this.#closing;
      },
      onWait: () => this.#feed.onWait?.(),
      onEnd: () => {
        for (const stop of stops) stop?.();
        this.#inboxes.delete(inbox);
        this.#closeIfIdle();
      },
    });
    // The server keeps one subscription for each id, and the newer one has it now.
    for (const other of this.#inboxes.keys()) if (clientId !== null && other.clientId === clientId) other.end();
    this.#inboxes.set(inbox, registration);
    this.#failUnless(queue);
    this.#feed.onSubscribed?.();
    onAbort(aborted.signal, (reason) => inbox.abort(reason));
    return inbox;
  }

  /**
   * Fails every subscription that was made on another queue than `queue`. The server has lost those, and nothing else
   * would show it, because polls still succeed for the newer subscriptions.
   */
  #failUnless(queue: string): void {
    for (const [inbox, registration] of this.#inboxes) {
      if (registration.queue === queue) continue;
      inbox.fail(new RemotingError("SUBSCRIPTION_ENDED", "The server has lost the subscription."));
    }
  }

  #closeIfIdle(): void {
    if (this.#inboxes.size > 0 || this.#starting > 0) return;
    this.#feed.stop?.();
    this.#closing = this.#closing.then(() => this.#feed.close?.()).catch(() => {});
  }

  async #route(messages: unknown[], signal: AbortSignal): Promise<void> {
    // A message can come before the reply that names its subscription.
    await Promise.allSettled(this.#subscribing);
    if (!signal.aborted) for (const message of messages) this.#deliver(fieldsOf(message));
  }

  #deliver(message: Fields): void {
    const kind = messageKindOf(message, this.#options.registry);
    for (const [inbox, { destination }] of this.#inboxes) {
      if (message.clientId ? message.clientId !== inbox.clientId : message.destination !== destination) continue;
      if (kind === "ErrorMessage") inbox.fail(faultFrom(message));
      else if (kind !== "CommandMessage") inbox.deliver(message as unknown as AsyncMessage);
      else if (message.operation === CommandOperation.subscriptionInvalidate) {
        inbox.fail(new RemotingError("SUBSCRIPTION_ENDED", "The server ended the subscription."));
      }
    }
  }
}

function spell({ subtopic = "", selector = "" }: Topic): string {
  if (subtopic.includes(TOPIC_SEPARATOR)) throw new TypeError(`A topic's subtopic cannot hold "${TOPIC_SEPARATOR}".`);
  return subtopic + TOPIC_SEPARATOR + selector;
}
