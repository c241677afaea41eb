import { createGateway, createMemoryBroker } from "@amfkit/remoting";
import { expect, onTestFinished, test, vi } from "vitest";
import { brokerRules } from "./broker-rules.ts";
import { FlexPeer } from "./flex-peer.ts";

brokerRules((limits) => {
  const broker = createMemoryBroker(limits);
  return () => broker;
});

test("a client that stops polling expires, and makes room", async () => {
  const now = vi.spyOn(Date, "now").mockReturnValue(0);
  onTestFinished(() => now.mockRestore());
  const broker = createMemoryBroker({ idleTimeout: 100, maxClients: 2 });
  const gateway = createGateway({ services: {}, destinations: { chat: {} }, broker });
  const [busy, idle, late] = await Promise.all([1, 2, 3].map(() => FlexPeer.connect(gateway)));
  await busy.subscribe("busy");
  await idle.subscribe("idle");
  now.mockReturnValue(99);
  await busy.poll();
  expect((await late.subscribe("late")).faultString).toContain("another client");
  now.mockReturnValue(100);
  expect((await late.subscribe("idle")).faultString).toBeUndefined();
  expect([await busy.poll(), await idle.poll()]).toEqual([[], "Server.Processing.NotSubscribed"]);
});

test.each([{ maxClients: 0 }, { idleTimeout: Number.NaN }])("the limit %o is refused", (limits) => {
  expect(() => createMemoryBroker(limits)).toThrow(RangeError);
});
