// Publishing, polling and streaming at the gateway. What a broker does is in broker-rules.ts.
import { AcknowledgeMessage, AsyncMessage, ClassRegistry, CommandMessage, classNameOf, typed } from "@amfkit/amf";
import { createGateway, createMemoryBroker, createMemorySessionStore } from "@amfkit/remoting";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { command, FlexPeer, MULTI, POLL, SYNC } from "./flex-peer.ts";
import { ENCODINGS, failureOf, gatewayWith } from "./servers.ts";

const destinations = { chat: { subtopics: true }, news: {}, paths: { subtopics: true, separator: "/" } };

function broker(options?) {
  const { gateway, errors } = gatewayWith({ services: {}, destinations, ...options });
  onTestFinished(gateway.close);
  const join = async (clientId, more?) => {
    const peer = await FlexPeer.connect(gateway, more);
    if (clientId) await peer.subscribe(clientId);
    return peer;
  };
  return { gateway, errors, join };
}

function useFakeClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "Date"] });
  onTestFinished(() => vi.useRealTimers());
}

/** Resolves once the gateway has set `count` timers. */
async function timersSet(count) {
  while (vi.getTimerCount() < count) await new Promise(setImmediate);
}

describe("subtopics", () => {
  const ALL = [undefined, "a", "a.b", "a.b.c", "x.b", "ab"];
  test.each([
    [undefined, [undefined]],
    ["a", ["a"]],
    ["a.*", ["a.b", "a.b.c"]],
    ["*.b", ["a.b", "x.b"]],
    ["*.*.c", ["a.b.c"]],
    ["*", ALL.slice(1)],
  ])("%s gets %j", async (DSSubtopic, expected) => {
    const { gateway, join } = broker();
    const ada = await join();
    await ada.subscribe("s", { DSSubtopic });
    for (const subtopic of ALL) await gateway.publish("chat", String(subtopic), { subtopic });
    expect(await ada.poll()).toEqual(expected.map((subtopic) => `s: ${subtopic}`));
  });

  test("a destination can have another separator", async () => {
    const { gateway, join } = broker();
    const ada = await join();
    await ada.subscribe("s", { DSSubtopic: "a.b/*" }, "paths");
    for (const subtopic of ["a.b/c", "a.b.c"]) await gateway.publish("paths", subtopic, { subtopic });
    expect(await ada.poll()).toEqual(["s: a.b/c"]);
  });
});

test.each([
  [(peer) => peer.subscribe("s", {}, "constructor"), 'no messaging destination "constructor"'],
  [(peer) => peer.publish(1, {}, { destination: "other" }), 'no messaging destination "other"'],
  [(peer) => peer.subscribe("s", { DSSubtopic: "a" }, "news"), "does not allow subtopics"],
  [(peer) => peer.subscribe("s", { DSSubtopic: "a..b" }), "an empty token"],
  [(peer) => peer.subscribe("s", { DSSubtopic: "a*" }), "a wildcard inside"],
  [(peer) => peer.subscribe("s", { DSSubtopic: ["a"] }), "one line"],
  [(peer) => peer.subscribe("s", { DSSelector: "a >" }), "selector is not valid"],
  [(peer) => peer.subscribe("s", { DSSelector: 1 }), "must be a string"],
  [(peer) => peer.subscribe("a\nb"), "A clientId is one line"],
  [(peer) => peer.send(command(MULTI, { destination: "chat", headers: { DSAddSub: ["a"] } })), "A topic is"],
  [(peer) => peer.send(command(MULTI, { destination: "chat", headers: { DSAddSub: "a_;_" } })), "are arrays"],
  [(peer) => peer.publish(1, { DSSubtopic: "a.*" }), "to the wildcard"],
  [(peer) => peer.publish("x".repeat(2000)), "maxMessageBytes (1000)"],
])("a bad message gets a fault that says why (%#)", async (send, text) => {
  const { join, errors } = broker({ maxMessageBytes: 1000 });
  const ada = await join();
  expect(await send(ada)).toMatchObject({ faultCode: "Server.Processing", faultString: expect.stringContaining(text) });
  expect([await ada.poll(), errors]).toEqual(["Server.Processing.NotSubscribed", []]);
});

