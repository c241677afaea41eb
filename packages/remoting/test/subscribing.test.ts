// Our client against our gateway, and against streams as other servers cut them.
import { AcknowledgeMessage, AsyncMessage, CommandMessage, decodePacket, encode, encodePacket } from "@amfkit/amf";
import { createGateway, createMemoryBroker, RemotingClient } from "@amfkit/remoting";
import { describe, expect, onTestFinished, test } from "vitest";
import { SUBSCRIBE, UNSUBSCRIBE } from "./flex-peer.ts";
import { ENCODINGS, failureOf, gatewayWith, MOCK_URL, serve } from "./servers.ts";

const destinations = { chat: { subtopics: true } };
const DELIVERIES = ["poll", "stream"];
const bodyOf = async (subscription) => (await subscription.next()).value.body;

function broker(options?) {
  const made = gatewayWith({ services: {}, destinations, pollWait: 60_000, ...options });
  onTestFinished(made.gateway.close);
  return made;
}

test.each(ENCODINGS.flatMap((encoding) => DELIVERIES.map((delivery) => ({ encoding, delivery }))))(
  "messages come in order over HTTP, by $delivery in $encoding",
  async (mode) => {
    const gateway = createGateway({ services: {}, destinations, pollWait: 60_000 });
    const url = await serve(gateway);
    onTestFinished(gateway.close);
    const [ada, bob] = [new RemotingClient(url, mode), new RemotingClient(url, { ...mode, batch: true })];
    for (const round of ["first", "after the last unsubscribe"]) {
      const [all, odd] = await Promise.all([
        ada.subscribe("chat", { subtopic: "a.*" }),
        ada.subscribe("chat", { subtopic: "a.b", selector: "odd" }),
      ]);
      const first = bodyOf(all);
      await Promise.all(
        [1, 2, 3].map((n) => bob.publish("chat", [round, n], { subtopic: "a.b", headers: { odd: n !== 2 } })),
      );
      const bodies = [await first, await bodyOf(all), await bodyOf(all), await bodyOf(odd), await bodyOf(odd)];
      expect(bodies).toEqual([1, 2, 3, 1, 3].map((n) => [round, n]));
      await Promise.all([all.unsubscribe(), odd.unsubscribe()]);
    }
    await ada.disconnect();
  },
);

describe.each(DELIVERIES)("by %s", (delivery) => {
  test("a subscription has several topics, which can change", async () => {
    const { gateway, client } = broker();
    const topics = [{ subtopic: "a" }, { selector: "n = 1" }];
    const subscription = await client({ delivery }).subscribe("chat", { topics, clientId: "mine" });
    await gateway.publish("chat", "a", { subtopic: "a" });
    await subscription.change({ add: [{ subtopic: "b" }], remove: [topics[0]] });
    for (const subtopic of ["a", "b"]) await gateway.publish("chat", subtopic, { subtopic });
    await gateway.publish("chat", "n", { headers: { n: 1 } });
    const bodies = [await bodyOf(subscription), await bodyOf(subscription), await bodyOf(subscription)];
    expect([subscription.clientId, ...bodies]).toEqual(["mine", "a", "b", "n"]);
  });

  test("a subscription that the server ends throws, and the others go on", async () => {
    const { gateway, client } = broker();
    const ada = client({ delivery });
    const [a, b] = [await ada.subscribe("chat"), await ada.subscribe("chat")];
    await gateway.endSubscription(a.clientId);
    expect((await failureOf(a.next())).code).toBe("SUBSCRIPTION_ENDED");
    await gateway.publish("chat", 1);
    expect(await bodyOf(b)).toBe(1);
  });

  test("disconnect ends the loops and frees the server's place", async () => {
    const { client } = broker({ broker: createMemoryBroker({ maxClients: 1 }), maxHeldRequests: 1 });
    const ada = client({ delivery });
    const next = (await ada.subscribe("chat")).next();
    await ada.disconnect();
    expect((await next).done).toBe(true);
    await client({ delivery }).subscribe("chat");
  });
});

test("a subscription that the server has lost does not hide behind a newer one", async () => {
  let { gateway } = broker();
  const client = new RemotingClient(MOCK_URL, { fetch: (url, init) => gateway(new Request(url, init)) });
  const old = await client.subscribe("chat");
  ({ gateway } = broker());
  const fresh = await client.subscribe("chat");
  await gateway.publish("chat", 1);
  expect([(await failureOf(old.next())).code, await bodyOf(fresh)]).toEqual(["SUBSCRIPTION_ENDED", 1]);
});

