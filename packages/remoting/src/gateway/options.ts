import type { Amf0References } from "@amfkit/amf";
import type { Broker, BrokerStats } from "../messaging/broker.ts";
import type { DestinationOptions } from "../messaging/destination.ts";
import type { Credentials } from "../wire/credentials.ts";
import type { CodecOptions } from "../wire/encoding.ts";
import type { CorsOptions, CrossDomainOptions } from "./cross-origin.ts";

/** The user and the call that a service function or `authorize` is handling. */
export interface Caller<User = unknown> {
  /** The user of this session or of this request's credentials. `undefined` without a login. */
  user: User | undefined;
  /** A service sees only `call`. `authorize` also sees a client subscribe and publish. */
  kind: "call" | "subscribe" | "publish";
  /** The key in `services` that the call resolved to, or the key in `destinations`. */
  service: string;
  /** For subscribing and publishing, the same as `kind`. */
  operation: string;
  /** The subtopic of a subscription or a published message. A subscription's subtopic may contain wildcards. */
  subtopic?: string;
  /** The selector of a subscription. */
  selector?: string;
  /** The HTTP request. Its body has been read. */
  request: Request;
  /**
   * The packet's AMF headers except `Credentials`, merged with the Flex message's headers, which take precedence. The
   * client chooses them all. No header is refused, not even one marked `mustUnderstand`.
   */
  headers: Readonly<Record<string, unknown>>;
  /**
   * The unchecked credentials from Flex's `setRemoteCredentials`. Flex sends them with one message only, so log in with
   * them or store what you need.
   */
  readonly remoteCredentials: Credentials | undefined;
  /** Data that lasts from call to call, with or without a login. */
  readonly session: SessionData;
  /** Headers to answer with, whether the call succeeds or fails. */
  readonly reply: ReplyHeaders;
  /** Calls the old server as this caller's user. Needs the gateway's `upstream` option. */
  readonly upstream: UpstreamCaller;
  /** Starts a session for `user` under a new id. This works with or without the `authenticate` option. */
  login(user: User): Promise<void>;
  /** Ends the session, with its data and its subscriptions. */
  logout(): Promise<void>;
}

/** What `authorize` is asked about. */
export type Action = Pick<Caller, "kind" | "service" | "operation" | "subtopic" | "selector">;

/** Calls the old server with the cookies, the `DSId` and the style of the call that is being served. */
export interface UpstreamCaller {
  /** Calls an operation without asking `authorize`. `Result` is not checked. Rejects with a `RemotingFault`. */
  call<Result = unknown>(destination: string, operation: string, ...args: unknown[]): Promise<Result>;
}

/**
 * The old server, to which the gateway relays every call that it has no service or operation for.
 *
 * Of a request's URL, only `;jsessionid`, `PHPSESSID`, `CFID` and `CFTOKEN` are passed on. The old server's cookies
 * lose their `Domain`, and also their `Path` unless that covers the gateway.
 *
 * If a batch mixes relayed and local calls, they still run in order. In AMFX the relayed parts of such a batch are
 * encoded again with the same values, because AMFX numbers its references across the whole packet.
 *
 * If the old server fails during a handshake, the gateway answers instead. That client then needs cookies to subscribe
 * to the gateway's own `destinations`.
 */
