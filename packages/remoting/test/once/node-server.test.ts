// The adapter replaces the global Response here, as it does in the set-up that the manual gives.
import { once } from "node:events";
import { createServer, request } from "node:http";
import { CommandMessage, encodePacket } from "@amfkit/amf";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { getRequestListener } from "@hono/node-server";
import { expect, onTestFinished, test } from "vitest";
import { failureOf, listen } from "../servers.ts";

test.each([{}, { destinations: { chat: {} }, cors: { origins: "*" } }])(
  "the session's header is spelled Set-Cookie, as Java needs it, with %o",
  async (options) => {
    const globals = { Request, Response };
    onTestFinished(() => {
      for (const [name, value] of Object.entries(globals)) Object.defineProperty(globalThis, name, { value });
    });
    const url = await listen(getRequestListener(createGateway({ services: {}, authenticate: () => true, ...options })));
    const value = [new CommandMessage({ operation: 8, body: btoa("a:b") })];
    const body = encodePacket({ version: 3, headers: [], messages: [{ target: "null", response: "/1", value }] });
    const { rawHeaders, headers } = await new Promise((resolve) => request(url, { method: "POST" }, resolve).end(body));
    expect(rawHeaders[rawHeaders.indexOf("Set-Cookie") + 1]).toMatch(/^amfkit_session=/);
    expect(headers["set-cookie"]).toHaveLength(options.destinations ? 2 : 1);
  },
);

test("a server closes although a client goes on polling over its kept-alive connection", async () => {
  const gateway = createGateway({ services: {}, destinations: { chat: {} }, pollWait: 3_600_000 });
  const server = createServer(getRequestListener(gateway, { overrideGlobalObjects: false })).listen(0, "127.0.0.1");
  server.keepAliveTimeout = 3_600_000;
  await once(server, "listening");
  const subscription = await new RemotingClient(`http://127.0.0.1:${server.address().port}/amf`).subscribe("chat");
  const failure = failureOf(subscription.next());
  await once(server, "request");
  gateway.close();
  await once(server.close(), "close");
  expect((await failure).code).toBe("NETWORK");
});
