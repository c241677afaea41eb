import { AmfError, type AmfVersion, decode, type Packet, type PacketHeader } from "@amfkit/amf";
import { checkLimit, DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { messageOf, RemotingError } from "../errors.ts";
import { type Bytes, readBody, unrepeatable } from "../wire/body.ts";
import { joinCredentials } from "../wire/credentials.ts";
import { contentTypeOf, decodeBody, type Encoding, startsAsPacket, type WireOptions } from "../wire/encoding.ts";
import { decodeFrame, FrameSplitter } from "../wire/frames.ts";
import { checkPositive, DEFAULT_MAX_MEMORY_BYTES } from "../wire/limits.ts";
import { fieldsOf } from "../wire/messages.ts";
import { onAbort } from "./cancellation.ts";
import { CookieJar } from "./cookie-jar.ts";
import { GatewayUrl } from "./gateway-url.ts";
import type { ClientOptions } from "./options.ts";
import { describePage } from "./page-excerpt.ts";

const LONGEST_ERROR_PAGE = 8192;
const FORM_TYPE = "application/x-www-form-urlencoded";
const MOST_PERSISTENT_HEADERS = 100;
/** The codes with which Node's fetch gives up on a silent server. Bun's throws a TimeoutError. */
const FETCH_TIMEOUTS = ["UND_ERR_HEADERS_TIMEOUT", "UND_ERR_BODY_TIMEOUT"];

/** Sends one POST for each packet or stream, and keeps the cookies, URL and headers that the server sets. */
export class Transport {
  /** The headers that the server asked for with `RequestPersistentHeader`. */
  readonly persistentHeaders = new Map<string, PacketHeader>();
  readonly #options: ClientOptions;
  readonly #url: GatewayUrl;
  readonly #cookies = new CookieJar();
  readonly #headers: Headers;
  readonly #maxBytes: number;
  readonly #readOptions: WireOptions;

  constructor(url: string | URL, encoding: Encoding, options: ClientOptions) {
    this.#options = options;
    this.#url = new GatewayUrl(url);
    this.#maxBytes = checkPositive("maxResponseBytes", options.maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES);
    const { registry, maxDepth, onWarning } = options;
    checkLimit("maxDepth", maxDepth, 0);
    const maxMemoryBytes = checkPositive("maxMemoryBytes", options.maxMemoryBytes ?? DEFAULT_MAX_MEMORY_BYTES);
    this.#readOptions = { registry, maxDepth, maxMemoryBytes, onWarning };
    this.#headers = new Headers(options.httpHeaders);
    if (!this.#headers.has("content-type")) this.#headers.set("content-type", contentTypeOf(encoding));
    const { userInfo } = this.#url;
    if (userInfo) this.#headers.set("authorization", `Basic ${joinCredentials(userInfo)}`);
  }

  async post(body: Bytes, signal: AbortSignal): Promise<Packet> {
    const url = this.#url.current;
    const response = await this.#request(url, unrepeatable(body), signal);
    const { bytes, isWhole } = await this.#overNetwork(url, signal, () => readSome(response, this.#maxBytes));
    if (!isWhole) {
      const message = `The reply is larger than ${this.#maxBytes} bytes. Raise maxResponseBytes to allow it.`;
      throw new RemotingError("LIMIT_EXCEEDED", message, { option: "maxResponseBytes" });
    }
    const packet = this.#decode(bytes, response.status);
    for (const header of packet.headers) this.#obey(header);
    return packet;
  }

  /** Opens a stream, and yields the messages that each chunk completes. A heartbeat yields an empty array. */
  async *openStream(clientId: string, signal: AbortSignal): AsyncGenerator<unknown[]> {
    const url = this.#url.withQuery("command=open&version=1");
    const reader = (await this.#request(url, formWith(clientId), signal, FORM_TYPE)).body?.getReader();
    const stop = onAbort(signal, () => reader?.cancel().catch(() => {}));
    const splitter = new FrameSplitter(this.#maxBytes);
    try {
      while (reader && !splitter.hasEnded) {
        const { done, value } = await this.#overNetwork(url, signal, () => reader.read());
        if (done) return;
        const messages: unknown[] = [];
        try {
          for (const frame of splitter.push(value)) messages.push(decodeFrame(frame, this.#readOptions));
        } catch (cause) {
          yield messages;
          throw cause instanceof AmfError ? unreadable(cause) : cause;
        }
        yield messages;
      }
    } finally {
      stop();
      reader?.cancel().catch(() => {});
    }
  }

  async closeStream(clientId: string, streamId: string, signal: AbortSignal): Promise<void> {
    const url = this.#url.withQuery(`command=close&streamId=${encodeURIComponent(streamId)}&version=1`);
    await (await this.#request(url, formWith(clientId), signal, FORM_TYPE)).body?.cancel();
  }

  forgetSession(): void {
    this.#url.dropSuffix();
    this.persistentHeaders.clear();
    this.#cookies.clear();
  }

  /** Sends a POST, and throws unless the status is 2xx. */
  async #request(url: URL, body: BodyInit, signal: AbortSignal, type?: string): Promise<Response> {
    signal.throwIfAborted();
    const { fetch: send = fetch, withCredentials } = this.#options;
    const headers = new Headers(this.#headers);
    if (type) headers.set("content-type", type);
    this.#cookies.apply(url, headers);
    const credentials = withCredentials ? "include" : undefined;
    // Following a redirect would send the call, and any password in it, somewhere else.
    const init: RequestInit = { method: "POST", headers, body, signal, credentials, redirect: "manual" };
    const response = await this.#overNetwork(url, signal, () => send(url.href, init));
    this.#cookies.store(url, response.headers);
    if (response.ok) return response;
    const { bytes } = await this.#overNetwork(url, signal, () => readSome(response, LONGEST_ERROR_PAGE));
    const { status } = response;
    if (response.type === "opaqueredirect" || (status >= 300 && status < 400)) {
      const location = response.headers.get("location");
      const where = location ? ` to ${this.#url.describe(location)}` : "";
      const message = `The server redirected the call${where}. Redirects are not followed: use the gateway's own URL.`;
      throw new RemotingError("REDIRECTED", message, { status });
    }
    const message = `The server answered HTTP ${status} with ${describePage(bytes)}.`;
    throw new RemotingError("HTTP_STATUS", message, { status });
  }

  async #overNetwork<Value>(url: URL, signal: AbortSignal, work: () => Promise<Value>): Promise<Value> {
    try {
      return await work();
    } catch (error) {
      signal.throwIfAborted();
      // Node says only "fetch failed" and keeps the reason in `cause`. Deno's text repeats the whole URL.
      const cause = error instanceof Error && error.cause instanceof Error && error.cause.message ? error.cause : error;
      if (FETCH_TIMEOUTS.includes(fieldsOf(cause).code as string) || fieldsOf(cause).name === "TimeoutError") {
        const advice = "It waits 300 s by default. To wait longer, give the client a fetch without that limit.";
        throw new RemotingError("TIMEOUT", `The runtime's fetch gave up on the reply. ${advice}`, { cause: error });
      }
      const reason = messageOf(cause).replaceAll(url.href, this.#url.describe());
      throw new RemotingError("NETWORK", `The request to ${this.#url.describe()} failed: ${reason}`, { cause: error });
    }
  }

  #decode(bytes: Uint8Array, status: number): Packet {
    try {
      return decodeBody(bytes, this.#readOptions);
    } catch (cause) {
      if (!(cause instanceof AmfError)) throw cause;
      const version = bareVersionOf(bytes, this.#readOptions);
      if (version !== undefined) {
        const advice = "It is not a remoting gateway. Fetch the URL yourself, and read the reply with decode().";
        throw new RemotingError(
          "NOT_AMF",
          `The server answered with a bare AMF${version} value, not a packet. ${advice}`,
          { status },
        );
      }
      if (startsAsPacket(bytes)) throw unreadable(cause);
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

async function readSome({ body }: Response, maxBytes: number): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  const content = await readBody(body, maxBytes);
  if (!content.isWhole) body?.cancel().catch(() => {});
  return content;
}

/** The AMF version in which `bytes` are exactly one value, if there is one. */
function bareVersionOf(bytes: Uint8Array, options: WireOptions): AmfVersion | undefined {
  return ([3, 0] as const).find((version) => {
    try {
      decode(bytes, { ...options, version, onWarning: undefined });
      return true;
    } catch {
      return false;
    }
  });
}

function unreadable(cause: AmfError): RemotingError {
  const code = cause.code === "LIMIT_EXCEEDED" ? cause.code : "BAD_REPLY";
  return new RemotingError(code, `The reply cannot be read: ${cause.message}`, { cause });
}

function formWith(clientId: string): string {
  return `DSId=${encodeURIComponent(clientId)}`;
}
