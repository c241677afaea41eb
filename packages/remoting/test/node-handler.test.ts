// The Node handler on node:http. tooling/packaging runs the manual's recipes for Express, Fastify and nginx.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { CommandMessage, encodePacket } from "@amfkit/amf";
import { RemotingClient } from "@amfkit/remoting";
import { createNodeHandler } from "@amfkit/remoting/node";
import { expect, onTestFinished, test } from "vitest";
import { failureOf, gatewayWith, listen } from "./servers.ts";

const services = {
  s: ({ request, reply }) => ({
    echo: (value) => value,
    where: () => [request.method, new URL(request.url).pathname, request.headers.get("x-mark")],
    bake: () => void reply.httpHeaders.append("set-cookie", "own=1"),
  }),
};

function handlerWith(options?) {
  const made = gatewayWith({ services, destinations: { chat: {} }, pollWait: 3_600_000, ...options });
  onTestFinished(made.gateway.close);
  return { ...made, handler: createNodeHandler(made.gateway) };
}

async function bodyOf(incoming) {
  const chunks = [];
  for await (const chunk of incoming) chunks.push(chunk);
  return Buffer.concat(chunks);
}

test("a call of any size is answered, and its service sees the request", async () => {
  const client = new RemotingClient(await listen(handlerWith().handler), { httpHeaders: { "x-mark": "1" } });
  const long = "é".repeat(1_000_000);
  expect((await client.call("s", "echo", long)) === long).toBe(true);
  expect(await client.call("s", "where")).toEqual(["POST", "/app/amf", "1"]);
});

test.skipIf(globalThis.Deno || globalThis.Bun)(
  "every cookie's header is spelled Set-Cookie, and middleware's stays",
  async () => {
    const { handler } = handlerWith({ authenticate: () => true });
    const url = await listen((incoming, response) => handler(incoming, response.setHeader("set-cookie", "before=1")));
    const login = { target: "null", value: [new CommandMessage({ operation: 8, body: btoa("a:b") })] };
    const body = encodePacket({ version: 3, headers: [], messages: [login, { target: "s.bake", value: [] }] });
    const { rawHeaders } = await new Promise((resolve) => request(url, { method: "POST" }, resolve).end(body));
    const names = rawHeaders.flatMap((text, at) => (text === "Set-Cookie" ? rawHeaders[at + 1].split("=")[0] : []));
    expect(names).toEqual(["before", "amfkit_session", "amfkit_session_client", "own"]);
  },
);

test("a body without a length that passes the limit gets 413", async () => {
  const url = await listen(handlerWith({ maxRequestBytes: 100 }).handler);
  const body = new Blob([new Uint8Array(101)]).stream();
  expect((await fetch(url, { method: "POST", body, duplex: "half" })).status).toBe(413);
});

test("a request that is not a gateway's goes to the next handler, if there is one", async () => {
  const { handler } = handlerWith();
  const withNext = await listen((incoming, response) => handler(incoming, response, () => response.end("next")));
  expect([await (await fetch(withNext)).text(), (await fetch(await listen(handler))).status]).toEqual(["next", 405]);
});

test.each([
  ["amf3", (bytes) => bytes, true],
  ["amfx", String, true],
  ["amf3", String, false],
  ["amf3", () => ({}), false],
])("a body in %s that a parser has read is used if it is intact (%#)", async (encoding, parse, isIntact) => {
  const { handler, errors } = handlerWith();
  const url = await listen(async (incoming, response) => {
    handler(Object.assign(incoming, { body: parse(await bodyOf(incoming)) }), response);
  });
  const outcome = await new RemotingClient(url, { encoding }).call("s", "echo", "é").catch(({ status }) => status);
  const advice = expect.stringContaining("body parser");
  expect([outcome, errors.map(({ message }) => message)]).toEqual(isIntact ? ["é", []] : [500, [advice]]);
});

test("a stream carries more than a connection's buffer holds, and frees its place when its client goes", async () => {
  const { gateway, handler } = handlerWith({ maxHeldRequests: 1 });
  const url = await listen(handler);
  const controller = new AbortController();
  const subscription = await new RemotingClient(url, { delivery: "stream" }).subscribe("chat", {
    signal: controller.signal,
  });
  for (const digit of "12345") await gateway.publish("chat", digit.repeat(1_000_000));
  for (const digit of "12345") expect((await subscription.next()).value.body.at(-1)).toBe(digit);
  controller.abort();
  const next = new RemotingClient(url, { delivery: "stream" });
  await expect.poll(() => next.subscribe("chat"), { timeout: 60_000 }).toBeDefined();
  await next.disconnect();
});

test.each(["poll", "stream"])("a server closes while a client waits for messages by %s", async (delivery) => {
  const { gateway, handler } = handlerWith();
  const server = createServer(handler).listen(0, "127.0.0.1");
  server.keepAliveTimeout = 3_600_000;
  await once(server, "listening");
  const client = new RemotingClient(`http://127.0.0.1:${server.address().port}/amf`, { delivery });
  const failure = failureOf((await client.subscribe("chat")).next());
  if (delivery === "poll") await once(server, "request");
  gateway.close();
  await once(server.close(), "close");
  expect((await failure).code).toBe(delivery === "poll" ? "NETWORK" : "SUBSCRIPTION_ENDED");
});

test("a function that only wraps a gateway is refused", () => {
  expect(() => createNodeHandler(() => {})).toThrow("the gateway itself");
});