export interface UpstreamOptions {
  /** The server's endpoint, such as `http://10.0.0.5:8400/app/messagebroker/amf`. Nothing is relayed elsewhere. */
  url: string | URL;
  /** How many milliseconds the server may take to answer. Polls and open streams have no limit. Default 30,000. */
  timeout?: number;
  /** Sends the requests. Default: the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

/** The report that `onCall` receives for a call, a subscription or a published message. */
export interface CallReport<User = unknown> extends Pick<Caller<User>, "kind" | "service" | "operation" | "user"> {
  /** The milliseconds from the start of the call until its reply was encoded. */
  duration: number;
  /** True if the call was relayed to the old server. */
  relayed: boolean;
  /** The code of the fault, or `undefined` if the call succeeded. */
  faultCode: string | undefined;
}

/** A session's data, by name. Await each change, or the reply may be sent without the session's cookie. */
export interface SessionData {
  /** Returns the stored value, or `undefined`. `Value` is not checked. */
  get<Value = unknown>(name: string): Promise<Value | undefined>;
  /** Stores a value, and starts a session if there is none. If you modify the value later, store it again. */
  set(name: string, value: unknown): Promise<void>;
  delete(name: string): Promise<void>;
}

/** The headers of a reply, for a service to add to. */
export interface ReplyHeaders {
  /** Headers of the Flex message that answers the call. The reply to a plain call has none. */
  readonly headers: Record<string, unknown>;
  /** Headers of the AMF packet, such as `RequestPersistentHeader`. */
  readonly packetHeaders: Record<string, unknown>;
  /** Headers of the HTTP response. Those that describe the body, such as `Content-Length`, are ignored. */
  readonly httpHeaders: Headers;
}

/**
 * An object whose methods are the operations, or a function that creates such an object for each call. The operations
 * of a plain object are its own functions, and those of an instance are the methods that its own class declares. Names
 * that start with `_` are never operations. A result of `undefined` is sent as `null`.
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
  /** The data of a live session, which may be `{}`, or else `undefined` or `null`. Only `caller.session` needs this. */
  getData?(id: string): StoredData | Promise<StoredData>;
  /** Changes some of a session's data, where `undefined` removes a name. An unknown id starts a session without a user. */
  setData?(id: string, changes: Readonly<Record<string, unknown>>): unknown;
}

/** What a session store gives for a session's data. */
export type StoredData = Readonly<Record<string, unknown>> | undefined | null;

/** The attributes of the session cookie, which is always `HttpOnly`. */
export interface SessionCookieOptions {
  /** The cookie's name. Default `amfkit_session`. */
  name?: string;
  /** Default: none, which means the folder of the gateway's URL. */
  path?: string;
  /** Default: true with `sameSite: "none"`, or if the request came by HTTPS, going by its URL or `X-Forwarded-Proto`. */
  secure?: boolean;
  /** Default `lax`. Pages on other sites need `none`. */
  sameSite?: "strict" | "lax" | "none";
  /**
   * Partition the cookie by the site of the calling page, as browsers require. Default: true with `sameSite: "none"`.
   */
  partitioned?: boolean;
}

