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
 * A broker that all gateways share, so that any request may reach any of them. When it first holds a poll or a stream,
 * it opens a second connection, to hear of new messages. That one closes with `client`.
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
  /** So that subscribers share one copy of a message. */
  readonly #messages = new Cache<StoredMessage>(CACHED_BYTES, ({ bytes }) => bytes.length + BYTES_PER_CACHED_MESSAGE);
  #carriedOver: Promise<void> | undefined;

  constructor(connection: Connection, limits: Limits) {
    this.#connection = connection;
    this.#store = new BrokerStore(connection, limits);
    this.#wakeUps = new WakeUps(connection.client, this.#store.channel);
    // Redis learns that this gateway exists, and after a restart whether it has lost anything of this gateway's.
    // If that fails, the next call says the same.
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

  /** Selectors run here and not in Redis. A subscription that comes between the two steps was not there first. */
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
