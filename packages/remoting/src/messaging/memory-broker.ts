// The broker for one process. The Lua script in redis/script/ follows the same rules, and one test suite checks both.
import { utf8Length } from "@amfkit/bytes/core";
import { newId } from "../wire/ids.ts";
import {
  type Broker,
  type BrokerOptions,
  type BrokerStats,
  type Change,
  type ClientState,
  ENTRY_BYTES,
  type Limits,
  limitsOf,
  MESSAGE_BYTES,
  MOST_NOTES,
  type Origin,
  type Queues,
  type Refusal,
  type Selection,
  SetMap,
  STREAM_NOTE,
  type StoredMessage,
  type Taken,
  TOPIC_BYTES,
  Watchers,
} from "./broker.ts";

interface Client {
  key: string;
  id: string;
  revision: string;
  usedAt: number;
  notes: Map<string, string>;
  subscriptions: Set<Subscription>;
  /** What the subscriptions count against `maxSubscriptionsPerClient`. */
  weight: number;
}

/** How many messages and bytes are waiting for all the subscriptions of one channel. */
interface Queue {
  client: Client;
  length: number;
  bytes: number;
}

interface Subscription {
  id: string;
  origin: Origin;
  queue: Queue;
  /** Empty once the subscription has ended. The subscription is then kept only until its client has been told. */
  topics: Set<string>;
  weight: number;
  waiting: Entry[];
}

/** A message, shared by all the subscriptions that wait for it. */
interface Entry {
  message: StoredMessage;
  /** The message's position in the order of publishing. */
  number: number;
  uses: number;
}

/**
 * Creates the default broker, which keeps subscriptions and waiting messages in this process. It sets no timers.
 *
 * @example
 * ```ts
 * import { createGateway, createMemoryBroker } from "@amfkit/remoting";
 *
 * const broker = createMemoryBroker({ maxClients: 500, maxQueuedMessages: 100 });
 * const gateway = createGateway({ services: {}, destinations: { chat: {} }, broker });
 * console.log((await gateway.stats()).clients); // => 0
 * ```
 */
export function createMemoryBroker(options: BrokerOptions = {}): Broker {
  return { kind: "memory", queues: new MemoryQueues(limitsOf(options)) };
}

const groupOf = (topic: string): string => topic.slice(0, topic.indexOf("\t"));
const sizeOf = ({ message }: Entry): number => message.bytes.length + ENTRY_BYTES;

function weightOf(topics: Iterable<string>): number {
  return [...topics].reduce((sum, topic) => sum + Math.ceil(utf8Length(topic) / TOPIC_BYTES), 0);
}

function stateOf({ revision, subscriptions, notes }: Client): ClientState {
  const states = [...subscriptions].map(({ id, origin, topics }) => ({ ...origin, id, isEnded: topics.size === 0 }));
  return { revision, subscriptions: states, notes: new Map(notes) };
}

/** The oldest messages of several subscriptions, in the order of publishing, until they pass `maxBytes`. */
function oldestOf(subscriptions: Subscription[], maxBytes: number): [Subscription, Entry][] {
  const candidates: [Subscription, Entry][] = [];
  for (const subscription of subscriptions) {
    const { waiting } = subscription;
    for (let at = 0, bytes = 0; at < waiting.length && bytes < maxBytes; bytes += sizeOf(waiting[at++])) {
      candidates.push([subscription, waiting[at]]);
    }
  }
  if (subscriptions.length === 1) return candidates;
  candidates.sort(([, a], [, b]) => a.number - b.number);
  let count = 0;
  for (let bytes = 0; count < candidates.length && bytes < maxBytes; count++) bytes += sizeOf(candidates[count][1]);
  return candidates.slice(0, count);
}

