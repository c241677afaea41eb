// Each release's record has every key that its gateway left in Redis, and what its clients would present next.
// Today's gateway must carry on from there. tooling/releases/src/stored/redis.ts made the records.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  CommandMessage,
  CommandOperation,
  classNameOf,
  decodePacket,
  encodePacket,
  RemotingMessage,
} from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import { createRedisBroker, createRedisSessionStore } from "@amfkit/remoting/redis";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { startRedis } from "./redis-server.ts";

const RECORDS = join(import.meta.dirname, "../../releases/records");
const RELEASES = globSync("*/stored/redis", { cwd: RECORDS }).map((folder) => folder.split(/[\\/]/)[0]);
/** The timeouts of the recorded gateway, in milliseconds. */
const DECADES = 1e12;
const SINCE = new Date("2011-10-19T13:25:08.123Z");
const NOT_SUBSCRIBED = { faultCode: "Server.Processing.NotSubscribed" };

const server = await startRedis();
const redis = await server.connect();
redis.setMaxListeners(0);

const withBytes = (_name, value) => (value?.base64 ? Buffer.from(value.base64, "base64") : value);
const RESTORE = {
  hash: (key, fields) => redis.hSet(key, fields),
  zset: (key, members) => redis.zAdd(key, members),
};

function startGateway(client = redis) {
  const gateway = createGateway({
    services: { account: ({ user, session }) => ({ user: () => user ?? null, kept: (name) => session.get(name) }) },
    destinations: { chat: { subtopics: true }, prices: {} },
    authenticate: () => false,
    authorize: () => true,
    broker: createRedisBroker(client, { idleTimeout: DECADES }),
    sessions: createRedisSessionStore(client, { idleTimeout: DECADES, lifetime: DECADES }),
  });
  onTestFinished(() => gateway.close());
  return gateway;
}

/** Sends Flex messages as a client that already has its DSId and cookies. */
function resume(gateway, { DSId, cookie }) {
  async function send(message) {
    Object.assign(message, { messageId: crypto.randomUUID(), headers: { DSId } });
    const body = encodePacket({ version: 3, messages: [{ target: "null", response: "/1", value: [message] }] });
    const headers = { "content-type": "application/x-amf", ...(cookie && { cookie }) };
    const response = await gateway(new Request("http://localhost/amf", { method: "POST", headers, body }));
    const [{ target, value }] = decodePacket(await response.arrayBuffer()).messages;
    if (target.endsWith("/onStatus")) throw value;
    return value.body;
  }
  const command = (operation, fields?) => send(new CommandMessage({ operation, ...fields }));
  return {
    command,
    call: (operation, ...body) => send(new RemotingMessage({ destination: "account", operation, body })),
    poll: async () => [...((await command(CommandOperation.poll)) ?? [])],
  };
}

const addressed = (messages) => messages.map(({ clientId, body }) => [clientId, body]);
const withClass = (value) => [classNameOf(value), { ...value }];

test("the first layout is among the records", () => expect(RELEASES).toContain("0.2.0"));

