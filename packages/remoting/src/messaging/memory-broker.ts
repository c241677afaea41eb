// The broker for one process. redis/broker-script.ts follows the same rules, and one suite of tests checks both.
import { utf8Length } from "@amfkit/bytes/core";
import { newId } from "../wire/ids.ts";
import {
  type Batch,
  type Broker,
  type BrokerOptions,
  type Change,
  type Delivery,
  ENTRY_BYTES,
  type Limits,
  limitsOf,
  MESSAGE_BYTES,
  type Queues,
  type Refusal,
  SetMap,
  type StoredMessage,
  TOPIC_BYTES,
  Watchers,
} from "./broker.ts";

interface Queue {
  key: string;
  id: string;
  login: string;
  reader: string;
  isStreamed: boolean;
  used: number;
  subscriptions: Set<Subscription>;
  /** What those count for. */
  weight: number;
  entries: Entry[];
  /** The bytes of the entries' messages. */
  backlog: number;
}

interface Subscription {
  id: string;
  queue: Queue;
  /** None once it has been ended. It then stays as the notice of that. */
  topics: Set<string>;
  weight: number;
}

interface Entry extends Delivery {
  /** How many entries have the message. */
  shared: { count: number };
}

/** The default broker: in this process, bounded and expiring. It sets no timers. */
export function createMemoryBroker(options: BrokerOptions = {}): Broker {
  return { kind: "memory", queues: new MemoryQueues(limitsOf(options)) };
}

const groupOf = (topic: string): string => topic.slice(0, topic.indexOf("\t"));

function weightOf(topics: Iterable<string>): number {
  return [...topics].reduce((sum, topic) => sum + Math.ceil(utf8Length(topic) / TOPIC_BYTES), 0);
}

