// Logins and waiting messages, as a gateway leaves them in a real redis-server.
// What they mean is stated in tooling/redis-test/checks/released.test.ts.
import { isUtf8 } from "node:buffer";
import { RedisServer } from "@amfkit/redis-test";
import type { ClientOptions, RemotingClient } from "@amfkit/remoting";
import { RESP_TYPES, type RedisClientType as Redis } from "redis";
import type { Checkout } from "../checkout.ts";
import type { Files } from "./files.ts";

/** Stored values hold absolute times. With timeouts of 31 years, a test can load them without changing any. */
const DECADES = 1e12;

/** A value that is not text is recorded as `{ base64 }`. */
async function fieldsOf(redis: Redis, key: string): Promise<object> {
  const fields = await redis.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).hGetAll(key);
  return Object.fromEntries(
    Object.entries(fields).map(([name, bytes]) => [
      name,
      isUtf8(bytes) ? `${bytes}` : { base64: bytes.toString("base64") },
    ]),
  );
}

async function contentsOf(redis: Redis, key: string, type: string): Promise<unknown> {
  if (type === "hash") return fieldsOf(redis, key);
  if (type === "zset") return redis.zRangeWithScores(key, 0, -1);
  throw new Error(`Cannot record ${key}, which is a ${type}. Add that type here and to the test that loads the keys.`);
}

/** `expiry` is the key's remaining time in milliseconds, or -1 if it has none. */
async function allKeysOf(redis: Redis): Promise<object[]> {
  const keys = (await redis.keys("*")).sort();
  return Promise.all(
    keys.map(async (key) => {
      const type = await redis.type(key);
      return { key, type, contents: await contentsOf(redis, key, type), expiry: await redis.pTTL(key) };
    }),
  );
}

async function useGateway(checkout: Checkout, redis: Redis): Promise<Files> {
  const { typed } = await checkout.load<typeof import("@amfkit/amf")>("@amfkit/amf");
  const remoting = await checkout.load<typeof import("@amfkit/remoting")>("@amfkit/remoting");
  const stores = await checkout.load<typeof import("@amfkit/remoting/redis")>("@amfkit/remoting/redis");
  const since = new Date("2011-10-19T13:25:08.123Z");
  const gateway = remoting.createGateway({
    services: { account: ({ session }) => ({ keep: (name: string, value: unknown) => session.set(name, value) }) },
    destinations: { chat: { subtopics: true }, prices: {} },
    authenticate: ({ username }) => typed("shop.User", { name: username, since }),
    authorize: () => true,
    broker: stores.createRedisBroker(redis, { idleTimeout: DECADES }),
    sessions: stores.createRedisSessionStore(redis, { idleTimeout: DECADES, lifetime: DECADES }),
  });

  const clients = new Map<string, RemotingClient>();
  const cookies = new Map<string, string | undefined>();
  function clientNamed(name: string, options: ClientOptions = {}): RemotingClient {
    const fetch = (url: string, init: RequestInit): Promise<Response> => {
      const request = new Request(url, init);
      if (name === "cookieless") request.headers.delete("cookie");
      cookies.set(name, request.headers.get("cookie") ?? undefined);
      return gateway(request);
    };
    const client = new remoting.RemotingClient("http://localhost/amf", { ...options, fetch });
    clients.set(name, client);
    return client;
  }

  const member = clientNamed("member");
  await member.login("Adèle", "secret");
  await member.call("account", "keep", "cart", typed("shop.Cart", { items: ["tea", "pot"], changed: since }));
  await member.call("account", "keep", "visits", 3);
  await member.subscribe("chat", { clientId: "member-rooms", subtopic: "rooms.*", selector: "priority > 5" });
  const symbols = ["symbol = 'ACME'", "symbol LIKE 'Z%'"].map((selector) => ({ selector }));
  await member.subscribe("prices", { clientId: "member-prices", topics: symbols });

  const guest = clientNamed("guest");
  await guest.call("account", "keep", "language", "fr");
  await guest.subscribe("chat", { clientId: "guest-lobby", subtopic: "rooms.lobby" });
  await guest.subscribe("chat", { clientId: "guest-ended", subtopic: "news" });

  await clientNamed("cookieless").subscribe("prices", { clientId: "cookieless-prices" });
  // Its stream is still open when the keys are read, as if its gateway had been stopped for an upgrade.
  const streaming = clientNamed("streaming", { delivery: "stream" });
  await streaming.subscribe("chat", { clientId: "streaming-news", subtopic: "news" });

  await gateway.publish("chat", "Ça va ?", { subtopic: "rooms.lobby", headers: { priority: 9 } });
  await gateway.publish("prices", typed("shop.Price", { value: 101.25, at: since }), { headers: { symbol: "ACME" } });
  await gateway.publish("chat", "small talk", { subtopic: "rooms.lobby", headers: { priority: 1 } });
  await gateway.publish("prices", 7, { headers: { symbol: "OTHER" }, timeToLive: DECADES });
  await gateway.publish("chat", Uint8Array.of(0, 0xff), { subtopic: "rooms.attic", headers: { priority: 6 } });
  await gateway.publish("prices", "out of date", { headers: { symbol: "ZED" }, timeToLive: 1000 });
  await gateway.endSubscription("guest-ended");

  const presented = Array.from(clients, ([name, { id }]) => [name, { DSId: id, cookie: cookies.get(name) }]);
  const files = {
    "redis/keys.json": `${JSON.stringify(await allKeysOf(redis), null, 2)}\n`,
    "redis/clients.json": `${JSON.stringify(Object.fromEntries(presented), null, 2)}\n`,
  };
  await streaming.disconnect();
  gateway.close();
  return files;
}

export async function redisFiles(checkout: Checkout): Promise<Files> {
  const server = await RedisServer.start();
  try {
    return await useGateway(checkout, await server.connect());
  } finally {
    await server.remove();
  }
}
