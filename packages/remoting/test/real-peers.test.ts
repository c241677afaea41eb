// What each real client needs of the gateway's bytes, and real servers of the client's.
import {
  AcknowledgeMessage,
  ArrayCollection,
  ClassRegistry,
  CommandMessage,
  decodePacket,
  ErrorMessage,
  encodePacket,
  typed,
} from "@amfkit/amf";
import { decodeAmfx } from "@amfkit/amfx";
import { createMemorySessionStore } from "@amfkit/remoting";
import { describe, expect, test } from "vitest";
import { FlexPeer } from "./flex-peer.ts";
import { failureOf, gatewayWith, MOCK_URL, MODES, scripted } from "./servers.ts";

const services = { s: ({ user }) => ({ echo: (value) => value, me: () => user }) };

async function replyTo(version, target, value, { headers = {}, ...options } = {}) {
  const body = encodePacket({ version, headers: [], messages: [{ target, response: "/1", value }] });
  const { gateway } = gatewayWith({ services, ...options });
  const bytes = Buffer.from(
    await (await gateway(new Request(MOCK_URL, { method: "POST", body, headers }))).arrayBuffer(),
  );
  return { hex: bytes.toString("hex", 25), value: decodePacket(bytes).messages[0].value };
}

describe("the gateway", () => {
  test("answers AMFX in no namespace", async () => {
    const { gateway } = gatewayWith({ services });
    const body = '<body targetURI="s.echo"><string>a</string></body>';
    const answer = '<body targetURI="/onResult"><string>a</string></body>';
    for (const count of [0, 1, 2]) {
      const request = `<amfx ver="3" xmlns="http://www.macromedia.com/2005/amfx">${body.repeat(count)}</amfx>`;
      const response = await gateway(new Request(MOCK_URL, { method: "POST", body: request }));
      expect(await response.text()).toBe(`<amfx ver="3">${answer.repeat(count)}</amfx>`);
    }
  });

  test("knows Ruffle's messages by their members", async () => {
    const fields = { messageId: "1", headers: {}, destination: "s", body: ["😀"] };
    const [ping, call, publish] = await Promise.all(
      [{ operation: 5 }, { operation: "echo" }, {}].map((more) => replyTo(0, "null", [{ ...fields, ...more }])),
    );
    expect(ping.value).toBeInstanceOf(AcknowledgeMessage);
    expect([ping.value.correlationId, call.value.body]).toEqual(["1", "😀"]);
    expect(call.hex).toContain("f09f9880");
    expect(publish.value.faultString).toContain("publish and subscribe");
    const lookalike = { ...fields, operation: 5 };
    expect((await replyTo(0, "s.echo", [lookalike])).value).toEqual(lookalike);
  });

  test.each(["amf0", "amfx"])("offers Ruffle in %s neither small messages nor a stream", async (encoding) => {
    const { gateway } = gatewayWith({ services, destinations: { chat: {} } });
    const ping = { messageId: "1", operation: 5, headers: { DSId: "nil", DSMessagingVersion: 1 } };
    const [ruffle, flash] = [new FlexPeer(gateway, { encoding }), await FlexPeer.connect(gateway, { encoding })];
    const { headers } = await ruffle.send(ping);
    ruffle.id = headers.DSId;
    expect([Object.keys(headers), (await ruffle.command("open")).status]).toEqual([["DSId"], 400]);
    expect((await flash.send(new CommandMessage(ping))).headers.DSMessagingVersion).toBe(1);
    await (await flash.stream()).cancel();
  });

  test("reads Ruffle's collections as collections, wherever they stand", async () => {
    const asRuffle = (...source) => ({ ...source, filterFunction: null, list: { source }, sort: null, source });
    const inner = asRuffle("a");
    const body = [{ rows: asRuffle(inner, inner), other: { source: [1], list: [] } }];
    const seen = [];
    const call = { messageId: "1", headers: {}, destination: "s", operation: "take", body };
    await replyTo(0, "null", [call], { services: { s: { take: (value) => seen.push(value) } } });
    const collection = ArrayCollection.of("a");
    expect(seen).toStrictEqual([{ rows: ArrayCollection.of(collection, collection), other: body[0].other }]);
    expect(seen[0].rows[0]).toBe(seen[0].rows[1]);
  });

  test("knows Ruffle's AMFX, which has no target and no class names", async () => {
    const names = ["messageId", "headers", "destination", "operation", "body"].map(
      (name) => `<string>${name}</string>`,
    );
    const collection = '<object><traits externalizable="true"/><bytearray>090301060361</bytearray></object>';
    const values = `<string>1</string><object><traits/></object><string>s</string><string>echo</string>`;
    const message = `<object><traits>${names.join("")}</traits>${values}<array length="1">${collection}</array></object>`;
    const warnings = [];
    const { gateway } = gatewayWith({ services, onWarning: ({ code }) => warnings.push(code) });
    const body = `<amfx ver="3"><body>${message}</body></amfx>`;
    const response = await gateway(new Request(MOCK_URL, { method: "POST", body }));
    const reply = await response.text();
    expect(decodeAmfx(reply).messages[0].value.body).toStrictEqual(ArrayCollection.of("a"));
    // Ruffle stops at an externalizable inside another, so it is sent none.
    expect(reply).toContain(
      '<object type="flex.messaging.io.ArrayCollection"><traits><string>source</string></traits>',
    );
    expect(warnings).toEqual(["CLASS_INFERRED"]);
  });

  test("gives the DSId with the fault for a wrong password, since Flex takes it from no later reply", async () => {
    const authenticate = ({ username }) => username === "ada";
    const peer = new FlexPeer(gatewayWith({ services, destinations: { chat: {} }, authenticate }).gateway);
    const { faultCode, headers } = await peer.login("eve");
    peer.id = headers.DSId;
    await peer.login("ada");
    expect([faultCode, (await peer.subscribe("a")).faultString]).toEqual(["Client.Authentication", undefined]);
  });

  test.each([
    ["5a6fc3ab", undefined, "Zoë"],
    ["5a6feb", undefined, "Zoë"],
    ["5a6fc3ab", "ISO-8859-1", "ZoÃ«"],
  ])("reads the name %s with the charset %s as %s", async (hex, DSCredentialsCharset, name) => {
    const peer = new FlexPeer(gatewayWith({ services, authenticate: ({ username }) => username }).gateway);
    const body = Buffer.from(`${hex}3a`, "hex").toString("base64");
    await peer.send(new CommandMessage({ operation: 8, body, headers: { DSCredentialsCharset } }));
    expect((await peer.call("s", "me")).body).toBe(name);
  });

  test("switches every value of version 3 to AMF3, and no collection of version 0", async () => {
    expect((await replyTo(3, "s.echo", ["a"])).hex).toBe("11060361");
    const name = Buffer.from("flex.messaging.io.ArrayCollection").toString("hex");
    const expected = `100021${name}0006736f757263650a0000000105000009`;
    expect((await replyTo(0, "s.echo", [ArrayCollection.of(null)])).hex).toBe(expected);
  });

  test.each([
    ["Java/17.0.15", undefined, "020006eda0bdedb880"],
    ["Mozilla/5.0", undefined, "020004f09f9880"],
    ["PyAMF/0.8", undefined, "020004f09f9880"],
    ["Billing/2", true, "020006eda0bdedb880"],
    ["Java/17.0.15", false, "020004f09f9880"],
  ])("writes an emoji in AMF0 as %s reads it, with surrogatePairs %s", async (agent, surrogatePairs, hex) => {
    expect((await replyTo(0, "s.echo", ["😀"], { headers: { "user-agent": agent }, surrogatePairs })).hex).toBe(hex);
  });

  test.each([
    [{ "user-agent": "Java/17" }, undefined, true],
    [{ origin: "http://a", "x-flash-version": "32" }, undefined, true],
    [{ origin: "http://a" }, undefined, false],
    [{ origin: "http://a" }, false, true],
    [{ "user-agent": "Ruffle/0.6.0" }, undefined, false],
  ])("with the headers %j and amf0Copies %s, shares objects in AMF0: %s", async (given, amf0Copies, isShared) => {
    const [item, headers] = [{}, { ...given, "content-type": "application/x-amf" }];
    const { value } = await replyTo(0, "s.pair", [], {
      services: { s: { pair: () => [item, item] } },
      headers,
      amf0Copies,
    });
    expect([value, value[0] === value[1]]).toEqual([[{}, {}], isShared]);
  });

  test("gives a plain fault BlazeDS's members", async () => {
    const { value } = await replyTo(0, "other.echo", []);
    const message = 'There is no destination "other".';
    expect(value).toMatchObject({ message, code: "Server.Processing", details: null, rootCause: null });
  });
});

