// A user's session on the old server stays in the user's own cookies, which pass through the gateway in both
// directions. So the gateway stores nothing, and sessions that began before it was put in front go on.
import { parseSetCookie } from "cookie";
import { isOurCookie } from "../gateway/identity.ts";
import type { SessionCookieOptions } from "../gateway/options.ts";

const nameOf = (pair: string): string => pair.split("=")[0].trim();

export class RelayedCookies {
  /** The old server's Set-Cookie headers, adapted to the gateway's address. */
  readonly lines: string[] = [];
  readonly #options: SessionCookieOptions | undefined;
  readonly #url: string;
  #pairs: string[];

  constructor(header: string | null, url: string, options: SessionCookieOptions | undefined) {
    this.#options = options;
    this.#url = url;
    this.#pairs = (header?.split(/\s*;\s*/) ?? []).filter((pair) => pair && !isOurCookie(nameOf(pair), options));
  }

  /** The Cookie header for the next request. */
  get header(): string {
    return this.#pairs.join("; ");
  }

  store(headers: Headers): void {
    for (const line of headers.getSetCookie()) {
      const { name, maxAge, expires, path } = parseSetCookie(line);
      if (isOurCookie(name, this.#options)) continue;
      const [pair, ...attributes] = line.split(/\s*;\s*/);
      const isRemoved = maxAge === undefined ? expires !== undefined && expires.getTime() <= Date.now() : maxAge <= 0;
      this.#pairs = [...this.#pairs.filter((each) => nameOf(each) !== name), ...(isRemoved ? [] : [pair])];
      this.lines.push([pair, ...this.#fitted(attributes, path)].join("; "));
    }
  }

  /**
   * Adapts a cookie's attributes. With the old server's Domain or Path, the client would never send it to the gateway.
   */
  #fitted(attributes: string[], path = ""): string[] {
    const ownPath = `${new URL(this.#url).pathname.split(";")[0]}/`;
    const isPathKept = ownPath.startsWith(path.endsWith("/") ? path : `${path}/`);
    const isCrossSite = this.#options?.sameSite === "none";
    const dropped = [
      "domain",
      ...(isPathKept ? [] : ["path"]),
      ...(isCrossSite ? ["samesite", "secure", "partitioned"] : []),
    ];
    const kept = attributes.filter((attribute) => attribute && !dropped.includes(nameOf(attribute).toLowerCase()));
    return isCrossSite ? [...kept, "SameSite=None", "Secure", "Partitioned"] : kept;
  }
}
