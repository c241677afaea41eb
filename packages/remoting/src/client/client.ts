import { AsyncMessage, RemotingMessage } from "@amfkit/amf";
import type { Credentials } from "../wire/credentials.ts";
import { checkPositive } from "../wire/limits.ts";
import { withDeadline } from "./cancellation.ts";
import { Channel } from "./channel.ts";
import { FlexConnection } from "./flex-connection.ts";
import type {
  CallOptions,
  ClientOptions,
  PublishOptions,
  RemoteService,
  RequestOptions,
  SubscribeOptions,
} from "./options.ts";
import { Subscriber } from "./subscriber.ts";
import type { Subscription } from "./subscription.ts";

/**
 * A client of one remoting endpoint. It holds one session, and never retries a call. Its promises reject with a
 * `RemotingFault` for the server's fault, a `RemotingError` for any other failure, or the reason of an aborted signal.
 *
 * Outside browsers, the client keeps the server's cookies itself. It obeys the server's `AppendToGatewayUrl`,
 * `ReplaceGatewayUrl` and `RequestPersistentHeader`, but never leaves the origin that it was given. A URL on another
 * origin is ignored, with the warning `GATEWAY_URL_IGNORED`.
 *
 * @example
 * ```ts
 * import { RemotingClient } from "@amfkit/remoting";
 *
 * const client = new RemotingClient("https://example.com/app/messagebroker/amf", { channel: "my-amf" });
 * await client.login("ada", "secret");
 * console.log(await client.call<number>("calculator", "add", 1, 2));
 * ```
 */
export class RemotingClient {
  readonly #channel: Channel;
  readonly #flex: FlexConnection | undefined;
  readonly #subscriber: Subscriber;
  readonly #timeout: number;
  readonly #signal: AbortSignal | undefined;

  /**
   * Sends nothing until the first call. In a browser, `url` may be relative. A user name and password in `url` are sent
   * as a Basic `Authorization` header.
   */
  constructor(url: string | URL, options: ClientOptions = {}) {
    const { style = "flex" } = options;
    if (style !== "flex" && style !== "plain") {
      throw new RangeError(`The style must be "flex" or "plain", but is ${String(style)}.`);
    }
    this.#timeout = checkPositive("timeout", options.timeout ?? 30_000);
    this.#signal = options.signal;
    this.#channel = new Channel(url, options);
    if (style === "flex") this.#flex = new FlexConnection(this.#channel, options);
    else this.#channel.credentials = options.credentials;
    this.#subscriber = new Subscriber(options, this.#channel.transport, (request, work) =>
      this.#withFlex("subscribe", request, work),
    );
  }

  /** The `DSId` that the server gave this client, or `undefined` before the handshake. */
  get id(): string | undefined {
    return this.#flex?.id;
  }

  /**
   * Calls an operation and returns its result. The arguments are encoded at once, so later changes to them are not
   * sent. `Result` is not checked at run time.
   */
  call<Result = unknown>(destination: string, operation: string, ...args: unknown[]): Promise<Result> {
    return this.invoke(destination, operation, args);
  }

  /** As {@link RemotingClient.call}, with options. */
  invoke<Result = unknown>(
    destination: string,
    operation: string,
    args: readonly unknown[] = [],
    options: CallOptions = {},
  ): Promise<Result> {
    return this.#run(options, async (signal) => {
      if (typeof destination !== "string" || typeof operation !== "string" || !Array.isArray(args)) {
        throw new TypeError("A call needs a destination, an operation and an array of arguments.");
      }
      const body = [...args];
      if (!this.#flex) {
        const target = destination ? `${destination}.${operation}` : operation;
        const pieces = [this.#channel.encode(target, body)];
        return this.#channel.send({ target, pieces, batchable: true }, signal);
      }
      const { source = null, headers } = options;
      const message = new RemotingMessage({ destination, operation, source, body, headers: { ...headers } });
      return (await this.#flex.send(message, signal, { batchable: true })).body;
    }) as Promise<Result>;
  }

  /** Returns an object whose methods call the operations of `destination`. `Service` is not checked at run time. */
  service<Service extends object = Record<string, (...args: unknown[]) => unknown>>(
    destination: string,
    options?: CallOptions,
  ): RemoteService<Service> {
    return new Proxy({} as RemoteService<Service>, {
      get: (target, name) => {
        // Awaiting, printing or serialising the object must not make a call.
        if (typeof name !== "string" || name === "then" || name === "toJSON" || name in target) {
          return Reflect.get(target, name);
        }
        return (...args: unknown[]) => this.invoke(destination, name, args, options);
      },
    });
  }

  /** Checks that a Flex server answers. The first call sends this handshake automatically. */
  ping(options: RequestOptions = {}): Promise<void> {
    return this.#withFlex("ping", options, (flex, signal) => flex.ping(signal));
  }

  /** Logs in. In the plain style nothing is sent now: later calls carry the `Credentials` header. */
  login(username: string, password: string, options: RequestOptions = {}): Promise<void> {
    const credentials: Credentials = { username, password };
    return this.#run(options, async (signal) => {
      if (this.#flex) await this.#flex.login(credentials, signal);
      else this.#channel.credentials = credentials;
    });
  }

  /** Logs out. In the plain style nothing is sent: the client forgets its credentials and its cookies. */
  logout(options: RequestOptions = {}): Promise<void> {
    return this.#run(options, async (signal) => {
      if (this.#flex) return this.#flex.logout(signal);
      this.#channel.credentials = undefined;
      this.#channel.transport.forgetSession();
    });
  }

  /** Publishes a message to a Flex messaging destination. */
  publish(destination: string, body: unknown, options: PublishOptions = {}): Promise<void> {
    const headers = { ...options.headers, ...(options.subtopic && { DSSubtopic: options.subtopic }) };
    return this.#withFlex("publish", options, async (flex, signal) => {
      const timeToLive = options.timeToLive ? checkPositive("timeToLive", options.timeToLive) : 0;
      await flex.send(new AsyncMessage({ destination, body, headers, timeToLive }), signal, { batchable: true });
    });
  }

  /** Subscribes to a Flex messaging destination. A poll or a stream that fails ends the iteration with that error. */
  subscribe(destination: string, options: SubscribeOptions = {}): Promise<Subscription> {
    return this.#subscriber.subscribe(destination, options);
  }

  /**
   * Ends the subscriptions and tells a Flex server that this client is gone. It does not log out. A later call connects
   * again.
   */
  disconnect(options: RequestOptions = {}): Promise<void> {
    const closing = this.#subscriber.endAll();
    return this.#run(options, async (signal) => {
      await Promise.all([this.#flex?.disconnect(signal), closing]);
    });
  }

  async #run<Value>(options: RequestOptions, work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    return withDeadline(
      checkPositive("timeout", options.timeout ?? this.#timeout),
      [options.signal, this.#signal],
      work,
    );
  }

  #withFlex<Value>(
    action: string,
    options: RequestOptions,
    work: (flex: FlexConnection, signal: AbortSignal) => Promise<Value>,
  ): Promise<Value> {
    const flex = this.#flex;
    if (!flex) return Promise.reject(new TypeError(`${action}() needs the "flex" style.`));
    return this.#run(options, (signal) => work(flex, signal));
  }
}
