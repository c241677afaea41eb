// A gateway in front of an old server. The old server here keeps sessions as BlazeDS does, and writes its own bytes.
import {
  AcknowledgeMessage,
  AsyncMessage,
  ClassRegistry,
  CommandMessage,
  decodePacket,
  ErrorMessage,
  encodePacket,
  RemotingMessage,
  typed,
} from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { describe, expect, onTestFinished, test } from "vitest";
import { command, FlexPeer, LOGIN, LOGOUT, MULTI, PING } from "./flex-peer.ts";
import { ENCODINGS, failureOf, gatewayWith, MOCK_URL, MODES, serve } from "./servers.ts";

const OLD_URL = "http://127.0.0.1:9/legacy/messagebroker/amf";

class Secret {
  readExternal(input) {
    this.code = input.readInt();
  }
  writeExternal(output) {
    output.writeInt(7);
  }
}
const OLD_CLASSES = new ClassRegistry().register("legacy.Secret", Secret);

function oldServer(log) {
  const sessions = new Map();
  const requests = [];
  const replies = [];
  function perform(session, service, operation, args) {
    log.push(`old ${operation}`);
    if (operation === "fail") throw new Error("It failed in Java.");
    return { whoAmI: session.user, count: ++session.calls, secret: new Secret() }[operation] ?? [service, ...args];
  }
  function answerFlex(session, { operation, destination, body, headers }) {
    if (headers.DSId !== "nil" && headers.DSId !== session.id) throw new Error("That DSId is another session's.");
    if (typeof operation === "string") return perform(session, destination, operation, body);
    if (operation === LOGOUT) session.user = undefined;
    if (operation !== LOGIN) return null;
    if (!atob(body).endsWith(":pw")) throw Object.assign(new Error("No."), { code: "Client.Authentication" });
    session.user = atob(body).split(":")[0];
    return "success";
  }
  async function fetch(url, init) {
    const body = new Uint8Array(await new Response(init.body).arrayBuffer());
    requests.push({ url, body, headers: Object.fromEntries(init.headers) });
    const known = /JSESSIONID=(\w+)|;jsessionid=(\w+)/
      .exec(`${init.headers.get("cookie")} ${url}`)
      ?.slice(1)
      .join("");
    const key = sessions.has(known) ? known : `S${sessions.size}`;
    if (key !== known) sessions.set(key, { id: crypto.randomUUID().toUpperCase(), calls: 0 });
    const session = sessions.get(key);
    const isXml = body[0] !== 0;
    const packet = (isXml ? decodeAmfx : decodePacket)(body, { registry: OLD_CLASSES });
    const messages = packet.messages.map(({ target, response, value }) => {
      const flex = target === "null" || target === "" ? [value].flat()[0] : undefined;
      const fields = { correlationId: flex?.messageId, headers: { DSId: session.id } };
      try {
        const result = flex ? answerFlex(session, flex) : perform(session, ...target.split("."), value);
        return {
          target: `${response}/onResult`,
          value: flex ? new AcknowledgeMessage({ ...fields, body: result }) : result,
        };
      } catch ({ code = "Legacy.Failure", message }) {
        const fault = { faultCode: code, faultString: message, rootCause: typed("java.lang.Exception", { message }) };
        return { target: `${response}/onStatus`, value: flex ? new ErrorMessage({ ...fields, ...fault }) : fault };
      }
    });
    const headers = key === known ? [] : [{ name: "AppendToGatewayUrl", value: `;jsessionid=${key}` }];
    replies.push(
      (isXml ? encodeAmfx : encodePacket)({ version: packet.version, headers, messages }, { registry: OLD_CLASSES }),
    );
    const cookie = `JSESSIONID=${key}; Path=/legacy; Domain=legacy.example; HttpOnly`;
    return new Response(replies.at(-1), { headers: key === known ? {} : { "set-cookie": cookie } });
  }
  return { fetch, requests, replies, sessions };
}

function inFront(options = {}) {
  const [log, calls] = [[], []];
  const old = oldServer(log);
  const services = {
    shop: ({ user, upstream }) => ({
      ported: () => log.push("new ported") && `new, for ${user}`,
      viaOld: (...args) => upstream.call("shop", ...args),
    }),
  };
  const made = gatewayWith({
    services,
    upstream: { url: OLD_URL, fetch: old.fetch },
    onCall: (call) => calls.push(call),
    ...options,
  });
  onTestFinished(made.gateway.close);
  return { ...made, old, log, calls };
}

