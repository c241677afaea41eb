import type { Credentials } from "../wire/credentials.ts";
import type { CodecOptions, Encoding } from "../wire/encoding.ts";

/** Options of a {@link RemotingClient}. Times are in milliseconds. */
export interface ClientOptions extends CodecOptions {
  /** The encoding of requests. Replies are read in any encoding. Default `amf3`. */
  encoding?: Encoding;
  /**
   * `flex` sends Flex messages, as a RemoteObject does. `plain` sends `service.method` calls, as a NetConnection does.
   * Default `flex`.
   */
  style?: "flex" | "plain";
  /** Log in with these credentials before the first call, and again after the session expires. Default: no login. */
  credentials?: Credentials;
  /** The channel's id in the server's configuration, sent as `DSEndpoint`. Default: none is sent. */
  channel?: string;
  /**
   * Send calls that are made together, before any `await`, in one request of up to 100. Each call still has its own
   * result or fault. Default false.
   */
  batch?: boolean;
  /**
   * How long a call may take, up to the end of its reply. Default 30,000; `Infinity` for no limit. The `fetch` of Node
   * and of Bun gives up by itself after 300 silent seconds, so a longer wait needs a `fetch` without that limit.
   */
  timeout?: number;
  /** Aborts everything that the client does. Default: none. */
  signal?: AbortSignal;
  /** How subscriptions get their messages. `stream` needs a streaming endpoint. Default `poll`. */
  delivery?: "poll" | "stream";
  /** The pause between polls, unless the server sends one in `DSPollWait`. Default 1,000. */
  pollInterval?: number;
  /** How long the server may hold a poll, or leave a stream silent. Default 300,000. */
  pollTimeout?: number;
  /** The largest reply body or streamed message, after decompression. It is checked while reading. Default 256 MiB. */
  maxResponseBytes?: number;
  /** The most memory that decoding one reply may take, by an estimate. Default 128 MiB, which suits a 256 MB heap. */
  maxMemoryBytes?: number;
  /** HTTP headers for every request, such as `Authorization`. Default: none. */
  httpHeaders?: HeadersInit;
  /** AMF headers for every packet, by name. Default: none. */
  packetHeaders?: Readonly<Record<string, unknown>>;
  /** In a browser, also send cookies when the gateway is not on the page's origin. Default false. */
  withCredentials?: boolean;
  /** Sends the requests. Replace it to use a proxy, or to call a gateway directly. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Called when something in a call or a reply is left out, inferred or ignored. Default: none. */
  onWarning?: (warning: { code: string; message: string }) => void;
}

/** Options for one request. */
export interface RequestOptions {
  /** Rejects the call with the signal's reason. The server may have received it by then. Default: none. */
  signal?: AbortSignal;
  /** How many milliseconds the request may take. Default: the client's `timeout`. */
  timeout?: number;
}

/** Options for calls. `source` and `headers` are parts of a Flex message, which a plain call does not have. */
export interface CallOptions extends RequestOptions {
  /** The class that AMFPHP and Zend expect beside the destination. Default: none. */
  source?: string;
  /** Extra headers for the Flex message. Default: none. */
  headers?: Readonly<Record<string, unknown>>;
}

/** Options of {@link RemotingClient.publish}. */
export interface PublishOptions extends RequestOptions {
  /** The subtopic to publish to, which cannot contain a wildcard. Default: none. */
  subtopic?: string;
  /** Message headers, which selectors can test. Default: none. */
  headers?: Readonly<Record<string, unknown>>;
  /** How many milliseconds the message may wait for a subscriber. Default: as long as the server lets it. */
  timeToLive?: number;
}

/** Selects the messages of a destination that a subscription receives. */
export interface Topic {
  /**
   * The subtopic to receive, such as `a.b`. A whole token may be the wildcard `*`, which matches one token, or at the
   * end one or more. The gateway allows 256 characters. Default: only messages without a subtopic.
   */
  subtopic?: string;
  /**
   * A JMS condition on message headers, which the server evaluates. Default: every message.
   *
   * The gateway supports `AND`, `OR`, `NOT`, comparisons, arithmetic, `BETWEEN`, `IN`, `LIKE` with `ESCAPE`, and `IS
   * NULL`. A missing header is null, values of different types compare as false, only numbers can be ordered, and `5 /
   * 2` is 2.5. A selector may have 4,096 characters and 100 levels of nesting.
   *
   * The gateway also limits the work of `LIKE`. For one message, a client's selectors may scan 250,000 characters of
   * headers, or an equal share of four million if more than 16 clients use `LIKE`. A pattern without `_` counts far
   * less. A client that needs more is treated as having fallen behind, and the message still reaches everyone else.
   */
  selector?: string;
}

/** Options of {@link RemotingClient.subscribe}. The signal also ends the subscription later. */
export interface SubscribeOptions extends RequestOptions, Topic {
  /** In place of `subtopic` and `selector`: several topics, of which a message must match one. */
  topics?: readonly Topic[];
  /** The subscription's id. Default: the server chooses. */
  clientId?: string;
}

/** The methods of the interface `Service`, each returning a promise. */
export type RemoteService<Service> = {
  readonly [Name in keyof Service as Service[Name] extends (...args: never[]) => unknown
    ? Name
    : never]: Service[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};
