import { AmfError, type Packet, type PacketHeader } from "@amfkit/amf";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { messageOf, RemotingError } from "../errors.ts";
import { type Bytes, readBody } from "../wire/body.ts";
import { joinCredentials } from "../wire/credentials.ts";
import { contentTypeOf, decodeBody, type Encoding, encodingOf } from "../wire/encoding.ts";
import { checkPositive } from "../wire/limits.ts";
import { fieldsOf } from "../wire/messages.ts";
import { CookieJar } from "./cookie-jar.ts";
import { GatewayUrl } from "./gateway-url.ts";
import type { ClientOptions } from "./options.ts";
import { describePage } from "./page-excerpt.ts";

const LONGEST_ERROR_PAGE = 8192;
const MOST_PERSISTENT_HEADERS = 100;

/** One POST for each packet, and what the server asks a client to remember between them. */
export class Transport {
  /** The headers that the server asked for with `RequestPersistentHeader`. */
  readonly persistentHeaders = new Map<string, PacketHeader>();
  readonly #options: ClientOptions;
  readonly #url: GatewayUrl;
  readonly #cookies = new CookieJar();
  readonly #headers: Headers;
  readonly #maxBytes: number;

  constructor(url: string | URL, encoding: Encoding, options: ClientOptions) {
    this.#options = options;
    this.#url = new GatewayUrl(url);
    this.#maxBytes = checkPositive("maxResponseBytes", options.maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES);
    this.#headers = new Headers(options.httpHeaders);
    if (!this.#headers.has("content-type")) this.#headers.set("content-type", contentTypeOf(encoding));
    const { userInfo } = this.#url;
    if (userInfo) this.#headers.set("authorization", `Basic ${joinCredentials(userInfo)}`);
  }

  async post(body: Bytes, signal: AbortSignal): Promise<Packet> {
    signal.throwIfAborted();
    const { response, bytes, isWhole } = await this.#exchange(unrepeatable(body), signal);
    const { status } = response;
    if (response.type === "opaqueredirect" || (status >= 300 && status < 400)) {
      const location = response.headers.get("location");
      const where = location ? ` to ${this.#url.describe(location)}` : "";
      const message = `The server redirected the call${where}. Redirects are not followed: use the gateway's own URL.`;
      throw new RemotingError("REDIRECTED", message, { status });
    }
    if (!response.ok) {
      throw new RemotingError("HTTP_STATUS", `The server answered HTTP ${status} with ${describePage(bytes)}.`, {
        status,
      });
    }
    if (!isWhole) {
      const message = `The reply is larger than ${this.#maxBytes} bytes. Raise maxResponseBytes to allow it.`;
      throw new RemotingError("LIMIT_EXCEEDED", message);
    }
    const packet = this.#decode(bytes, status);
    for (const header of packet.headers) this.#obey(header);
    return packet;
  }

  forgetSession(): void {
    this.#url.dropSuffix();
    this.persistentHeaders.clear();
    this.#cookies.clear();
  }

  async #exchange(
    body: BodyInit,
    signal: AbortSignal,
  ): Promise<{ response: Response; bytes: Uint8Array; isWhole: boolean }> {
    const { fetch: send = fetch, withCredentials } = this.#options;
    const url = this.#url.current;
    const headers = new Headers(this.#headers);
    this.#cookies.apply(url, headers);
    const credentials = withCredentials ? "include" : undefined;
    try {
      // Following a redirect would send the call, and any password in it, somewhere else.
      const response = await send(url.href, { method: "POST", headers, body, signal, credentials, redirect: "manual" });
      this.#cookies.store(url, response.headers);
      const content = await readBody(response.body, response.ok ? this.#maxBytes : LONGEST_ERROR_PAGE);
      if (!content.isWhole) response.body?.cancel().catch(() => {});
      return { response, ...content };
    } catch (error) {
      signal.throwIfAborted();
      // Node says only "fetch failed" and keeps the reason in `cause`. Deno's text repeats the whole URL.
      const cause = error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error;
      const reason = messageOf(cause).replaceAll(url.href, this.#url.describe());
      throw new RemotingError("NETWORK", `The request to ${this.#url.describe()} failed: ${reason}`, { cause: error });
    }
  }

  #decode(bytes: Uint8Array, status: number): Packet {
    const { registry, maxDepth, onWarning } = this.#options;
    try {
      return decodeBody(bytes, { registry, maxDepth, onWarning });
    } catch (cause) {
      if (!(cause instanceof AmfError)) throw cause;
      const isAmf = encodingOf(bytes) !== "amfx" || /^\s*(<\?xml[^>]*>\s*)?<(\w+:)?amfx\b/.test(startOf(bytes));
      if (isAmf) throw new RemotingError("BAD_REPLY", `The reply cannot be read: ${cause.message}`, { cause });
      throw new RemotingError("NOT_AMF", `The server answered with ${describePage(bytes)}, not with AMF.`, { status });
    }
  }

  #obey({ name, value }: PacketHeader): void {
    if (name === "AppendToGatewayUrl" || name === "ReplaceGatewayUrl") {
      const change = name === "AppendToGatewayUrl" ? "append" : "replace";
      if (typeof value === "string" && this.#url[change](value)) return;
      const message = `The server's ${name} was ignored: it is not a URL on the gateway's origin.`;
      this.#options.onWarning?.({ code: "GATEWAY_URL_IGNORED", message });
    } else if (name === "RequestPersistentHeader") {
      const { name, mustUnderstand, data } = fieldsOf(value);
      const headers = this.persistentHeaders;
      if (typeof name !== "string" || (headers.size >= MOST_PERSISTENT_HEADERS && !headers.has(name))) return;
      headers.set(name, { name, mustUnderstand: mustUnderstand === true, value: data });
    }
  }
}

/** When a reused connection drops, Deno's fetch sends bytes a second time, even in a POST. It does not resend a Blob. */
function unrepeatable(body: Bytes): BodyInit {
  return "Deno" in globalThis ? new Blob([body]) : body;
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, 256));
}
