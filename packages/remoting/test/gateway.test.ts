import { CommandMessage, decodePacket, ErrorMessage, encodePacket, RemotingMessage } from "@amfkit/amf";
import { decodeAmfx, XmlEncoder } from "@amfkit/amfx";
import { createGateway, RemotingFault } from "@amfkit/remoting";
import { describe, expect, test } from "vitest";
import { failureOf, gatewayWith, MOCK_URL, MODES } from "./servers.ts";

const echo = { same: (value) => value, count: (...args) => args.length, nothing() {} };
const post = (body, headers?) => new Request(MOCK_URL, { method: "POST", body, headers, duplex: "half" });
const packetOf = (...values) =>
  encodePacket({
    version: 3,
    headers: [],
    messages: values.map((value, index) => ({ target: "null", response: `/${index + 1}`, value })),
  });
const repliesTo = async (gateway, ...values) =>
  decodePacket(await (await gateway(post(packetOf(...values)))).arrayBuffer()).messages;
const throwing = (error) => ({ s: { m: () => Promise.reject(error) } });

describe("operations", () => {
  class Base {
    inherited() {}
  }
  class Counter extends Base {
    #count = 0;
    helper = () => {};
    next() {
      return ++this.#count;
    }
    _hidden() {}
    get getter() {
      throw new Error("ran");
    }
  }
  const { client, errors } = gatewayWith({
    services: { counter: new Counter(), plain: { ...echo, data: 1, toString: () => "" } },
  });

  test("a method runs on its instance, and a void one gives null", async () => {
    expect(await client().call("counter", "next")).toBe(1);
    expect(await client().call("plain", "nothing")).toBe(null);
  });

  test.each([
    "constructor",
    "toString",
    "__proto__",
    "valueOf",
    "inherited",
    "helper",
    "_hidden",
    "getter",
    "data",
    "",
  ])("%j is not an operation", async (name) => {
    for (const service of ["counter", "plain"]) {
      expect((await failureOf(client().call(service, name))).faultCode).toBe("Server.ResourceUnavailable");
    }
    expect(errors).toEqual([]);
  });

  test.each(["constructor", "__proto__", "plain.same"])("%j is not a destination", async (name) => {
    expect((await failureOf(client({ style: "plain" }).call(name, "call"))).message).toContain("no destination");
  });

  test("a Flex message's source names the service if its destination does not", async () => {
    expect(await client().invoke("amfphp", "same", [1], { source: "plain" })).toBe(1);
  });

  test("a service is told who calls", async () => {
    const who = ({ service, operation, headers, request }) => ({
      am: () => [service, operation, headers.a, headers.b, request.url],
    });
    const caller = gatewayWith({ services: { who } }).client({ packetHeaders: { a: 1 } });
    expect(await caller.invoke("who", "am", [], { headers: { b: 2 } })).toEqual(["who", "am", 1, 2, MOCK_URL]);
  });
});

