import { join } from "node:path";
import {
  AcknowledgeMessage,
  ArrayCollection,
  CommandMessage,
  decodePacket,
  encode,
  encodePacket,
  RemotingMessage,
  toSmallMessage,
} from "@amfkit/amf";
import { createGateway, RemotingClient, RemotingFault } from "@amfkit/remoting";
import { describe, expect, test } from "vitest";
import { amfkit, folderWith } from "./run.ts";
import { serve, serveGateway, startProxy } from "./servers.ts";

const packet = (messages, headers = []) => Buffer.from(encodePacket({ version: 3, headers, messages }));
const call = (target, ...value) => packet([{ target, response: "/1", value }]);
const result = (value, headers) => packet([{ target: "/1/onResult", response: "", value }], headers);
const pairs = (headers) => Object.entries(headers).map(([name, value]) => ({ name, value }));
const idOf = (digit) => "00000000-0000-0000-0000-000000000000".replaceAll("0", digit);

/** An entry as a browser writes it, whose request is a character for each byte. */
function entry(sent, received, { url = "http://old.invalid/amf", cookie, setCookie, headers = {}, status = 200 } = {}) {
  const mimeType = "application/x-amf";
  return {
    request: {
      method: "POST",
      url,
      headers: pairs({ ...headers, ...(cookie && { cookie }) }),
      bodySize: sent.length,
      postData: { mimeType, text: sent.toString("latin1") },
    },
    response: {
      status,
      headers: pairs(setCookie ? { "set-cookie": setCookie } : {}),
      content: { mimeType, encoding: "base64", text: received.toString("base64") },
    },
  };
}

function replay(entries, url, ...flags) {
  return amfkit(["replay", "-", url, ...flags], { input: JSON.stringify({ log: { version: "1.2", entries } }) });
}

/** The lines above the table, split at their tabs. */
const findings = ({ stdout }) =>
  stdout
    .split("\n")
    .filter((line) => line.includes("\t"))
    .map((line) => line.split("\t"));

function shop(changes = {}) {
  return createGateway({
    authenticate: ({ username }) => username,
    destinations: { chat: {} },
    services: {
      shop: ({ user }) => ({
        me: () => user,
        list: () => ArrayCollection.from([{ id: 1, price: 19.5, at: 1 }]),
        close: () => Promise.reject(new RemotingFault("Closed", { faultCode: "Shop.Closed" })),
        ...changes,
      }),
    },
  });
}

describe.each([
  ["flex", "amf3"],
  ["flex", "amf0"],
  ["flex", "amfx"],
  ["plain", "amf3"],
  ["plain", "amf0"],
  ["plain", "amfx"],
])("%s calls in %s", (style, encoding) => {
  test("are alike on a like server, each user in their own session, and differ on a changed one", async () => {
    const proxy = await startProxy((await serveGateway(shop())).url);
    const clients = ["ada", "bob"].map(
      (username) => new RemotingClient(proxy.url, { style, encoding, credentials: { username, password: "p" } }),
    );
    for (const operation of ["me", "list", "me", "close"]) {
      for (const client of clients)
        await client.call("shop", operation).catch((error) => expect(error.faultCode).toBe("Shop.Closed"));
    }
    const alike = await amfkit(["replay", proxy.file, (await serveGateway(shop())).url]);
    expect([alike.status, findings(alike), alike.stderr]).toEqual([
      0,
      [],
      expect.stringContaining("This repeats writes"),
    ]);
    expect(alike.stdout).toMatch(
      /^operation +same +different +failed\n.*shop\.close +2 +0 +0\nshop\.list +2 +0 +0\nshop\.me +4 +0 +0\ntotal/s,
    );

    const changed = await serveGateway(
      shop({ list: () => ArrayCollection.from([{ at: 2, id: 1, price: 20 }]), close: () => true }),
    );
    const run = await amfkit(["replay", proxy.file, changed.url, "--ignore", "**.at"]);
    const [price, , fault] = findings(run);
    expect([run.status, findings(run).length]).toEqual([1, 4]);
    expect(price).toEqual([
      "shop.list",
      expect.stringMatching(/^entries\[\d+\]\.response\..*\[0\]\.price$/),
      "19.5",
      "20",
    ]);
    expect(fault.slice(2)).toEqual(["fault Shop.Closed: Closed", "a result"]);
    expect(run.stdout).toMatch(/shop\.list +0 +2 +0\n/);
    expect((await amfkit(["get", proxy.file, price[1]])).stdout).toBe("19.5\n");
  });
});

