import {
  type Broker,
  type BrokerOptions,
  type BrokerStats,
  type Change,
  type ClientState,
  type Limits,
  limitsOf,
  type Origin,
  type Queues,
  type Refusal,
  type Selection,
  type StoredMessage,
  type Taken,
} from "../messaging/broker.ts";
import { Cache } from "../messaging/cache.ts";
import { newId } from "../wire/ids.ts";
import { BrokerStore, listIn, type Outcome } from "./broker-store.ts";
import { carryOverQueues } from "./carry-over.ts";
import { Connection, type RedisClient, type RedisGroupClient, type RedisOptions } from "./connection.ts";
import { packMessage, unpackMessage } from "./messages.ts";
import { WakeUps } from "./wake-ups.ts";

/** Options of {@link createRedisBroker}. */
export interface RedisBrokerOptions extends RedisOptions, BrokerOptions {}

/** A client's state and a batch, as the script gives them. */
interface StateJson {
  revision: string;
  subscriptions: { id: string; origin: Origin; isEnded: boolean }[];
  notes: [name: string, value: string][];
  topics: string[];
}

interface BatchJson {
  deliveries: [subscription: string, place: number][];
  ended: string[];
  hasMore: boolean;
}

const CACHED_BYTES = 16 * 1024 * 1024;
const BYTES_PER_CACHED_MESSAGE = 256;

/**
 * Creates a broker that all gateways share, so that any request may reach any gateway and waiting messages outlive a
 * gateway. `client` comes from node-redis's `createClient`, `createCluster` or `createSentinel`.
 *
 * The broker uses two keys, which share one slot of a cluster. It stores a message once, with a reference for each
 * distinct subtopic and selector that matches it. No command's work grows with a backlog.
 *
 * When a gateway first holds a poll or a stream, the broker opens a second connection, which listens for new messages
 * on the channel `amfkit:broker:woken` and closes with `client`. While that connection is down, or if an ACL forbids
 * the channel, messages can be half a second late.
 *
 * If the primary becomes a replica, the broker disconnects and reconnects a client from `createClient`, so that it
 * finds the new primary behind the same address.
 *
 * @example
 * ```ts
 * import { createGateway } from "@amfkit/remoting";
 * import { createRedisBroker } from "@amfkit/remoting/redis";
 * import { createClient } from "redis";
 *
 * const redis = await createClient().on("error", console.error).connect();
 * const gateway = createGateway({ services: {}, destinations: { chat: {} }, broker: createRedisBroker(redis) });
 * ```
 */
export function createRedisBroker(client: RedisClient | RedisGroupClient, options: RedisBrokerOptions = {}): Broker {
  return { kind: "redis", queues: new RedisQueues(new Connection(client, options), limitsOf(options)) };
}

class RedisQueues implements Queues {
  readonly #connection: Connection;
  readonly #store: BrokerStore;
  readonly #wakeUps: WakeUps;
  /** Caches messages, so that subscribers share one copy of each. */
  readonly #messages = new Cache<StoredMessage>(CACHED_BYTES, ({ bytes }) => bytes.length + BYTES_PER_CACHED_MESSAGE);
  #carriedOver: Promise<void> | undefined;

  constructor(connection: Connection, limits: Limits) {
    this.#connection = connection;
    this.#store = new BrokerStore(connection, limits);
    this.#wakeUps = new WakeUps(connection.client, this.#store.channel);
    // A greeting registers this gateway, and after a restart lets the script check whether Redis lost this gateway's
    // writes. A failed greeting can be ignored, because every other call does the same.
    const greet = (): void => void this.#store.run("greet", []).catch(() => {});
    connection.client.on("ready", greet);
    greet();
  }

  async look(client: string): Promise<ClientState | "gone"> {
    return this.#stateIn(client, await this.#result<StateJson | "gone">("look", client));
  }

  subscribe(change: Change): Promise<{ queueId: string } | { refusal: Refusal }> {
    return this.#result("subscribe", change, newId());
  }

  unsubscribe(client: string, subscription: string): Promise<void> {
    return this.#result("unsubscribe", client, subscription);
  }

  end(subscription: string): Promise<boolean> {
    return this.#result("end", subscription);
  }

  close(client: string): Promise<void> {
    return this.#result("close", client);
  }

  moveLogin(from: string, to: string): Promise<void> {
    return this.#result("moveLogin", from, to);
  }

  /**
   * Selectors run here and not in Redis, so publishing takes two steps: list the topics, then queue the message. A
   * subscription that is made between the steps may miss the message, which was published before it.
   */
  async publish(message: StoredMessage, groups: string[], select: (topics: string[]) => Selection): Promise<void> {
    await this.#ready();
    const ids = new Map((await Promise.all(groups.map((group) => this.#store.topics(`${group}\t`)))).flat());
    const { accepted, undecided } = select([...ids.keys()]);
    const lists = [accepted, undecided].map((topics) => topics.map((topic) => ids.get(topic)));
    // Even a message for nobody goes to the script: Redis may have lost its subscribers, who then have to be told.
    await this.#store.run("publish", lists, accepted.length > 0 ? packMessage(message) : new Uint8Array(0));
  }

  async setNote(client: string, name: string, value: string): Promise<ClientState | "gone" | "full"> {
    return this.#stateIn(
      client,
      await this.#result<StateJson | "gone" | "full">("setNote", client, name, value, newId()),
    );
  }

  clearNote(client: string, name: string, value: string): Promise<void> {
    return this.#result("clearNote", client, name, value);
  }

  async take(client: string, revision: string, subscriptions: string[], maxBytes: number): Promise<Taken> {
    const args = [client, revision, subscriptions, maxBytes];
    const { result, messages }: Outcome<BatchJson | StateJson | "gone"> = await this.#store.run("take", args);
    if (result === "gone" || "revision" in result) return this.#stateIn(client, result);
    const stored = messages.map(unpackMessage).map((message) =>
      // The bytes are a view of the connection's buffer, which the cache should not keep alive.
      this.#messages.get(message.key, () => ({ ...message, bytes: new Uint8Array(message.bytes) })),
    );
    const deliveries = listIn(result.deliveries).map(([id, place]) => ({
      subscription: id,
      message: stored[place - 1],
    }));
    return { deliveries, ended: listIn(result.ended), hasMore: result.hasMore };
  }

  watch(client: string, wake: () => void): () => void {
    return this.#wakeUps.watch(client, wake);
  }

  stats(): Promise<BrokerStats> {
    return this.#result("stats");
  }

  #stateIn<Word extends string>(client: string, state: StateJson | Word): ClientState | Word {
    if (typeof state === "string") return state;
    this.#wakeUps.follow(client, listIn(state.topics));
    const subscriptions = listIn(state.subscriptions).map(({ origin, ...rest }) => ({ ...origin, ...rest }));
    return { revision: state.revision, subscriptions, notes: new Map(listIn(state.notes)) };
  }

  async #result<Result>(operation: string, ...args: unknown[]): Promise<Result> {
    await this.#ready();
    return (await this.#store.run<Result>(operation, args)).result;
  }

  #ready(): Promise<void> {
    this.#carriedOver ??= carryOverQueues(this.#connection, this.#store).catch((error) => {
      this.#carriedOver = undefined;
      throw error;
    });
    return this.#carriedOver;
  }
}
