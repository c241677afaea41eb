// What applications that come from BlazeDS or AMFPHP expect of their server.
import { ArrayCollection, classNameOf, decodePacket, encodePacket, RemotingMessage, typed } from "@amfkit/amf";
import { createGateway, createMemorySessionStore, RemotingFault, toRecordSet } from "@amfkit/remoting";
import { describe, expect, test } from "vitest";
import { command, FlexPeer, POLL } from "./flex-peer.ts";
import { ENCODINGS, failureOf, gatewayWith, MOCK_URL, MODES } from "./servers.ts";

describe("a service's session", () => {
  const services = {
    s: (caller) => ({
      login: (name) => caller.login(name).then(() => caller.user),
      logout: caller.logout,
      me: () => caller.user,
      get: caller.session.get,
      set: caller.session.set,
      delete: caller.session.delete,
      setTwo: () => Promise.all([caller.session.set("a", 1), caller.session.set("b", 2)]),
    }),
  };

  test.each(MODES)("starts and ends in ordinary methods, in $encoding, $style", async (mode) => {
    const { client } = gatewayWith({ services });
    const [ada, other] = [client(mode).service("s"), client(mode).service("s")];
    await ada.set("cart", ["lamp"]);
    expect([await ada.me(), await ada.login("ada"), await ada.me(), await other.me()]).toEqual([
      null,
      "ada",
      "ada",
      null,
    ]);
    expect([await ada.get("cart"), await other.get("cart")]).toEqual([["lamp"], null]);
    await ada.logout();
    expect([await ada.me(), await ada.get("cart")]).toEqual([null, null]);
  });

  test("keeps data by name, and never hands it to another user", async () => {
    const ada = gatewayWith({ services }).client().service("s");
    await ada.setTwo();
    await ada.set("__proto__", 3);
    await ada.delete("a");
    for (const _ of [1, 2]) await ada.login("ada");
    const read = () => Promise.all(["a", "b", "__proto__", "constructor"].map((name) => ada.get(name)));
    expect(await read()).toEqual([null, 2, 3, null]);
    await ada.login("bob");
    expect(await read()).toEqual([null, null, null, null]);
  });

  test("has an id that the client did not choose, and a new one after the login", async () => {
    const peer = new FlexPeer(gatewayWith({ services }).gateway);
    const ids = ["A".repeat(64)];
    peer.cookies.set("amfkit_session", ids[0]);
    for (const operation of ["set", "login"]) {
      await peer.call("s", operation, "a", 1);
      ids.push(peer.cookies.get("amfkit_session"));
    }
    expect(new Set(ids).size).toBe(3);
    peer.cookies.set("amfkit_session", ids[1]);
    expect((await peer.call("s", "get", "a")).body).toBe(null);
  });

  test("of a visitor pushes no login out of the memory store", async () => {
    const { client } = gatewayWith({ services, sessions: createMemorySessionStore({ maxSessions: 1 }) });
    const [ada, first, second] = [1, 2, 3].map(() => client().service("s"));
    await ada.login("ada");
    for (const visitor of [first, second]) await visitor.set("a", 1);
    expect([await ada.me(), await first.get("a"), await second.get("a")]).toEqual(["ada", null, 1]);
  });

  test("in a store without data can log in, and is told what the store lacks", async () => {
    const ada = gatewayWith({ services, sessions: new Map() }).client().service("s");
    await ada.login("ada");
    expect(await ada.me()).toBe("ada");
    expect((await failureOf(ada.set("a", 1))).message).toContain("getData and setData");
  });
});

describe("reply headers", () => {
  const s = ({ reply, headers }) => ({
    token: () => headers.token,
    bad() {
      reply.packetHeaders.bad = 1n;
    },
    set(fails) {
      reply.headers.page = 2;
      reply.packetHeaders.RequestPersistentHeader = { name: "token", mustUnderstand: false, data: "t" };
      for (const name of ["x-trace", "content-length", "content-type"]) reply.httpHeaders.set(name, "7");
      for (const name of "abc") reply.httpHeaders.append("set-cookie", `${name}=1`);
      if (fails) throw new RemotingFault("No");
    },
  });

  test.each([false, true])("of all three kinds are sent, if the call fails: %s", async (fails) => {
    const value = [new RemotingMessage({ destination: "s", operation: "set", body: [fails] })];
    const body = encodePacket({ version: 3, headers: [], messages: [{ target: "null", response: "/1", value }] });
    const response = await createGateway({ services: { s } })(new Request(MOCK_URL, { method: "POST", body }));
    const { headers, messages } = decodePacket(await response.arrayBuffer());
    expect([headers[0].name, messages[0].value.headers]).toEqual(["RequestPersistentHeader", { page: 2 }]);
    expect([response.headers.get("x-trace"), response.headers.get("content-type")]).toEqual(["7", "application/x-amf"]);
    expect(response.headers.get("content-length")).not.toBe("7");
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=1", "c=1"]);
  });

  test.each(MODES)("reach the client, and a bad one fails its own call, in $encoding, $style", async (mode) => {
    const service = gatewayWith({ services: { s } })
      .client({ ...mode, batch: true })
      .service("s");
    const [fault] = await Promise.all([failureOf(service.bad()), service.set()]);
    expect([fault.code, await service.token()]).toEqual(["FAULT", "t"]);
  });
});

