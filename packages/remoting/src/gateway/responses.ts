/** An HTTP response that can still be given headers. */
export interface Reply {
  status: number;
  /** The headers, with names in lower case. */
  headers: Record<string, string>;
  /** Set-Cookie headers, the session's first. */
  cookies?: string[];
  body: Uint8Array<ArrayBuffer> | string | ReadableStream<Uint8Array> | null;
}

/**
 * `no-transform` and `x-accel-buffering` keep compression middleware and nginx from buffering a stream. Its connection
 * closes with it, so that a server which is shutting down does not wait for that to become idle.
 */
export const STREAM_HEADERS = {
  "cache-control": "no-store, no-transform",
  "x-accel-buffering": "no",
  connection: "close",
};

export function refusal(status: number, text: string, headers?: Record<string, string>): Reply {
  return {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff", ...headers },
    body: `${text}\n`,
  };
}

/**
 * Java's AMFConnection takes a cookie only from a header that is spelled `Set-Cookie`. `Headers` would lower the case,
 * but an adapter for Node writes a plain object as it is. A plain object can hold a second cookie under the lower-case
 * spelling, and more than two cookies need a list.
 */
export function toResponse({ status, headers, cookies = [], body }: Reply): Response {
  if (cookies.length > 2) {
    const lines = cookies.map((cookie): [string, string] => ["set-cookie", cookie]);
    return new Response(body, { status, headers: [...Object.entries(headers), ...lines] });
  }
  if (cookies.length > 0) headers["Set-Cookie"] = cookies[0];
  if (cookies.length > 1) headers["set-cookie"] = cookies[1];
  return new Response(body, { status, headers });
}
