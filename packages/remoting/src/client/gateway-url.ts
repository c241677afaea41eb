/** Where requests go. A server can change the path and the query, and never the origin. */
export class GatewayUrl {
  /** The user name and password from the URL. They are removed from it, because `fetch` refuses such a URL. */
  readonly userInfo: { username: string; password: string } | undefined;
  #base: URL;
  #current: URL;

  constructor(url: string | URL) {
    const base = parse(String(url), globalThis.document?.baseURI ?? pageAddress());
    if (!base || !/^https?:$/.test(base.protocol)) throw new TypeError("A gateway's URL must be an http or https URL.");
    const { username, password } = base;
    this.userInfo = username || password ? { username: unescaped(username), password: unescaped(password) } : undefined;
    Object.assign(base, { username: "", password: "", hash: "" });
    this.#base = base;
    this.#current = base;
  }

  get current(): URL {
    return this.#current;
  }

  withQuery(query: string): URL {
    const url = new URL(this.#current);
    url.search = url.search ? `${url.search}&${query}` : query;
    return url;
  }

  /**
   * Applies `AppendToGatewayUrl`, replacing any earlier suffix. Returns false unless the result is a URL on the origin.
   */
  append(suffix: string): boolean {
    const { origin, pathname, search } = this.#base;
    const isQuery = /^[?&]/.test(suffix);
    const rest = isQuery ? `${search ? `${search}&` : "?"}${suffix.slice(1)}` : suffix + search;
    const url = this.#onOrigin(origin + pathname + rest);
    if (url) this.#current = url;
    return url !== undefined;
  }

  /** Applies `ReplaceGatewayUrl`. Returns false unless the address is a URL on the origin. */
  replace(address: string): boolean {
    const url = this.#onOrigin(address);
    if (!url) return false;
    this.#base = url;
    this.#current = url;
    return true;
  }

  dropSuffix(): void {
    this.#current = this.#base;
  }

  /** The URL for error messages, without the parts that can hold a session id or a key. */
  describe(address: string = this.#base.href): string {
    const url = parse(address, this.#base.href);
    return url?.host ? `${url.protocol}//${url.host}${url.pathname.split(";")[0].slice(0, 200)}` : "an invalid URL";
  }

  #onOrigin(address: string): URL | undefined {
    const url = parse(address, this.#base.href);
    const { protocol, host } = this.#base;
    return url?.protocol === protocol && url.host === host && !url.username && !url.password ? url : undefined;
  }
}

function parse(address: string, base: string | undefined): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** The address of the page or worker. A worker has no `document`, and Deno's `location` getter can throw. */
function pageAddress(): string | undefined {
  try {
    return globalThis.location?.href;
  } catch {
    return undefined;
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
