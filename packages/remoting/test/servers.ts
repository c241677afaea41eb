// Loopback servers for the tests, each closed when its test ends.
import { createServer } from "node:http";
import { decodePacket, encodePacket } from "@amfkit/amf";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { getRequestListener } from "@hono/node-server";
import { onTestFinished, vi } from "vitest";

/** A URL that only mocks of `fetch` are given. */
export const MOCK_URL = "http://127.0.0.1:9/app/amf";
export const ENCODINGS = ["amf0", "amf3", "amfx"];
export const MODES = ENCODINGS.flatMap((encoding) => ["flex", "plain"].map((style) => ({ encoding, style })));

/** Serves a Node listener, and gives the URL. */
export async function listen(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", 1024, resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/app/amf`;
}

/** Serves a handler as users of this runtime would, and gives the URL. */
export function serve(handler) {
  if (globalThis.Bun) {
    const server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: handler });
    onTestFinished(() => void server.stop(true));
    return `http://127.0.0.1:${server.port}/app/amf`;
  }
  if (globalThis.Deno) {
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handler);
    onTestFinished(() => void server.shutdown());
    return `http://127.0.0.1:${server.addr.port}/app/amf`;
  }
  return listen(getRequestListener(handler, { overrideGlobalObjects: false }));
}

/** A gateway with no network, and a maker of its clients. */
export function gatewayWith(options) {
  const errors = [];
  const gateway = createGateway({ onError: (error) => errors.push(error), ...options });
  const fetch = (url, init) => gateway(new Request(url, init));
  return { gateway, errors, client: (more?) => new RemotingClient(MOCK_URL, { fetch, ...more }) };
}

/** A client whose requests `answer(message, request)` answers with a value, or with `{ packet, init }`. */
export function scripted(answer, options?) {
  const requests = [];
  const fetch = async (url, init) => {
    const body = await new Response(init.body).arrayBuffer();
    const request = { url, ...init, body, packet: decodePacket(body) };
    requests.push(request);
    const [{ response, value }] = request.packet.messages;
    const reply = await answer(value[0], request);
    if (reply instanceof Response) return reply;
    const messages = [{ target: `${response}/onResult`, response: "", value: reply?.packet ? null : reply }];
    return new Response(encodePacket({ version: 3, headers: [], messages, ...reply?.packet }), reply?.init);
  };
  return { requests, client: new RemotingClient(MOCK_URL, { fetch, ...options }) };
}

/** Until the test ends, timers fire only when it advances them. */
export function stopTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error("It did not fail.")),
    (error) => error,
  );