test.each([
  { destinations: { chat: true } },
  { destinations: { chat: { separator: "*" } } },
  { destinations, pollWait: -1 },
  { destinations, broker: {} },
])("the options %o are refused at once", (options) => {
  expect(() => createGateway({ services: {}, ...options })).toThrow();
});

describe("a DSId", () => {
  const FOREIGN = "11111111-2222-3333-4444-555555555555";

  test("from the ping is enough for a client without cookies, and one that it made up is not", async () => {
    const { gateway, join } = broker();
    const ada = await join("a", { keepsCookies: false });
    await gateway.publish("chat", 1);
    expect(await ada.poll()).toEqual(["a: 1"]);
    for (ada.id of ["nil", "1", FOREIGN]) {
      expect((await ada.subscribe("b")).faultString).toContain("needs the DSId");
      expect((await ada.command("open")).status).toBe(400);
    }
  });

  test("from another server counts together with the cookie", async () => {
    const { gateway, join } = broker();
    const ada = Object.assign(await join(), { id: FOREIGN });
    await ada.subscribe("a");
    await gateway.publish("chat", 1);
    expect(await ada.poll()).toEqual(["a: 1"]);
  });
});

test("authorize sees each topic and each message, and no publish of the server's", async () => {
  const seen = [];
  const authorize = ({ kind, service, subtopic, selector }) =>
    seen.push([kind, service, subtopic, selector]) && subtopic !== "staff";
  const { gateway, join } = broker({ authorize });
  const ada = await join("a");
  const headers = { DSSubtopic: "lobby", DSAddSub: ["lobby_;_n = 1", "staff_;_"] };
  expect((await ada.send(command(MULTI, { destination: "chat", headers }))).faultCode).toBe("Client.Authorization");
  expect((await ada.publish(1, { DSSubtopic: "staff" })).faultCode).toBe("Client.Authorization");
  expect((await ada.publish(1, { DSSubtopic: ["lobby", "staff"] })).faultCode).toBe("Client.Authorization");
  await gateway.publish("chat", 1, { subtopic: "lobby", headers: { n: 1 } });
  expect(await ada.poll()).toEqual([]);
  expect(seen).toEqual([
    ["subscribe", "chat", undefined, undefined],
    ["subscribe", "chat", "lobby", "n = 1"],
    ["subscribe", "chat", "staff", undefined],
    ["publish", "chat", "staff", undefined],
    ["publish", "chat", "lobby", undefined],
    ["publish", "chat", "staff", undefined],
  ]);
});

test("with authenticate alone, subscribing and publishing need a login", async () => {
  const ada = await broker({ authenticate: () => true }).join();
  const replies = [await ada.subscribe("a"), await ada.publish(1)];
  expect(replies.map(({ faultCode }) => faultCode)).toEqual(["Client.Authentication", "Client.Authentication"]);
});