class MemoryQueues implements Queues {
  readonly #limits: Limits;
  readonly #clients = new Map<string, Client>();
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #topicsByGroup = new SetMap<string>();
  readonly #subscriptionsByTopic = new SetMap<Subscription>();
  readonly #subscriptionsByLogin = new SetMap<Subscription>();
  readonly #watchers = new Watchers();
  #weight = 0;
  #bytes = 0;
  #waitingMessages = 0;
  /** The source of message numbers and client revisions. */
  #counter = 0;
  /** No client expires before this time. */
  #nextExpiry = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  async look(key: string): Promise<ClientState | "gone"> {
    this.#expire();
    const client = this.#clients.get(key);
    return client ? stateOf(client) : "gone";
  }

  async subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }> {
    const now = this.#expire();
    const known = this.#subscriptions.get(change.subscription);
    if (known && known.queue.client.key !== change.client) return { refusal: "taken" };
    const client = this.#clientFor(change.client, now);
    if (!client) return { refusal: "maxClients" };
    if (known?.origin.login && known.origin.login !== change.origin.login) this.#drop(known);
    const refusal = this.#apply(client, change);
    this.#changed(client);
    return refusal ? { refusal } : { queueId: client.id };
  }

  async unsubscribe(key: string, id: string): Promise<void> {
    const subscription = this.#subscriptions.get(id);
    if (subscription?.queue.client.key !== key) return;
    this.#drop(subscription);
    this.#changed(subscription.queue.client);
  }

  async end(id: string): Promise<boolean> {
    this.#expire();
    const subscription = this.#subscriptions.get(id);
    if (!subscription?.topics.size) return false;
    this.#end(subscription);
    this.#changed(subscription.queue.client);
    return true;
  }

  async close(key: string): Promise<void> {
    const client = this.#clients.get(key);
    if (client) this.#close(client);
  }

  async moveLogin(from: string, to: string): Promise<void> {
    for (const subscription of [...(this.#subscriptionsByLogin.get(from) ?? [])]) {
      if (to) this.#setOrigin(subscription, { ...subscription.origin, login: to });
      else if (subscription.topics.size > 0) this.#end(subscription);
      else continue;
      this.#changed(subscription.queue.client);
    }
  }

  async publish(message: StoredMessage, groups: string[], select: (topics: string[]) => Selection): Promise<void> {
    this.#expire();
    const { accepted, undecided } = select(groups.flatMap((group) => [...(this.#topicsByGroup.get(group) ?? [])]));
    for (const { queue, topics } of this.#subscribersOf(undecided)) if (topics.size > 0) this.#cutOff(queue);
    const entry = { message, number: ++this.#counter, uses: 0 };
    for (const subscription of this.#subscribersOf(accepted)) {
      if (subscription.queue.length >= this.#limits.maxQueuedMessages) this.#cutOff(subscription.queue);
      if (subscription.topics.size === 0) continue;
      this.#count(subscription.queue, entry, 1);
      if (subscription.waiting.push(entry) === 1) this.#watchers.wake(subscription.queue.client.key);
    }
    if (this.#bytes <= this.#limits.maxQueuedBytes) return;
    const queues = new Set([...this.#subscriptions.values()].map(({ queue }) => queue));
    for (const queue of [...queues].sort((a, b) => b.bytes - a.bytes)) {
      if (this.#bytes > this.#limits.maxQueuedBytes) this.#cutOff(queue);
    }
  }

  async setNote(key: string, name: string, value: string): Promise<ClientState | "gone" | "full"> {
    const now = this.#expire();
    const isStream = name.startsWith(STREAM_NOTE);
    const client = isStream ? this.#clientFor(key, now) : this.#clients.get(key);
    if (!client) return isStream ? "full" : "gone";
    const { notes } = client;
    notes.delete(name);
    if (notes.size === MOST_NOTES) notes.delete([...notes.keys()][0]);
    notes.set(name, value);
    this.#changed(client);
    return stateOf(client);
  }

  async clearNote(key: string, name: string, value: string): Promise<void> {
    const client = this.#clients.get(key);
    if (client?.notes.get(name) !== value) return;
    client.notes.delete(name);
    this.#changed(client);
  }

  async take(key: string, revision: string, ids: string[], maxBytes: number): Promise<Taken> {
    const now = this.#expire();
    const client = this.#clients.get(key);
    if (!client) return "gone";
    client.usedAt = now;
    if (client.revision !== revision) return stateOf(client);
    const subscriptions = ids.map((id) => this.#subscriptions.get(id) as Subscription);
    const oldest = oldestOf(subscriptions, maxBytes);
    const lastNumbers = new Map(oldest.map(([subscription, { number }]) => [subscription, number]));
    for (const [subscription, number] of lastNumbers) this.#discard(subscription, number);
    const ended = subscriptions.filter(({ topics }) => topics.size === 0);
    for (const subscription of ended) this.#drop(subscription);
    if (ended.length > 0) this.#changed(client);
    return {
      deliveries: oldest.map(([{ id }, { message }]) => ({ subscription: id, message })),
      ended: ended.map(({ id }) => id),
      hasMore: subscriptions.some(({ waiting }) => waiting.length > 0),
    };
  }

  watch(client: string, wake: () => void): () => void {
    return this.#watchers.watch(client, wake);
  }

  async stats(): Promise<BrokerStats> {
    this.#expire();
    const [clients, subscriptions] = [this.#clients.size, this.#subscriptions.size];
    return { clients, subscriptions, waitingMessages: this.#waitingMessages };
  }

  /** Closes the idle clients, and returns the time. */
  #expire(): number {
    const now = Date.now();
    if (now < this.#nextExpiry) return now;
    const { idleTimeout } = this.#limits;
    this.#nextExpiry = now + idleTimeout;
    for (const client of this.#clients.values()) {
      if (now >= client.usedAt + idleTimeout) this.#close(client);
      else this.#nextExpiry = Math.min(this.#nextExpiry, client.usedAt + idleTimeout);
    }
    return now;
  }

  #clientFor(key: string, now: number): Client | undefined {
    let client = this.#clients.get(key);
    if (!client && this.#clients.size < this.#limits.maxClients) {
      client = { key, id: newId(), revision: "", usedAt: now, notes: new Map(), subscriptions: new Set(), weight: 0 };
      this.#clients.set(key, client);
    }
    if (client) client.usedAt = now;
    return client;
  }

  #apply(client: Client, { subscription: id, origin, add, remove }: Change): Refusal | undefined {
    const known = this.#subscriptions.get(id);
    if (known?.topics.size === 0) {
      this.#drop(known);
      return "ended";
    }
    const topics = new Set(remove === "others" ? [] : known?.topics);
    if (remove !== "others") for (const topic of remove) topics.delete(topic);
    for (const topic of add) topics.add(topic);
    const growth = weightOf(topics) - (known?.weight ?? 0);
    if (growth > 0 && client.weight + growth > this.#limits.maxSubscriptionsPerClient) {
      return "maxSubscriptionsPerClient";
    }
    if (growth > 0 && this.#weight + growth > this.#limits.maxSubscriptions) return "maxSubscriptions";
    const sibling = [...client.subscriptions].find((each) => each.origin.channel === origin.channel);
    const queue = sibling?.queue ?? { client, length: 0, bytes: 0 };
    const subscription = known ?? { id, origin, queue, topics: new Set(), weight: 0, waiting: [] };
    // A consumer that has failed over to another channel takes its messages along.
    for (const entry of subscription.waiting) {
      this.#count(queue, entry, 1);
      this.#count(subscription.queue, entry, -1);
    }
    subscription.queue = queue;
    client.subscriptions.add(subscription);
    this.#subscriptions.set(id, subscription);
    this.#setOrigin(subscription, origin);
    this.#setTopics(subscription, topics);
    if (topics.size === 0) this.#drop(subscription);
    return undefined;
  }

  #subscribersOf(topics: string[]): Set<Subscription> {
    return new Set(topics.flatMap((topic) => [...(this.#subscriptionsByTopic.get(topic) ?? [])]));
  }

  #setOrigin(subscription: Subscription, origin: Origin): void {
    this.#subscriptionsByLogin.remove(subscription.origin.login, subscription);
    if (origin.login) this.#subscriptionsByLogin.add(origin.login, subscription);
    subscription.origin = origin;
  }

  #setTopics(subscription: Subscription, topics: Set<string>): void {
    for (const topic of subscription.topics) {
      if (this.#subscriptionsByTopic.remove(topic, subscription)) this.#topicsByGroup.remove(groupOf(topic), topic);
    }
    for (const topic of topics) {
      this.#subscriptionsByTopic.add(topic, subscription);
      this.#topicsByGroup.add(groupOf(topic), topic);
    }
    subscription.topics = topics;
    this.#setWeight(subscription, Math.max(weightOf(topics), 1));
  }

  #setWeight(subscription: Subscription, weight: number): void {
    subscription.queue.client.weight += weight - subscription.weight;
    this.#weight += weight - subscription.weight;
    subscription.weight = weight;
  }

  /** Counts a message into a queue (1) or out of it (-1). The message's own bytes count once for all queues. */
  #count(queue: Queue, entry: Entry, sign: 1 | -1): void {
    queue.length += sign;
    queue.bytes += sign * sizeOf(entry);
    this.#bytes += sign * ENTRY_BYTES;
    const wasUnused = entry.uses === 0;
    entry.uses += sign;
    if (!wasUnused && entry.uses > 0) return;
    this.#bytes += sign * (entry.message.bytes.length + MESSAGE_BYTES);
    this.#waitingMessages += sign;
  }

  /** Removes a subscription's waiting messages up to the one numbered `last`. */
  #discard({ waiting, queue }: Subscription, last: number): void {
    let count = 0;
    while (count < waiting.length && waiting[count].number <= last) this.#count(queue, waiting[count++], -1);
    waiting.splice(0, count);
  }

  #end(subscription: Subscription): void {
    this.#discard(subscription, Infinity);
    this.#setTopics(subscription, new Set());
  }

  #drop(subscription: Subscription): void {
    this.#end(subscription);
    this.#setWeight(subscription, 0);
    this.#subscriptionsByLogin.remove(subscription.origin.login, subscription);
    subscription.queue.client.subscriptions.delete(subscription);
    this.#subscriptions.delete(subscription.id);
  }

  /** Ends the subscriptions of a channel that has fallen behind. */
  #cutOff(queue: Queue): void {
    for (const subscription of queue.client.subscriptions) if (subscription.queue === queue) this.#end(subscription);
    this.#changed(queue.client);
  }

  /** Gives the client a new revision and wakes its readers. A client with no subscription and no stream is forgotten. */
  #changed(client: Client): void {
    client.revision = String(++this.#counter);
    const isUsed = client.subscriptions.size > 0 || [...client.notes.keys()].some((n) => n.startsWith(STREAM_NOTE));
    if (!isUsed) this.#clients.delete(client.key);
    this.#watchers.wake(client.key);
  }

  #close(client: Client): void {
    for (const subscription of client.subscriptions) this.#drop(subscription);
    client.notes.clear();
    this.#changed(client);
  }
}
