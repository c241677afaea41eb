// The cookies of one origin (RFC 6265, section 5). A client never leaves its origin, so Domain plays no part.
import { parseSetCookie } from "cookie";

interface Cookie {
  name: string;
  value: string;
  path: string;
  expires: number;
}

const MOST_COOKIES = 100;
const LONGEST_COOKIE = 8192;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export class CookieJar {
  readonly #cookies = new Map<string, Cookie>();

  /** Stores a response's cookies. Browsers hide Set-Cookie from scripts, so there the jar stays empty. */
  store(url: URL, headers: Headers): void {
    for (const line of headers.getSetCookie?.() ?? []) {
      const { name, value = "", path, maxAge, expires, secure } = parseSetCookie(line, { decode: (text) => text });
      if (!name || line.length > LONGEST_COOKIE) continue;
      if (secure && url.protocol !== "https:" && !LOOPBACK.test(url.hostname)) continue;
      const cookie = {
        name,
        value,
        path: path?.startsWith("/") ? path : pathOf(url).replace(/\/[^/]*$/, "") || "/",
        expires: maxAge === undefined ? (expires?.getTime() ?? Infinity) : Date.now() + maxAge * 1000,
      };
      const key = `${name};${cookie.path}`;
      this.#cookies.delete(key);
      if (cookie.expires > Date.now()) this.#cookies.set(key, cookie);
      if (this.#cookies.size > MOST_COOKIES) this.#cookies.delete([...this.#cookies.keys()][0]);
    }
  }

  /** Sets the Cookie header. A cookie that the caller put there stays, unless the server has replaced it. */
  apply(url: URL, headers: Headers): void {
    const path = pathOf(url);
    const cookies = [...this.#cookies.values()]
      .filter((cookie) => cookie.expires > Date.now() && isUnder(path, cookie.path))
      .sort((a, b) => b.path.length - a.path.length);
    if (cookies.length === 0) return;
    const given = headers.get("cookie")?.split(/\s*;\s*/) ?? [];
    const kept = given.filter((pair) => pair && !cookies.some(({ name }) => pair.startsWith(`${name}=`)));
    headers.set("cookie", [...cookies.map(({ name, value }) => `${name}=${value}`), ...kept].join("; "));
  }

  clear(): void {
    this.#cookies.clear();
  }
}

/** The URL's path without parameters such as `;jsessionid=...`. */
function pathOf(url: URL): string {
  return url.pathname.split(";")[0];
}

function isUnder(path: string, cookiePath: string): boolean {
  return path === cookiePath || path.startsWith(cookiePath.endsWith("/") ? cookiePath : `${cookiePath}/`);
}