describe.each(ENCODINGS)("in %s", (encoding) => {
  test("a copy has the subscriber's id, and none of the publisher's secrets", async () => {
    const { join } = broker();
    const [poller, streamer, bob] = [await join(0, { encoding }), await join(0, { encoding }), await join()];
    const stream = await streamer.stream();
    await poller.subscribe("<p>", { DSSubtopic: "*" });
    await streamer.subscribe("chat", { DSSubtopic: "*" });
    const row = typed("Row", { name: "chat", text: "é😀" });
    const headers = { k: "chat", DSSubtopic: "a" };
    const secrets = { DSEndpoint: "e", DSRemoteCredentials: "YTpi" };
    for (const messageId of ["1", "2"])
      await bob.publish([row, row], { ...headers, ...secrets }, { messageId, clientId: "bob" });
    const reply = await poller.send(command(POLL));
    expect([reply instanceof CommandMessage, reply.operation, classNameOf(reply.body)]).toEqual([
      true,
      SYNC,
      undefined,
    ]);
    const copies = [...reply.body, await stream.read(), await stream.read()];
    expect(copies.map(({ clientId, messageId }) => clientId + messageId)).toEqual(["<p>1", "<p>2", "chat1", "chat2"]);
    for (const copy of copies) {
      expect(copy).toBeInstanceOf(AsyncMessage);
      expect([copy.destination, copy.headers, copy.body]).toEqual(["chat", headers, [row, row]]);
      expect([classNameOf(copy.body[0]), copy.body[0] === copy.body[1]]).toEqual(["Row", true]);
    }
  });

  test("a body is encoded as often for twenty subscribers as for two", async () => {
    let writes = 0;
    class Counted {
      readExternal() {}
      writeExternal() {
        writes++;
      }
    }
    const registry = new ClassRegistry().register("Counted", Counted);
    const writesFor = async (count) => {
      const { gateway, join } = broker({ registry });
      const peers = await Promise.all(Array.from({ length: count }, (_, n) => join(`s${n}`, { encoding, registry })));
      const streams = await Promise.all(peers.splice(count / 2).map((peer) => peer.stream()));
      writes = 0;
      await gateway.publish("chat", new Counted());
      for (const [n, peer] of peers.entries()) expect(await peer.poll()).toEqual([`s${n}: [object Object]`]);
      for (const stream of streams) expect((await stream.read()).body).toBeInstanceOf(Counted);
      return writes;
    };
    expect(await writesFor(20)).toBe(await writesFor(2));
  });
});

test("a body is taken as it is when it is published, and its class does not run again", async () => {
  let made = 0;
  class Ticket {
    number = ++made;
  }
  const { gateway, join } = broker({ registry: new ClassRegistry().register("Ticket", Ticket) });
  const ada = await join("a");
  const ticket = new Ticket();
  const publishing = gateway.publish("chat", ticket);
  ticket.number = 99;
  await publishing;
  expect([(await ada.send(command(POLL))).body[0].body.number, made]).toEqual([1, 1]);
  expect((await failureOf(gateway.publish("chat", 1n))).code).toBe("UNSUPPORTED_VALUE");
});

test("a message that XML cannot carry is a fault in its place", async () => {
  const { gateway, join } = broker();
  const [poller, streamer] = [await join("s", { encoding: "amfx" }), await join("t", { encoding: "amfx" })];
  const stream = await streamer.stream();
  for (const body of ["before", "\0", "after"]) await gateway.publish("chat", body);
  const lines = (id) => [`${id}: before`, expect.stringMatching(`^${id}: .*U\\+0000`), `${id}: after`];
  expect(await poller.poll()).toEqual(lines("s"));
  expect([await stream.next(), await stream.next(), await stream.next()]).toEqual(lines("t"));
});

test("a message waits no longer than its time to live, or else its destination's", async () => {
  useFakeClock();
  const { gateway, join } = broker({ destinations: { chat: { timeToLive: 100 } } });
  const ada = await join("a");
  await ada.publish("short", {}, { timeToLive: 10 });
  await ada.publish("usual");
  await gateway.publish("chat", "long", { timeToLive: 1000 });
  vi.advanceTimersByTime(1);
  await gateway.publish("chat", "later");
  vi.advanceTimersByTime(99);
  expect(await ada.poll()).toEqual(["a: long", "a: later"]);
});

