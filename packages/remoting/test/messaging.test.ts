import { EventEmitter, once } from "node:events";
import { AcknowledgeMessage, AsyncMessage, CommandMessage, ErrorMessage } from "@amfkit/amf";
import { expect, test, vi } from "vitest";
import { failureOf, scripted, stopTimers } from "./servers.ts";

const [SUBSCRIBE, UNSUBSCRIBE, POLL, SYNC, PING, INVALIDATE, DISCONNECT] = [0, 1, 2, 4, 5, 10, 12];
const note = (clientId, body) => new AsyncMessage({ clientId, body });
const sync = (...body) => new CommandMessage({ operation: SYNC, body });

/** A broker that answers polls with `polls` in turn, and then holds them. A subscription's id is its destination. */
function broker(polls, options?) {
  const messages = [];
  const arrivals = new EventEmitter();
  const { client, requests } = scripted(
    (message) => {
      messages.push(message);
      arrivals.emit("message");
      if (message.operation === POLL) return polls.shift() ?? new Promise(() => {});
      return new AcknowledgeMessage({ clientId: message.destination });
    },
    { pollInterval: 1, ...options },
  );
  const operations = () => messages.map(({ operation }) => operation);
  const heard = async (operation) => {
    while (!operations().includes(operation)) await once(arrivals, "message");
  };
  return { client, requests, messages, operations, heard };
}

test("a loop polls until messages come, and leaving it unsubscribes", async () => {
  const { client, messages, operations } = broker([new AcknowledgeMessage(), sync(note("chat", 1), note("chat", 2))]);
  const bodies = [];
  for await (const { body } of await client.subscribe("chat", { subtopic: "a.b", selector: "n > 0" })) {
    if (bodies.push(body) === 2) break;
  }
  expect(bodies).toEqual([1, 2]);
  expect(operations()).toEqual([PING, SUBSCRIBE, POLL, POLL, UNSUBSCRIBE]);
  expect(messages[1].headers).toMatchObject({ DSSubtopic: "a.b", DSSelector: "n > 0" });
  expect(messages[4]).toMatchObject({ clientId: "chat", destination: "chat", headers: { DSSubtopic: "a.b" } });
});

test("one poll serves every subscription, and none is sent while nobody waits", async () => {
  const { client, operations } = broker([sync(note("b", "for b"), note("a", "for a"))]);
  const [a, b] = [await client.subscribe("a"), await client.subscribe("b")];
  stopTimers();
  const [first] = await Promise.all([a.next(), vi.advanceTimersByTimeAsync(1)]);
  expect(first.value.body).toBe("for a");
  expect((await b.next()).value.body).toBe("for b");
  await vi.advanceTimersByTimeAsync(1000);
  // A poll that is planned or under way would hold a timer.
  expect(vi.getTimerCount()).toBe(0);
  expect(operations()).toEqual([PING, SUBSCRIBE, SUBSCRIBE, POLL]);
});

test("DSPollWait replaces the interval", async () => {
  const polls = [new AcknowledgeMessage({ headers: { DSPollWait: 1 } }), sync(note("a", 1))];
  const subscription = await broker(polls, { pollInterval: 1e9 }).client.subscribe("a");
  expect((await subscription.next()).value.body).toBe(1);
});

test("publish sends an AsyncMessage", async () => {
  const { client, messages } = broker([]);
  await client.publish("chat", { text: "hi" }, { subtopic: "a", headers: { n: 1 } });
  expect(messages[1]).toBeInstanceOf(AsyncMessage);
  expect(messages[1]).toMatchObject({ destination: "chat", body: { text: "hi" }, headers: { DSSubtopic: "a", n: 1 } });
});

test.each([
  [new ErrorMessage({ faultCode: "Server.Processing.NotSubscribed" }), "FAULT"],
  [new Response("", { status: 502 }), "HTTP_STATUS"],
  [sync(new CommandMessage({ clientId: "a", operation: INVALIDATE })), "SUBSCRIPTION_ENDED"],
])("a failed poll ends the iteration with its error (%#)", async (reply, code) => {
  const { client, operations } = broker([reply]);
  const subscription = await client.subscribe("a");
  expect((await failureOf(subscription.next())).code).toBe(code);
  expect((await subscription.next()).done).toBe(true);
  expect(operations().filter((operation) => operation === POLL)).toHaveLength(1);
});

test("a signal ends a held poll", async () => {
  const { client, requests, operations, heard } = broker([]);
  const controller = new AbortController();
  const next = failureOf((await client.subscribe("a", { signal: controller.signal })).next());
  await heard(POLL);
  controller.abort("stop");
  expect(await next).toBe("stop");
  expect(requests[2].signal.aborted).toBe(true);
  await heard(UNSUBSCRIBE);
  expect(operations()).toEqual([PING, SUBSCRIBE, POLL, UNSUBSCRIBE]);
});

test("disconnect ends the loops and tells the server", async () => {
  const { client, operations } = broker([]);
  const next = (await client.subscribe("a")).next();
  await client.disconnect();
  expect((await next).done).toBe(true);
  await client.ping();
  expect(operations()).toEqual([PING, SUBSCRIBE, DISCONNECT, PING]);
});
