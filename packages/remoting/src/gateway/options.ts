import type { Credentials } from "../wire/credentials.ts";
import type { CodecOptions } from "../wire/encoding.ts";

/** Who calls what. */
export interface Caller<User = unknown> {
  /** What `authenticate` returned for this session or this request's credentials. `undefined` without a login. */
  user: User | undefined;
  /** The key in `services` that the call resolved to. */
  service: string;
  operation: string;
  /** The HTTP request. Its body has been read. */
  request: Request;
  /** The packet's headers without `Credentials`, and a Flex message's over them. The client chooses them all. */
  headers: Readonly<Record<string, unknown>>;
}

/**
 * An object whose methods are the operations, or a function that makes one for each call. Of a plain object, its own
 * functions count; of an instance, the methods that its own class declares. Names that start with `_` never do.
 */
export type Service<User = unknown> = ((caller: Caller<User>) => object | Promise<object>) | object;

/** Where logins are kept. The store decides when one expires. */
export interface SessionStore<User = unknown> {
  /** The user of a live session, or else `undefined` or `null`. */
  get(id: string): User | undefined | null | Promise<User | undefined | null>;
  /** Starts a session. No id is ever set twice. */
  set(id: string, user: User): unknown;
  delete(id: string): unknown;
}

/** The attributes of the session cookie, which is always `HttpOnly`. */
export interface SessionCookieOptions {
  /** Default `amfkit_session`. */
  name?: string;
  /** Default: none, which means the folder of the gateway's URL. */
  path?: string;
  /** Default: whether the request came by HTTPS, going by its URL or by `X-Forwarded-Proto`. */
  secure?: boolean;
  /** Default `lax`. */
  sameSite?: "strict" | "lax" | "none";
}

/** Options of {@link createGateway}. */
export interface GatewayOptions<User = unknown> extends CodecOptions {
  /** By destination. */
  services: Readonly<Record<string, Service<User>>>;
  /** Returns the user, or a falsy value to refuse the login. Default: there are no logins. */
  authenticate?: (
    credentials: Credentials,
    request: Request,
  ) => User | undefined | null | false | Promise<User | undefined | null | false>;
  /** Returns true to allow a call. Default: with `authenticate`, every call needs a login; without, none does. */
  authorize?: (caller: Caller<User>) => boolean | Promise<boolean>;
  /** Default: `createMemorySessionStore()`. Several processes need a store that they share. */
  sessions?: SessionStore<User>;
  /** Default: see {@link SessionCookieOptions}. */
  cookie?: SessionCookieOptions;
  /** Told of each exception that is not a deliberate `RemotingFault`. Default `console.error`. */
  onError?: (error: unknown, request: Request) => void;
  /** Keep even the message of a service's exception from the client. Default false: its first line is the fault's text. */
  maskErrors?: boolean;
  /** Write references in AMFX replies. Default: unless the request is `text/xml`, as from Ext JS, which misreads them. */
  amfxReferences?: boolean;
  /** The largest request body. Default 32 MiB. */
  maxRequestBytes?: number;
  /** The most bytes of results in one reply. Default 256 MiB. */
  maxResponseBytes?: number;
  /** The most messages in one request. Default 1,000. */
  maxMessages?: number;
  /** The most objects in one request. Default 500,000: without it, 32 MiB of empty ones would take gigabytes. */
  maxObjects?: number;
}