test.each([
  ["poll", "amf3"],
  ["stream", "amf3"],
  ["poll", "amfx"],
])("repeats subscribing and publishing, but no %s in %s", async (delivery, encoding) => {
  const proxy = await startProxy((await serveGateway(shop())).url);
  const client = new RemotingClient(proxy.url, { delivery, encoding, credentials: { username: "ada", password: "p" } });
  const subscription = await client.subscribe("chat");
  await client.publish("chat", "hello");
  for await (const { body } of subscription) if (body === "hello") break;
  await client.logout();
  await proxy.stop();
  const server = await serveGateway(shop());
  const run = await amfkit(["replay", proxy.file, server.url]);
  expect([run.status, findings(run)]).toEqual([0, []]);
  expect(run.stdout).toMatch(/publish chat +1 .*subscribe chat +1 .*unsubscribe chat +1 /s);
  expect(server.requests.map(({ url }) => url).join()).not.toContain("command=");
  expect(run.stdout).not.toContain("poll");
  for (const command of ["types", "inspect"]) expect((await amfkit([command, proxy.file])).status).toBe(0);
});

test.each([idOf("B"), "short"])(
  "gives a small message the new DSId, ;jsessionid and the clientId %s",
  async (clientId) => {
    const command = (fields) => call("null", toSmallMessage(new CommandMessage({ messageId: idOf("1"), ...fields })));
    const ack = (fields, session) =>
      result(toSmallMessage(new AcknowledgeMessage({ correlationId: idOf("1"), ...fields })), [
        { name: "AppendToGatewayUrl", mustUnderstand: false, value: `;jsessionid=${session}` },
      ]);
    const server = await serve((_, response) =>
      response.end(ack({ clientId, timestamp: 2, headers: { DSId: "new" } }, "two")),
    );
    const recorded = ack({ clientId: idOf("A"), timestamp: 1, headers: { DSId: idOf("D") } }, "one");
    const url = "http://old.invalid/amf;jsessionid=one";
    const run = await replay(
      [
        entry(command({ operation: 0, headers: { DSId: "nil" } }), recorded),
        entry(command({ operation: 2, headers: { DSId: idOf("D") } }), recorded, { url }),
        entry(command({ operation: 1, clientId: idOf("A"), headers: { DSId: idOf("D") } }), recorded, { url }),
      ],
      server.url,
    );
    expect([run.status, run.stderr]).toEqual([0, expect.stringContaining("Not compared: 1 poll")]);
    expect(server.requests.map(({ url }) => url)).toEqual(["/app/amf", "/app/amf;jsessionid=two"]);
    expect(decodePacket(server.requests[1].body).messages[0].value[0]).toMatchObject({
      clientId,
      headers: { DSId: "new" },
    });
    expect(server.requests[1].body.includes("DSC")).toBe(true);
  },
);

test("replaces a DSId from before the recording, and a header that the server asked to have repeated", async () => {
  const persistent = (data) => [
    { name: "RequestPersistentHeader", mustUnderstand: false, value: { name: "Token", data } },
  ];
  const ack = new AcknowledgeMessage({ body: 1 });
  const server = await serve((_, response) => response.end(result(ack, persistent("new"))));
  const messages = [
    { target: "null", response: "/1", value: [new RemotingMessage({ operation: "a", headers: { DSId: idOf("D") } })] },
  ];
  const token = [{ name: "Token", mustUnderstand: false, value: "old" }];
  await replay(
    [entry(packet(messages), result(ack, persistent("old"))), entry(packet(messages, token), result(ack))],
    server.url,
  );
  const [first, second] = server.requests.map(({ body }) => decodePacket(body));
  const { DSId } = first.messages[0].value[0].headers;
  expect(DSId).not.toBe(idOf("D"));
  expect([second.messages[0].value[0].headers, second.headers[0].value]).toEqual([{ DSId }, "new"]);
});

