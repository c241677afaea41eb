import type { Amf0References } from "@amfkit/amf";
import type { Broker, BrokerStats } from "../messaging/broker.ts";
import type { DestinationOptions } from "../messaging/destination.ts";
import type { Credentials } from "../wire/credentials.ts";
import type { CodecOptions } from "../wire/encoding.ts";
import type { CorsOptions, CrossDomainOptions } from "./cross-origin.ts";

/** Who calls what. */
export interface Caller<User = unknown> {
  /** The user of this session or of this request's credentials. `undefined` without a login. */
  user: User | undefined;
  /** A service sees only `call`. `authorize` also sees a client subscribe and publish. */
  kind: "call" | "subscribe" | "publish";
  /** The key in `services` that the call resolved to, or the key in `destinations`. */
  service: string;
  /** For subscribing and publishing, the same as `kind`. */
  operation: string;
  /** Of a subscription or a message. A subscription's may hold wildcards. */
  subtopic?: string;
  /** Of a subscription. */
  selector?: string;
  /** The HTTP request. Its body has been read. */
  request: Request;
  /** The packet's headers without `Credentials`, and a Flex message's over them. The client chooses them all. */
  headers: Readonly<Record<string, unknown>>;
  /** From Flex's `setRemoteCredentials`, which sends them with one message only. Nothing has checked them. */
  readonly remoteCredentials: Credentials | undefined;
  /** Data that lasts from call to call, with or without a login. */
  readonly session: SessionData;
  /** Headers to answer with, whether the call succeeds or fails. */
  readonly reply: ReplyHeaders;
  /** The old server, as this caller's user. It needs the gateway's `upstream` option. */
  readonly upstream: UpstreamCaller;
  /** Starts a session for `user` under a new id, as a login through `authenticate` does. */
  login(user: User): Promise<void>;
  /** Ends the session, with its data and its subscriptions. */
  logout(): Promise<void>;
}

/** What `authorize` is asked about. */
export type Action = Pick<Caller, "kind" | "service" | "operation" | "subtopic" | "selector">;

/** Calls the old server with the cookies, the `DSId` and the style of the call that is being served. */
export interface UpstreamCaller {
  /** `authorize` is not asked, and `Result` is not checked. It rejects with a `RemotingFault`. */
  call<Result = unknown>(destination: string, operation: string, ...args: unknown[]): Promise<Result>;
}