describe("faults", () => {
  test.each(MODES)("a deliberate fault arrives whole in $encoding, $style", async (mode) => {
    const details = { faultCode: "Shop.SoldOut", faultDetail: "lamp", extendedData: { left: 0 } };
    const { client, errors } = gatewayWith({ services: throwing(new RemotingFault("Sold out", details)) });
    expect(await failureOf(client(mode).call("s", "m"))).toMatchObject({ ...details, faultString: "Sold out" });
    expect(errors).toEqual([]);
  });

  const upstream = Object.defineProperty(new RemotingFault("boom", { faultDetail: "secret" }), "reply", { value: 1 });
  test.each([
    [new Error("boom\n    at secret.js:1", { cause: "secret" }), {}, "boom"],
    [upstream, {}, "boom"],
    [new Error("secret"), { maskErrors: true }, "The server failed to process the call."],
    [Object.assign(new Error("open /secret"), { errno: -2 }), {}, "The server failed to process the call."],
    ["secret", {}, "The server failed to process the call."],
  ])("an exception leaks no stack (%#)", async (error, options, text) => {
    const { client, errors } = gatewayWith({ services: throwing(error), ...options });
    const fault = await failureOf(client().call("s", "m"));
    expect(fault.faultString).toBe(text);
    expect(JSON.stringify(fault.reply)).not.toMatch(/secret|\.ts/);
    expect(errors).toEqual([error]);
  });

  test.each(MODES)("a result that cannot be written fails alone in $encoding, $style", async (mode) => {
    const client = gatewayWith({ services: { echo, s: { big: () => 1n } } }).client({ ...mode, batch: true });
    const [bad, good] = await Promise.all([failureOf(client.call("s", "big")), client.call("echo", "same", 1)]);
    expect([bad.message, good]).toEqual([expect.stringContaining("BigInt"), 1]);
  });

  test("a result is fixed before the next call of its batch runs", async () => {
    const list = [];
    const client = gatewayWith({ services: { s: { add: () => list.push(0) && list } } }).client({ batch: true });
    expect(await Promise.all([client.call("s", "add"), client.call("s", "add")])).toEqual([[0], [0, 0]]);
  });

  test("once the reply is full, further calls are not made", async () => {
    let made = 0;
    const services = { s: { m: () => ++made && "x".repeat(2000) } };
    const client = gatewayWith({ services, maxResponseBytes: 3000 }).client({ batch: true });
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => client.call("s", "m")));
    expect([made, ...outcomes.map(({ status }) => status)]).toEqual([2, "fulfilled", "rejected", "rejected"]);
  });

  test("publish and subscribe get a clear fault", async () => {
    const client = gatewayWith({ services: {} }).client();
    for (const attempt of [() => client.subscribe("chat"), () => client.publish("chat", 1)]) {
      expect((await failureOf(attempt())).message).toContain("publish and subscribe are not supported");
    }
  });

  test("members of the wrong type give faults, and are not repeated", async () => {
    const { gateway, errors } = gatewayWith({ services: { echo } });
    const odd = { messageId: {}, clientId: [1], headers: null };
    const replies = await repliesTo(
      gateway,
      new RemotingMessage({ ...odd, destination: ["echo"], operation: "same" }),
      new RemotingMessage({ ...odd, destination: "echo", operation: ["same"] }),
      new RemotingMessage({ ...odd, destination: "echo", operation: "count", body: Array(200_000).fill(0) }),
      new CommandMessage({ ...odd, operation: "5" }),
      new CommandMessage({ ...odd, operation: 8, body: {} }),
      new ErrorMessage(),
    );
    expect(replies.map(({ target }) => target)).toEqual([1, 2, 3, 4, 5, 6].map((n) => `/${n}/onStatus`));
    for (const { value } of replies) expect(value).toMatchObject({ correlationId: null, clientId: expect.any(String) });
    expect(errors).toEqual([]);
  });

  test("characters that XML cannot carry do not spoil an AMFX fault", async () => {
    const response = await gatewayWith({ services: {} }).gateway(
      post('<amfx><body targetURI="&#0;.m" responseURI="&#0;"/></amfx>'),
    );
    expect(decodeAmfx(await response.text()).messages[0].target).toBe("/onStatus");
  });
});

describe("HTTP", () => {
  const { gateway } = gatewayWith({ services: { echo }, maxRequestBytes: 1000, maxMessages: 2 });

  test.each([
    [405, () => new Request(MOCK_URL)],
    [400, () => post("")],
    [400, () => post(packetOf([]).subarray(0, 9))],
    [400, () => post("<!DOCTYPE x><amfx/>")],
    [400, () => post(new ReadableStream({ pull: (controller) => controller.error(new Error("dropped")) }))],
    [413, () => post(packetOf([], [], []))],
    [415, () => post(packetOf([]), { origin: "null", "content-type": "text/plain" })],
    [415, () => post(packetOf([]), { origin: "null" })],
    [200, () => post(packetOf([]), { origin: "null", "content-type": "application/x-amf" })],
  ])("status %i (%#)", async (status, request) => expect((await gateway(request())).status).toBe(status));

  test.each([
    ["AMF", () => packetOf([{}, {}, {}])],
    ["AMFX", () => `<amfx ver="3"><body><array length="3">${"<bytearray/>".repeat(3)}</array></body></amfx>`],
  ])("an %s request with more than maxObjects objects is refused", async (_, body) => {
    const statusWith = async (maxObjects) =>
      (await gatewayWith({ services: { echo }, maxObjects }).gateway(post(body()))).status;
    expect([await statusWith(3), await statusWith(4)]).toEqual([413, 200]);
  });

  test("an endless body is cut off at the limit", async () => {
    let pulls = 0;
    const body = new ReadableStream({ pull: (controller) => ++pulls && controller.enqueue(new Uint8Array(100)) });
    expect((await gateway(post(body))).status).toBe(413);
    expect(pulls).toBeLessThan(20);
  });

  test.each([
    ["text/xml", false],
    ["application/xml", true],
  ])("a reply to %s has references: %s", async (type, hasReferences) => {
    const messageId = XmlEncoder.generateFlexUID(7);
    const message = { destination: "echo", operation: "same", body: [["a", "a"]], headers: [], messageId };
    const response = await gateway(post(new XmlEncoder().encodeAmfxRemotingPacket(message), { "content-type": type }));
    const text = await response.text();
    expect(text.includes(" id=")).toBe(hasReferences);
    expect(decodeAmfx(text).messages).toMatchObject([
      { target: "/onResult", value: { correlationId: messageId, body: ["a", "a"] } },
    ]);
  });

  test.each([
    {},
    { services: { s: null } },
    { services: {}, maxRequestBytes: Number.NaN },
    { services: {}, cookie: { name: "a;b" } },
  ])("the options %o are refused at once", (options) => expect(() => createGateway(options)).toThrow());
});