test.each([
  [
    "a cookie that the server gave",
    [{ setCookie: "s=1" }, { setCookie: "s=2" }, { cookie: "s=1" }, { cookie: "s=2" }],
    [1, 2, 1, 2],
  ],
  [
    "a cookie that changes at a login",
    [{ setCookie: "s=1" }, { cookie: "s=1", setCookie: "s=3" }, { setCookie: "s=2" }, { cookie: "s=3" }],
    [1, 1, 2, 1],
  ],
  [
    "sessions from before the recording",
    [
      { cookie: "JSESSIONID=aaaaaaaa; ga=1" },
      { cookie: "JSESSIONID=bbbbbbbb; ga=1" },
      { cookie: "JSESSIONID=aaaaaaaa; ga=2" },
    ],
    [1, 2, 1],
  ],
  [
    "cookies that they share",
    [
      { cookie: "lang=en", setCookie: "PHPSESSID=1\nlb=a" },
      { cookie: "lang=en", setCookie: "PHPSESSID=2\nlb=a" },
      { cookie: "lang=en; lb=a; PHPSESSID=1" },
    ],
    [1, 2, 1],
  ],
  [
    "only a URL",
    [
      { url: "http://old.invalid/amf;jsessionid=a" },
      { url: "http://old.invalid/amf;jsessionid=b" },
      { url: "http://old.invalid/amf;jsessionid=a" },
    ],
    [1, 2, 1],
  ],
  ["a browser's HAR without its cookies", [{}, {}], [1, 1]],
])("tells clients apart with %s", async (_, recorded, sessions) => {
  let count = 0;
  const server = await serve(({ headers }, response) => {
    const session = headers.cookie ?? `new=${++count}`;
    response.setHeader("Set-Cookie", `${session}; HttpOnly`).end(result(session));
  });
  const run = await replay(
    recorded.map((each, at) => entry(call("a.b"), result(`new=${sessions[at]}`), each)),
    server.url,
  );
  expect([run.status, findings(run)]).toEqual([0, []]);
});

test("repeats a browser's request byte for byte, with its own headers and none about the old connection", async () => {
  const server = await serve((_, response) => response.end(result(1)));
  const headers = {
    ":authority": "old.invalid",
    Origin: "http://old.invalid",
    Authorization: "Basic YQ==",
    "X-Key": "old",
  };
  const picture = { request: { method: "GET", url: "http://old.invalid/a.png" }, response: { status: 200 } };
  const entries = [
    picture,
    entry(call("a.b", 1.5, "é"), result(1), { headers }),
    entry(call("a.c"), result(2), { url: "http://other.invalid/" }),
  ];
  expect((await replay(entries, server.url, "-H", "X-Key: new", "--endpoint", "old.invalid")).status).toBe(0);
  expect(server.requests).toMatchObject([
    {
      body: call("a.b", 1.5, "é"),
      headers: { authorization: "Basic YQ==", "x-key": "new", "content-type": "application/x-amf" },
    },
  ]);
  expect(server.requests[0].headers.origin).toBeUndefined();
});

test("pairs the replies of a batch in any order, and fails a call that has none", async () => {
  const replies = (...numbers) =>
    packet(numbers.map((value) => ({ target: `/${value}/onResult`, response: "", value })));
  const server = await serve((_, response) => response.end(replies(2, 1)));
  const batch = packet([1, 2, 3].map((number) => ({ target: `a.m${number}`, response: `/${number}`, value: [] })));
  const run = await replay([entry(batch, replies(1, 2, 3))], server.url);
  expect([run.status, findings(run)]).toEqual([
    1,
    [["a.m3", "entries[0]", "failed: The reply has no answer to this call."]],
  ]);
});

test("counts as failed what cannot be compared, follows no redirect, and goes on", async () => {
  const other = await serve((_, response) => response.end(result(1)));
  const server = await serve(({ body, socket }, response) => {
    const { target } = decodePacket(body).messages[0];
    if (target === "a.moved") response.writeHead(307, { Location: other.url }).end();
    else if (target === "a.page") response.end("<html>\u001b[2JDown</html>");
    else if (target === "a.dropped") socket.destroy();
    else response.end(result(1, [{ name: "ReplaceGatewayUrl", mustUnderstand: false, value: other.url }]));
  });
  const entries = ["a.fine", "a.moved", "a.page", "a.dropped", "a.fine", "a.damaged", "a.omitted"].map((name) =>
    entry(call(name, 1.5), result(1)),
  );
  entries[5].request.postData.text = call("a.damaged", 1.5).toString("utf8");
  entries[6].response.content = {};
  const run = await replay(entries, server.url);
  const reasons = [
    /HTTP 307.*not followed/,
    /The reply cannot be read/,
    /No reply came/,
    /Not sent.*damaged/,
    /recorded reply is not in the HAR/,
  ];
  expect(findings(run).map((line) => line[2])).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  expect([run.status, run.stdout, other.requests]).toEqual([1, expect.stringMatching(/total +2 +0 +5\n$/), []]);
  expect(run.stdout).not.toContain("\u001b");
});