async function post(gateway, messages, { url = MOCK_URL, ...init } = {}) {
  const addressed = messages.map(([target, ...value], index) => ({ target, response: `/${index + 1}`, value }));
  const body = encodePacket({ version: 3, headers: [], messages: addressed }, { registry: OLD_CLASSES });
  const response = await gateway(new Request(url, { method: "POST", body, ...init }));
  const bytes = new Uint8Array(await response.arrayBuffer());
  const { messages: replies } = decodePacket(bytes, { registry: OLD_CLASSES });
  return { body, response, bytes, values: replies.map(({ value }) => value) };
}

describe.each(MODES)("in $encoding, $style", (mode) => {
  test("what has no service or operation here is relayed, faults included, and a mixed batch keeps its order", async () => {
    const { client, log, errors } = inFront();
    const ada = client({ ...mode, batch: true });
    const row = typed("Row", { when: new Date(5) });
    const calls = [
      ["stock", "echo", row, row],
      ["shop", "ported"],
      ["shop", "fail"],
      ["stock", "last"],
    ];
    const [first, second, third, fourth] = await Promise.all(
      calls.map((call) => ada.call(...call).catch((error) => error)),
    );
    expect([first, second, fourth]).toEqual([["stock", row, row], "new, for undefined", ["stock"]]);
    expect(third).toMatchObject({ faultCode: "Legacy.Failure", rootCause: { message: "It failed in Java." } });
    expect([log, errors]).toEqual([["old echo", "new ported", "old fail", "old last"], []]);
  });

  test("each user has one session there, which a ported service shares", async () => {
    const { client, old } = inFront();
    const [ada, bob] = [client(mode), client(mode)];
    const counts = [];
    for (const user of [ada, bob, ada]) counts.push(await user.call("stock", "count"));
    counts.push(await ada.call("shop", "viaOld", "count"), await bob.call("shop", "viaOld", "count"));
    expect([counts, old.sessions.size]).toEqual([[1, 1, 2, 3, 2], 2]);
  });
});

test("a request and its reply pass as the same bytes, with a class that only the old server knows", async () => {
  const { gateway, old } = inFront();
  const { body, bytes } = await post(gateway, [["stock.secret"], ["stock.fail"]]);
  expect([old.requests.map((request) => request.body), bytes]).toEqual([[body], old.replies[0]]);
  const { values } = await post(gateway, [["shop.ported"], ["stock.secret"], ["stock.echo", 1], ["shop.ported"]]);
  expect(values).toEqual(["new, for undefined", { code: 7 }, ["stock", 1], "new, for undefined"]);
});

test("the old server's cookie is made to come back here, and ours never goes there", async () => {
  const { gateway, old } = inFront({ cookie: { name: "sid" } });
  const headers = { cookie: `sid=${"A".repeat(64)}; theme=dark; sid_client=1; sid_abilities=0`, "x-sso": "ticket" };
  const { response } = await post(gateway, [["stock.a"], ["shop.ported"], ["stock.b"]], { headers });
  expect(response.headers.getSetCookie()).toEqual(["JSESSIONID=S0; HttpOnly"]);
  expect(old.requests.map((request) => request.headers)).toEqual([
    { cookie: "theme=dark", "x-sso": "ticket" },
    { cookie: "theme=dark; JSESSIONID=S0", "x-sso": "ticket" },
  ]);
});

test.each([
  ["/app/amf;jsessionid=AB12.node1", ";jsessionid=AB12.node1"],
  ["/app/amf?PHPSESSID=a%26b&url=http://127.0.0.1:1/", "?PHPSESSID=a%26b"],
  ["/app/amf;jsessionid=x%2f..%2fadmin", ""],
  ["//127.0.0.1:1/admin", ""],
])("of the URL %s, only a session id reaches the old server", async (path, suffix) => {
  const { gateway, old } = inFront();
  const headers = { "x-forwarded-host": "127.0.0.1:1", "x-original-url": "/admin" };
  await post(gateway, [["stock.a"]], { url: `http://127.0.0.1:9${path}`, headers });
  expect(old.requests).toEqual([{ url: OLD_URL + suffix, headers: {}, body: expect.anything() }]);
});

