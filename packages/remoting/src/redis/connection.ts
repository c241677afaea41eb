import { messageOf, RemotingFault } from "../errors.ts";
import { checkPositive, LONGEST_TIMER } from "../wire/limits.ts";

/** What is used of a client from the `redis` package's `createClient`. */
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

/** Options of everything on Redis. */
export interface RedisOptions {
  /** The start of every key and channel. Applications that share a Redis each need their own. Default `amfkit:`. */
  prefix?: string;
  /** How many milliseconds Redis may take to answer. Default 5,000. */
  timeout?: number;
}

/** Replies of a Redis that is there but cannot serve yet. */
const NOT_SERVING = /^(LOADING|BUSY|MASTERDOWN|READONLY)\b/;

/** Sends commands, and turns an outage into a fault. */
export class Connection {
  readonly prefix: string;
  readonly #client: RedisClient;
  readonly #timeout: number;

  constructor(client: RedisClient, options: RedisOptions) {
    if (typeof client?.sendCommand !== "function" || typeof client.isReady !== "boolean") {
      throw new TypeError('This needs a client from createClient() of the "redis" package.');
    }
    this.prefix = options.prefix ?? "amfkit:";
    this.#client = client;
    this.#timeout = Math.min(checkPositive("timeout", options.timeout ?? 5000), LONGEST_TIMER);
  }

  async send(args: string[]): Promise<unknown> {
    // node-redis would keep the command, and send it long after the caller has given up.
    if (!this.#client.isReady) throw unavailable();
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(unavailable());
        controller.abort();
      }, this.#timeout);
    });
    try {
      return await Promise.race([late, this.#client.sendCommand(args, { abortSignal: controller.signal })]);
    } catch (error) {
      throw !this.#client.isReady || NOT_SERVING.test(messageOf(error)) ? unavailable() : error;
    } finally {
      clearTimeout(timer);
    }
  }
}

/** A Lua script, which is sent by its digest once Redis knows it. */
export class Script {
  readonly #connection: Connection;
  readonly #source: string;
  #digest: string | undefined;

  constructor(connection: Connection, source: string) {
    this.#connection = connection;
    this.#source = source;
  }

  async run(keys: string[], args: string[]): Promise<unknown> {
    const send = (): Promise<unknown> =>
      this.#connection.send(["EVALSHA", this.#digest ?? "", String(keys.length), ...keys, ...args]);
    try {
      if (this.#digest) return await send();
    } catch (error) {
      if (!messageOf(error).startsWith("NOSCRIPT")) throw error;
    }
    this.#digest = String(await this.#connection.send(["SCRIPT", "LOAD", this.#source]));
    return send();
  }

  /** Never needs a second try, which a later command could overtake. */
  runInOrder(keys: string[], args: string[]): Promise<unknown> {
    return this.#connection.send(["EVAL", this.#source, String(keys.length), ...keys, ...args]);
  }
}

/** A limit as Redis takes it: a whole number. A million million is beyond any count, and 31 years in milliseconds. */
export function finite(limit: number): number {
  return Math.ceil(Math.min(limit, 1e12));
}

function unavailable(): RemotingFault {
  const text = "The gateway cannot reach its Redis server. Try again later.";
  return new RemotingFault(text, { faultCode: "Server.Processing.Unavailable" });
}
