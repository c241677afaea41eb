// A request as the gateway reads it. Node's server has no `Request`, and making one costs more than a small call does,
// so `@amfkit/remoting/node` gives the gateway this form and makes a `Request` only for a hook that asks for it.
import { readBody } from "../wire/body.ts";
import type { Reply } from "./responses.ts";

export interface Inbound {
  readonly method: string;
  readonly url: string;
  readonly headers: Pick<Headers, "get">;
  /** Aborts when the client has gone. */
  readonly signal: AbortSignal;
  /** The request as a web `Request`, for the application's hooks. */
  readonly request: Request;
  /** @throws TypeError if something else has read the body. */
  read(maxBytes: number): Promise<Uint8Array | "too large" | "incomplete">;
}

/** A gateway keeps its `Answer` under this key. The number changes whenever `Inbound` or `Reply` does. */
export const ANSWER: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.gateway.answer.1");

/** Answers one request. The promise never rejects. */
export type Answer = (inbound: Inbound) => Promise<Reply>;

export class WebInbound implements Inbound {
  readonly request: Request;
  readonly method: string;
  readonly url: string;
  readonly headers: Headers;

  constructor(request: Request) {
    this.request = request;
    this.method = request.method;
    this.url = request.url;
    this.headers = request.headers;
  }

  get signal(): AbortSignal {
    return this.request.signal;
  }

  async read(maxBytes: number): Promise<Uint8Array | "too large" | "incomplete"> {
    const { request } = this;
    if (request.bodyUsed) throw new TypeError("The request's body was read before it reached the gateway.");
    try {
      const { bytes, isWhole } = await readBody(request.body, maxBytes);
      if (isWhole) return bytes;
      request.body?.cancel().catch(() => {});
      return "too large";
    } catch {
      return "incomplete";
    }
  }
}