describe.each(ENCODINGS)("a Flex login in %s", (encoding) => {
  const authenticate = ({ username }) => username !== "eve" && username;
  const usersOf = async (client) => [await client.call("shop", "ported"), await client.call("stock", "whoAmI")];

  test("reaches both sides, and so does the logout", async () => {
    const ada = inFront({ authenticate, authorize: () => true }).client({ encoding });
    await ada.login("ada", "pw");
    expect(await usersOf(ada)).toEqual(["new, for ada", "ada"]);
    await ada.logout();
    expect(await usersOf(ada)).toEqual(["new, for undefined", ["stock"]]);
  });

  test.each([
    ["eve", "pw"],
    ["ada", "wrong"],
  ])("of %s with %s, which one side refuses, counts on neither", async (username, password) => {
    const client = inFront({ authenticate, authorize: () => true }).client({ encoding });
    expect((await failureOf(client.login(username, password))).faultCode).toBe("Client.Authentication");
    expect(await usersOf(client)).toEqual(["new, for undefined", ["stock"]]);
  });
});

test("a handshake that fails here still brings the old server's DSId", async () => {
  const { gateway, old } = inFront({ authenticate: () => false });
  expect((await new FlexPeer(gateway).login("eve")).headers.DSId).toBe(old.sessions.get("S0").id);
});

describe("authorize", () => {
  function guarded() {
    const asked = [];
    const authorize = ({ kind, service, operation, subtopic }) =>
      asked.push([kind, service, subtopic ?? operation].join(" ")) && service !== "admin" && subtopic !== "staff";
    return { ...inFront({ authorize }), asked };
  }

  test.each([
    [["admin.wipe"]],
    [["null", new RemotingMessage({ destination: "admin", operation: "wipe" })]],
    [["null", new RemotingMessage({ destination: "amfphp", source: "admin", operation: "wipe" })]],
    [["null", new RemotingMessage({ destination: "shop", source: "admin", operation: "wipe" })]],
    [["admin.wipe", new CommandMessage({ operation: PING })]],
    [["stock.echo", new RemotingMessage({ destination: "admin", operation: "wipe" }), 1]],
    [["null", new AsyncMessage({ destination: "chat", headers: { DSSubtopic: ["a", "staff"] } })]],
    [["null", command(MULTI, { destination: "chat", headers: { DSAddSub: ["a/*_;_", "staff_;_"] } })]],
  ])("stops whatever some server would read as a forbidden call (%#)", async (message) => {
    const { gateway, old } = guarded();
    expect([(await post(gateway, [message])).values[0].faultCode, old.requests]).toEqual([expect.any(String), []]);
  });

  test("is asked once about an operation that a ported service lacks", async () => {
    const { client, asked } = guarded();
    await client().call("shop", "notYet");
    expect(asked).toEqual(["call shop notYet"]);
  });

  test("is asked with an empty name about a request that cannot be read here, which is relayed whole", async () => {
    const { gateway, old, asked } = guarded();
    const { body, values } = await post(gateway, [["shop.ported"], ["stock.echo", new Secret()]]);
    expect([asked, old.requests[0].body, values]).toEqual([["call  "], body, [["shop"], ["stock", { code: 7 }]]]);
    const strict = inFront({ authorize: ({ service }) => service !== "" });
    const refused = await post(strict.gateway, [["stock.echo", new Secret()]]);
    expect([refused.values[0].faultCode, strict.old.requests]).toEqual(["Client.Authorization", []]);
  });
});

describe("an old server that fails", () => {
  const page = "<html><title>NullPointerException at /srv/app</title></html>";
  test.each([
    ["cannot be reached", () => Promise.reject(new TypeError("connect ECONNREFUSED 127.0.0.1:9"))],
    ["did not answer within 20 ms", () => new Promise(() => {})],
    ["HTTP 500 with an HTML page", () => new Response(page, { status: 500, headers: { "content-type": "text/html" } })],
    ["HTTP 302", () => new Response(null, { status: 302, headers: { location: "http://127.0.0.1:1/" } })],
    ["maxResponseBytes", () => new Response(new Uint8Array(2000))],
  ])("gives the fault '%s', is not asked again, and leaves the ported services in reach", async (text, answer) => {
    const sent = [];
    const fetch = async (_, init) => sent.push(init.redirect) && answer();
    const { client, errors } = inFront({ upstream: { url: OLD_URL, fetch, timeout: 20 }, maxResponseBytes: 1000 });
    const ada = client();
    expect(await ada.call("shop", "ported")).toBe("new, for undefined");
    const fault = await failureOf(ada.call("stock", "pay"));
    expect(fault).toMatchObject({ faultCode: "Server.Processing.Upstream", message: expect.stringContaining(text) });
    expect(fault.message).not.toMatch(/127\.0|srv/);
    // The handshake and the call.
    expect([sent, errors[1].message]).toEqual([["manual", "manual"], expect.stringContaining(OLD_URL)]);
  });
});