describe.each(RELEASES)("what release %s left in Redis", (release) => {
  const recorded = (file) => JSON.parse(readFileSync(join(RECORDS, release, "stored/redis", file), "utf8"), withBytes);
  const clients = recorded("clients.json");

  beforeEach(async () => {
    await redis.flushAll();
    for (const { key, type, contents, expiry } of recorded("keys.json")) {
      await RESTORE[type](key, contents);
      if (expiry >= 0) await redis.pExpire(key, expiry);
    }
  });

  test("a login keeps its user and its session data", async () => {
    const member = resume(startGateway(), clients.member);
    expect(withClass(await member.call("user"))).toEqual(["shop.User", { name: "Adèle", since: SINCE }]);
    const cart = await member.call("kept", "cart");
    expect(withClass(cart)).toEqual(["shop.Cart", { items: ["tea", "pot"], changed: SINCE }]);
    expect(await member.call("kept", "visits")).toBe(3);
  });

  test("a session without a login keeps its data, and has no user", async () => {
    const guest = resume(startGateway(), clients.guest);
    expect([await guest.call("user"), await guest.call("kept", "language")]).toEqual([null, "fr"]);
  });

  test("the login's messages arrive once and in order, without the one whose time to live has run out", async () => {
    const member = resume(startGateway(), clients.member);
    const messages = await member.poll();
    expect(messages).toMatchObject([
      { clientId: "member-rooms", destination: "chat", headers: { DSSubtopic: "rooms.lobby", priority: 9 } },
      { clientId: "member-prices", destination: "prices", headers: { symbol: "ACME" } },
      { clientId: "member-rooms", destination: "chat", headers: { DSSubtopic: "rooms.attic", priority: 6 } },
    ]);
    const [text, price, bytes] = messages.map(({ body }) => body);
    expect([text, [...bytes]]).toEqual(["Ça va ?", [0, 0xff]]);
    expect(withClass(price)).toEqual(["shop.Price", { value: 101.25, at: SINCE }]);
    expect(await member.poll()).toEqual([]);
  });

  test("anonymous clients get their messages, also those that another client has already taken", async () => {
    const gateway = startGateway();
    await resume(gateway, clients.member).poll();
    const messages = await resume(gateway, clients.guest).poll();
    expect(addressed(messages.filter(({ clientId }) => clientId === "guest-lobby"))).toEqual([
      ["guest-lobby", "Ça va ?"],
      ["guest-lobby", "small talk"],
    ]);
    expect(messages.filter(({ clientId }) => clientId !== "guest-lobby")).toMatchObject([
      { clientId: "guest-ended", operation: CommandOperation.subscriptionInvalidate },
    ]);
    expect(addressed(await resume(gateway, clients.cookieless).poll())).toEqual([
      ["cookieless-prices", { value: 101.25, at: SINCE }],
      ["cookieless-prices", 7],
    ]);
  });

  test("subscriptions keep their subtopics and selectors, and new messages come after the waiting ones", async () => {
    const gateway = startGateway();
    await gateway.publish("chat", "urgent", { subtopic: "rooms.cellar", headers: { priority: 6 } });
    await gateway.publish("chat", "not urgent", { subtopic: "rooms.cellar", headers: { priority: 5 } });
    await gateway.publish("chat", "headline", { subtopic: "news", headers: { priority: 9 } });
    for (const symbol of ["ZINC", "IRON", "ACME"]) await gateway.publish("prices", symbol, { headers: { symbol } });

    expect(addressed(await resume(gateway, clients.member).poll()).slice(3)).toEqual([
      ["member-rooms", "urgent"],
      ["member-prices", "ZINC"],
      ["member-prices", "ACME"],
    ]);
    // This client's stream was open on the old gateway.
    expect(addressed(await resume(gateway, clients.streaming).poll())).toEqual([["streaming-news", "headline"]]);
    expect(await resume(gateway, clients.guest).poll()).toHaveLength(3);
  });

  test("a subscription can be left by its client, or ended by the gateway", async () => {
    const gateway = startGateway();
    const member = resume(gateway, clients.member);
    expect(await gateway.endSubscription("streaming-news")).toBe(true);
    await member.poll();
    await member.command(CommandOperation.unsubscribe, { destination: "chat", clientId: "member-rooms" });
    await gateway.publish("chat", "unheard", { subtopic: "rooms.lobby", headers: { priority: 9 } });
    expect(await member.poll()).toEqual([]);
  });

  test("a logout ends the queue of that login, and no other", async () => {
    const gateway = startGateway();
    const member = resume(gateway, clients.member);
    await member.command(CommandOperation.logout);
    expect(await member.call("user")).toBe(null);
    await expect(member.poll()).rejects.toMatchObject(NOT_SUBSCRIBED);
    expect(await resume(gateway, clients.guest).poll()).toHaveLength(3);
  });

  test("two gateways that start together give each message once", async () => {
    const polls = [clients.member, clients.guest].map((client) => resume(startGateway(), client).poll());
    expect((await Promise.all(polls)).map(({ length }) => length)).toEqual([3, 3]);
    expect(await resume(startGateway(), clients.member).poll()).toEqual([]);
  });

  // Later releases obey keyPrefix.
  test.runIf(release === "0.2.0")(
    "an application whose keyPrefix was ignored then keeps its logins and messages",
    async () => {
      const member = resume(startGateway(await server.connect({ keyPrefix: "shop:" })), clients.member);
      expect([(await member.call("user")).name, await member.call("kept", "visits")]).toEqual(["Adèle", 3]);
      expect(await member.poll()).toHaveLength(3);
    },
  );

  test("a DSId without its cookie gives neither the login nor the messages", async () => {
    const stranger = resume(startGateway(), { DSId: clients.member.DSId });
    expect(await stranger.call("user")).toBe(null);
    await expect(stranger.poll()).rejects.toMatchObject(NOT_SUBSCRIBED);
  });
});
