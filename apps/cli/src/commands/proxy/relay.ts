// Relays one request and its reply, byte for byte and without buffering. The proxy sets Host, adds Via, and drops the
// headers about the connection. `fetch` is not used, because it decompresses bodies and changes the case of header
// names, and Java's AMF client takes a cookie only from "Set-Cookie".
import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import { isConnectionHeader } from "@amfkit/files/replay";
import { codeOf, messageOf } from "../../failure.ts";
import { warningPrinter } from "../../terminal/messages.ts";
import { pairsOf, type Recorder } from "./recorder.ts";

/** Marks this process's requests, to detect a server URL that leads back to the proxy. */
const VIA = `1.1 amfkit-${crypto.randomUUID().slice(0, 8)}`;

const warnOnce = warningPrinter();

/** Rejects only if the exchange could not be recorded. */
export async function relay(
  request: IncomingMessage,
  response: ServerResponse,
  upstream: URL,
  record: (url: string) => Recorder,
): Promise<void> {
  if (!request.url?.startsWith("/"))
    return refuse(response, 400, "This proxy stands for one server. Ask it for a path.");
  if (request.headers.via?.includes(VIA)) return refuse(response, 508, "This proxy's URL leads back to the proxy.");
  const path = pathFor(request.url, upstream);
  const recorder = record(upstream.origin + path);
  const left = new AbortController();
  response.on("close", () => left.abort());
  let finish: () => void;
  try {
    const reply = await forward(request, upstream, path, recorder, left.signal);
    recorder.startReply(reply);
    const lastChunk = await passBack(reply, response, recorder, left.signal);
    finish = () => response.end(lastChunk);
  } catch (error) {
    const reason = `The server gave no whole reply: ${messageOf(error) || codeOf(error)}.`;
    recorder.cutShort = left.signal.aborted ? "The client left, or the proxy was stopped." : reason;
    if (!left.signal.aborted) warnOnce({ code: "NO_REPLY", message: reason });
    finish = () => (response.headersSent ? response.destroy() : refuse(response, 502, reason));
  }
  // The reply ends only after it is recorded, so that a client's calls appear in the file in order.
  await recorder.save().finally(finish);
}

/** A request keeps its path, so that a cookie's Path still matches. A request for "/" goes to the server URL's path. */
function pathFor(asked: string, { pathname, search }: URL): string {
  const [, parameters, query = search] = /^\/(;[^?/]*|)(\?.*)?$/s.exec(asked) ?? [];
  return parameters === undefined ? asked : pathname + parameters + query;
}

function forward(
  request: IncomingMessage,
  upstream: URL,
  path: string,
  recorder: Recorder,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // Use a new connection. A kept-alive one may close just as it is reused, and a call must not be retried.
    const options = { method: request.method, path, agent: false };
    const outgoing = (upstream.protocol === "https:" ? https : http).request(upstream, options, resolve);
    outgoing.on("error", reject);
    signal.addEventListener("abort", () => {
      outgoing.destroy();
      reject(signal.reason);
    });
    for (const [name, values] of endToEndHeaders(request)) outgoing.setHeader(name, values);
    outgoing.setHeader("Via", request.headers.via ? `${request.headers.via}, ${VIA}` : VIA);
    if (request.headers["transfer-encoding"]) outgoing.setHeader("Transfer-Encoding", "chunked");
    request.on("data", (chunk) => recorder.sent.add(chunk)).pipe(outgoing);
  });
}

/** Passes on all but the chunk that would complete the reply, which it returns. */
async function passBack(
  reply: IncomingMessage,
  response: ServerResponse,
  recorder: Recorder,
  signal: AbortSignal,
): Promise<Buffer | undefined> {
  const length = Number(reply.headers["content-length"]);
  response.sendDate = false;
  for (const [name, values] of endToEndHeaders(reply)) response.setHeader(name, values);
  response.writeHead(reply.statusCode ?? 502, reply.statusMessage);
  // A client treats a stream as open once the headers arrive, so send them at once.
  if (Number.isNaN(length)) response.flushHeaders();
  let lastChunk: Buffer | undefined;
  for await (const chunk of reply) {
    recorder.received.add(chunk);
    if (recorder.received.length === length) lastChunk = chunk;
    else if (!response.write(chunk)) await once(response, "drain", { signal });
  }
  signal.throwIfAborted();
  return lastChunk;
}

/** The headers to pass on. Each name keeps its first spelling, and has all of its values. */
function endToEndHeaders({ rawHeaders }: IncomingMessage): [string, string | string[]][] {
  const headers = new Map<string, [string, string[]]>();
  for (const { name, value } of pairsOf(rawHeaders).filter(({ name }) => !isConnectionHeader(name))) {
    const [spelling, values] = headers.get(name.toLowerCase()) ?? [name, []];
    headers.set(name.toLowerCase(), [spelling, [...values, value]]);
  }
  return [...headers.values()].map(([name, values]) => [name, values.length === 1 ? values[0] : values]);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, http.STATUS_CODES[status], { "Content-Type": "text/plain; charset=utf-8" });
  response.end(`amfkit proxy: ${reason}\n`);
}
