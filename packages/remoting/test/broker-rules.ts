// What every broker must do. The tests of the Redis broker run these too.
import { createGateway, createMemorySessionStore } from "@amfkit/remoting";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkAgainstModel } from "./broker-model.ts";
import { command, DISCONNECT, FlexPeer, LOGOUT, MULTI, POLL, UNSUBSCRIBE } from "./flex-peer.ts";

const NOT_SUBSCRIBED = "Server.Processing.NotSubscribed";
/** Longer than any test, so that only a notification can end a wait. */
const FOR_EVER = 3_300_000;

/** `share(limits)` gives a function that makes each gateway's view of one new broker. */
export function brokerRules(share) {
  /** Two gateways, and `join()` for a client of the first. `held()` resolves once a poll or a stream waits. */
  function cluster(limits = {}, options = {}) {
    const makeBroker = share(limits);
    const sessions = createMemorySessionStore();
    let onTake = () => {};
    const [one, two] = [1, 2].map(() => {
      const broker = makeBroker();
      const take = broker.queues.take.bind(broker.queues);
      broker.queues.take = (...args) => take(...args).finally(onTake);
      const gateway = createGateway({
        services: {},
        destinations: { chat: { subtopics: true }, news: {} },
        authenticate: ({ username }) => username,
        authorize: () => true,
        heartbeat: FOR_EVER,
        onError: (error) => expect.unreachable(error),
        ...{ broker, sessions, ...options },
      });
      onTestFinished(gateway.close);
      return gateway;
    });
    const held = () =>
      new Promise((resolve) => {
        onTake = resolve;
      });
    const join = async (clientId, headers?) => {
      const peer = await FlexPeer.connect(one);
      if (clientId) expect((await peer.subscribe(clientId, headers)).faultString).toBeUndefined();
      return peer;
    };
    return { one, two, sessions, join, held };
  }
  const multi = (clientId, headers) => command(MULTI, { destination: "chat", clientId, headers });

  describe("queues", () => {
    test("each subscription gets its own copy, in order across destinations and gateways", async () => {
      const { one, two, join } = cluster();
      const [ada, bob] = [await join("a"), await join("b")];
      await ada.subscribe("n", {}, "news");
      await Promise.all([two.publish("chat", 1), two.publish("news", 2), two.publish("chat", 3)]);
      await one.publish("chat", 4);
      ada.handler = two;
      expect(await ada.poll()).toEqual(["a: 1", "n: 2", "a: 3", "a: 4"]);
      expect(await ada.poll()).toEqual([]);
      expect(await bob.poll()).toEqual(["b: 1", "b: 3", "b: 4"]);
    });

    test("a subscription gets nothing from before it, and unsubscribing drops only its own", async () => {
      const { one, join } = cluster();
      const ada = await join("a");
      await one.publish("chat", 1);
      await ada.subscribe("é\u2028'");
      await one.publish("chat", 2);
      await ada.send(command(UNSUBSCRIBE, { clientId: "a" }));
      expect(await ada.poll()).toEqual(["é\u2028': 2"]);
      await ada.send(command(UNSUBSCRIBE, { clientId: "é\u2028'" }));
      expect(await ada.poll()).toBe(NOT_SUBSCRIBED);
    });

    test("topics come and go, and a message that matches several comes once", async () => {
      const { one, join } = cluster();
      const ada = await join();
      await ada.send(multi("m", { DSAddSub: ["a.b_;_", "a.*_;_n > 1", "_;_t = '\n_;_é'"] }));
      await one.publish("chat", "both", { subtopic: "a.b", headers: { n: 2 } });
      await one.publish("chat", "bare", { headers: { t: "\n_;_é" } });
      await ada.send(multi("m", { DSRemSub: ["a.b_;_"] }));
      await one.publish("chat", "neither", { subtopic: "a.b" });
      expect(await ada.poll()).toEqual(["m: both", "m: bare"]);
      await ada.send(multi("m", { DSRemSub: ["a.*_;_n > 1", "_;_t = '\n_;_é'"] }));
      expect(await ada.poll()).toBe(NOT_SUBSCRIBED);
    });

    test("a message to several subtopics comes once, and a topic's maxFrequency is no part of its selector", async () => {
      const { join } = cluster();
      const [ada, bob] = [await join("all", { DSSubtopic: "*" }), await join()];
      await bob.send(multi("m", { DSAddSub: ["a_;_x > 1_;_5", "b_;__;_5"] }));
      await ada.publish("both", { DSSubtopic: ["a", "b"], x: 2 });
      await ada.publish("low", { DSSubtopic: ["c", "a"], x: 1 });
      expect([await ada.poll(), await bob.poll()]).toEqual([["all: both", "all: low"], ["m: both"]]);
    });

    test("a backlog of many topics comes whole and in order, whatever the memory limit", async () => {
      const { one, join } = cluster({}, { maxMemoryBytes: 4 * 1024 * 1024 });
      const ada = await join();
      await ada.send(multi("m", { DSAddSub: ["rare_;_", "usual_;_", "*_;_isMarked"] }));
      const numbers = Array.from({ length: 3000 }, (_, n) => n);
      const optionsFor = (n) => ({ subtopic: n % 100 ? "usual" : "rare", headers: { isMarked: n % 3 === 0 } });
      await Promise.all(numbers.map((n) => one.publish("chat", n, optionsFor(n))));
      const received = [];
      for (let lines = await ada.poll(); lines.length > 0; lines = await ada.poll()) received.push(...lines);
      expect(received).toEqual(numbers.map((n) => `m: ${n}`));
    });

    test("subscribing again replaces the topic and keeps what waits", async () => {
      const { one, join } = cluster();
      const ada = await join("a", { DSSubtopic: "x" });
      await one.publish("chat", 1, { subtopic: "x" });
      await ada.subscribe("a", { DSSubtopic: "y" });
      await one.publish("chat", 2, { subtopic: "x" });
      await one.publish("chat", 3, { subtopic: "y" });
      expect(await ada.poll()).toEqual(["a: 1", "a: 3"]);
    });

    test("another client can neither take nor end a subscription, even with its DSId", async () => {
      const { one, join } = cluster();
      const [ada, eve] = [await join("a"), await join()];
      await one.publish("chat", 1);
      for (const thief of [eve, Object.assign(await join(), { id: ada.id }), new FlexPeer(one, { id: ada.id })]) {
        expect((await thief.subscribe("a")).faultString).toContain("Another client");
        expect(await thief.poll()).toBe(NOT_SUBSCRIBED);
        await thief.sendAll([command(UNSUBSCRIBE, { clientId: "a" }), command(LOGOUT), command(DISCONNECT)]);
        await (await thief.stream()).cancel();
      }
      expect(await ada.poll()).toEqual(["a: 1"]);
    });

    test("a long backlog comes in several replies, which ask for the next poll at once", async () => {
      const { one, join } = cluster();
      const ada = await join("a");
      for (const digit of "123") await one.publish("chat", digit.repeat(300_000));
      const replies = [await ada.send(command(POLL)), await ada.send(command(POLL))];
      expect(replies.map(({ body, headers }) => [body.map((each) => each.body[0]).join(), headers])).toEqual([
        ["1,2", { DSPollWait: 1 }],
        ["3", {}],
      ]);
    });

    test("stats() counts clients, subscriptions and the messages that wait for anyone", async () => {
      const { one, two, join } = cluster();
      const [ada, bob] = [await join("a"), await join("b")];
      await ada.subscribe("n", {}, "news");
      for (const destination of ["chat", "chat", "news"]) await one.publish(destination, 1);
      expect(await two.stats()).toEqual({ clients: 2, subscriptions: 3, waitingMessages: 3 });
      await ada.poll();
      expect(await two.stats()).toEqual({ clients: 2, subscriptions: 3, waitingMessages: 2 });
      await bob.send(command(DISCONNECT));
      expect(await two.stats()).toEqual({ clients: 1, subscriptions: 2, waitingMessages: 0 });
    });

    test("the server ends a subscription, and its client is told once", async () => {
      const { two, join } = cluster();
      const ada = await join("a");
      await ada.subscribe("b");
      await two.publish("chat", 1);
      expect([await two.endSubscription("a"), await two.endSubscription("a")]).toEqual([true, false]);
      expect([await ada.poll(), await ada.poll()]).toEqual([["b: 1", "a: ended"], []]);
    });
  });

  describe("limits", () => {
    test("a client that falls behind is told, and the others lose nothing", async () => {
      const { one, join } = cluster({ maxQueuedMessages: 2 });
      const [slow, quick, quiet] = [await join("s"), await join("q"), await join("z", { DSSubtopic: "z" })];
      await one.publish("chat", "z", { subtopic: "z" });
      for (const number of [1, 2, 3, 4]) {
        await one.publish("chat", number);
        expect(await quick.poll()).toEqual([`q: ${number}`]);
      }
      expect([await slow.poll(), await slow.poll()]).toEqual([["s: ended"], NOT_SUBSCRIBED]);
      expect(await quiet.poll()).toEqual(["z: z"]);
    });

    test("subscribing again does not hide the gap", async () => {
      const { one, join } = cluster({ maxQueuedMessages: 1 });
      const ada = await join("a");
      for (const number of [1, 2]) await one.publish("chat", number);
      expect((await ada.subscribe("a")).faultString).toContain("has missed messages");
      await ada.subscribe("a");
      await one.publish("chat", 3);
      expect(await ada.poll()).toEqual(["a: 3"]);
    });

    test("when all queues are too large, the largest goes, and a shared message counts once", async () => {
      const { one, join } = cluster({ maxQueuedBytes: 35_000 });
      const small = [await join("a"), await join("b"), await join("c"), await join("d")];
      const large = await join("l", { DSSubtopic: "l" });
      const text = "x".repeat(10_000);
      await one.publish("chat", text);
      for (const _ of [1, 2, 3]) await one.publish("chat", text, { subtopic: "l" });
      expect(await large.poll()).toEqual(["l: ended"]);
      for (const peer of small) expect(await peer.poll()).toEqual([expect.stringContaining(text)]);
      // Everything was given back.
      for (const _ of [1, 2, 3]) await one.publish("chat", text);
      expect(await small[0].poll()).toHaveLength(3);
    });

    test("clients and subscriptions are counted, and counted out again", async () => {
      const { join } = cluster({ maxClients: 2, maxSubscriptions: 3, maxSubscriptionsPerClient: 2 });
      const [ada, bob, eve] = [await join("a1"), await join("b1"), await join()];
      const faultOf = async (peer, ...args) => (await peer.subscribe(...args)).faultString;
      expect(await faultOf(eve, "e")).toContain("another client");
      expect((await eve.command("open")).status).toBe(503);
      expect(await faultOf(ada, "a2", { DSSelector: `n = '${"x".repeat(300)}'` })).toContain("too many");
      expect(await faultOf(ada, "a2")).toBeUndefined();
      expect(await faultOf(ada, "a3")).toContain("too many");
      expect(await faultOf(bob, "b2")).toContain("another subscription");
      await ada.send(command(DISCONNECT));
      expect([await faultOf(eve, "a1"), await faultOf(bob, "b2")]).toEqual([undefined, undefined]);
    });
  });

  describe("held connections", () => {
    test("a message on one gateway ends a held poll on the other", async () => {
      const { two, join, held } = cluster({}, { pollWait: FOR_EVER });
      const ada = await join("a");
      const [isHeld, poll] = [held(), ada.poll()];
      await isHeld;
      await two.publish("chat", 1);
      expect(await poll).toEqual(["a: 1"]);
    });

    test("a poll on another gateway takes over, and the last unsubscribe releases it", async () => {
      const { one, two, join, held } = cluster({}, { pollWait: FOR_EVER });
      const ada = await join("a");
      const [isHeld, first] = [held(), ada.poll()];
      await isHeld;
      ada.handler = two;
      const second = ada.poll();
      expect(await first).toBe("no-op");
      expect(await ada.poll()).toBe("no-op");
      ada.handler = one;
      await ada.send(command(UNSUBSCRIBE, { clientId: "a" }));
      expect(await second).toEqual([]);
    });

    test("a stream is fed and closed through another gateway, and its queue stays", async () => {
      const { two, join } = cluster();
      const ada = await join();
      const stream = await ada.stream();
      ada.handler = two;
      await ada.subscribe("a");
      await ada.command("close&streamId=another");
      await two.publish("chat", 1);
      expect(await stream.next()).toBe("a: 1");
      await ada.command(`close&streamId=${stream.opening.body}`);
      await two.publish("chat", 2);
      expect(await stream.next()).toBe("end");
      expect(await ada.poll()).toEqual(["a: 2"]);
    });

    test("a stream that is not read falls behind in the broker, and then says so", async () => {
      const { one, join } = cluster({ maxQueuedMessages: 5 });
      const [slow, quick] = [await join("s"), await join("q")];
      const [stalled, flowing] = [await slow.stream(), await quick.stream()];
      for (let number = 0; number < 10; number++) {
        await one.publish("chat", number);
        expect(await flowing.next()).toBe(`q: ${number}`);
      }
      expect(await stalled.next()).toBe("s: ended");
    });
  });

  describe("logins", () => {
    async function loggedIn(join) {
      const ada = await join();
      await ada.login("ada");
      await ada.subscribe("a");
      return ada;
    }

    test("a logout in another window ends the subscriptions and the stream", async () => {
      const { two, join } = cluster();
      const ada = await loggedIn(join);
      const stream = await ada.stream();
      await new FlexPeer(two, { cookies: new Map(ada.cookies) }).send(command(LOGOUT));
      await two.publish("chat", "secret");
      expect([await stream.next(), await ada.poll()]).toEqual(["end", NOT_SUBSCRIBED]);
    });

    test("so does the session's expiry", async () => {
      const { one, sessions, join } = cluster();
      const ada = await loggedIn(join);
      sessions.delete(ada.cookies.get("amfkit_session"));
      await one.publish("chat", "secret");
      expect(await ada.poll()).toBe(NOT_SUBSCRIBED);
    });

    test("they last through a new login of the same user, and not of another", async () => {
      const { one, join } = cluster();
      const ada = await loggedIn(join);
      await ada.login("ada");
      await one.publish("chat", 1);
      expect(await ada.poll()).toEqual(["a: 1"]);
      await ada.login("bob");
      expect(await ada.poll()).toBe(NOT_SUBSCRIBED);
    });

    test.each([
      ["its expiry", ({ sessions, ada }) => sessions.delete(ada.cookies.get("amfkit_session"))],
      ["the loss of its cookie", ({ ada }) => ada.cookies.delete("amfkit_session")],
    ])("after %s, the next user on that client gets nothing of it", async (_, lose) => {
      const { one, sessions, join } = cluster();
      for (const clientId of ["b", "a"]) {
        const ada = await loggedIn(join);
        await one.publish("chat", "Ada's");
        lose({ sessions, ada });
        await ada.login("bob");
        await one.publish("chat", "Ada's too");
        expect((await ada.subscribe(clientId, { DSSubtopic: "bob" })).faultString).toBeUndefined();
        await one.publish("chat", "Bob's", { subtopic: "bob" });
        expect(await ada.poll()).toEqual(clientId === "a" ? ["a: Bob's"] : ["b: Bob's", "a: ended"]);
        await ada.send(command(LOGOUT));
      }
    });

    test("an open stream carries nothing of one user's once another has logged in on its client", async () => {
      const { one, join } = cluster();
      const ada = await loggedIn(join);
      const stream = await ada.stream();
      ada.cookies.delete("amfkit_session");
      await ada.login("bob");
      await one.publish("chat", "Ada's");
      expect(await stream.next()).toBe("a: ended");
    });

    test("a subscription whose authorize outlasts its login is not read by the next user", async () => {
      const [asked, allowed] = [deferred(), deferred()];
      const authorize = ({ user }) => {
        if (user === "ada") asked.resolve();
        return user !== "ada" || allowed.promise;
      };
      const { one, join } = cluster({}, { authorize });
      const peer = await join();
      await peer.login("ada");
      const subscribing = peer.subscribe("a");
      await asked.promise;
      await peer.login("bob");
      await peer.subscribe("b", { DSSubtopic: "bob" });
      allowed.resolve(true);
      expect((await subscribing).faultCode).toBe("Client.Authentication");
      await one.publish("chat", "Ada's");
      expect(await peer.poll()).toEqual([]);
    });

    test("a request without the login is refused, and takes nothing", async () => {
      const { one, join } = cluster();
      const ada = await loggedIn(join);
      await one.publish("chat", 1);
      const cookies = new Map([...ada.cookies].filter(([name]) => name !== "amfkit_session"));
      const nobody = ada.onChannel(undefined, { cookies });
      expect([await nobody.poll(), (await nobody.command("open")).status]).toEqual(["Client.Authentication", 403]);
      expect(await ada.poll()).toEqual(["a: 1"]);
    });

    test("a login by the Credentials header owns its subscriptions too", async () => {
      const { one, join } = cluster();
      const peer = await join();
      const become = (userid) => peer.packetHeaders.splice(0, 1, { name: "Credentials", value: { userid } });
      become("ada");
      await peer.subscribe("a");
      await one.publish("chat", 1);
      expect(await peer.poll()).toEqual(["a: 1"]);
      await one.publish("chat", 2);
      become("bob");
      expect(await peer.poll()).toEqual(["a: ended"]);
    });
  });

  describe("channels", () => {
    /** Two channels of one application, each with a subscription. */
    async function twoChannels(join, options) {
      const app = await join();
      const [a, b] = ["a", "b"].map((name) => app.onChannel(name, options(name)));
      await a.subscribe("a", { DSSubtopic: "a" });
      await b.subscribe("b", { DSSubtopic: "b" });
      return [a, b];
    }
    const APART = [
      ["their URLs", (name) => ({ path: `/app/${name}` })],
      ["their names", () => ({ namesAll: true })],
    ];

    test.each(APART)("two that are told apart by %s hold a poll each", async (_, options) => {
      const { one, join, held } = cluster({}, { pollWait: FOR_EVER });
      const [a, b] = await twoChannels(join, options);
      const [isHeld, first] = [held(), a.poll()];
      await isHeld;
      const second = b.poll();
      await a.send(command(UNSUBSCRIBE, { clientId: "a" }));
      await one.publish("chat", 1, { subtopic: "b" });
      expect([await first, await second]).toEqual([[], ["b: 1"]]);
    });

    test.each(APART)("one that falls behind leaves the other alone, by %s", async (_, options) => {
      const { one, join } = cluster({ maxQueuedMessages: 2 });
      const [a, b] = await twoChannels(join, options);
      for (const subtopic of "baaa") await one.publish("chat", subtopic, { subtopic });
      expect([await b.poll(), await a.poll()]).toEqual([["b: b"], ["a: ended"]]);
    });

    test("two at one URL, whose polls look alike, are never told to stop polling", async () => {
      const { one, join, held } = cluster({}, { pollWait: FOR_EVER });
      const [a, b] = await twoChannels(join, () => ({}));
      const [isHeld, first] = [held(), a.send(command(POLL))];
      await isHeld;
      expect((await b.send(command(POLL))).headers).toEqual({ DSPollWait: 1000 });
      // Flex would ignore whatever the held poll brought from now on.
      const now = vi.spyOn(Date, "now").mockReturnValue(Date.now());
      onTestFinished(() => now.mockRestore());
      await a.send(command(UNSUBSCRIBE, { clientId: "a" }));
      await one.publish("chat", 1, { subtopic: "b" });
      expect([(await first).body, await a.poll()]).toEqual([null, []]);
      now.mockReturnValue(Date.now() + 1000);
      expect(await b.poll()).toEqual(["b: 1"]);
    });

    test.each([{ path: "/app/calls" }, { namesAll: true }, {}])(
      "a RemoteObject's channel with %j disconnects, and the chat's keeps its queue",
      async (options) => {
        const { one, join } = cluster();
        const chat = (await join()).onChannel("chat");
        await chat.subscribe("c");
        await one.publish("chat", 1);
        await chat.onChannel("calls", options).send(command(DISCONNECT));
        expect(await chat.poll()).toEqual(["c: 1"]);
        await chat.subscribe("d");
        expect(await chat.poll()).toEqual([]);
      },
    );

    test("a channel that disconnects and comes back has none of its old subscriptions", async () => {
      const { one, join } = cluster();
      const chat = (await join()).onChannel("chat");
      for (const clientId of ["old", "same"]) await chat.subscribe(clientId);
      await one.publish("chat", 1);
      await chat.send(command(DISCONNECT));
      await chat.subscribe("same");
      await one.publish("chat", 2);
      expect(await chat.poll()).toEqual(["same: 2", "old: ended"]);
      chat.namesAll = true;
      await chat.send(command(DISCONNECT));
      expect(await chat.poll()).toBe(NOT_SUBSCRIBED);
    });

    test.each([{ path: "/app/poll" }, { namesAll: true }, {}])(
      "a stream leaves a polling channel with %j its messages",
      async (options) => {
        const { one, join } = cluster();
        const streaming = (await join()).onChannel("stream");
        const [polling, stream] = [streaming.onChannel("poll", options), await streaming.stream()];
        await streaming.subscribe("s");
        await polling.subscribe("p");
        await one.publish("chat", 1);
        expect([await stream.next(), await polling.poll()]).toEqual(["s: 1", ["p: 1"]]);
      },
    );

    test("a consumer that fails over to another channel takes its messages along", async () => {
      const { one, join } = cluster();
      const first = (await join()).onChannel("first", { path: "/first" });
      const second = first.onChannel("second", { path: "/second" });
      await first.subscribe("c");
      await one.publish("chat", 1);
      await second.subscribe("c");
      expect([await first.poll(), await second.poll()]).toEqual([NOT_SUBSCRIBED, ["c: 1"]]);
    });
  });

  describe("selectors", () => {
    const likes = (pattern) => Array.from({ length: 999 }, (_, n) => `_;_text LIKE '%${pattern}${n}%'`);

    test.each([
      ["x", ["m: 1"]],
      ["_", ["m: ended"]],
    ])("999 LIKEs with %s cost only their own client", async (pattern, expected) => {
      const { one, join } = cluster();
      const [greedy, modest] = [await join(), await join("s", { DSSelector: "text LIKE '%x_98'" })];
      await greedy.send(multi("m", { DSAddSub: likes(pattern) }));
      await one.publish("chat", 1, { headers: { text: `${"y".repeat(5000)}x998` } });
      expect([await modest.poll(), await greedy.poll()]).toEqual([["s: 1"], expected]);
    });
  });

  test.each([1, 2, 3, 4, 5, 6])("random steps from the seed %i break no promise", (seed) =>
    checkAgainstModel(seed, cluster),
  );
}

function deferred() {
  const result = {};
  result.promise = new Promise((resolve) => Object.assign(result, { resolve }));
  return result;
}