/** Options of {@link createGateway}. */
export interface GatewayOptions<User = unknown> extends CodecOptions {
  /**
   * The services that clients can call, by destination. If a Flex message's destination is not here, its `source` is
   * tried.
   */
  services: Readonly<Record<string, Service<User>>>;
  /**
   * Also expose the methods that a service inherits, such as all of `EventEmitter`'s if it extends that class. Default
   * false.
   */
  inheritedOperations?: boolean;
  /** The old server to relay to. Default: a call for which there is no service or operation gets a fault. */
  upstream?: UpstreamOptions;
  /** Returns the user, or a falsy value to refuse the login. Default: there are no logins. */
  authenticate?: (
    credentials: Credentials,
    request: Request,
  ) => User | undefined | null | false | Promise<User | undefined | null | false>;
  /**
   * Returns true to allow a call, a subscription or a published message. It is asked once for each subtopic of a
   * message and each topic of a subscription. Default: with `authenticate`, each needs a login.
   */
  authorize?: (caller: Caller<User>) => boolean | Promise<boolean>;
  /** Stores logins and session data. Several processes need a shared store. Default: `createMemorySessionStore()`. */
  sessions?: SessionStore<User>;
  /** The attributes of the session cookie. */
  cookie?: SessionCookieOptions;
  /** Called after each call is answered, even if it was relayed, refused or unknown. Default: none. */
  onCall?: (call: CallReport<User>) => void;
  /**
   * Called with each exception other than a `RemotingFault` that you threw. If the old server fails, the error has its
   * address and an excerpt of its reply. Default `console.error`.
   */
  onError?: (error: unknown, request: Request) => void;
  /**
   * Called when reading a request or writing a reply involves a guess or a loss, such as a doubtful AMF0 reference or a
   * member that a class does not accept. Default: `console.warn`, for the first warning of each code.
   */
  onWarning?: (warning: { code: string; message: string }, request: Request) => void;
  /**
   * How clients number AMF0 references, in requests and replies. Set `as3` for ActionScript 3 clients. Default: the
   * numbering of a request is inferred, and replies use BlazeDS's.
   */
  amf0References?: Amf0References;
  /** Hide the message of a service's exception from the client. Default false: its first line is the fault's text. */
  maskErrors?: boolean;
  /** Write references in AMFX replies. Default: unless the request is `text/xml`, as from Ext JS, which misreads them. */
  amfxReferences?: boolean;
  /**
   * Write an emoji in an AMF0 reply as two three-byte surrogates, which Java needs and other clients may not read.
   * Default: true if the `User-Agent` is Java's or missing.
   */
  surrogatePairs?: boolean;
  /**
   * Write copies in place of references in an AMF0 reply, because Ruffle reads a reference as null. A cycle cannot be
   * copied, and gives the warning `CYCLE_KEPT`. Default: true if the client may be Ruffle, which includes any request
   * with an `Origin` header that does not identify itself as Flash Player.
   */
  amf0Copies?: boolean;
  /** Send every plain array to Flex clients as an `ArrayCollection`, as BlazeDS sends a Java list. Default false. */
  arrayCollections?: boolean;
  /** The other origins whose pages may call. Default: only pages of the gateway's own origin can. */
  cors?: CorsOptions;
  /** Answer `GET /crossdomain.xml` with a policy. Default: there is none. */
  crossDomain?: CrossDomainOptions;
  /**
   * The destinations for publish and subscribe, by name. For destinations that appear at run time, give a function. It
   * is called each time that a name is used, and returns `undefined` for an unknown name. Default: none.
   */
  destinations?: Readonly<Record<string, DestinationOptions>> | ((name: string) => DestinationOptions | undefined);
  /**
   * Stores subscriptions and waiting messages. Several processes need a shared one. Default: `createMemoryBroker()`.
   */
  broker?: Broker;
  /**
   * How many milliseconds to hold a poll while no message is waiting. Default 0: polls are answered at once. A poll
   * that shares its request with other messages is never held. A reply stops taking messages at 512 KiB, and then asks
   * the client to poll again at once.
   */
  pollWait?: number;
  /**
   * If false, every stream is refused with status 400, on which Flex tries its next channel. A stream needs a `DSId`
   * from this gateway's handshake, and uses AMFX if that handshake did, or else AMF3. Default true.
   */
  streaming?: boolean;
  /**
   * The milliseconds between heartbeats on an idle stream. A stream that is not read for twelve heartbeats is closed.
   * Default 5,000.
   */
  heartbeat?: number;
  /**
   * The most streams and held polls on this gateway. Beyond that, a stream gets status 503 and a poll is answered at
   * once. Default 5,000.
   */
  maxHeldRequests?: number;
  /** The largest published message, as AMF3. Default 4 MiB. */
  maxMessageBytes?: number;
  /** The largest request body. It is checked while the body arrives. Default 32 MiB. */
  maxRequestBytes?: number;
  /**
   * The most bytes of results in one reply. Once a reply is full, its remaining calls are not made. Default 256 MiB.
   */
  maxResponseBytes?: number;
  /** The most calls and commands in one request. Default 1,000. */
  maxMessages?: number;
  /** The most objects, arrays, dates and the like in one request. Default 500,000. */
  maxObjects?: number;
  /**
   * The most memory that decoding one request may take, by an estimate that includes the text of an AMFX request.
   * Default 128 MiB, with which one request and a reply that echoes it fit a 256 MB heap. Concurrent requests add up.
   */
  maxMemoryBytes?: number;
}

/** Options of {@link Gateway.publish}. */
export interface GatewayPublishOptions {
  /** The subtopic to publish to, which cannot contain a wildcard. Default: none. */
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
   * Publishes a message without asking `authorize`. `body` is encoded at once, and the promise resolves when the
   * message is in every queue. In a loop, await each call, which gives connections time to write.
   * Rejects with a `RemotingFault` for a bad destination, subtopic or size, and an `AmfError` for a bad value.
   */
  publish(destination: string, body: unknown, options?: GatewayPublishOptions): Promise<void>;
  /** Ends the subscription with this `clientId` and tells its client. Returns false if there was none. */
  endSubscription(clientId: string): Promise<boolean>;
  /** Counts what the broker holds, for all the gateways that share it. Without destinations, each number is 0. */
  stats(): Promise<BrokerStats>;
  /**
   * Answers the held polls, ends the streams, and closes each connection after its next reply, so that a server can
   * shut down. Subscriptions and waiting messages stay in the broker.
   */
  close(): void;
}
