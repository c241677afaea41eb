// The old server that a gateway stands in front of.
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { GatewayUrl } from "../client/gateway-url.ts";
import type { Inbound } from "../gateway/inbound.ts";
import type { SessionCookieOptions, UpstreamOptions } from "../gateway/options.ts";
import { joinCredentials } from "../wire/credentials.ts";
import { checkPositive } from "../wire/limits.ts";
import { UpstreamSession, type UpstreamSettings } from "./session.ts";

interface GatewaySettings {
  cookie?: SessionCookieOptions;
  maxResponseBytes?: number;
  onError(error: unknown, request: Request): void;
}

export class Upstream {
  readonly #settings: UpstreamSettings;
  readonly #closing = new AbortController();

  constructor(options: UpstreamOptions, { cookie, maxResponseBytes, onError }: GatewaySettings) {
    if (typeof options.url !== "string" && !(options.url instanceof URL)) {
      throw new TypeError("upstream needs { url }, the address of the old server's endpoint.");
    }
    const { current: url, userInfo } = new GatewayUrl(options.url);
    this.#settings = {
      url,
      authorization: userInfo && `Basic ${joinCredentials(userInfo)}`,
      fetch: options.fetch ?? ((address, init) => fetch(address, init)),
      timeout: checkPositive("upstream.timeout", options.timeout ?? 30_000),
      maxResponseBytes: maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES,
      closing: this.#closing.signal,
      cookie,
      onError,
    };
  }

  sessionFor(inbound: Inbound): UpstreamSession {
    return new UpstreamSession(this.#settings, inbound);
  }

  /** Ends the relayed polls and streams. Calls are left to finish. */
  close(): void {
    this.#closing.abort();
  }
}
