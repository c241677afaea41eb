// Who may call from another origin: CORS for browsers, and a policy file for Flash Player.
import type { Inbound } from "./inbound.ts";
import { type Reply, refusal } from "./responses.ts";

/** Lets pages on other origins call the gateway. */
export interface CorsOptions {
  /** Such as `https://app.example.com`. `"*"` allows every origin, and then no browser sends cookies. */
  origins: readonly string[] | "*";
  /** Let the listed origins send cookies. Default true. */
  credentials?: boolean;
}

/** Lets SWFs from other domains call the gateway in Flash Player. */
export interface CrossDomainOptions {
  /** Such as `app.example.com` or `*.example.com`. Their SWFs can read every URL of this host with the user's cookies. */
  domains: readonly string[];
  /** If the gateway is on HTTPS, allow only SWFs that came by HTTPS. Default true. */
  secure?: boolean;
}

/** The longest time for which Chromium caches the answer to a preflight. */
const PREFLIGHT_SECONDS = 7200;
const DOMAIN = /^(\*|(\*\.)?[a-z\d_-]+(\.[a-z\d_-]+)*)$/i;

export class Cors {
  readonly #listed: Set<string>;
  readonly #allowsAll: boolean;
  readonly #credentials: boolean;

  constructor({ origins, credentials }: CorsOptions) {
    const list: unknown = origins === "*" ? [origins] : origins;
    if (!Array.isArray(list)) throw new TypeError('cors needs { origins }, an array of origins or "*".');
    this.#allowsAll = list.includes("*");
    if (this.#allowsAll && credentials) throw new RangeError('cors cannot give credentials to "*". List the origins.');
    this.#listed = new Set(list.filter((origin) => origin !== "*").map(checkOrigin));
    this.#credentials = credentials ?? true;
  }

  /** Answers a preflight. `allow` adds the origin headers afterwards. */
  preflight({ headers }: Inbound): Reply {
    if (!this.#allowsAll && !this.#listed.has(headers.get("origin") ?? "")) {
      return refusal(403, "This origin may not call the gateway.");
    }
    const allowed = {
      "access-control-allow-methods": "POST",
      "access-control-allow-headers": headers.get("access-control-request-headers") ?? "content-type",
      "access-control-max-age": String(PREFLIGHT_SECONDS),
    };
    return { status: 204, headers: allowed, body: null };
  }

  allow(request: Inbound, { headers }: Reply): void {
    const origin = request.headers.get("origin") ?? "";
    headers.vary = headers.vary ? `${headers.vary}, Origin` : "Origin";
    if (this.#listed.has(origin)) {
      headers["access-control-allow-origin"] = origin;
      if (this.#credentials) headers["access-control-allow-credentials"] = "true";
    } else if (this.#allowsAll) {
      headers["access-control-allow-origin"] = "*";
    }
  }
}

/** Validates and normalises an origin. `null` is refused, because every sandboxed page has that origin. */
function checkOrigin(origin: unknown): string {
  const url = typeof origin === "string" && !origin.includes("*") && URL.canParse(origin) ? new URL(origin) : undefined;
  const isBare = url?.host && /^\/?$/.test(url.pathname) && !url.search && !url.hash && !url.username;
  if (isBare) return `${url.protocol}//${url.host}`;
  throw new RangeError(`A CORS origin is a scheme and a host, such as https://example.com, and not ${String(origin)}.`);
}

/** The text of `crossdomain.xml` (Adobe's Cross-domain policy file specification). */
export function policyFile({ domains, secure = true }: CrossDomainOptions): string {
  if (!Array.isArray(domains)) throw new TypeError("crossDomain needs { domains }, an array of domain names.");
  const rules = domains.map((domain) => {
    if (typeof domain !== "string" || !DOMAIN.test(domain)) {
      throw new RangeError(`A crossDomain domain is a name, such as *.example.com, and not ${String(domain)}.`);
    }
    return `  <allow-access-from domain="${domain}"${secure ? "" : ' secure="false"'}/>`;
  });
  const control = '  <site-control permitted-cross-domain-policies="master-only"/>';
  return ['<?xml version="1.0"?>', "<cross-domain-policy>", control, ...rules, "</cross-domain-policy>", ""].join("\n");
}
