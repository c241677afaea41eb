// What gateways share. A broker keeps each client's subscriptions and their waiting messages. It knows nothing of
// Flex, subtopics or selectors, and each of its operations is atomic.
//
// The broker does not decide who may read what. A gateway looks at a client's state, chooses the subscriptions that a
// request may read (channels.ts, logins.ts), and takes from them only if the state is still the same.
import { checkPositive } from "../wire/limits.ts";

/** The limits of a broker. Gateways that share a broker should all use the same limits. */
export interface BrokerOptions {
  /**
   * The most clients that have a subscription or a stream. Beyond that, a new client's subscription gets a fault and
   * its stream gets status 503. Default 10,000.
   */
  maxClients?: number;
  /**
   * The most subscriptions in all. Beyond that, subscribing gets a fault. Each topic of a subscription counts once for
   * every 256 bytes of its destination, subtopic and selector. Default 50,000.
   */
  maxSubscriptions?: number;
  /** The most subscriptions of one client, counted as for `maxSubscriptions`. Default 1,000. */
  maxSubscriptionsPerClient?: number;
  /**
   * The most messages that may wait for one channel of a client. Beyond that, its subscriptions end. Default 10,000.
   */
  maxQueuedMessages?: number;
  /**
   * The most bytes of all waiting messages, where a shared message counts once. Beyond that, the channels with the
   * largest backlogs lose their subscriptions. Default 64 MiB.
   */
  maxQueuedBytes?: number;
  /** A client that neither polls nor reads a stream for this many milliseconds is dropped. Default 10 minutes. */
  idleTimeout?: number;
}

export type Limits = Required<BrokerOptions>;

/** Keeps subscriptions and waiting messages. `createMemoryBroker` and `createRedisBroker` make one. */
export interface Broker {
  readonly kind: "memory" | "redis";
  /** @internal */
  readonly queues: Queues;
}

/** What a broker holds, for all the gateways that share it. */
export interface BrokerStats {
  /** Clients that have a subscription or a stream. */
  clients: number;
  /** Subscriptions, including those that were ended and whose client has not been told yet. */
  subscriptions: number;
  /** Messages that wait for at least one subscriber. A message counts once, however many wait for it. */
  waitingMessages: number;
}

/** @internal */
export interface Queues {
  look(client: string): Promise<ClientState | "gone">;
  /** Returns an id that changes whenever the broker has forgotten the client in between. */
  subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }>;
  /** Drops a subscription with its waiting messages, if it is that client's. */
  unsubscribe(client: string, subscription: string): Promise<void>;
  /**
   * Drops a subscription's topics and messages, but keeps it until its client is told. Returns whether it was active.
   */
  end(subscription: string): Promise<boolean>;
  /** Forgets the client. */
  close(client: string): Promise<void>;
  /** Gives the subscriptions of the login `from` to the login `to`, or ends them if `to` is empty. */
  moveLogin(from: string, to: string): Promise<void>;
  /** Queues the message once for each subscription that has a topic which `select` accepts among those in `groups`. */
  publish(message: StoredMessage, groups: string[], select: (topics: string[]) => Selection): Promise<void>;
  /** Stores a note on the client. Only a stream's note creates a client that is not there. */
  setNote(client: string, name: string, value: string): Promise<ClientState | "gone" | "full">;
  /** Removes a note, if it still has that value. */
  clearNote(client: string, name: string, value: string): Promise<void>;
  /**
   * Removes and returns the oldest messages of `subscriptions`, until they pass `maxBytes`, and renews the client's
   * idle time. If the client has changed since `revision`, it takes nothing and returns the new state.
   */
  take(client: string, revision: string, subscriptions: string[], maxBytes: number): Promise<Taken>;
  /** Calls `wake` whenever `take` may have a new result. Returns a function that stops watching. */
  watch(client: string, wake: () => void): () => void;
  stats(): Promise<BrokerStats>;
}

