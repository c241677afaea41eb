import { encodeUtf8, grow } from "@amfkit/bytes/core";
import type { Inbound } from "../gateway/inbound.ts";
import { fieldsOf } from "../wire/messages.ts";
import type { NodeRequest, NodeResponse } from "./messages.ts";

type Body = Awaited<ReturnType<Inbound["read"]>>;

const HOST = /^([\w.-]{1,253}|\[[\da-f:.]+\])(:\d{1,5})?$/i;

export class NodeInbound implements Inbound {
  readonly method: string;
  readonly url: string;
  readonly #source: NodeRequest;
  readonly #response: NodeResponse;
  #signal: AbortSignal | undefined;
  #request: Request | undefined;

  constructor(source: NodeRequest, response: NodeResponse) {
    this.#source = source;
    this.#response = response;
    this.method = source.method ?? "GET";
    const path = source.originalUrl ?? source.url ?? "/";
    const host = this.get("host") ?? this.get(":authority") ?? "";
    const origin = `${"encrypted" in source.socket ? "https" : "http"}://${host}`;
    this.url =
      (HOST.test(host) && URL.canParse(origin) ? origin : "http://localhost") + (path.startsWith("/") ? path : "/");
  }

  get headers(): Pick<Headers, "get"> {
    return this;
  }

  get(name: string): string | null {
    const value = this.#source.headers[name];
    return value === undefined ? null : String(value);
  }

  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      const response = this.#response;
      if (response.destroyed) controller.abort();
      else response.on("close", () => response.writableEnded || controller.abort());
      this.#signal = controller.signal;
    }
    return this.#signal;
  }

  /**
   * A web `Request` without a body. HTTP/2's pseudo-headers are left out, because `Headers` refuses their leading
   * colon.
   */
  get request(): Request {
    this.#request ??= new Request(this.url, {
      // `Request` refuses a few methods, which the gateway refuses too.
      method: /^(CONNECT|TRAC[EK])$/.test(this.method) ? "GET" : this.method,
      headers: Object.keys(this.#source.headers).flatMap((name): [string, string][] =>
        name.startsWith(":") ? [] : [[name, this.get(name) ?? ""]],
      ),
      signal: this.signal,
    });
    return this.#request;
  }

  async read(maxBytes: number): Promise<Body> {
    if (!this.#source.readableEnded) return this.#source.destroyed ? "incomplete" : this.#receive(maxBytes);
    const bytes = this.#parsedBody();
    return bytes.length > maxBytes ? "too large" : bytes;
  }

  /** The rest of a body that is too large is read and dropped, so that the client gets to see the refusal. */
  #receive(maxBytes: number): Promise<Body> {
    return new Promise((resolve) => {
      let bytes: Uint8Array | undefined;
      let length = 0;
      this.#source.on("data", (chunk) => {
        const start = length;
        length += chunk.length;
        if (length > maxBytes) return resolve("too large");
        if (bytes && length > bytes.length) bytes = grow(bytes, start, length, maxBytes);
        if (bytes) bytes.set(chunk, start);
        else bytes = chunk;
      });
      this.#source.on("end", () => resolve(bytes?.subarray(0, length) ?? new Uint8Array(0)));
      this.#source.on("close", () => resolve("incomplete"));
    });
  }

  /**
   * Recovers the body after a body parser has read it. Bytes, XML and a stream command's form can be recovered, but
   * binary AMF that was decoded as text cannot.
   */
  #parsedBody(): Uint8Array {
    const { body } = this.#source;
    const { DSId } = fieldsOf(body);
    if (body instanceof Uint8Array) return body;
    if (typeof body === "string" && /^\s*(<|DSId=)/.test(body)) return encodeUtf8(body);
    if (typeof DSId === "string") return encodeUtf8(String(new URLSearchParams({ DSId })));
    throw new TypeError(
      "A body parser read the request before it reached the gateway, and did not keep its bytes. " +
        "Mount the gateway before that parser, or use one that leaves a Buffer in request.body, such as express.raw().",
    );
  }
}
