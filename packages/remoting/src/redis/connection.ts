import { toHex } from "@amfkit/bytes/core";
import { messageOf, RemotingFault } from "../errors.ts";
import { checkPositive, LONGEST_TIMER } from "../wire/limits.ts";

/** The members that are used of a client from the `redis` package's `createClient`. */
export interface RedisClient {
  readonly isOpen: boolean;
  readonly isReady: boolean;
  sendCommand(args: string[], options?: { abortSignal?: AbortSignal }): Promise<unknown>;
  duplicate(): RedisClient;
  connect(): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  on(event: string, listener: () => void): unknown;
  destroy(): unknown;
}

/** A client from `createCluster` or `createSentinel`, whose `sendCommand` takes extra arguments. */
export interface RedisGroupClient extends Omit<RedisClient, "isReady" | "sendCommand" | "duplicate"> {
  readonly isReady?: boolean;
  sendCommand(...args: never[]): Promise<unknown>;
  duplicate(): RedisGroupClient;
}

/** Options of both the Redis broker and the Redis session store. */
export interface RedisOptions {
  /**
   * The start of every key and channel, after the client's own `keyPrefix`. Applications that share a Redis each need
   * their own. Default `amfkit:`.
   */
  prefix?: string;
  /** How many milliseconds Redis may take to answer. Default 5,000. */
  timeout?: number;
}

export type Argument = string | Uint8Array;

/** node-redis takes and gives bytes only as a Buffer, so every runtime that runs it has this class. */
declare const Buffer: { from(memory: ArrayBufferLike, offset: number, length: number): Uint8Array };

/** The type byte of a string in Redis's protocol. node-redis uses it as the key of `typeMapping`. */
const BLOB_STRING = 0x24;
/** Errors from a Redis that is up but cannot serve. Before version 7, an error inside a script has text in front. */
const NOT_SERVING = /(^|-)(LOADING|BUSY|MASTERDOWN|CLUSTERDOWN|TRYAGAIN|NOREPLICAS|MISCONF|READONLY)\b/;
const RECONNECT_PAUSE = 1000;

/** When each client was last made to reconnect. A broker and a session store often share one. */
const reconnectedAt = /* @__PURE__ */ new WeakMap<object, number>();

/** Sends commands through any kind of node-redis client, and turns an outage into a fault. */
export class Connection {
  readonly client: RedisGroupClient;
  /** The `prefix` option alone. */
  readonly ownPrefix: string;
  /** The `prefix` option after the client's `keyPrefix`, which `sendCommand` does not add by itself. */
  readonly prefix: string;
  readonly #kind: "single" | "cluster" | "sentinel";
  readonly #timeout: number;

  constructor(client: RedisClient | RedisGroupClient, options: RedisOptions) {
    if (typeof client?.sendCommand !== "function" || typeof client.isOpen !== "boolean") {
      throw new TypeError('This needs a client from createClient, createCluster or createSentinel of "redis".');
    }
    this.client = client;
    this.#kind = "getSlotMaster" in client ? "cluster" : "getSentinelNode" in client ? "sentinel" : "single";
    this.ownPrefix = options.prefix ?? "amfkit:";
    // Cluster and Sentinel clients expose `keyPrefix` only through this private field.
    this.prefix = String((client as { _keyPrefix?: unknown })._keyPrefix ?? "") + this.ownPrefix;
    this.#timeout = Math.min(checkPositive("timeout", options.timeout ?? 5000), LONGEST_TIMER);
  }

  /** `key` chooses a cluster's node. Each string of the reply comes as bytes, which `String` reads as UTF-8. */
  async send(key: string, args: Argument[]): Promise<unknown> {
    // While disconnected, node-redis would queue the command and send it long after the caller has given up.
    if (!(this.client.isReady ?? this.client.isOpen)) throw unavailable();
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(unavailable());
        controller.abort();
      }, this.#timeout);
    });
    const command = args.map((each) =>
      typeof each === "string" ? each : Buffer.from(each.buffer, each.byteOffset, each.length),
    );
    const routing = { single: [], cluster: [key, false], sentinel: [false] }[this.#kind];
    const options = { abortSignal: controller.signal, typeMapping: { [BLOB_STRING]: Buffer } };
    try {
      return await Promise.race([late, this.client.sendCommand(...([...routing, command, options] as never[]))]);
    } catch (error) {
      throw this.#explain(error);
    } finally {
      clearTimeout(timer);
    }
  }

  /**
   * Turns an outage into a fault. An error from Redis starts with a code in capitals, and any other error comes from
   * the connection.
   */
  #explain(error: unknown): unknown {
    const text = messageOf(error);
    if (/(^|-)READONLY\b/.test(text) && this.#kind === "single") this.#reconnect();
    if (/(^|-)OOM\b/.test(text)) return full();
    return NOT_SERVING.test(text) || !/^[A-Z]{3,} /.test(text) ? unavailable() : error;
  }

  /** After a failover the server's address leads to the new primary, but an open connection stays with the old one. */
  #reconnect(): void {
    const { client } = this;
    if (!client.isOpen || Date.now() < (reconnectedAt.get(client) ?? 0) + RECONNECT_PAUSE) return;
    reconnectedAt.set(client, Date.now());
    client.destroy();
    // The client's own "error" event reports a failure.
    client.connect().catch(() => {});
  }
}

/** A Lua script, which is sent by its digest when that is possible. */
export class Script {
  readonly #connection: Connection;
  readonly #source: string;
  #digest: string | undefined;

  constructor(connection: Connection, source: string) {
    this.#connection = connection;
    this.#source = source;
    void crypto.subtle.digest("SHA-1", new TextEncoder().encode(source)).then((digest) => {
      this.#digest = toHex(new Uint8Array(digest)).toLowerCase();
    });
  }

  /** Runs the script by its digest. If Redis does not know the digest, `argumentsFor` is called again for a retry. */
  async run(keys: string[], argumentsFor: () => Argument[]): Promise<Uint8Array[]> {
    try {
      if (this.#digest) return await this.#send("EVALSHA", this.#digest, keys, argumentsFor());
    } catch (error) {
      if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
    }
    return this.runInOrder(keys, argumentsFor);
  }

  /** Sends the whole source. That needs no retry, during which a later command could run first. */
  runInOrder(keys: string[], argumentsFor: () => Argument[]): Promise<Uint8Array[]> {
    return this.#send("EVAL", this.#source, keys, argumentsFor());
  }

  #send(command: string, script: string, keys: string[], args: Argument[]): Promise<Uint8Array[]> {
    return this.#connection.send(keys[0], [command, script, String(keys.length), ...keys, ...args]) as Promise<
      Uint8Array[]
    >;
  }
}

/** A limit as Redis takes it: a whole number. A million million is beyond any count, and 31 years in milliseconds. */
export function finite(limit: number): number {
  return Math.ceil(Math.min(limit, 1e12));
}

export function unavailable(text = "The gateway cannot reach its Redis server."): RemotingFault {
  return new RemotingFault(`${text} Try again later.`, { faultCode: "Server.Processing.Unavailable" });
}

export function full(): RemotingFault {
  return unavailable("The gateway's Redis server is out of memory.");
}
