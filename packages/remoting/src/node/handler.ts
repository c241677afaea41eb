import { encodeUtf8 } from "@amfkit/bytes/core";
import { ANSWER, type Answer } from "../gateway/inbound.ts";
import type { Gateway } from "../gateway/options.ts";
import type { Reply } from "../gateway/responses.ts";
import { NodeInbound } from "./inbound.ts";
import type { NodeRequest, NodeResponse } from "./messages.ts";

/**
 * A listener for node:http, and a middleware for Express. If `next` is given, it gets the requests that the gateway
 * would refuse for not being a POST.
 */
export type NodeHandler = (request: NodeRequest, response: NodeResponse, next?: (error?: unknown) => void) => void;

/**
 * Adapts a gateway to Node's own request and response. To shut down, call `gateway.close()` and then close the server.
 *
 * If a body parser has already read the request, the handler takes a `Buffer`, XML text or a stream command's form from
 * `request.body`. For anything else it answers 500, and reports the reason to `onError`.
 * @throws TypeError unless `gateway` comes from `createGateway`.
 *
 * @example
 * ```ts
 * import { createServer } from "node:http";
 * import { createGateway } from "@amfkit/remoting";
 * import { createNodeHandler } from "@amfkit/remoting/node";
 *
 * const gateway = createGateway({ services: { calculator: { add: (a: number, b: number) => a + b } } });
 * createServer(createNodeHandler(gateway)).listen(8400, "127.0.0.1");
 * ```
 */
export function createNodeHandler(gateway: Gateway): NodeHandler {
  const answer = (gateway as { [ANSWER]?: Answer } | undefined)?.[ANSWER];
  if (!answer) throw new TypeError("createNodeHandler() needs the gateway itself, as createGateway() returned it.");
  return (request, response, next) => {
    answer(new NodeInbound(request, response))
      .then((reply) => (reply.status === 405 && next ? next() : send(reply, request, response)))
      // The connection broke, or a stream's client stopped reading.
      .catch(() => response.destroy());
  };
}

function send(
  { status, headers: own, cookies, body }: Reply,
  request: NodeRequest,
  response: NodeResponse,
): Promise<void> | undefined {
  const headers: Record<string, string | string[]> = own;
  // Java's AMFConnection takes a cookie only under this spelling. Middleware may have set cookies of its own.
  if (cookies?.length)
    headers["Set-Cookie"] = [...[response.getHeader("set-cookie") ?? []].flat().map(String), ...cookies];
  if (request.httpVersionMajor > 1) delete headers.connection;
  if (body instanceof ReadableStream) {
    response.writeHead(status, headers);
    return pipe(body, response);
  }
  const bytes = typeof body === "string" ? encodeUtf8(body) : (body ?? undefined);
  if (status !== 204) headers["content-length"] = String(bytes?.length ?? 0);
  response.writeHead(status, headers);
  response.end(bytes);
  return undefined;
}

/** Takes the next chunk only when the connection has room, so a slow client's messages wait in the broker. */
async function pipe(stream: ReadableStream<Uint8Array>, response: NodeResponse): Promise<void> {
  const reader = stream.getReader();
  let resume = (): void => {};
  const cancel = (): void => void reader.cancel().catch(() => {});
  response.on("drain", () => resume());
  response.on("close", cancel);
  if (response.destroyed) cancel();
  reader.closed.then(
    () => resume(),
    () => resume(),
  );
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if (response.write(step.value)) continue;
    await new Promise<void>((resolve) => {
      resume = resolve;
    });
  }
  response.end();
}