describe.each(["poll", "stream"])("messaging by %s", (delivery) => {
  test.each(["amf3", "amfx"])(
    "is relayed in %s if there are no destinations here, until the gateway closes",
    async (encoding) => {
      const old = createGateway({
        services: {},
        destinations: { chat: {} },
        pollWait: 3_600_000,
        cookie: { name: "old" },
      });
      const gateway = createGateway({ services: {}, upstream: { url: await serve(old) } });
      const client = new RemotingClient(await serve(gateway), { delivery, encoding });
      onTestFinished(old.close);
      const subscription = await client.subscribe("chat");
      const first = subscription.next();
      await client.publish("chat", "hello");
      expect((await first).value.body).toBe("hello");
      const end = failureOf(subscription.next());
      gateway.close();
      expect((await end).code).toBe(delivery === "poll" ? "FAULT" : "SUBSCRIPTION_ENDED");
    },
  );

  test("is served here, under the old server's DSId, if there are", async () => {
    const { gateway, client, old } = inFront({ destinations: { chat: {} } });
    const ada = client({ delivery, encoding: "amfx" });
    const subscription = await ada.subscribe("chat");
    await gateway.publish("chat", 1);
    expect([(await subscription.next()).value.body, await ada.call("stock", "count")]).toEqual([1, 1]);
    expect(ada.id).toBe(old.sessions.get("S0").id);
  });
});

test("closing the gateway ends a relayed stream, even if fetch ignores the abort once its reply has begun", async () => {
  let isCancelled = false;
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(Uint8Array.of(0)),
    cancel() {
      isCancelled = true;
    },
  });
  const gateway = createGateway({ services: {}, upstream: { url: OLD_URL, fetch: async () => new Response(body) } });
  const init = { method: "POST", body: new URLSearchParams({ DSId: "ada" }) };
  const reader = (await gateway(new Request(`${MOCK_URL}?command=open&version=1`, init))).body.getReader();
  expect([...(await reader.read()).value]).toEqual([0]);

  const end = reader.read();
  gateway.close();
  expect((await end).done).toBe(true);
  expect(isCancelled).toBe(true);
});

test("a request for the HTTPService proxy is relayed, or gets a fault that names it", async () => {
  const fields = { destination: "DefaultHTTP", method: "GET", url: "http://127.0.0.1:1/", headers: { DSId: "nil" } };
  const message = ["null", typed("flex.messaging.messages.HTTPMessage", fields)];
  const { gateway, calls } = inFront();
  await post(gateway, [message]);
  expect(calls).toMatchObject([{ service: "DefaultHTTP", operation: "GET", relayed: true }]);
  expect((await post(gatewayWith({ services: {} }).gateway, [message])).values[0].faultString).toContain("HTTPService");
});

test("onCall hears of every call with its outcome", async () => {
  const { client, calls } = inFront({ authenticate: () => "ada", authorize: ({ service }) => service !== "admin" });
  const ada = client({ credentials: { username: "ada", password: "pw" }, batch: true });
  const names = ["shop.ported", "stock.echo", "stock.fail", "admin.wipe", "stock.secret"];
  await Promise.allSettled(names.map((name) => ada.call(...name.split("."))));
  const expected = [[false], [true], [true, "Legacy.Failure"], [false, "Client.Authorization"], [true]];
  expect(calls).toEqual(
    expected.map(([relayed, faultCode], index) => {
      const [service, operation] = names[index].split(".");
      return { kind: "call", service, operation, user: "ada", duration: expect.any(Number), relayed, faultCode };
    }),
  );
});

test.each([{}, { url: "ftp://127.0.0.1/" }, { url: OLD_URL, timeout: Number.NaN }])(
  "the upstream %o is refused",
  (upstream) => {
    expect(() => createGateway({ services: {}, upstream })).toThrow();
  },
);
