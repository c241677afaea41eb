import { fromBase64, toBase64 } from "@amfkit/bytes/core";
import {
  type Batch,
  type Broker,
  type BrokerOptions,
  type Change,
  type Delivery,
  limitsOf,
  type Queues,
  type Refusal,
  type StoredMessage,
  Watchers,
} from "../messaging/broker.ts";
import { Cache } from "../messaging/cache.ts";
import { newId } from "../wire/ids.ts";
import { brokerScript, KEY_NAMES } from "./broker-script.ts";
import { Connection, finite, type RedisClient, type RedisOptions, Script } from "./connection.ts";

/** Options of {@link createRedisBroker}. */
export interface RedisBrokerOptions extends RedisOptions, BrokerOptions {}

const CACHED_BYTES = 16 * 1024 * 1024;
const BYTES_PER_CACHED_MESSAGE = 256;

/**
 * A broker that all gateways share, so that any request may reach any of them. When it first holds a poll or a stream,
 * it opens a second connection, to hear of new messages. That one closes with `client`.
 */
export function createRedisBroker(client: RedisClient, options: RedisBrokerOptions = {}): Broker {
  return { kind: "redis", queues: new RedisQueues(client, options) };
}

class RedisQueues implements Queues {
  readonly #client: RedisClient;
  readonly #connection: Connection;
  readonly #script: Script;
  readonly #keys: string[];
  readonly #channel: string;
  readonly #limits: string;
  readonly #watchers = new Watchers();
  /** So that subscribers share one copy of a message. */
  readonly #messages = new Cache<StoredMessage>(CACHED_BYTES, ({ bytes }) => bytes.length + BYTES_PER_CACHED_MESSAGE);
  #listener: RedisClient | undefined;

  constructor(client: RedisClient, options: RedisBrokerOptions) {
    this.#connection = new Connection(client, options);
    this.#client = client;
    this.#script = new Script(this.#connection, brokerScript());
    const { prefix } = this.#connection;
    this.#keys = KEY_NAMES.map((name) => `${prefix}broker:${name}`);
    this.#channel = `${prefix}broker:woken`;
    this.#limits = JSON.stringify(limitsOf(options), (_, value) => (typeof value === "number" ? finite(value) : value));
    client.on("end", () => this.#stopListening());
  }

  async subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }> {
    const [status, queueId] = await this.#run("subscribe", JSON.stringify(change), newId());
    return status === "subscribed" ? { queueId } : { refusal: status as Refusal };
  }

  async unsubscribe(queue: string, subscription: string): Promise<void> {
    await this.#run("unsubscribe", queue, subscription);
  }

  async end(subscription: string): Promise<boolean> {
    return (await this.#run("finish", subscription)).length > 0;
  }

  async close(queue: string): Promise<void> {
    await this.#run("close", queue);
  }

  async moveLogin(from: string, to: string): Promise<void> {
    await this.#run("moveLogin", from, to);
  }

  /** Selectors run here and not in Redis. A subscription that comes between the two steps was not there first. */
  async publish(message: StoredMessage, groups: string[], accepts: (topic: string) => boolean): Promise<void> {
    const key = this.#keys[KEY_NAMES.indexOf("topics")];
    // A line break is the next character after the tab that ends a group.
    const topicsOf = (group: string): Promise<unknown> =>
      this.#connection.send(["ZRANGEBYLEX", key, `[${group}\t`, `(${group}\n`]);
    const lists = await Promise.all(groups.map(topicsOf));
    const accepted = lists.flat().map(String).filter(accepts);
    if (accepted.length === 0) return;
    const text = `${message.key} ${message.expires} ${toBase64(message.bytes)}`;
    const args = ["publish", text, String(message.bytes.length), JSON.stringify(accepted)];
    await this.#script.runInOrder(this.#keys, [this.#channel, this.#limits, ...args]);
  }

  async attach(queue: string, reader: string, kind: "poll" | "stream"): Promise<{ login: string } | "gone" | "full"> {
    const [status, login] = await this.#run("attach", queue, reader, kind, newId());
    return status === "gone" || status === "full" ? status : { login };
  }

  async detach(queue: string, reader: string): Promise<void> {
    await this.#run("detach", queue, reader);
  }

  async take(queue: string, reader: string, maxBytes: number): Promise<Batch | "gone" | "displaced"> {
    const [status, login, ended, ...flat] = await this.#run("take", queue, reader, String(maxBytes));
    if (status === "gone" || status === "displaced") return status;
    const deliveries: Delivery[] = [];
    for (let at = 0; at < flat.length; at += 2) {
      const [key, expires, base64] = flat[at + 1].split(" ");
      const read = (): StoredMessage => ({ key, expires: Number(expires), bytes: fromBase64(base64) as Uint8Array });
      deliveries.push({ subscription: flat[at], message: this.#messages.get(key, read) });
    }
    return { deliveries, ended: ended ? ended.split("\n") : [], hasMore: status === "more", login };
  }

  watch(queue: string, wake: () => void): () => void {
    if (!this.#listener && this.#client.isOpen) this.#listen();
    return this.#watchers.watch(queue, wake);
  }

  /** Wake-ups are lost while this connection is down, so everyone looks again whenever it comes or goes. */
  #listen(): void {
    const listener = this.#client.duplicate();
    this.#listener = listener;
    const wakeAll = (): void => {
      for (const queue of this.#watchers.keys()) this.#watchers.wake(queue);
    };
    const wakeNamed = (queues: string): void => {
      for (const queue of queues.split(" ")) this.#watchers.wake(queue);
    };
    listener.on("error", wakeAll);
    listener.on("ready", wakeAll);
    listener
      .connect()
      .then(() => listener.subscribe(this.#channel, wakeNamed))
      .then(wakeAll, () => this.#listener === listener && this.#stopListening());
  }

  #stopListening(): void {
    if (this.#listener?.isOpen) this.#listener.destroy();
    this.#listener = undefined;
  }

  async #run(...args: string[]): Promise<string[]> {
    return ((await this.#script.run(this.#keys, [this.#channel, this.#limits, ...args])) as unknown[]).map(String);
  }
}