class MemoryQueues implements Queues {
  readonly #limits: Limits;
  readonly #queues = new Map<string, Queue>();
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #topicsByGroup = new SetMap<string>();
  readonly #subscriptionsByTopic = new SetMap<Subscription>();
  readonly #queuesByLogin = new SetMap<Queue>();
  readonly #watchers = new Watchers();
  #weight = 0;
  #bytes = 0;
  /** No queue expires before this. */
  #nextExpiry = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  async subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }> {
    const now = this.#expire();
    const known = this.#subscriptions.get(change.subscription);
    if (known && known.queue.key !== change.queue) return { refusal: "taken" };
    if (known?.topics.size === 0) {
      this.#drop(known);
      this.#tidy(known.queue);
      return { refusal: "ended" };
    }
    const queue = this.#queueFor(change.queue, now);
    if (!queue) return { refusal: "maxClients" };
    const topics = new Set(change.remove === "others" ? [] : known?.topics);
    if (change.remove !== "others") for (const topic of change.remove) topics.delete(topic);
    for (const topic of change.add) topics.add(topic);
    const refusal = this.#refusalOf(queue, weightOf(topics) - (known?.weight ?? 0));
    if (!refusal) {
      const subscription = known ?? { id: change.subscription, queue, topics: new Set(), weight: 0 };
      this.#setTopics(subscription, topics);
      if (topics.size === 0) this.#drop(subscription);
      if (change.login) this.#setLogin(queue, change.login);
    }
    this.#tidy(queue);
    return refusal ? { refusal } : { queueId: queue.id };
  }

  async unsubscribe(key: string, id: string): Promise<void> {
    const subscription = this.#subscriptions.get(id);
    if (subscription?.queue.key !== key) return;
    this.#drop(subscription);
    this.#tidy(subscription.queue);
  }

  async end(id: string): Promise<boolean> {
    this.#expire();
    const subscription = this.#subscriptions.get(id);
    if (!subscription?.topics.size) return false;
    this.#discard(subscription.queue, (entry) => entry.subscription === id);
    this.#setTopics(subscription, new Set());
    this.#watchers.wake(subscription.queue.key);
    return true;
  }

  async close(key: string): Promise<void> {
    const queue = this.#queues.get(key);
    if (queue) this.#close(queue);
  }

  async moveLogin(from: string, to: string): Promise<void> {
    for (const queue of [...(this.#queuesByLogin.get(from) ?? [])]) {
      if (to) this.#setLogin(queue, to);
      else this.#close(queue);
    }
  }

  async publish(message: StoredMessage, groups: string[], accepts: (topic: string) => boolean): Promise<void> {
    this.#expire();
    const topics = groups.flatMap((group) => [...(this.#topicsByGroup.get(group) ?? [])]).filter(accepts);
    const shared = { count: 0 };
    for (const subscription of new Set(topics.flatMap((topic) => [...(this.#subscriptionsByTopic.get(topic) ?? [])]))) {
      const { id, queue } = subscription;
      if (queue.entries.length >= this.#limits.maxQueuedMessages) this.#cutOff(queue);
      if (subscription.topics.size === 0) continue;
      if (shared.count++ === 0) this.#bytes += message.bytes.length + MESSAGE_BYTES;
      this.#bytes += ENTRY_BYTES;
      queue.backlog += message.bytes.length + ENTRY_BYTES;
      if (queue.entries.push({ subscription: id, message, shared }) === 1) this.#watchers.wake(queue.key);
    }
    if (this.#bytes <= this.#limits.maxQueuedBytes) return;
    for (const queue of [...this.#queues.values()].sort((a, b) => b.backlog - a.backlog)) {
      if (this.#bytes > this.#limits.maxQueuedBytes) this.#cutOff(queue);
    }
  }

  async attach(key: string, reader: string, kind: "poll" | "stream"): Promise<{ login: string } | "gone" | "full"> {
    const now = this.#expire();
    const isStreamed = kind === "stream";
    const queue = isStreamed ? this.#queueFor(key, now) : this.#queues.get(key);
    if (!queue) return isStreamed ? "full" : "gone";
    Object.assign(queue, { reader, isStreamed });
    this.#watchers.wake(key);
    return this.#tidy(queue) ? "gone" : { login: queue.login };
  }

  async detach(key: string, reader: string): Promise<void> {
    const queue = this.#queues.get(key);
    if (queue?.reader !== reader) return;
    Object.assign(queue, { reader: "", isStreamed: false });
    this.#watchers.wake(key);
    this.#tidy(queue);
  }

  async take(key: string, reader: string, maxBytes: number): Promise<Batch | "gone" | "displaced"> {
    const now = this.#expire();
    const queue = this.#queues.get(key);
    if (!queue) return "gone";
    if (queue.reader !== reader) return "displaced";
    queue.used = now;
    let count = 0;
    for (const start = queue.backlog; count < queue.entries.length && start - queue.backlog < maxBytes; count++) {
      this.#release(queue, queue.entries[count]);
    }
    const deliveries = queue.entries.splice(0, count);
    const ended: string[] = [];
    for (const subscription of queue.subscriptions) {
      if (subscription.topics.size > 0) continue;
      ended.push(subscription.id);
      this.#drop(subscription);
    }
    this.#tidy(queue);
    return { deliveries, ended, hasMore: queue.entries.length > 0, login: queue.login };
  }

  watch(queue: string, wake: () => void): () => void {
    return this.#watchers.watch(queue, wake);
  }

  /** Closes the idle queues, and gives the time. */
  #expire(): number {
    const now = Date.now();
    if (now < this.#nextExpiry) return now;
    const { idleTimeout } = this.#limits;
    this.#nextExpiry = now + idleTimeout;
    for (const queue of this.#queues.values()) {
      if (now >= queue.used + idleTimeout) this.#close(queue);
      else this.#nextExpiry = Math.min(this.#nextExpiry, queue.used + idleTimeout);
    }
    return now;
  }

  #queueFor(key: string, now: number): Queue | undefined {
    let queue = this.#queues.get(key);
    if (!queue && this.#queues.size < this.#limits.maxClients) {
      const empty = { subscriptions: new Set<Subscription>(), weight: 0, entries: [], backlog: 0 };
      queue = { key, id: newId(), login: "", reader: "", isStreamed: false, used: now, ...empty };
      this.#queues.set(key, queue);
    }
    if (queue) queue.used = now;
    return queue;
  }

  #refusalOf(queue: Queue, growth: number): Refusal | undefined {
    if (growth <= 0) return undefined;
    if (queue.weight + growth > this.#limits.maxSubscriptionsPerClient) return "maxSubscriptionsPerClient";
    return this.#weight + growth > this.#limits.maxSubscriptions ? "maxSubscriptions" : undefined;
  }

  #setLogin(queue: Queue, login: string): void {
    this.#queuesByLogin.remove(queue.login, queue);
    if (login) this.#queuesByLogin.add(login, queue);
    queue.login = login;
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
    subscription.queue.subscriptions.add(subscription);
    this.#subscriptions.set(subscription.id, subscription);
    this.#setWeight(subscription, Math.max(weightOf(topics), 1));
  }

  #setWeight(subscription: Subscription, weight: number): void {
    subscription.queue.weight += weight - subscription.weight;
    this.#weight += weight - subscription.weight;
    subscription.weight = weight;
  }

  #drop(subscription: Subscription): void {
    this.#discard(subscription.queue, (entry) => entry.subscription === subscription.id);
    this.#setTopics(subscription, new Set());
    this.#setWeight(subscription, 0);
    subscription.queue.subscriptions.delete(subscription);
    this.#subscriptions.delete(subscription.id);
  }

  #discard(queue: Queue, isUnwanted: (entry: Entry) => boolean): void {
    for (const entry of queue.entries.filter(isUnwanted)) this.#release(queue, entry);
    queue.entries = queue.entries.filter((entry) => !isUnwanted(entry));
  }

  #release(queue: Queue, { message, shared }: Entry): void {
    queue.backlog -= message.bytes.length + ENTRY_BYTES;
    this.#bytes -= ENTRY_BYTES;
    if (--shared.count === 0) this.#bytes -= message.bytes.length + MESSAGE_BYTES;
  }

  /** For a client that has fallen behind: only a notice for each subscription is left. */
  #cutOff(queue: Queue): void {
    this.#discard(queue, () => true);
    for (const subscription of queue.subscriptions) this.#setTopics(subscription, new Set());
    this.#watchers.wake(queue.key);
  }

  /** Closes a queue that has no more purpose, and gives whether it did. */
  #tidy(queue: Queue): boolean {
    const isUnused = queue.subscriptions.size === 0 && !queue.isStreamed;
    if (isUnused) this.#close(queue);
    return isUnused;
  }

  #close(queue: Queue): void {
    this.#discard(queue, () => true);
    for (const subscription of queue.subscriptions) this.#drop(subscription);
    this.#setLogin(queue, "");
    this.#queues.delete(queue.key);
    this.#watchers.wake(queue.key);
  }
}
