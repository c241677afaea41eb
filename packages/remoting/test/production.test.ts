// What a gateway offers a team that runs it: reports, inherited operations, destinations and values of its own.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ENCODINGS, failureOf, gatewayWith } from "./servers.ts";

test("onCall hears of unknown calls, results that cannot be sent, subscriptions and messages", async () => {
  const calls = [];
  const { client } = gatewayWith({
    services: { s: { huge: () => 1n } },
    destinations: { chat: {} },
    onCall: ({ kind, service, operation, faultCode }) => calls.push([kind, service, operation, faultCode]),
  });
  const ada = client();
  for (const name of ["other.a", "s.b", "s.huge"]) await failureOf(ada.call(...name.split(".")));
  await ada.subscribe("chat");
  await ada.publish("chat", 1);
  expect(calls).toEqual([
    ["call", "other", "a", "Server.Processing"],
    ["call", "s", "b", "Server.ResourceUnavailable"],
    ["call", "s", "huge", "Server.Processing"],
    ["subscribe", "chat", "subscribe", undefined],
    ["publish", "chat", "publish", undefined],
  ]);
});

test("onCall gives the time that a call took, and an exception in it fails no call", async () => {
  let time = 0;
  const spies = [
    vi.spyOn(performance, "now").mockImplementation(() => time),
    vi.spyOn(console, "error").mockReturnValue(),
  ];
  onTestFinished(() => void spies.map((spy) => spy.mockRestore()));
  const onCall = vi.fn(() => Promise.reject(new Error("The log is full.")));
  const { client } = gatewayWith({ services: { s: { slow: () => (time += 250) } }, onCall });
  expect(await client().call("s", "slow")).toBe(250);
  expect(onCall.mock.calls).toMatchObject([[{ duration: 250 }]]);
});

describe("an inherited method", () => {
  class Store {
    find() {
      return this.table;
    }
    _connect() {}
  }
  class Orders extends Store {
    table = "orders";
    log = () => "not an operation";
  }
  const services = { orders: new Orders() };

  test("gets a fault that names the option", async () => {
    expect((await failureOf(gatewayWith({ services }).client().call("orders", "find"))).message).toContain(
      "inheritedOperations",
    );
  });

  test("is an operation with that option, which opens nothing else", async () => {
    const client = gatewayWith({ services, inheritedOperations: true }).client();
    expect(await client.call("orders", "find")).toBe("orders");
    for (const name of ["_connect", "log", "constructor", "toString", "__proto__"]) {
      expect((await failureOf(client.call("orders", name))).message).toMatch(/has no operation "\w+"\.$/);
    }
  });
});

test("a destination can appear and go at run time", async () => {
  const rooms = new Map();
  const { gateway, client } = gatewayWith({ services: {}, destinations: (name) => rooms.get(name) });
  const ada = client();
  expect((await failureOf(ada.subscribe("lobby"))).message).toContain("no messaging destination");
  rooms.set("lobby", { subtopics: true });
  const subscription = await ada.subscribe("lobby", { subtopic: "a" });
  await gateway.publish("lobby", 1, { subtopic: "a" });
  expect((await subscription.next()).value.body).toBe(1);
  rooms.clear();
  expect((await failureOf(gateway.publish("lobby", 2))).message).toContain("no messaging destination");
});

test.each(ENCODINGS)("a replacer in %s is asked about arguments, results and published messages", async (encoding) => {
  // It would ruin a Flex message, if it were asked about one.
  const replacer = (value) => `${value}L`;
  const { gateway, client } = gatewayWith({
    services: { s: { pair: (a) => [a, 2n] } },
    destinations: { chat: {} },
    replacer,
  });
  const ada = client({ encoding, replacer });
  const subscription = await ada.subscribe("chat");
  await gateway.publish("chat", { id: 3n });
  expect([await ada.call("s", "pair", 1n), (await subscription.next()).value.body]).toEqual([
    ["1L", "2L"],
    { id: "3L" },
  ]);
});
