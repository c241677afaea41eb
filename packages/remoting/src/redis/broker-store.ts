// Calls the broker's script, and tells it what Redis has confirmed so far, so that it can notice a rollback.
import type { Limits } from "../messaging/broker.ts";
import { newId } from "../wire/ids.ts";
import { type Argument, type Connection, finite, full, Script, unavailable } from "./connection.ts";
import { LOGS } from "./script/logs.ts";
import { OPERATIONS } from "./script/operations.ts";
import { STORE } from "./script/store.ts";

interface Reply<Result> {
  /** The id of the stored data, which changes whenever the script discards everything and starts afresh. */
  store: string;
  /** Redis's time. */
  at: number;
  result: Result;
  refused?: "full" | "repeated";
  /** True if there are more entries to delete or clients to expire than one call may take on. */
  hasWork: boolean;
}

export interface Outcome<Result> {
  result: Result;
  messages: Uint8Array[];
}

/** Lua has one kind of table, so its JSON has `{}` for an empty list. */
export function listIn<Item>(table: Item[] | Record<string, never>): Item[] {
  return Array.isArray(table) ? table : [];
}

export class BrokerStore {
  readonly channel: string;
  readonly #connection: Connection;
  readonly #script: Script;
  readonly #keys: [hash: string, index: string];
  #limits: Record<string, number>;
  readonly #gateway = newId();
  #calls = 0;
  #confirmed = { store: "", call: 0, at: 0 };
  #sweeping: Promise<void> | undefined;

  constructor(connection: Connection, limits: Limits) {
    this.#connection = connection;
    this.#script = new Script(connection, STORE + LOGS + OPERATIONS);
    // The braces put both keys in one slot of a cluster.
    this.#keys = [`${connection.prefix}{broker}:data`, `${connection.prefix}{broker}:index`];
    this.channel = `${connection.prefix}broker:woken`;
    this.#limits = Object.fromEntries(Object.entries(limits).map(([name, limit]) => [name, finite(limit)]));
  }

  async run<Result>(operation: string, args: unknown[], message?: Uint8Array): Promise<Outcome<Result>> {
    const { reply, messages } = await this.#call<Result>(operation, args, message);
    // A publisher waits for the sweep, which frees the memory that it needs. Other callers let it run in the
    // background.
    if (reply.hasWork) this.#sweeping ??= this.#sweep();
    if (reply.hasWork && message) await this.#sweeping;
    if (reply.refused) throw reply.refused === "full" ? full() : unavailable();
    return { result: reply.result, messages };
  }

  /**
   * Runs `work` without the limits, to migrate data that an older version accepted. Nothing else may use the store
   * meanwhile.
   */
  async withoutLimits(work: () => Promise<void>): Promise<void> {
    const limits = this.#limits;
    const unlimited = Object.fromEntries(Object.keys(limits).map((name) => [name, finite(Infinity)]));
    this.#limits = { ...unlimited, idleTimeout: limits.idleTimeout };
    await work().finally(() => {
      this.#limits = limits;
    });
  }

  /** The ids of the topics whose text starts with `start`, by their text. */
  async topics(start: string): Promise<[text: string, id: string][]> {
    const key = this.#keys[1];
    // What follows `start` begins with an ASCII character, so the highest code point is an upper bound.
    const lines = await this.#connection.send(key, ["ZRANGEBYLEX", key, `[g${start}`, `(g${start}\u{10ffff}`]);
    return (lines as unknown[]).map((line) => String(line).slice(1).split("\n") as [string, string]);
  }

  async #call<Result>(
    operation: string,
    args: unknown[],
    message?: Uint8Array,
  ): Promise<{ reply: Reply<Result>; messages: Uint8Array[] }> {
    let call = 0;
    const argumentsFor = (): Argument[] => {
      call = ++this.#calls;
      const caller = { gateway: this.#gateway, call, confirmed: this.#confirmed };
      const request = { operation, arguments: args, limits: this.#limits, channel: this.channel, ...caller };
      return [JSON.stringify(request), message ?? ""];
    };
    const [json, ...messages] = await this.#script[message ? "runInOrder" : "run"](this.#keys, argumentsFor);
    const reply: Reply<Result> = JSON.parse(String(json));
    if (call > this.#confirmed.call) this.#confirmed = { store: reply.store, call, at: reply.at };
    return { reply, messages };
  }

  /**
   * Calls the script until it has nothing left to delete. If Redis fails, the next call that finds work restarts this.
   */
  async #sweep(): Promise<void> {
    try {
      while ((await this.#call("greet", [])).reply.hasWork);
    } catch {
      // The next operation that needs Redis meets the same failure, and reports it.
    }
    this.#sweeping = undefined;
  }
}
