import { parseCookie, stringifySetCookie } from "cookie";
import { RemotingFault } from "../errors.ts";
import { type Abilities, abilitiesIn, digitFor } from "../messaging/client-ids.ts";
import type { Credentials } from "../wire/credentials.ts";
import { randomHex } from "../wire/ids.ts";
import type { Inbound } from "./inbound.ts";
import type { GatewayOptions, SessionCookieOptions, SessionData, SessionStore } from "./options.ts";

const DEFAULT_COOKIE_NAME = "amfkit_session";
/** Appended to the session cookie's name, for the cookie that protects a client's queue. */
const CLIENT_COOKIE_SUFFIX = "_client";
/** The suffix of the cookie that stores a client's `Abilities` when its DSId, being the old server's, cannot. */
const ABILITIES_COOKIE_SUFFIX = "_abilities";
const SECRET_BYTES = 32;
const SECRET = /^[0-9A-F]{64}$/;
/** A login by the Credentials header has no session id, so it is identified by this prefix and the user's name. */
const HEADER_LOGIN = "header ";

export interface IdentitySettings<User> extends Pick<GatewayOptions<User>, "authenticate" | "cookie"> {
  sessions: SessionStore<User>;
  /** Called when a login gets a new session id. If the login has ended, `to` is empty. */
  onLoginMoved?(from: string, to: string): Promise<void>;
}

/**
 * How a subscription's login relates to the user of a request. `over` means that the login has expired or logged out.
 * `unproven` means that it is still valid, but the request has no user.
 */
export type Relation = "own" | "same user" | "other user" | "unproven" | "over";

export function loginFault(text: string): RemotingFault {
  return new RemotingFault(text, { faultCode: "Client.Authentication" });
}

export function isOurCookie(name: string, { name: ours = DEFAULT_COOKIE_NAME }: SessionCookieOptions = {}): boolean {
  return ["", CLIENT_COOKIE_SUFFIX, ABILITIES_COOKIE_SUFFIX].some((suffix) => name === ours + suffix);
}

/** The Set-Cookie header that starts the session `id`, or that ends the session if `id` is empty. */
export function sessionCookie(id: string, options: SessionCookieOptions = {}, isHttps = false): string {
  const { name = DEFAULT_COOKIE_NAME, path, sameSite = "lax" } = options;
  // Browsers drop a cookie for other sites' pages unless it has both of these.
  const { secure = isHttps || sameSite === "none", partitioned = secure && sameSite === "none" } = options;
  const maxAge = id ? undefined : 0;
  return stringifySetCookie({ name, value: id, path, secure, partitioned, sameSite, httpOnly: true, maxAge });
}

/**
 * The user and session of one request. A session is identified only by the random id in its cookie, never by a DSId or
 * a clientId. The gateway never adopts an id that the client chose, and stores nothing until there is a login or data.
 */
export class Identity<User> {
  readonly #inbound: Inbound;
  readonly #settings: IdentitySettings<User>;
  #credentials: Credentials | undefined;
  #newSessionId: string | undefined;
  /** The other cookies to set, by suffix. */
  #newCookies: Record<string, string> | undefined;
  #user: Promise<User | undefined> | undefined;
  #hasTriedLogin = false;
  /** Serialises changes to the session, so that two changes which a service does not await create only one session. */
  #lastChange: Promise<unknown> | undefined;

  /** `credentials` come from the packet's header. They take precedence over the session, for this request only. */
  constructor(inbound: Inbound, settings: IdentitySettings<User>, credentials?: Credentials) {
    this.#inbound = inbound;
    this.#settings = settings;
    this.#credentials = settings.authenticate && credentials;
  }