describe("long polling", () => {
  test("a poll is held until its wait ends, and leaves no timer", async () => {
    useFakeClock();
    const ada = await broker({ pollWait: 20_000 }).join("a");
    const onReply = vi.fn();
    const poll = ada.send(command(POLL)).finally(onReply);
    await timersSet(2);
    await vi.advanceTimersByTimeAsync(19_999);
    expect(await ada.poll()).toBe("no-op");
    expect(onReply).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(await poll).toBeInstanceOf(AcknowledgeMessage);
    expect([(await poll).headers, vi.getTimerCount()]).toEqual([{ DSPollWait: 1 }, 0]);
  });

  test("one in a batch, or beyond the limit, is answered at once and told to pause", async () => {
    useFakeClock();
    const { gateway, join } = broker({ pollWait: 20_000, maxHeldRequests: 1 });
    const [ada, bob] = [await join("a"), await join("b")];
    expect((await ada.sendAll([command(POLL), command(POLL)]))[1].headers).toEqual({ DSPollWait: 3000 });
    const held = ada.poll();
    await timersSet(2);
    expect((await bob.send(command(POLL))).headers).toEqual({ DSPollWait: 3000 });
    expect((await bob.command("open")).status).toBe(503);
    gateway.close();
    expect(await held).toEqual([]);
  });

  test("one whose client has gone takes no message", async () => {
    useFakeClock();
    const { gateway, join } = broker({ pollWait: 20_000 });
    const ada = await join("a");
    const controller = new AbortController();
    const gone = ada.poll({ signal: controller.signal });
    await timersSet(2);
    controller.abort();
    await gateway.publish("chat", 1);
    expect([await gone, await ada.poll()]).toEqual([[], ["a: 1"]]);
  });
});

describe("a stream", () => {
  test("starts with its id, and is the client's only way to its queue", async () => {
    const ada = await broker().join("a");
    const { opening } = await ada.stream();
    expect(opening).toBeInstanceOf(AcknowledgeMessage);
    expect(opening).toMatchObject({ correlationId: "open", body: expect.any(String) });
    const second = await ada.command("open");
    expect([second.status, await second.text(), await ada.poll()]).toEqual([200, "", "Server.PollNotSupported"]);
  });

  test("is refused with the status on which Flex falls back, if streaming is off", async () => {
    const ada = await broker({ streaming: false }).join("a");
    expect([(await ada.command("open")).status, await ada.poll()]).toEqual([400, []]);
  });

  test("flows through compression middleware", async () => {
    const { gateway, join } = broker();
    const app = new Hono().use(compress()).all("*", (context) => gateway(context.req.raw));
    const ada = Object.assign(await join("a", { encoding: "amfx" }), { handler: app.fetch });
    const stream = await ada.stream({ headers: { "accept-encoding": "gzip" } });
    await gateway.publish("chat", 1);
    expect(await stream.next()).toBe("a: 1");
  });

  test("carries a large message whole", async () => {
    const { gateway, join } = broker();
    const stream = await (await join("a")).stream();
    const bodies = ["x", "y".repeat(100_000), "z"];
    await Promise.all(bodies.map((body) => gateway.publish("chat", body)));
    for (const body of bodies) expect(await stream.next()).toBe(`a: ${body}`);
  });

  test("keeps up with a loop that publishes more than a queue holds", async () => {
    const { gateway, join } = broker({ broker: createMemoryBroker({ maxQueuedMessages: 300 }) });
    const stream = await (await join("a")).stream();
    const reading = (async () => {
      for (let number = 0; number < 1000; number++) expect(await stream.next()).toBe(`a: ${number}`);
    })();
    for (let number = 0; number < 1000; number++) await gateway.publish("chat", number);
    await reading;
  });

  test("has heartbeats, at one of which it finds that its login has expired", async () => {
    useFakeClock();
    const sessions = createMemorySessionStore({ idleTimeout: 6000, lifetime: 18_000 });
    const ada = await broker({ authenticate: () => true, sessions }).join();
    await ada.login("ada");
    await ada.subscribe("a");
    const stream = await ada.stream();
    const next = stream.next();
    await vi.advanceTimersByTimeAsync(20_010);
    expect([await next, stream.heartbeats]).toEqual(["end", 3]);
  });

  test("that nobody reads is cut after a minute, and frees its place", async () => {
    useFakeClock();
    const { join } = broker({ maxHeldRequests: 1 });
    const [ada, bob] = [await join("a"), await join("b")];
    const stream = await ada.stream();
    await vi.advanceTimersByTimeAsync(59_999);
    expect((await bob.command("open")).status).toBe(503);
    await vi.advanceTimersByTimeAsync(1);
    await expect(stream.next()).rejects.toThrow("stopped reading");
    await (await bob.stream()).cancel();
    expect(vi.getTimerCount()).toBe(0);
  });
});
