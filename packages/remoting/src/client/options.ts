import type { Credentials } from "../wire/credentials.ts";
import type { CodecOptions, Encoding } from "../wire/encoding.ts";

/** Options of a {@link RemotingClient}. Times are in milliseconds. */
export interface ClientOptions extends CodecOptions {
  /** Default `amf3`. */
  encoding?: Encoding;
  /** `flex` sends Flex messages, as a RemoteObject does; `plain` sends `service.method` calls, as a NetConnection does. Default `flex`. */
  style?: "flex" | "plain";
  /** Log in with these before the first call. Default: no login. */
  credentials?: Credentials;
  /** The channel's id in the server's configuration, sent as `DSEndpoint`. Default: none is sent. */
  channel?: string;
  /** Send the calls that are made together, before any `await`, in one request of up to 100. Default false. */
  batch?: boolean;
  /** How long a call may take, from the call to the end of its reply. Default 30,000; `Infinity` for no limit. */
  timeout?: number;
  /** Aborts everything that the client does. Default: none. */
  signal?: AbortSignal;
  /** How subscriptions get their messages. `stream` needs a streaming endpoint. Default `poll`. */
  delivery?: "poll" | "stream";
  /** The pause between polls, unless the server names one. Default 1,000. */
  pollInterval?: number;
  /** How long the server may hold a poll, or leave a stream silent. Default 300,000. */
  pollTimeout?: number;
  /** The largest reply body or streamed message, after decompression. Default 256 MiB. */
  maxResponseBytes?: number;
  /** The most memory that decoding one reply may take, by an estimate. Default 128 MiB, which suits a 256 MB heap. */
  maxMemoryBytes?: number;
  /** Sent with every request, such as `Authorization`. Default: none. */
  httpHeaders?: HeadersInit;
  /** AMF headers for every packet, by name. Default: none. */
  packetHeaders?: Readonly<Record<string, unknown>>;
  /** In a browser, also send cookies when the gateway is not on the page's origin. Default false. */
  withCredentials?: boolean;
  /** Sends the requests. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Told of anything that was passed over or lost. Default: nobody is told. */
  onWarning?: (warning: { code: string; message: string }) => void;
}

/** Options for one request. */
export interface RequestOptions {
  /** Rejects the call with the signal's reason. The server may have received it by then. Default: none. */
  signal?: AbortSignal;
  /** In milliseconds. Default: the client's. */
  timeout?: number;
}

/** Options for calls. `source` and `headers` are parts of a Flex message, which a plain call does not have. */
export interface CallOptions extends RequestOptions {
  /** The class that AMFPHP and Zend expect beside the destination. Default: none. */
  source?: string;
  /** More message headers. Default: none. */
  headers?: Readonly<Record<string, unknown>>;
}

/** Options of {@link RemotingClient.publish}. */
export interface PublishOptions extends RequestOptions {
  /** Default: none. */
  subtopic?: string;
  /** Message headers, which selectors can test. Default: none. */
  headers?: Readonly<Record<string, unknown>>;
  /** How many milliseconds the message may wait for a subscriber. Default: as long as the server lets it. */
  timeToLive?: number;
}

/** Which messages of a destination are wanted. */
export interface Topic {
  /** It may hold wildcards. Default: only messages without a subtopic. */
  subtopic?: string;
  /** An SQL-92 condition on message headers, which the server applies. Default: every message. */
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
