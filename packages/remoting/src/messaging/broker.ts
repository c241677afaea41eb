// What gateways share. A broker keeps a queue for each client, and the topics of that client's subscriptions. It knows
// nothing of Flex, of subtopics or of selectors, and each of its operations is atomic.
import { checkPositive } from "../wire/limits.ts";

/** The limits of a broker. Gateways that share one should give the same. */
export interface BrokerOptions {
  /** The most clients that have a subscription or a stream. Default 10,000. */
  maxClients?: number;
  /** The most subscriptions in all. One counts for each of its topics, and again for a long selector. Default 50,000. */
  maxSubscriptions?: number;
  /** Counted in the same way. Default 1,000. */
  maxSubscriptionsPerClient?: number;
  /** A client with more messages waiting has fallen behind, and its subscriptions end. Default 10,000. */
  maxQueuedMessages?: number;
  /** When all waiting messages take more, the subscriptions of those with the most waiting end. Default 64 MiB. */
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

/** @internal */
export interface Queues {
  /** Gives the queue's id, which is new whenever the queue is. */
  subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }>;
  /** Drops a subscription with its waiting messages, if it is that queue's. */
  unsubscribe(queue: string, subscription: string): Promise<void>;
  /** Drops a subscription, and leaves its client a notice. Gives whether there was one. */
  end(subscription: string): Promise<boolean>;
  close(queue: string): Promise<void>;
  /** Ties the queues of the login `from` to the login `to`, or closes them if that is empty. */
  moveLogin(from: string, to: string): Promise<void>;
  /** Queues the message once for each subscription that has a topic in one of `groups` that `accepts` it. */
  publish(message: StoredMessage, groups: string[], accepts: (topic: string) => boolean): Promise<void>;
  /** Makes `reader` the only one who may take from the queue. Only a stream starts a queue that is not there. */
  attach(queue: string, reader: string, kind: "poll" | "stream"): Promise<{ login: string } | "gone" | "full">;
  /** Does nothing unless `reader` is attached. */
  detach(queue: string, reader: string): Promise<void>;
  /** Removes and gives the oldest messages, until they pass `maxBytes`. It counts as use of the queue. */
  take(queue: string, reader: string, maxBytes: number): Promise<Batch | "gone" | "displaced">;
  /** Calls `wake` when `take` may have something new to say, until the function that it returns is called. */
  watch(queue: string, wake: () => void): () => void;
}

export interface Change {
  queue: string;
  subscription: string;
  /** The session that the client is logged in with, or empty. */
  login: string;
  /** Topics, each a group, a tab and any further text without a line break. */
  add: string[];
  remove: string[] | "others";
}

/** `taken`: the id is another client's. `ended`: this is the subscription's notice, which was still waiting. */
export type Refusal = "maxClients" | "maxSubscriptions" | "maxSubscriptionsPerClient" | "taken" | "ended";

export interface StoredMessage {
  /** Ours, since a publisher chooses the `messageId`. */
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
  login: string;
}

/** What a place in a queue is reckoned to take, and a message beside its bytes. */
export const ENTRY_BYTES = 64;
export const MESSAGE_BYTES = 512;
/** A topic counts as one subscription for each of these that it starts. */
export const TOPIC_BYTES = 256;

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

/** Sets by key, with no empty ones. */
export class SetMap<Item> extends Map<string, Set<Item>> {
  add(key: string, item: Item): void {
    const items = this.get(key);
    if (items) items.add(item);
    else this.set(key, new Set([item]));
  }

  /** Gives whether that was the key's last item. */
  remove(key: string, item: Item): boolean {
    const items = this.get(key);
    return items?.delete(item) === true && items.size === 0 && this.delete(key);
  }
}

/** Those in this process who wait for a queue. */
export class Watchers extends SetMap<() => void> {
  watch(queue: string, wake: () => void): () => void {
    this.add(queue, wake);
    return () => void this.remove(queue, wake);
  }

  wake(queue: string): void {
    for (const wake of this.get(queue) ?? []) wake();
  }
}
