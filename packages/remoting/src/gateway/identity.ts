import { parseCookie, stringifySetCookie } from "cookie";
import { RemotingFault } from "../errors.ts";
import type { Credentials } from "../wire/credentials.ts";
import { randomHex } from "../wire/ids.ts";
import type { GatewayOptions, SessionCookieOptions, SessionStore } from "./options.ts";

const DEFAULT_COOKIE_NAME = "amfkit_session";
const SESSION_ID_BYTES = 32;
const SESSION_ID = /^[0-9A-F]{64}$/;

export function loginFault(text: string): RemotingFault {
  return new RemotingFault(text, { faultCode: "Client.Authentication" });
}

/** The Set-Cookie header that starts the session `id`, or that ends the session if `id` is empty. */
export function sessionCookie(id: string, options: SessionCookieOptions = {}, isHttps = false): string {
  const { name = DEFAULT_COOKIE_NAME, path, secure = isHttps, sameSite = "lax" } = options;
  return stringifySetCookie({ name, value: id, path, secure, sameSite, httpOnly: true, maxAge: id ? undefined : 0 });
}

/**
 * Who is behind one request. A login belongs to a random id that only the cookie carries: a DSId or a clientId never
 * counts, an id is never taken over from the client, and nothing is stored for those who have not logged in.
 */
export class Identity<User> {
  /** The Set-Cookie header to answer with, after a login or a logout. */
  setCookie: string | undefined;
  readonly #request: Request;
  readonly #options: GatewayOptions<User>;
  readonly #store: SessionStore<User>;
  readonly #credentials: Credentials | undefined;
  #newSessionId: string | undefined;
  #user: Promise<User | undefined> | undefined;
  #hasTriedLogin = false;

  /** `credentials` are the packet header's. They count instead of the session, and for this request only. */
  constructor(request: Request, options: GatewayOptions<User>, store: SessionStore<User>, credentials?: Credentials) {
    this.#request = request;
    this.#options = options;
    this.#store = store;
    this.#credentials = credentials;
  }

  user(): Promise<User | undefined> | undefined {
    if (!this.#options.authenticate) return undefined;
    this.#user ??= this.#credentials ? this.#authenticate(this.#credentials) : this.#userOfSession();
    return this.#user;
  }

  async login(credentials: Credentials | undefined): Promise<void> {
    // Otherwise one request could try a thousand passwords, unseen by a rate limit on requests.
    if (this.#hasTriedLogin) throw loginFault("A request may hold only one login.");
    this.#hasTriedLogin = true;
    const user = await this.#authenticate(credentials);
    await this.logout();
    const id = randomHex(SESSION_ID_BYTES);
    await this.#store.set(id, user);
    this.#become(id, user);
  }

  async logout(): Promise<void> {
    const id = this.#sessionId();
    if (id) await this.#store.delete(id);
    this.#become("", undefined);
  }

  #become(id: string, user: User | undefined): void {
    const { url, headers } = this.#request;
    const isHttps = url.startsWith("https:") || /^https\b/i.test(headers.get("x-forwarded-proto") ?? "");
    this.setCookie = sessionCookie(id, this.#options.cookie, isHttps);
    this.#newSessionId = id;
    this.#user = Promise.resolve(user);
  }

  async #authenticate(credentials: Credentials | undefined): Promise<User> {
    if (!this.#options.authenticate) throw loginFault("This gateway has no logins.");
    const user = credentials && (await this.#options.authenticate(credentials, this.#request));
    if (user) return user;
    throw loginFault("Invalid login.");
  }

  async #userOfSession(): Promise<User | undefined> {
    const id = this.#sessionId();
    return (id && (await this.#store.get(id))) || undefined;
  }

  /** A store is asked only for ids of our own form, so it can use them as keys or file names. */
  #sessionId(): string | undefined {
    const name = this.#options.cookie?.name ?? DEFAULT_COOKIE_NAME;
    const id = this.#newSessionId ?? parseCookie(this.#request.headers.get("cookie") ?? "")[name];
    return id && SESSION_ID.test(id) ? id : undefined;
  }
}
