import { randomUUID } from "node:crypto";
import { createGateway } from "@amfkit/remoting";
import { createRedisBroker, createRedisSessionStore } from "@amfkit/remoting/redis";
import { describe, expect, onTestFinished, test } from "vitest";
import { brokerRules } from "../../../packages/remoting/test/broker-rules.ts";
import { command, DISCONNECT, FlexPeer } from "../../../packages/remoting/test/flex-peer.ts";
import { startRedis } from "./redis-server.ts";

const redis = await startRedis();
const clients = [await redis.connect(), await redis.connect()];
const [client] = clients;
const eventually = (probe) => expect.poll(probe, { timeout: 60_000 });
for (const each of clients) each.setMaxListeners(0);

brokerRules((limits) => {
  const options = { ...limits, prefix: `${randomUUID()}:` };
  const unused = [...clients];
  return () => createRedisBroker(unused.pop(), options);
});

function gatewayOn(connection, options = {}) {
  const prefix = options.prefix ?? `${randomUUID()}:`;
  const broker = createRedisBroker(connection, { prefix, ...options });
  const gateway = createGateway({ services: {}, destinations: { chat: { subtopics: true } }, broker });
  onTestFinished(gateway.close);
  return { gateway, prefix };
}

test("nothing but counters is left once the clients have gone", async () => {
  const { gateway, prefix } = gatewayOn(client, { maxQueuedMessages: 2 });
  const peers = await Promise.all([1, 2].map(() => FlexPeer.connect(gateway)));
  await peers[0].subscribe("behind", { DSSubtopic: "*" });
  await peers[1].subscribe("waiting", { DSSubtopic: "a", DSSelector: "n IS NULL" });
  for (const subtopic of "abc") await gateway.publish("chat", 1, { subtopic });
  for (const key of await client.keys(`${prefix}*`)) expect(await client.pTTL(key)).toBeGreaterThan(0);
  for (const peer of peers) await peer.send(command(DISCONNECT));
  expect(await client.hKeys(`${prefix}{broker}:data`)).toEqual(["meta"]);
  expect(await client.zRange(`${prefix}{broker}:index`, 0, -1)).toEqual(["!"]);
  const totals = { bytes: 0, weight: 0, clients: 0, subscriptions: 0, messages: 0 };
  expect(JSON.parse(await client.hGet(`${prefix}{broker}:data`, "meta"))).toMatchObject(totals);
});

test("a client that stops polling expires, while the others stay", async () => {
  const patient = gatewayOn(client);
  const hasty = gatewayOn(client, { prefix: patient.prefix, idleTimeout: 1 });
  const [stays, goes] = [await FlexPeer.connect(patient.gateway), await FlexPeer.connect(hasty.gateway)];
  await stays.subscribe("stays");
  await goes.subscribe("goes");
  await eventually(async () => (await stays.subscribe("goes")).faultString).toBeUndefined();
  expect(await goes.poll()).toBe("Server.Processing.NotSubscribed");
  await patient.gateway.publish("chat", 1);
  expect((await stays.poll()).sort()).toEqual(["goes: 1", "stays: 1"]);
});

test("messages that are not awaited keep their order, also when Redis has forgotten the script", async () => {
  const { gateway } = gatewayOn(client);
  const ada = await FlexPeer.connect(gateway);
  await ada.subscribe("a");
  await client.scriptFlush();
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  await Promise.all(numbers.map((number) => gateway.publish("chat", number)));
  expect(await ada.poll()).toEqual(numbers.map((number) => `a: ${number}`));
});

test("a backlog is dropped a little at a time, and all of it goes", async () => {
  const { gateway, prefix } = gatewayOn(client);
  const ada = await FlexPeer.connect(gateway);
  await ada.subscribe("a");
  await Promise.all(Array.from({ length: 5000 }, (_, number) => gateway.publish("chat", number)));
  const commands = [];
  const monitor = await redis.connect();
  onTestFinished(() => monitor.destroy());
  await monitor.monitor((line) => commands.push(line.includes(" lua] ") ? "." : "\n"));
  await ada.send(command(DISCONNECT));
  await eventually(() => client.hLen(`${prefix}{broker}:data`)).toBe(1);
  await eventually(() => commands.length).toBeGreaterThan(20_000);
  const commandsOfEachScript = commands.join("").split("\n");
  expect(Math.max(...commandsOfEachScript.map(({ length }) => length))).toBeLessThan(3000);
});

test("the second connection closes with the client", async () => {
  const own = await redis.connect();
  const { gateway, prefix } = gatewayOn(own);
  const listeners = async () => Object.values(await client.pubSubNumSub(`${prefix}broker:woken`));
  await (await FlexPeer.connect(gateway)).stream();
  await eventually(listeners).toEqual([1]);
  await own.close();
  await eventually(listeners).toEqual([0]);
});

test("a Redis that does not answer gives a fault", async () => {
  const { gateway } = gatewayOn(client, { timeout: 50 });
  redis.process.kill("SIGSTOP");
  onTestFinished(() => void redis.process.kill("SIGCONT"));
  await expect(gateway.publish("chat", 1)).rejects.toMatchObject({ faultCode: "Server.Processing.Unavailable" });
});

describe("the session store", () => {
  test("shares users and data, with their types", async () => {
    const [one, two] = clients.map((each) => createRedisSessionStore(each));
    const user = { name: "Zoë", since: new Date(5) };
    await one.set("login", user);
    expect([await two.get("login"), await two.getData("login")]).toEqual([user, {}]);
    await Promise.all([
      one.setData("login", { user: null, gone: 1 }),
      two.setData("login", { bytes: Uint8Array.of(0) }),
    ]);
    await one.setData("login", { gone: undefined });
    expect([await two.get("login"), await two.getData("login")]).toEqual([
      user,
      { user: null, bytes: Uint8Array.of(0) },
    ]);
    await one.setData("visit", { a: 1 });
    expect([await two.get("visit"), await two.getData("visit")]).toEqual([undefined, { a: 1 }]);
    await one.delete("login");
    expect([await two.get("login"), await two.getData("login")]).toEqual([undefined, undefined]);
    expect(await client.exists("amfkit:session:login")).toBe(0);
  });

  test("renews a session with each use, but not beyond its lifetime", async () => {
    const store = createRedisSessionStore(client, { idleTimeout: 3_600_000, lifetime: 7_200_000 });
    const key = "amfkit:session:timed";
    await store.set("timed", 1);
    await client.pExpire(key, 600_000);
    await store.get("timed");
    expect(await client.pTTL(key)).toBeGreaterThan(600_000);
    await client.hIncrBy(key, "started", -6_600_000);
    await store.get("timed");
    expect(await client.pTTL(key)).toBeLessThanOrEqual(600_000);
    await client.hIncrBy(key, "started", -600_000);
    expect(await store.get("timed")).toBeUndefined();
  });
});