test("takes a small reply and a long one alike, and compares the application's headers", async () => {
  const fields = { correlationId: idOf("1"), headers: { DSId: "a", version: 1 } };
  const server = await serve((_, response) =>
    response.end(result(new AcknowledgeMessage({ ...fields, timestamp: 5, headers: { version: 2 } }))),
  );
  const sent = call("null", new RemotingMessage({ destination: "a", operation: "b", messageId: idOf("1") }));
  const run = await replay([entry(sent, result(toSmallMessage(new AcknowledgeMessage(fields))))], server.url);
  expect(findings(run)).toEqual([["a.b", "entries[0].response.messages[0].value.headers.version", "1", "2"]]);
});

test("compares a recorded HTTP error by its status", async () => {
  const server = await serve(({ body }, response) =>
    body.includes("a.still") ? response.writeHead(500).end("new") : response.end(result(1)),
  );
  const run = await replay(
    ["a.still", "a.mended"].map((name) => entry(call(name), Buffer.from("<html>"), { status: 500 })),
    server.url,
  );
  expect(findings(run)).toEqual([["a.mended", "entries[1].response", "HTTP 500", "a result"]]);
});

test("compares a shared object at a path that is not ignored", async () => {
  const sharing = (order) => result({ debug: order, order });
  const server = await serve((_, response) => response.end(sharing({ total: 2 })));
  const run = await replay([entry(call("a.b"), sharing({ total: 1 }))], server.url, "--ignore", "debug");
  expect(findings(run)).toEqual([["a.b", "entries[0].response.messages[0].value.order.total", "1", "2"]]);
});

test("gives up on a reply that never ends", async () => {
  const server = await serve((_, response) => response.write("\0"));
  const run = await replay([entry(call("a.b"), result(1))], server.url, "--timeout", "0.1");
  expect([run.status, findings(run)[0][2]]).toEqual([1, expect.stringContaining("No reply came within 0.1 s")]);
});

test.each([
  ["rows[*].at", 0],
  ["*.*.a*", 0],
  ["rows", 0],
  ["entries[*].response.messages[0].value.rows[0].at", 0],
  ["messages[*].value.rows", 0],
  ["at", 1],
  ["*.at", 1],
  ["messages", 1],
  ['rows[0]["*"]', 1],
  ["rows[", 2],
  ["", 2],
])("ends with --ignore %j as %i", async (pattern, status) => {
  const server = await serve((_, response) => response.end(result({ rows: [{ at: 2 }] })));
  const run = await replay([entry(call("a.b"), result({ rows: [{ at: 1 }] }))], server.url, "--ignore", pattern);
  expect([run.status, run.stderr.includes("No compared value matched")]).toEqual([status, status === 1]);
});

test("refuses a file with nothing to repeat, since that would prove nothing", async () => {
  const { url } = await serve(() => {});
  expect(await replay([], url)).toMatchObject({ status: 1, stderr: expect.stringContaining("has no remoting call") });
  expect(await amfkit(["replay", "-", url], { input: call("a.b") })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not a HAR"),
  });
});

test("diff takes the same patterns", async () => {
  const version = (at) => encode({ at, rows: [{ at, id: at }], inner: encode({ at, name: "same" }) });
  const folder = folderWith({ a: version(1), b: version(2) });
  const diff = (...flags) => amfkit(["diff", join(folder, "a"), join(folder, "b"), "--exit-code", ...flags]);
  expect(await diff("--ignore", "**.at")).toMatchObject({ status: 1, stdout: "rows[0].id\t1\t2\n" });
  expect(await diff("--ignore", "at", "--ignore", "rows[*]", "--ignore", "inner.at")).toMatchObject({
    status: 0,
    stdout: "",
  });
});
