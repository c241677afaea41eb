// Gateways in processes of their own, behind a balancer that gives each request to the next.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { RemotingClient } from "@amfkit/remoting";
import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "./redis-server.ts";

const SCRIPT = fileURLToPath(new URL("../src/gateway.ts", import.meta.url));
const UNAVAILABLE = { faultCode: "Server.Processing.Unavailable", faultString: expect.stringContaining("Redis") };
const redis = await startRedis();

async function startCluster() {
  const prefix = `${randomUUID()}:`;
  const gateways = [];
  async function add() {
    const child = spawn(process.execPath, [SCRIPT, redis.url, prefix], { stdio: ["pipe", "pipe", "inherit"] });
    onTestFinished(() => void child.kill());
    const port = Number(String(await once(child.stdout, "data")));
    gateways.push({ child, url: `http://127.0.0.1:${port}/amf`, requests: 0 });
  }
  async function killOne() {
    const { child, requests } = gateways.shift();
    child.kill("SIGKILL");
    await once(child, "exit");
    return requests;
  }
  function client(username, options?) {
    let turn = 0;
    const balance = (url, init) => {
      const gateway = gateways[turn++ % gateways.length];
      gateway.requests++;
      return fetch(gateway.url + new URL(url).search, init);
    };
    const credentials = { username, password: "pw" };
    return new RemotingClient(gateways[0].url, { fetch: balance, credentials, timeout: 120_000, ...options });
  }
  await Promise.all([add(), add()]);
  return { add, killOne, client };
}

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

test("every message arrives once and in order, although both gateways are killed between polls", async () => {
  const { add, killOne, client } = await startCluster();
  const publisher = client("bob");
  const subscriptions = await Promise.all(
    ["amf3", "amfx"].map((encoding) => client("ada", { encoding }).subscribe("chat")),
  );
  const received = [[], []];
  const publish = async (numbers) => {
    for (const number of numbers) await publisher.publish("chat", number);
  };
  const receiveUpTo = (last) =>
    Promise.all(
      subscriptions.map(async (subscription, index) => {
        while (received[index].at(-1) !== last) received[index].push((await subscription.next()).value.body);
      }),
    );

  await Promise.all([receiveUpTo(49), publish(range(0, 50))]);
  await publish(range(50, 100));
  expect(await killOne()).toBeGreaterThan(50);
  await Promise.all([receiveUpTo(149), publish(range(100, 150))]);
  await publish(range(150, 200));
  await killOne();
  await add();
  await Promise.all([receiveUpTo(249), publish(range(200, 250))]);
  expect(received).toEqual([range(0, 250), range(0, 250)]);
});

test("while Redis is down calls get a clear fault, and they recover after it", async () => {
  const { client } = await startCluster();
  const [ada, bob] = [client("ada"), client("bob")];
  const waiting = await ada.subscribe("chat");
  await bob.publish("chat", "before");
  const [polled, streamed] = await Promise.all(
    ["poll", "stream"].map((delivery) => client("eve", { delivery }).subscribe("chat")),
  );
  const outcomes = Promise.allSettled([polled.next(), streamed.next()]);

  await redis.stop();
  for (const _ of ["one gateway", "the other"]) {
    await expect(bob.call("account", "name")).rejects.toMatchObject(UNAVAILABLE);
  }
  await expect(bob.publish("chat", "during")).rejects.toMatchObject(UNAVAILABLE);
  await expect(client("new").ping()).rejects.toMatchObject(UNAVAILABLE);
  expect(await outcomes).toMatchObject([{ reason: UNAVAILABLE }, { reason: { code: "SUBSCRIPTION_ENDED" } }]);

  await redis.start();
  const fromBoth = () => Promise.all([1, 2].map(() => bob.call("account", "name")));
  await expect.poll(fromBoth, { timeout: 60_000 }).toEqual(["bob", "bob"]);
  const fresh = await client("eve", { delivery: "stream" }).subscribe("chat");
  await bob.publish("chat", "after");
  const steps = [await waiting.next(), await waiting.next(), await fresh.next()];
  expect(steps.map(({ value }) => value.body)).toEqual(["before", "after", "after"]);
});
