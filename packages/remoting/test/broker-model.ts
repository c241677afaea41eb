// Random logins, expiries, subscriptions, polls, disconnects and publishes, beside a model of what is owed to whom.
import { expect } from "vitest";
import { command, DISCONNECT, LOGOUT, UNSUBSCRIBE } from "./flex-peer.ts";

const USERS = ["ada", "bob"];
const SUBTOPICS = [...USERS, "everyone"];
const STEPS = 500;
const MOST_WAITING = 12;

const mayRead = (user, subtopic) => subtopic === "everyone" || subtopic === user;

/** `cluster(limits, options)` gives two gateways on one broker, as in broker-rules.ts. */
export async function checkAgainstModel(seed, cluster) {
  let state = seed;
  const pick = (items) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return items[(state >>> 16) % items.length];
  };
  const authorize = ({ user, subtopic }) => mayRead(user, subtopic);
  const { one, two, sessions, join } = cluster({ maxQueuedMessages: MOST_WAITING }, { authorize });
  const seen = { messages: 0, notices: 0 };
  let published = 0;

  // A consumer is `isAtRisk` once something has happened that allows the gateway to end it, provided that it says so.
  const apps = [];
  for (const number of [0, 1, 2]) {
    const app = { number, peer: await join(), user: undefined };
    const options = [(name) => ({ path: `/${name}` }), () => ({ namesAll: true }), (name) => ({ path: `/${name}/` })];
    app.channels = ["a", "b"].map((name) => ({
      name,
      peer: app.peer.onChannel(name, options[number](name)),
      consumers: new Map(),
    }));
    apps.push(app);
  }
  const consumersOf = (app) => app.channels.flatMap(({ consumers }) => [...consumers.values()]);
  function become(app, user) {
    app.user = user;
    for (const consumer of consumersOf(app))
      consumer.isAtRisk ||= consumer.user !== undefined && consumer.user !== user;
  }

  const steps = {
    async login(app, { peer }) {
      const user = pick(USERS);
      await peer.login(user);
      become(app, user);
    },
    async logout(app, { peer }) {
      await peer.send(command(LOGOUT));
      become(app, undefined);
      for (const { consumers } of app.channels) consumers.clear();
    },
    expire(app) {
      sessions.delete(app.peer.cookies.get("amfkit_session"));
      become(app, undefined);
    },
    loseCookie(app) {
      app.peer.cookies.delete("amfkit_session");
      become(app, undefined);
    },
    async subscribe(app, { name, peer, consumers }) {
      const [id, subtopic] = [`${app.number}${name}${pick([1, 2, 3])}`, pick(SUBTOPICS)];
      const { faultCode, faultString } = await peer.subscribe(id, { DSSubtopic: subtopic });
      if (!mayRead(app.user, subtopic)) return expect(faultCode).toMatch(/^Client\.Auth/);
      const old = consumers.get(id);
      if (faultCode) {
        expect([faultString, old?.isAtRisk ?? true]).toEqual([expect.stringContaining("missed messages"), true]);
        return consumers.delete(id);
      }
      // A subscription that another login made starts afresh. Any other keeps what waits.
      const owed = old && (old.user === undefined || !old.isAtRisk) ? old.owed : [];
      return consumers.set(id, { subtopic, user: app.user, owed, isAtRisk: false });
    },
    async unsubscribe(_, { peer, consumers }) {
      const id = pick([...consumers.keys(), "unknown"]);
      await peer.send(command(UNSUBSCRIBE, { clientId: id }));
      consumers.delete(id);
    },
    async disconnect(_, { peer, consumers }) {
      await peer.send(command(DISCONNECT, { headers: { DSEndpoint: peer.channel } }));
      consumers.clear();
    },
    async publish() {
      const [subtopic, number] = [pick(SUBTOPICS), ++published];
      await pick([one, two]).publish("chat", `${number} ${subtopic}`, { subtopic });
      for (const { consumers } of apps.flatMap(({ channels }) => channels)) {
        const all = [...consumers.values()];
        for (const consumer of all) if (consumer.subtopic === subtopic) consumer.owed.push(number);
        const isBehind = all.flatMap(({ owed }) => owed).length > MOST_WAITING;
        if (isBehind) for (const consumer of all) consumer.isAtRisk = true;
      }
    },
    async poll(app, { peer, consumers }) {
      const lines = await peer.poll();
      if (typeof lines === "string") {
        const isExplained = lines === "Client.Authentication" ? "some" : "every";
        expect([...consumers.values()][isExplained](({ isAtRisk }) => isAtRisk)).toBe(true);
        if (isExplained === "every") consumers.clear();
        return;
      }
      let newest = 0;
      for (const line of lines) {
        const [id, text, subtopic] = line.split(/:? /);
        const consumer = consumers.get(id);
        if (text === "ended") {
          expect(consumer.isAtRisk).toBe(true);
          consumers.delete(id);
          seen.notices++;
          continue;
        }
        expect(mayRead(app.user, subtopic), `${app.user} was shown "${line}"`).toBe(true);
        expect(Number(text)).toBeGreaterThanOrEqual(newest);
        newest = Number(text);
        expect(newest, `the next message of ${id}`).toBe(consumer.owed.shift());
        seen.messages++;
      }
      for (const [id, { owed }] of consumers) expect(owed, `what ${id} was not told of`).toEqual([]);
    },
  };

  const WEIGHTS = { login: 3, logout: 1, expire: 1, loseCookie: 1, subscribe: 8, unsubscribe: 1, disconnect: 1 };
  const names = Object.entries({ ...WEIGHTS, publish: 12, poll: 8 }).flatMap(([name, n]) => Array(n).fill(name));
  for (let step = 0; step < STEPS; step++) {
    const app = pick(apps);
    const channel = pick(app.channels);
    channel.peer.handler = pick([one, two]);
    await steps[pick(names)](app, channel);
  }
  expect([seen.messages > 30, seen.notices > 0]).toEqual([true, true]);
}