  /** The Set-Cookie headers to answer with. */
  get cookies(): string[] {
    if (this.#newSessionId === undefined && this.#newCookies === undefined) return [];
    const { url, headers } = this.#inbound;
    const isHttps = url.startsWith("https:") || /^https\b/i.test(headers.get("x-forwarded-proto") ?? "");
    const values = { ...(this.#newSessionId !== undefined && { "": this.#newSessionId }), ...this.#newCookies };
    return Object.entries(values).map(([suffix, value]) =>
      sessionCookie(value, { ...this.#settings.cookie, name: this.#cookieName + suffix }, isHttps),
    );
  }

  /** The secret in the client cookie, if there is one. It distinguishes this client from others that know its DSId. */
  get clientSecret(): string | undefined {
    return this.#secretIn(this.#cookieName + CLIENT_COOKIE_SUFFIX);
  }

  get abilities(): Abilities | undefined {
    const digit = this.#cookie(this.#cookieName + ABILITIES_COOKIE_SUFFIX);
    return digit === undefined ? undefined : abilitiesIn(digit);
  }

  offerClientCookies(abilities: Abilities | undefined): void {
    this.#newCookies ??= {};
    if (!this.clientSecret) this.#newCookies[CLIENT_COOKIE_SUFFIX] ??= randomHex(SECRET_BYTES);
    if (abilities) this.#newCookies[ABILITIES_COOKIE_SUFFIX] = digitFor(abilities);
  }

  user(): Promise<User | undefined> {
    this.#user ??= this.#credentials ? this.#authenticate(this.#credentials) : this.#userOfSession();
    return this.#user;
  }

  /** The login that a subscription made now belongs to, or empty if there is no user. */
  async currentLogin(): Promise<string> {
    if ((await this.user()) === undefined) return "";
    return this.#credentials ? HEADER_LOGIN + JSON.stringify(this.#credentials.username) : (this.#sessionId ?? "");
  }

  /** How `login` relates to this request's user. Asks the store each time, so that a held request notices an expiry. */
  async relationTo(login: string): Promise<Relation> {
    const hasSession = !login.startsWith(HEADER_LOGIN);
    const owner = hasSession ? await this.#settings.sessions.get(login) : undefined;
    if (hasSession && !owner) return "over";
    if (login === (this.#credentials ? await this.currentLogin() : this.#sessionId)) return "own";
    const user = await this.user();
    if (user === undefined) return "unproven";
    return hasSession && !this.#credentials && isSameUser(owner, user) ? "same user" : "other user";
  }

  /** Checks the credentials of a login command, and returns their user. */
  async authenticate(credentials: Credentials | undefined): Promise<User> {
    // Otherwise one request could try a thousand passwords, unseen by a rate limit on requests.
    if (this.#hasTriedLogin) throw loginFault("A request may hold only one login.");
    this.#hasTriedLogin = true;
    return this.#authenticate(credentials);
  }

  /**
   * Starts a session under a new id. The old session's data and subscriptions move to it, unless they were another
   * user's.
   */
  login(user: User): Promise<void> {
    return this.#change(async () => {
      if (!user) throw new TypeError("login() needs the user, which cannot be a falsy value.");
      const { sessions, onLoginMoved } = this.#settings;
      const [oldId, id] = [this.#sessionId, randomHex(SECRET_BYTES)];
      const oldUser = await this.#userOfSession();
      const isHeir = oldUser === undefined || isSameUser(oldUser, user);
      const data = oldId && isHeir ? await sessions.getData?.(oldId) : undefined;
      await sessions.set(id, user);
      if (data && Object.keys(data).length > 0) await sessions.setData?.(id, data);
      // A session that has expired has no user any more, but may still have that user's subscriptions.
      if (oldId) await onLoginMoved?.(oldId, isHeir && oldUser !== undefined ? id : "");
      if (oldId) await sessions.delete(oldId);
      this.#become(id, user);
    });
  }

  logout(): Promise<void> {
    return this.#change(async () => {
      const id = this.#sessionId;
      if (id) await this.#settings.sessions.delete(id);
      this.#become("", undefined);
      if (id) await this.#settings.onLoginMoved?.(id, "");
    });
  }

  sessionData(): SessionData {
    const write = (name: string, value: unknown): Promise<void> =>
      this.#change(async () => {
        const isLive = (await this.#data()) !== undefined;
        if (!isLive && value === undefined) return;
        const id = (isLive && this.#sessionId) || randomHex(SECRET_BYTES);
        await this.#settings.sessions.setData?.(id, { [name]: value });
        if (!isLive) this.#newSessionId = id;
      });
    return {
      get: <Value>(name: string) =>
        this.#change(async () => {
          const data = await this.#data();
          return data && Object.hasOwn(data, name) ? (data[name] as Value) : undefined;
        }),
      set: write,
      delete: (name) => write(name, undefined),
    };
  }

  async #data(): Promise<Readonly<Record<string, unknown>> | undefined> {
    const { sessions } = this.#settings;
    if (!sessions.getData || !sessions.setData) {
      throw new TypeError("Session data needs a session store with getData and setData.");
    }
    const id = this.#sessionId;
    return (id && (await sessions.getData(id))) || undefined;
  }

  #change<Value>(work: () => Promise<Value>): Promise<Value> {
    const result = this.#lastChange ? this.#lastChange.then(work, work) : work();
    this.#lastChange = result;
    return result;
  }

  #become(id: string, user: User | undefined): void {
    this.#newSessionId = id;
    this.#credentials = undefined;
    this.#user = Promise.resolve(user);
  }

  async #authenticate(credentials: Credentials | undefined): Promise<User> {
    if (!this.#settings.authenticate) throw loginFault("This gateway has no logins.");
    const user = credentials && (await this.#settings.authenticate(credentials, this.#inbound.request));
    if (user) return user;
    throw loginFault("Invalid login.");
  }

  async #userOfSession(): Promise<User | undefined> {
    const id = this.#sessionId;
    return (id && (await this.#settings.sessions.get(id))) || undefined;
  }

  get #sessionId(): string | undefined {
    return this.#newSessionId ?? this.#secretIn(this.#cookieName);
  }

  get #cookieName(): string {
    return this.#settings.cookie?.name ?? DEFAULT_COOKIE_NAME;
  }

  /**
   * Returns a cookie's value only if it has the form of our ids, so that a store can safely use ids as keys or file
   * names.
   */
  #secretIn(name: string): string | undefined {
    const secret = this.#cookie(name);
    return secret && SECRET.test(secret) ? secret : undefined;
  }

  #cookie(name: string): string | undefined {
    const header = this.#inbound.headers.get("cookie");
    if (!header) return undefined;
    // A browser keeps a partitioned cookie beside an older one of the same name, and sends the newer one last.
    return parseCookie(this.#settings.cookie?.sameSite === "none" ? header.split(";").reverse().join(";") : header)[
      name
    ];
  }
}

/** Compares users by their JSON. Users whose JSON identifies nobody, such as `true` or `{}`, count as different. */
function isSameUser(a: unknown, b: unknown): boolean {
  try {
    const text = JSON.stringify(a);
    return text !== undefined && text !== "{}" && text !== "true" && text === JSON.stringify(b);
  } catch {
    return false;
  }
}
