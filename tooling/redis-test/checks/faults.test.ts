// Redis servers that are killed, fail over, fill up and lose keys, and the other kinds of client.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { createGateway } from "@amfkit/remoting";
import { createRedisBroker, createRedisSessionStore } from "@amfkit/remoting/redis";
import { createCluster, createSentinel } from "redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FlexPeer } from "../../../packages/remoting/test/flex-peer.ts";
import { RedisServer } from "../src/server.ts";

const NOT_SUBSCRIBED = "Server.Processing.NotSubscribed";
const UNAVAILABLE = { faultCode: "Server.Processing.Unavailable" };
const FOR_EVER = 3_600_000;
const NO_AOF = { appendonly: "no", "repl-diskless-sync-delay": 0 };
const eventually = (probe) => expect.poll(probe, { timeout: 90_000 });

async function server(settings?, flags?) {
  const redis = await RedisServer.start(settings, flags);
  onTestFinished(() => redis.remove());
  return redis;
}

function gatewayOn(client, options?) {
  const gateway = createGateway({
    services: { account: ({ user }) => ({ name: () => user }) },
    destinations: { chat: {} },
    authenticate: ({ username }) => username,
    authorize: () => true,
    broker: createRedisBroker(client),
    sessions: createRedisSessionStore(client),
    heartbeat: FOR_EVER,
    onError: (error) => expect.unreachable(error),
    ...options,
  });
  onTestFinished(gateway.close);
  return gateway;
}

async function subscriberOf(gateway, clientId = "a") {
  const peer = await FlexPeer.connect(gateway);
  expect((await peer.subscribe(clientId)).faultString).toBeUndefined();
  return peer;
}

async function publishAll(gateway, ...bodies) {
  for (const body of bodies) await gateway.publish("chat", body);
}

/** A login lasts, and a message wakes a stream. */
async function expectToWork(gateway) {
  const ada = await FlexPeer.connect(gateway);
  await ada.login("ada");
  const stream = await ada.stream();
  await ada.subscribe("works");
  for (const body of [1, 2, 3]) {
    await gateway.publish("chat", body);
    expect(await stream.next()).toBe(`works: ${body}`);
  }
  expect((await ada.call("account", "name")).body).toBe("ada");
  await gateway.endSubscription("works");
  await stream.next();
  await stream.cancel();
}

async function replicaOf(primary) {
  const replica = await server({ ...NO_AOF, replicaof: `127.0.0.1 ${primary.port}` });
  const admin = await replica.connect();
  await eventually(() => admin.info("replication")).toContain("master_link_status:up");
  return { replica, admin };
}

describe("a restart", () => {
  async function restart(redis, signal, ...clients) {
    await redis.stop(signal);
    await redis.start();
    for (const client of clients) await eventually(() => client.ping().catch(() => {})).toBe("PONG");
  }

  test.each(["the same gateway", "another that was idle", "a new gateway"])(
    "from a stale snapshot is noticed by %s, and nothing comes twice",
    async (who) => {
      const redis = await server(NO_AOF);
      const [client, idleClient] = [await redis.connect(), await redis.connect()];
      const [gateway, idle] = [gatewayOn(client), gatewayOn(idleClient)];
      const ada = await subscriberOf(gateway);
      await publishAll(gateway, 1, 2);
      await client.sendCommand(["SAVE"]);
      expect(await ada.poll()).toEqual(["a: 1", "a: 2"]);
      await publishAll(gateway, 3, 4);
      // The gateway that knows of the lost calls cannot speak, unless it is the one that is asked.
      if (who !== "the same gateway") client.destroy();
      await restart(redis, "SIGKILL", idleClient, ...(client.isOpen ? [client] : []));
      if (who === "another that was idle") ada.handler = idle;
      if (who === "a new gateway") ada.handler = gatewayOn(await redis.connect());
      await ada.handler.publish("chat", 5);
      expect(await ada.poll()).toBe(NOT_SUBSCRIBED);
      await expectToWork(ada.handler);
    },
  );

  test("from a snapshot that lacks nothing keeps what waits", async () => {
    const redis = await server({ ...NO_AOF, save: "3600 1" });
    const client = await redis.connect();
    const gateway = gatewayOn(client);
    const ada = await subscriberOf(gateway);
    await publishAll(gateway, 1);
    await restart(redis, "SIGTERM", client);
    await publishAll(gateway, 2);
    expect(await ada.poll()).toEqual(["a: 1", "a: 2"]);
  });
});