/** The old server that gets whatever the gateway has no service or operation for. */
export interface UpstreamOptions {
  /** Its endpoint, such as `http://10.0.0.5:8400/app/messagebroker/amf`. Nothing is relayed anywhere else. */
  url: string | URL;
  /** How many milliseconds it may take to answer. Polls and open streams have no limit. Default 30,000. */
  timeout?: number;
  /** Sends the requests. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** What `onCall` is told of a call, a subscription or a published message. */
export interface CallReport<User = unknown> extends Pick<Caller<User>, "kind" | "service" | "operation" | "user"> {
  /** In milliseconds, up to the encoded reply. */
  duration: number;
  /** True if it was sent to the old server. */
  relayed: boolean;
  /** Undefined if it succeeded. */
  faultCode: string | undefined;
}

/** A session's data, by name. Await a change, or the reply may leave without its cookie. */
export interface SessionData {
  /** `Value` is not checked. */
  get<Value = unknown>(name: string): Promise<Value | undefined>;
  /** Starts a session if there is none. Call it again after changing a value. */
  set(name: string, value: unknown): Promise<void>;
  delete(name: string): Promise<void>;
}

/** The headers of a reply, for a service to add to. */
export interface ReplyHeaders {
  /** Of the Flex message that answers the call. A plain call has none. */
  readonly headers: Record<string, unknown>;
  /** Of the AMF packet, such as `RequestPersistentHeader`. */
  readonly packetHeaders: Record<string, unknown>;
  /** Of the HTTP response, apart from those that describe its body. */
  readonly httpHeaders: Headers;
}

/**
 * An object whose methods are the operations, or a function that makes one for each call. Of a plain object, its own
 * functions count; of an instance, the methods that its own class declares. Names that start with `_` never do.
 */
export type Service<User = unknown> = ((caller: Caller<User>) => object | Promise<object>) | object;

/** Where sessions are kept. The store decides when one expires. */
export interface SessionStore<User = unknown> {
  /** The user of a live session, or else `undefined` or `null`. */
  get(id: string): User | undefined | null | Promise<User | undefined | null>;
  /** Starts a session. No id is ever set twice. */
  set(id: string, user: User): unknown;
  /** Ends a session, with its data. */
  delete(id: string): unknown;
  /** The data of a live session, which may be `{}`, or else `undefined` or `null`. Only `caller.session` needs it. */
  getData?(id: string): StoredData | Promise<StoredData>;
  /** Changes some of a session's data, where `undefined` removes a name. An unknown id starts a session without a user. */
  setData?(id: string, changes: Readonly<Record<string, unknown>>): unknown;
}

/** What a session store gives for a session's data. */
export type StoredData = Readonly<Record<string, unknown>> | undefined | null;

/** The attributes of the session cookie, which is always `HttpOnly`. */
export interface SessionCookieOptions {
  /** Default `amfkit_session`. */
  name?: string;
  /** Default: none, which means the folder of the gateway's URL. */
  path?: string;
  /** Default: true with `sameSite: "none"`, or if the request came by HTTPS, going by its URL or `X-Forwarded-Proto`. */
  secure?: boolean;
  /** Default `lax`. Pages on other sites need `none`. */
  sameSite?: "strict" | "lax" | "none";
  /** Keep the cookie apart for each site whose pages call the gateway. Default: true with `sameSite: "none"`. */
  partitioned?: boolean;
}

/** Options of {@link createGateway}. */
export interface GatewayOptions<User = unknown> extends CodecOptions {
  /** By destination. */
  services: Readonly<Record<string, Service<User>>>;
  /** Also take the methods that a service inherits from its base classes for operations. Default false. */
  inheritedOperations?: boolean;
  /** Default: a call for which there is no service or operation gets a fault. */
  upstream?: UpstreamOptions;
  /** Returns the user, or a falsy value to refuse the login. Default: there are no logins. */
  authenticate?: (
    credentials: Credentials,
    request: Request,
  ) => User | undefined | null | false | Promise<User | undefined | null | false>;
  /** Returns true to allow a call, a subscription or a message. Default: with `authenticate`, each needs a login. */
  authorize?: (caller: Caller<User>) => boolean | Promise<boolean>;
  /** Default: `createMemorySessionStore()`. Several processes need a store that they share. */
  sessions?: SessionStore<User>;
  /** Default: see {@link SessionCookieOptions}. */
  cookie?: SessionCookieOptions;
  /** Told of each call once it is answered, also if it was relayed, refused or unknown. Default: nobody is told. */
  onCall?: (call: CallReport<User>) => void;
  /** Told of each exception that is not a deliberate `RemotingFault`. Default `console.error`. */
  onError?: (error: unknown, request: Request) => void;
  /**
   * Told of each guess and each loss in reading a request or writing its reply. Default: `console.warn`, for the first
   * warning of each code.
   */
  onWarning?: (warning: { code: string; message: string }, request: Request) => void;
  /** How the clients number AMF0 references, in requests and replies. Default: requests by evidence, replies as BlazeDS. */
  amf0References?: Amf0References;
  /** Keep even the message of a service's exception from the client. Default false: its first line is the fault's text. */
  maskErrors?: boolean;
  /** Write references in AMFX replies. Default: unless the request is `text/xml`, as from Ext JS, which misreads them. */
  amfxReferences?: boolean;
  /** Write an emoji in an AMF0 reply as two three-byte surrogates. Default: if the `User-Agent` is Java's or missing. */
  surrogatePairs?: boolean;
  /** Write shared objects in an AMF0 reply as copies, as Ruffle needs them. Default: if the client may be Ruffle. */
  amf0Copies?: boolean;
  /** Send every plain array to Flex clients as an `ArrayCollection`, as BlazeDS sends a Java list. Default false. */
  arrayCollections?: boolean;
  /** Default: browsers let only pages of the gateway's own origin call it. */
  cors?: CorsOptions;
  /** Answer `GET /crossdomain.xml` with a policy. Default: there is none. */
  crossDomain?: CrossDomainOptions;
  /**
   * Where clients may publish and subscribe, by name. A function is asked each time that a name is used, and returns
   * `undefined` if there is no such destination. Default: nowhere.
   */
  destinations?: Readonly<Record<string, DestinationOptions>> | ((name: string) => DestinationOptions | undefined);
  /** Default: `createMemoryBroker()`. Several processes need a broker that they share. */
  broker?: Broker;
  /** How many milliseconds a poll is held until a message comes. Default 0: it is answered at once. */
  pollWait?: number;
  /** False refuses every stream, so that Flex falls back to its next channel. Default true. */
  streaming?: boolean;
  /** The milliseconds between a quiet stream's signs of life. Default 5,000. */
  heartbeat?: number;
  /** The most streams and held polls of this gateway. Default 5,000. */
  maxHeldRequests?: number;
  /** The largest published message, as AMF3. Default 4 MiB. */
  maxMessageBytes?: number;
  /** The largest request body. Default 32 MiB. */
  maxRequestBytes?: number;
  /** The most bytes of results in one reply. Default 256 MiB. */
  maxResponseBytes?: number;
  /** The most messages in one request. Default 1,000. */
  maxMessages?: number;
  /** The most objects in one request. Default 500,000. */
  maxObjects?: number;
  /** The most memory that decoding one request may take, by an estimate. Default 128 MiB, which suits a 256 MB heap. */
  maxMemoryBytes?: number;
}

/** Options of {@link Gateway.publish}. */
export interface GatewayPublishOptions {
  /** Default: none. */
  subtopic?: string;
  /** Message headers, which selectors can test. Default: none. */
  headers?: Readonly<Record<string, unknown>>;
  /** How many milliseconds the message may wait for a subscriber. Default: the destination's. */
  timeToLive?: number;
}

/** A handler for any web-standard server. Its promise never rejects. */
export interface Gateway {
  (request: Request): Promise<Response>;
  /**
   * Publishes `body` as it is now, without asking `authorize`. It resolves once the message is in every queue.
   * It rejects with a `RemotingFault` for a bad destination, subtopic or size, and an `AmfError` for a bad value.
   */
  publish(destination: string, body: unknown, options?: GatewayPublishOptions): Promise<void>;
  /** Ends the subscription with this `clientId` and tells its client. Gives whether there was one. */
  endSubscription(clientId: string): Promise<boolean>;
  /** Counts what the broker holds, for all the gateways that share it. Without destinations, each number is 0. */
  stats(): Promise<BrokerStats>;
  /**
   * Answers the held polls, ends the streams, and closes each connection after its next reply, so that a server can
   * shut down. Subscriptions and waiting messages stay in the broker.
   */
  close(): void;
}