describe("the client", () => {
  test.each(MODES)("runs no constructor or setter on its arguments, in $encoding, $style", async (mode) => {
    let made = 0;
    class Ticket {
      #price = 5;
      number = ++made;
      get price() {
        return this.#price;
      }
      set price(price) {
        this.#price = price * 2;
      }
    }
    const registry = new ClassRegistry().register("Ticket", Ticket);
    const { client } = gatewayWith({ services: { s: { show: (ticket) => JSON.stringify(ticket) } } });
    const sender = client({ ...mode, registry, batch: true, packetHeaders: { a: 1 } });
    const calls = [1, 2].map(() => sender.call("s", "show", new Ticket()));
    expect([...(await Promise.all(calls)), made]).toEqual(['{"number":1,"price":5}', '{"number":2,"price":5}', 2]);
  });

  test("keeps AMFX references right across a batch, whatever the length of its texts", async () => {
    const client = gatewayWith({ services }).client({ encoding: "amfx", batch: true, packetHeaders: { h: ["x", {}] } });
    const values = [0, 1, 2].map((n) => {
      const [row, when, long] = [
        typed("Row", { n, empty: "" }),
        new Date(n),
        `<ref id="0"/>é${"x".repeat(n * 70_000)}`,
      ];
      const many = Array.from({ length: n * 4000 }, () => row);
      return [
        new Map([["é", when]]),
        ArrayCollection.of(n),
        Uint8Array.of(n),
        long,
        row,
        many,
        typed("Row", row),
        long,
        when,
      ];
    });
    const results = await Promise.all(values.map((value) => client.call("s", "echo", value)));
    expect(results).toEqual(values);
  });

  test("logs in again after its session has expired, and repeats no call", async () => {
    let [logins, sessions] = [0, createMemorySessionStore()];
    const store = { get: (id) => sessions.get(id), set: (id, user) => sessions.set(id, user), delete() {} };
    const made = [];
    const { client } = gatewayWith({
      services: { s: { pay: (n) => made.push(n) } },
      authenticate: () => ++logins,
      sessions: store,
    });
    const ada = client({ credentials: { username: "ada", password: "pw" } });
    await ada.call("s", "pay", 1);
    sessions = createMemorySessionStore();
    const faults = await Promise.all([2, 3].map((n) => failureOf(ada.call("s", "pay", n))));
    expect(faults.map(({ faultCode }) => faultCode)).toEqual(["Client.Authentication", "Client.Authentication"]);
    await Promise.all([4, 5].map((n) => ada.call("s", "pay", n)));
    await ada.logout();
    for (const n of [6, 7]) await failureOf(ada.call("s", "pay", n));
    expect([made, logins]).toEqual([[1, 4, 5], 2]);
  });

  test("does so with a new DSId if BlazeDS has dropped the old one", async () => {
    const script = [
      new AcknowledgeMessage({ headers: { DSId: "OLD" } }),
      new ErrorMessage({ faultCode: "Client.Authentication" }),
      new ErrorMessage({ faultCode: "Server.Processing.DuplicateSessionDetected" }),
      new AcknowledgeMessage({ headers: { DSId: "NEW" } }),
      new AcknowledgeMessage(),
    ];
    const sent = [];
    const answer = ({ operation, headers }) => sent.push(`${operation} ${headers.DSId}`) && script.shift();
    const { client } = scripted(answer, { credentials: { username: "a", password: "b" } });
    await failureOf(client.call("s", "first"));
    await client.call("s", "second");
    expect(sent).toEqual(["8 nil", "first OLD", "8 OLD", "8 nil", "second NEW"]);
  });

  test.each([
    [[0x09, 0x03, 0x01, 0x04, 0x01], "a bare AMF3 value"],
    [[0x00, 0x40, 0, 0, 0, 0, 0, 0, 0], "a bare AMF0 value"],
    [[0x1f, 0x1e], "2 bytes that hold no text"],
  ])("names the reply %j, which is no packet", async (bytes, text) => {
    const { client } = scripted(() => new Response(Uint8Array.from(bytes)));
    expect(await failureOf(client.ping())).toMatchObject({ code: "NOT_AMF", message: expect.stringContaining(text) });
  });

  test("says that it was the runtime's fetch that gave up before the timeout", async () => {
    const cause = Object.assign(new Error("Headers Timeout Error"), { code: "UND_ERR_HEADERS_TIMEOUT" });
    const { client } = scripted(() => Promise.reject(new TypeError("fetch failed", { cause })), { timeout: 400_000 });
    expect(await failureOf(client.ping())).toMatchObject({
      code: "TIMEOUT",
      message: expect.stringContaining("300 s"),
    });
  });

  test("says why AMFPHP left a call of a batch unanswered", async () => {
    const messages = [{ target: "/2/onStatus", value: { faultString: "boom" } }];
    const { client } = scripted(() => ({ packet: { messages } }), { style: "plain", batch: true });
    const [first, second, third] = await Promise.all([1, 2, 3].map(() => failureOf(client.call("s", "m"))));
    expect(second.faultString).toBe("boom");
    for (const error of [first, third]) {
      expect(error).toMatchObject({
        code: "BAD_REPLY",
        message: expect.stringMatching(/unanswered.*same batch failed/),
      });
      expect(error.cause.faultString).toBe("boom");
    }
  });
});
