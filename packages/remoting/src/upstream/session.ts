// HTTP requests to the old server, as the user behind one request to the gateway. None is ever repeated.
import { follow, onAbort, withDeadline } from "../client/cancellation.ts";
import { describePage } from "../client/page-excerpt.ts";
import { RemotingError, RemotingFault } from "../errors.ts";
import type { Inbound } from "../gateway/inbound.ts";
import type { SessionCookieOptions } from "../gateway/options.ts";
import { type Reply, refusal, STREAM_HEADERS } from "../gateway/responses.ts";
import { type Bytes, readBody, unrepeatable } from "../wire/body.ts";
import { startsAsPacket } from "../wire/encoding.ts";
import { RelayedCookies } from "./cookies.ts";

export interface UpstreamSettings {
  url: URL;
  /** From the user name and password in the URL. */
  authorization: string | undefined;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  timeout: number;
  maxResponseBytes: number;
  /** Aborts when the gateway closes. */
  closing: AbortSignal;
  cookie: SessionCookieOptions | undefined;
  onError(error: unknown, request: Request): void;
}

/**
 * Request headers that are not relayed. They describe the client's own connection or page, or would let the client
 * steer a router in front of the old server.
 */
const NOT_RELAYED =
  /^(host|connection|keep-alive|upgrade|te|trailer|expect|transfer-encoding|content-(length|encoding)|accept-encoding|cookie|origin|forwarded|(proxy|sec)-.*|x-(forwarded-(host|prefix|server|port)|host|original-.*|rewrite-url|http-method.*|method-override))$/;
/** The only parts of a request's URL that are passed on: the session ids that servers append to it. */
const SESSION_IN_PATH = /;jsessionid=[\w.!:-]{1,256}(?=$|;)/i;
const SESSION_PARAMETERS = ["PHPSESSID", "CFID", "CFTOKEN"];

export function upstreamFault(text: string): RemotingFault {
  return new RemotingFault(`The upstream server ${text}`, { faultCode: "Server.Processing.Upstream" });
}

export class UpstreamSession {
  readonly cookies: RelayedCookies;
  readonly #settings: UpstreamSettings;
  readonly #inbound: Inbound;

  constructor(settings: UpstreamSettings, inbound: Inbound) {
    this.#settings = settings;
    this.#inbound = inbound;
    this.cookies = new RelayedCookies(inbound.headers.get("cookie"), inbound.url, settings.cookie);
  }