/** Where a subscription was made, and by whom. */
export interface Origin {
  /** The login that made it, or empty. */
  login: string;
  /** The name of the client's channel, or empty. Each name has a queue, which `maxQueuedMessages` limits. */
  channel: string;
  /** The path of the channel's URL. */
  path: string;
  /** True if the channel is the one that has a stream open at that path. */
  isStreamed: boolean;
}

export interface SubscriptionState extends Origin {
  id: string;
  /** True if the subscription has ended, and is kept only until its client is told. */
  isEnded: boolean;
}

export interface ClientState {
  /** Changes whenever a subscription or a note does. */
  revision: string;
  subscriptions: SubscriptionState[];
  /** Values that gateways share about the client, such as which request is reading. channels.ts defines their names. */
  notes: Map<string, string>;
}

/**
 * A new or changed subscription. If another login has one with the same id, that is dropped first with its messages.
 */
export interface Change {
  client: string;
  subscription: string;
  origin: Origin;
  /** The topics to add. Each is a group's name, a tab, and any further text without a line break. */
  add: string[];
  remove: string[] | "others";
}

/** `taken`: the id is another client's. `ended`: the subscription was ended, and its client had not been told yet. */
export type Refusal = "maxClients" | "maxSubscriptions" | "maxSubscriptionsPerClient" | "taken" | "ended";

export interface Selection {
  /** The topics that match the message. */
  accepted: string[];
  /** The topics whose selectors took too long to answer. Their subscribers are treated as having fallen behind. */
  undecided: string[];
}

export interface StoredMessage {
  /** An id of our own, since a publisher chooses the `messageId`. */
  key: string;
  /** Milliseconds since 1970, or 0 for never. */
  expires: number;
  bytes: Uint8Array;
}

export interface Delivery {
  subscription: string;
  message: StoredMessage;
}

export interface Batch {
  deliveries: Delivery[];
  /** The subscriptions that were ended since the last batch. None of the deliveries is theirs. */
  ended: string[];
  hasMore: boolean;
}

export type Taken = Batch | ClientState | "gone";

/** The overhead that counts against `maxQueuedBytes`: for each entry in a queue, and once for each message. */
export const ENTRY_BYTES = 64;
export const MESSAGE_BYTES = 512;
/** A topic counts as one subscription for every this many bytes of its text, rounded up. */
export const TOPIC_BYTES = 256;
/** A note whose name starts with this keeps a client that has no subscription. */
export const STREAM_NOTE = "stream ";
/** Beyond this many notes on one client, the oldest is dropped. A real client has two or three. */
export const MOST_NOTES = 32;

export function limitsOf(options: BrokerOptions): Limits {
  const limit = (name: keyof Limits, usual: number): number => checkPositive(name, options[name] ?? usual);
  return {
    maxClients: limit("maxClients", 10_000),
    maxSubscriptions: limit("maxSubscriptions", 50_000),
    maxSubscriptionsPerClient: limit("maxSubscriptionsPerClient", 1000),
    maxQueuedMessages: limit("maxQueuedMessages", 10_000),
    maxQueuedBytes: limit("maxQueuedBytes", 64 * 1024 * 1024),
    idleTimeout: limit("idleTimeout", 600_000),
  };
}

/** A map of sets, from which a set is removed when it becomes empty. */
export class SetMap<Item> extends Map<string, Set<Item>> {
  add(key: string, item: Item): void {
    const items = this.get(key);
    if (items) items.add(item);
    else this.set(key, new Set([item]));
  }

  /** Returns whether that was the key's last item. */
  remove(key: string, item: Item): boolean {
    const items = this.get(key);
    return items?.delete(item) === true && items.size === 0 && this.delete(key);
  }
}

/** The held polls and streams of this process, by client. */
export class Watchers extends SetMap<() => void> {
  watch(client: string, wake: () => void): () => void {
    this.add(client, wake);
    return () => void this.remove(client, wake);
  }

  wake(client: string): void {
    for (const wake of this.get(client) ?? []) wake();
  }
}
