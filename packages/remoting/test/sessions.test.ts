import { CommandMessage, decodePacket, encodePacket, RemotingMessage } from "@amfkit/amf";
import { createMemorySessionStore } from "@amfkit/remoting";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failureOf, gatewayWith, MOCK_URL, MODES } from "./servers.ts";

const services = { me: ({ user, headers }) => ({ name: () => user ?? "nobody", headers: () => Object.keys(headers) }) };
const authenticate = async ({ username, password }) => password === "pä:ss" && username;
const login = (name, password = "pä:ss") => new CommandMessage({ operation: 8, body: btoa(`${name}:${password}`) });
const logout = new CommandMessage({ operation: 9 });
const whoAmI = (headers = {}) => new RemotingMessage({ destination: "me", operation: "name", headers });

/** Sends messages with a chosen cookie, as no well-behaved client would. */
function wire(options?) {
  const { gateway } = gatewayWith({ services, authenticate, authorize: () => true, ...options });
  return async (values, cookie = "", headers = {}) => {
    const messages = values.map((value, index) => ({ target: "null", response: `/${index}`, value: [value] }));
    const body = encodePacket({ version: 3, headers: [], messages });
    const response = await gateway(new Request(MOCK_URL, { method: "POST", body, headers: { cookie, ...headers } }));
    const replies = decodePacket(await response.arrayBuffer()).messages.map(({ value }) => value);
    const setCookie = response.headers.get("set-cookie");
    return {
      replies,
      bodies: replies.map((each) => each.faultCode ?? each.body),
      setCookie,
      cookie: setCookie?.split(";")[0],
    };
  };
}

function mapStore(map = new Map()) {
  return {
    map,
    get: async (id) => map.get(id),
    set: async (id, user) => map.set(id, user),
    delete: async (id) => map.delete(id),
  };
}

test.each(MODES)("with a hook, calls need a login, in $encoding, $style", async (mode) => {
  const { client } = gatewayWith({ services, authenticate });
  const [ada, other] = [client(mode), client(mode)];
  await ada.login("Åda", "pä:ss");
  expect(await ada.call("me", "name")).toBe("Åda");
  expect(await ada.call("me", "headers")).not.toContain("Credentials");
  expect((await failureOf(other.call("me", "name"))).message).toBe("Login required.");
  await ada.logout();
  expect((await failureOf(ada.call("me", "name"))).faultCode).toBe("Client.Authentication");
  const wrong = client({ ...mode, credentials: { username: "Åda", password: "no" } });
  expect((await failureOf(wrong.call("me", "name"))).message).toBe("Invalid login.");
});

test("authorize sees the service that will run, and only true allows it", async () => {
  const authorize = ({ service, user }) => (service === "me" ? user === "root" || "no" : true);
  const { client } = gatewayWith({ services, authenticate, authorize });
  const as = (username) =>
    client({ credentials: { username, password: "pä:ss" } }).invoke("open", "name", [], { source: "me" });
  expect(await as("root")).toBe("root");
  expect((await failureOf(as("ada"))).faultCode).toBe("Client.Authorization");
});

test("a hook's exception is not shown", async () => {
  const { client, errors } = gatewayWith({ services, authenticate: () => Promise.reject(new Error("ldap is down")) });
  expect((await failureOf(client().login("a", "b"))).message).not.toContain("ldap");
  expect(errors).toHaveLength(1);
});

test("a login belongs to its cookie, and not to its DSId", async () => {
  const send = wire();
  const { replies, cookie, setCookie } = await send([login("ada")]);
  expect(setCookie).toMatch(/^amfkit_session=[0-9A-F]{64}; HttpOnly; SameSite=Lax$/);
  expect((await send([whoAmI(replies[0].headers)])).bodies).toEqual(["nobody"]);
  expect((await send([whoAmI()], `a=b; ${cookie}`)).bodies).toEqual(["ada"]);
});

test("a login gets a new id, and the old one dies", async () => {
  const send = wire();
  const chosen = `amfkit_session=${"A".repeat(64)}`;
  const first = await send([login("ada")], chosen);
  const second = await send([login("bob")], first.cookie);
  const names = [chosen, first.cookie, second.cookie].map(async (cookie) => (await send([whoAmI()], cookie)).bodies[0]);
  expect(await Promise.all(names)).toEqual(["nobody", "nobody", "bob"]);
  expect((await send([logout], second.cookie)).setCookie).toContain("Max-Age=0");
  expect((await send([whoAmI()], second.cookie)).bodies).toEqual(["nobody"]);
});

test("messages run in order, and a request gets one try at a password", async () => {
  const sessions = mapStore();
  const send = wire({ sessions });
  expect((await send([whoAmI(), login("ada"), whoAmI(), logout, whoAmI()])).bodies).toEqual([
    "nobody",
    "success",
    "ada",
    "success",
    "nobody",
  ]);
  expect((await send([login("ada", "no"), login("ada")])).bodies).toEqual([
    "Client.Authentication",
    "Client.Authentication",
  ]);
  expect(sessions.map.size).toBe(0);
});

test("the cookie is Secure behind HTTPS", async () => {
  expect((await wire()([login("ada")], "", { "x-forwarded-proto": "https" })).setCookie).toContain("Secure");
});

test("gateways that share a store share logins, and it hears of nothing else", async () => {
  const sessions = mapStore();
  const get = vi.spyOn(sessions, "get");
  const [one, two] = [wire({ sessions }), wire({ sessions })];
  expect((await one([new CommandMessage({ operation: 5 }), whoAmI()], "amfkit_session=../x")).setCookie).toBe(null);
  expect([sessions.map.size, get.mock.calls]).toEqual([0, []]);
  expect((await two([whoAmI()], (await one([login("ada")])).cookie)).bodies).toEqual(["ada"]);
});

describe("the memory store", () => {
  test("drops the session that has been idle longest", () => {
    const store = createMemorySessionStore({ maxSessions: 2 });
    store.set("a", 1);
    store.set("b", 2);
    store.get("a");
    store.set("c", 3);
    expect(["a", "b", "c"].map(store.get)).toEqual([1, undefined, 3]);
  });

  test("ends a session that is idle or old", () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(0);
    onTestFinished(() => now.mockRestore());
    const store = createMemorySessionStore({ idleTimeout: 10, lifetime: 25 });
    store.set("busy", 1);
    store.set("idle", 2);
    const at = (time, id) => now.mockReturnValue(time) && store.get(id);
    expect([at(9, "busy"), at(10, "idle"), at(18, "busy"), at(25, "busy")]).toEqual([1, undefined, 1, undefined]);
  });
});