test("after a failover behind one address, the client reconnects and subscribers are told of the gap", async () => {
  const primary = await server(NO_AOF);
  const { replica, admin } = await replicaOf(primary);
  let target = primary.port;
  const proxy = createServer((socket) => {
    const onward = connect(target, "127.0.0.1");
    for (const [from, to] of [
      [socket, onward],
      [onward, socket],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void proxy.close());
  await once(proxy, "listening");
  const client = await primary.connect({ url: `redis://127.0.0.1:${proxy.address().port}` });
  const gateway = gatewayOn(client);
  const ada = await subscriberOf(gateway);
  await client.wait(1, 0);
  await admin.sendCommand(["REPLICAOF", "NO", "ONE"]);
  await gateway.publish("chat", "lost with the old primary");
  await client.sendCommand(["REPLICAOF", "127.0.0.1", String(replica.port)]);
  target = replica.port;
  await expect(gateway.publish("chat", "refused")).rejects.toMatchObject(UNAVAILABLE);
  await eventually(() => ada.poll()).toBe(NOT_SUBSCRIBED);
  await expectToWork(gateway);
});

test("a Sentinel client follows a failover, and no message comes twice or goes missing untold", async () => {
  const primary = await server(NO_AOF);
  await replicaOf(primary);
  const watch = {
    "sentinel monitor": `main 127.0.0.1 ${primary.port} 1`,
    "sentinel down-after-milliseconds": "main 1000",
  };
  const sentinel = await server({ save: undefined, appendonly: undefined, ...watch }, ["--sentinel"]);
  const sentinelRootNodes = [{ host: "127.0.0.1", port: sentinel.port }];
  const client = createSentinel({ name: "main", sentinelRootNodes, keyPrefix: "app:" }).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.destroy());
  const gateway = gatewayOn(client);
  await expectToWork(gateway);
  const ada = await subscriberOf(gateway);
  await publishAll(gateway, 1);
  expect(await ada.poll()).toEqual(["a: 1"]);
  await publishAll(gateway, 2);
  const watcher = await sentinel.connect();
  await eventually(async () => JSON.stringify(await watcher.sendCommand(["SENTINEL", "REPLICAS", "main"]))).toContain(
    '"ok"',
  );
  await primary.stop("SIGKILL");
  let lines = [];
  await eventually(async () => (lines = await ada.poll())).not.toBe(UNAVAILABLE.faultCode);
  // A poll that timed out may have taken the message, and its fault said so.
  expect([["a: 2"], [], NOT_SUBSCRIBED]).toContainEqual(lines);
  await expectToWork(gateway);
});

describe("a cluster", () => {
  async function clusterOf(size) {
    const nodes = await Promise.all(
      Array.from({ length: size }, () => server({ ...NO_AOF, "cluster-enabled": "yes" })),
    );
    const admins = await Promise.all(nodes.map((node) => node.connect()));
    for (const [place, admin] of admins.entries()) {
      const [start, end] = [place, place + 1].map((n) => Math.floor((16384 * n) / size));
      await admin.clusterAddSlotsRange({ start, end: end - 1 });
      await admin.sendCommand(["CLUSTER", "MEET", "127.0.0.1", String(nodes[0].port), String(nodes[0].busPort)]);
    }
    for (const admin of admins) await eventually(() => admin.clusterInfo()).toContain("cluster_state:ok");
    return nodes;
  }

  test("of three nodes works through createCluster", async () => {
    const rootNodes = (await clusterOf(3)).map(({ url }) => ({ url }));
    const client = await createCluster({ rootNodes })
      .on("error", () => {})
      .connect();
    onTestFinished(() => client.destroy());
    await expectToWork(gatewayOn(client));
  });

  test("of one shard works through createClient", async () => {
    const [node] = await clusterOf(1);
    await expectToWork(gatewayOn(await node.connect()));
  });
});

test("a Redis that is over maxmemory refuses messages, and polls drain it", async () => {
  const client = await (await server({ ...NO_AOF, "maxmemory-policy": "noeviction" })).connect();
  const gateway = gatewayOn(client);
  const ada = await FlexPeer.connect(gateway);
  await ada.login("ada");
  await ada.subscribe("a");
  const used = Number(/used_memory:(\d+)/.exec(await client.info("memory"))[1]);
  await publishAll(gateway, ...Array(40).fill("x".repeat(200_000)));
  await client.configSet("maxmemory", String(used + 4_000_000));
  await expect(gateway.publish("chat", 1)).rejects.toMatchObject({ ...UNAVAILABLE, message: /out of memory/ });
  expect(await (await FlexPeer.connect(gateway)).login("bob")).toMatchObject(UNAVAILABLE);
  const received = [];
  for (let lines = await ada.poll(); Array.isArray(lines) && lines.length > 0; lines = await ada.poll()) {
    received.push(...lines);
  }
  await gateway.publish("chat", 2);
  expect([received.length, await ada.poll()]).toEqual([40, ["a: 2"]]);
});

test.each(["data", "index"])("when the key %s is evicted, subscribers are told", async (name) => {
  const client = await (await server()).connect();
  const gateway = gatewayOn(client);
  const [poller, stream] = [await subscriberOf(gateway), await (await subscriberOf(gateway, "s")).stream()];
  await client.del(`amfkit:{broker}:${name}`);
  await gateway.publish("chat", 1);
  expect([await poller.poll(), await stream.next()]).toEqual([NOT_SUBSCRIBED, "end"]);
  await expectToWork(gateway);
});

test("applications with different keyPrefixes share no login and no message", async () => {
  const redis = await server();
  const clients = await Promise.all(["shop:", "game:", undefined].map((keyPrefix) => redis.connect({ keyPrefix })));
  const gateways = clients.map((client) => gatewayOn(client));
  for (const home of gateways) {
    const ada = await subscriberOf(home);
    await ada.login("ada");
    for (const other of gateways.filter((each) => each !== home)) {
      await other.publish("chat", 1);
      expect((await new FlexPeer(other, { cookies: ada.cookies }).call("account", "name")).body).toBe(null);
    }
    expect([await ada.poll(), (await ada.call("account", "name")).body]).toEqual([[], "ada"]);
  }
});

test.each(["+@all", "+@all -@dangerous"])("a user with ~amfkit:* %s and no channels works", async (rules) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const redis = await server({ user: `app on >secret ~amfkit:* resetchannels ${rules}` });
  await expectToWork(gatewayOn(await redis.connect({ username: "app", password: "secret" })));
  await eventually(() => warn.mock.calls).toEqual([[expect.stringContaining("&amfkit:broker:woken")]]);
});

test("the listening connection is opened again, even if the client does not reconnect by itself", async () => {
  const client = await (await server()).connect({ socket: { reconnectStrategy: false } });
  const gateway = gatewayOn(client);
  const stream = await (await subscriberOf(gateway)).stream();
  const listeners = async () => Object.values(await client.pubSubNumSub("amfkit:broker:woken"));
  await eventually(listeners).toEqual([1]);
  await client.sendCommand(["CLIENT", "KILL", "TYPE", "pubsub"]);
  await eventually(listeners).toEqual([1]);
  await gateway.publish("chat", 1);
  expect(await stream.next()).toBe("a: 1");
});

test("a command that the client sends twice publishes once", async () => {
  const client = await (await server()).connect();
  const gateway = gatewayOn(client);
  const ada = await subscriberOf(gateway);
  const send = client.sendCommand.bind(client);
  const twice = vi
    .spyOn(client, "sendCommand")
    .mockImplementation((...args) => send(...args).then(() => send(...args)));
  await expect(gateway.publish("chat", 1)).rejects.toMatchObject(UNAVAILABLE);
  twice.mockRestore();
  expect(await ada.poll()).toEqual(["a: 1"]);
});