test("remote credentials reach the service", async () => {
  const client = gatewayWith({ services: { s: (caller) => ({ m: () => caller.remoteCredentials }) } }).client();
  const headers = { DSRemoteCredentials: "Wm/Dqzphdzpi", DSRemoteCredentialsCharset: null };
  expect(await client.invoke("s", "m", [], { headers })).toEqual({ username: "Zoë", password: "aw:b" });
  expect(await client.call("s", "m")).toBe(null);
});

test.each(ENCODINGS)("arrayCollections applies to Flex results and messages, in %s", async (encoding) => {
  const order = () => typed("Order", { lines: [[1]] });
  const { gateway, client } = gatewayWith({
    services: { s: { order } },
    destinations: { chat: {} },
    arrayCollections: true,
  });
  const peer = await FlexPeer.connect(gateway, { encoding });
  await peer.subscribe("a");
  await gateway.publish("chat", order());
  const poll = await peer.send(command(POLL));
  for (const { lines } of [(await peer.call("s", "order")).body, poll.body[0].body]) {
    expect([lines.constructor, lines[0].constructor, lines[0][0]]).toEqual([ArrayCollection, ArrayCollection, 1]);
  }
  const plain = await client({ encoding, style: "plain" }).call("s", "order");
  expect([poll.body.constructor, plain.lines.constructor]).toEqual([Array, Array]);
});

test("a RecordSet has what ActionScript 2 reads", () => {
  const rows = [
    { id: 1, name: "a" },
    { constructor: true, id: 2 },
  ];
  const recordSet = toRecordSet(rows);
  expect(classNameOf(recordSet)).toBe("RecordSet");
  expect(recordSet.serverInfo).toEqual({
    totalCount: 2,
    columnNames: ["id", "name", "constructor"],
    initialData: [
      [1, "a", null],
      [2, null, true],
    ],
    cursor: 1,
    version: 1,
    serviceName: expect.any(String),
    id: null,
  });
  expect(toRecordSet(rows, ["name"]).serverInfo.initialData).toEqual([["a"], [null]]);
  expect(() => toRecordSet([1])).toThrow(TypeError);
});

describe("cors", () => {
  const APP = "https://app.example";
  async function answerTo(method, origin, cors) {
    const headers = { origin, "access-control-request-headers": "content-type,x-key" };
    const response = await createGateway({ services: {}, cors })(new Request(MOCK_URL, { method, headers }));
    const allowed = ["origin", "credentials", "headers"].map((name) =>
      response.headers.get(`access-control-allow-${name}`),
    );
    return [response.status, ...allowed, response.headers.get("vary")];
  }

  test.each([
    ["OPTIONS", APP, undefined, [405, null, null, null, null]],
    ["OPTIONS", APP, { origins: [`${APP}:443/`] }, [204, APP, "true", "content-type,x-key", "Origin"]],
    ["OPTIONS", `${APP}.evil.example`, { origins: [APP] }, [403, null, null, null, "Origin"]],
    ["POST", APP, { origins: [APP] }, [415, APP, "true", null, "Origin"]],
    ["POST", APP, { origins: [APP], credentials: false }, [415, APP, null, null, "Origin"]],
    ["POST", "null", { origins: [APP] }, [415, null, null, null, "Origin"]],
    ["POST", APP, { origins: "*" }, [415, "*", null, null, "Origin"]],
  ])("%s from %s with %j", async (method, origin, cors, expected) => {
    expect(await answerTo(method, origin, cors)).toEqual(expected);
  });

  test.each([
    {},
    { origins: APP },
    { origins: ["null"] },
    { origins: ["app.example"] },
    { origins: [`${APP}/page`] },
    { origins: ["https://*.example"] },
    { origins: ["*"], credentials: true },
  ])("%j is refused", (cors) => expect(() => createGateway({ services: {}, cors })).toThrow(/cors/i));
});

test("a policy file is served only if it is asked for, and holds only domain names", async () => {
  const get = (crossDomain) =>
    createGateway({ services: {}, crossDomain })(new Request("http://127.0.0.1:9/crossdomain.xml"));
  expect((await get(undefined)).status).toBe(405);
  const response = await get({ domains: ["*.example.com"], secure: false });
  expect(response.headers.get("content-type")).toBe("text/x-cross-domain-policy");
  expect(await response.text()).toContain('<allow-access-from domain="*.example.com" secure="false"/>');
  expect(() => get({ domains: ['a"/><allow-access-from domain="*'] })).toThrow(RangeError);
});