  /**
   * Posts a packet, and returns the body of the reply. A poll has no timeout, since the old server may hold it, and is
   * aborted when its client leaves.
   * @throws RemotingFault, which does not name the server. `onError` is told the details.
   */
  async post(body: Uint8Array, { isPoll = false } = {}): Promise<Bytes> {
    const { timeout, closing, maxResponseBytes } = this.#settings;
    const signals = isPoll ? [this.#inbound.signal, closing] : [];
    const { response, bytes, isWhole } = await withDeadline(isPoll ? Infinity : timeout, signals, async (signal) => {
      const response = await this.#send(unrepeatable(body as Bytes), {}, signal);
      return { response, ...(await readBody(response.body, maxResponseBytes)) };
    }).catch((error) => {
      if (signals.some(({ aborted }) => aborted))
        throw upstreamFault("was left waiting, because the gateway is closing.");
      const isLate = error instanceof RemotingError && error.code === "TIMEOUT";
      const problem = isLate ? `did not answer within ${timeout} ms` : "cannot be reached, or broke off its reply";
      throw this.#failure(`${problem}. It may still have made the call.`, error);
    });
    if (!isWhole) {
      response.body?.cancel().catch(() => {});
      throw this.#failure(`sent a reply that is larger than maxResponseBytes (${maxResponseBytes}).`);
    }
    if (startsAsPacket(bytes)) return bytes as Bytes;
    // An error page can hold a stack or a path, so only `onError` sees its words.
    const kind = /html/i.test(response.headers.get("content-type") ?? "")
      ? "an HTML page"
      : "something that is not AMF";
    throw this.#failure(`answered HTTP ${response.status} with ${kind}.`, new Error(`It sent ${describePage(bytes)}.`));
  }

  /** Opens a stream, or with `streamId` closes it. */
  async relayStreamCommand(clientId: string, streamId: string | undefined): Promise<Reply> {
    const { timeout, closing } = this.#settings;
    const query = { command: streamId === undefined ? "open" : "close", ...(streamId && { streamId }), version: "1" };
    const stream = new AbortController();
    const stops = [this.#inbound.signal, closing].map((signal) => follow(signal, stream));
    const end = (): void => {
      for (const stop of stops) stop();
      stream.abort();
    };
    try {
      const form = String(new URLSearchParams({ DSId: clientId }));
      const response = await withDeadline(timeout, [], () => this.#send(form, query, stream.signal));
      const type = response.headers.get("content-type") ?? "application/x-amf";
      if (response.status === 200 && !/html/i.test(type)) {
        const headers = { "content-type": type, ...STREAM_HEADERS };
        return { status: 200, headers, cookies: this.cookies.lines, body: passOn(response.body, stream.signal, end) };
      }
      end();
      return refusal(response.status >= 400 ? response.status : 502, "The upstream server refused the stream.");
    } catch (error) {
      end();
      return refusal(502, this.#failure("cannot be reached.", error).message);
    }
  }

  async #send(body: BodyInit, query: Record<string, string>, signal: AbortSignal): Promise<Response> {
    const { fetch: send, authorization } = this.#settings;
    const headers = new Headers();
    this.#inbound.request.headers.forEach((value, name) => {
      if (!NOT_RELAYED.test(name)) headers.set(name, value);
    });
    if (this.cookies.header) headers.set("cookie", this.cookies.header);
    if (authorization) headers.set("authorization", authorization);
    // Following a redirect would send the call, and any password in it, somewhere else.
    const response = await send(this.#urlWith(query), { method: "POST", headers, body, signal, redirect: "manual" });
    this.cookies.store(response.headers);
    return response;
  }

  #urlWith(query: Record<string, string>): string {
    const [own, url] = [new URL(this.#inbound.url), new URL(this.#settings.url)];
    url.pathname += SESSION_IN_PATH.exec(own.pathname)?.[0] ?? "";
    const sessionIds = [...own.searchParams].filter(([name]) => SESSION_PARAMETERS.includes(name));
    const added = String(new URLSearchParams([...sessionIds, ...Object.entries(query)]));
    if (added) url.search += (url.search ? "&" : "") + added;
    return url.href;
  }

  #failure(text: string, cause?: unknown): RemotingFault {
    const fault = upstreamFault(text);
    const { origin, pathname } = this.#settings.url;
    this.#settings.onError(
      new Error(`${fault.message} Its URL is ${origin}${pathname}.`, { cause }),
      this.#inbound.request,
    );
    return fault;
  }
}

/**
 * Forwards a stream. If the source breaks or is aborted, the result ends normally, and Flex then reconnects.
 * `end` must abort `signal`.
 */
function passOn(
  body: ReadableStream<Uint8Array> | null,
  signal: AbortSignal,
  end: () => void,
): ReadableStream<Uint8Array> {
  const reader = body?.getReader();
  // On Deno, aborting a fetch does not always end a read of its body, but cancelling the reader does.
  onAbort(signal, () => reader?.cancel().catch(() => {}));
  let isCancelled = false;
  return new ReadableStream({
    async pull(controller) {
      const chunk = (await reader?.read().catch(() => undefined))?.value;
      if (isCancelled) return;
      if (chunk) return controller.enqueue(chunk);
      end();
      controller.close();
    },
    cancel() {
      isCancelled = true;
      end();
    },
  });
}