test("a subscription that is made again under its id is not ended by the late farewell of the old one", async () => {
  const { gateway } = broker();
  const operations = [];
  const fetch = async (url, init) => {
    const body = await new Response(init.body).arrayBuffer();
    const { operation } = decodePacket(body).messages[0].value[0];
    // However long it takes, the new subscription has to come after it.
    if (operation === UNSUBSCRIBE) await new Promise((resolve) => setTimeout(resolve, 30));
    operations.push(operation);
    return gateway(new Request(url, { ...init, body }));
  };
  const client = new RemotingClient(MOCK_URL, { fetch });
  const [failing] = [await client.subscribe("chat", { clientId: "a" }), await client.subscribe("chat")];
  await gateway.endSubscription("a");
  await failureOf(failing.next());
  const renewed = await client.subscribe("chat", { clientId: "a" });
  expect(operations.slice(-2)).toEqual([UNSUBSCRIBE, SUBSCRIBE]);
  await gateway.publish("chat", 1);
  expect(await bodyOf(renewed)).toBe(1);
});

test("a stream that ends fails its subscriptions, and a refused one fails the subscribe", async () => {
  const { gateway, client } = broker();
  const ada = client({ delivery: "stream" });
  const subscription = await ada.subscribe("chat");
  gateway.close();
  expect((await failureOf(subscription.next())).code).toBe("SUBSCRIPTION_ENDED");
  expect(await failureOf(ada.subscribe("chat"))).toMatchObject({ code: "HTTP_STATUS", status: 503 });
});

test("a refused subscription closes the stream that was opened for it", async () => {
  const { client } = broker({ maxHeldRequests: 1 });
  const ada = client({ delivery: "stream" });
  expect((await failureOf(ada.subscribe("other"))).code).toBe("FAULT");
  await expect.poll(() => client({ delivery: "stream" }).subscribe("chat")).toBeDefined();
});

describe("another server's stream", () => {
  const frame = (bytes) => Buffer.concat([Buffer.from(`${bytes.length.toString(16)}\r\n`), bytes, Buffer.from("\r\n")]);
  const note = (body) => frame(encode(new AsyncMessage({ clientId: "s", body })));
  const OPENING = frame(encode(new AcknowledgeMessage({ correlationId: "open", body: "id" })));

  /** Subscribes, and then gets `parts` in chunks of `size` bytes. The stream stays open. */
  async function subscriptionTo(parts, size, options?) {
    let stream: ReadableStreamDefaultController;
    const fetch = async (url) => {
      if (url.includes("command=open")) {
        const start = (controller) => {
          stream = controller;
          for (const chunk of [Uint8Array.of(0), OPENING]) stream.enqueue(chunk);
        };
        return new Response(new ReadableStream({ start }));
      }
      const value = new AcknowledgeMessage({ clientId: "s", headers: { DSId: "ID" } });
      return new Response(encodePacket({ version: 3, headers: [], messages: [{ target: "/1/onResult", value }] }));
    };
    const client = new RemotingClient(MOCK_URL, { delivery: "stream", fetch, ...options });
    onTestFinished(() => client.disconnect());
    const subscription = await client.subscribe("chat");
    const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
    for (let at = 0; at < bytes.length; at += size) stream.enqueue(bytes.subarray(at, at + size));
    return subscription;
  }

  test.each([1, 7, 10_000])("is read in chunks of %i bytes, without heartbeats and padding", async (size) => {
    const parts = [frame(Buffer.alloc(300)), note("\r\n\0"), "\0\0", note("x".repeat(300))];
    const subscription = await subscriptionTo(parts, size);
    expect([await bodyOf(subscription), await bodyOf(subscription)]).toEqual(["\r\n\0", "x".repeat(300)]);
  });

  test.each([
    ["0\r\n", "SUBSCRIPTION_ENDED"],
    [frame(encode(new CommandMessage({ operation: 12 }))), "SUBSCRIPTION_ENDED"],
    ["<html>", "BAD_REPLY"],
    [frame(Buffer.of(0x0a)), "BAD_REPLY"],
    ["ffffffff\r\n", "LIMIT_EXCEEDED"],
  ])("gives its messages before it fails (%#)", async (ending, code) => {
    const subscription = await subscriptionTo([note(1), ending], 10_000);
    expect([await bodyOf(subscription), (await failureOf(subscription.next())).code]).toEqual([1, code]);
  });
});

test("a delivery that does not exist is refused", () => {
  expect(() => new RemotingClient(MOCK_URL, { delivery: "push" })).toThrow(RangeError);
});
