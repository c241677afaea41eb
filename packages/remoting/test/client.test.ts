import { EventEmitter, once } from "node:events";
import { AcknowledgeMessage, ErrorMessage } from "@amfkit/amf";
import { RemotingClient, RemotingError, RemotingFault } from "@amfkit/remoting";
import { describe, expect, test } from "vitest";
import { failureOf, gatewayWith, MOCK_URL, MODES, scripted } from "./servers.ts";

const PLAIN = { style: "plain" };
const ack = (fields?) => new AcknowledgeMessage(fields);
const reply = (target, value) => ({ packet: { messages: [{ target, response: "", value }] } });
const header = (name, value) => ({ packet: { headers: [{ name, mustUnderstand: true, value }] } });
const sent = (requests) => requests.map(({ packet }) => packet.messages[0].value[0]);

describe("requests", () => {
  test("a plain call is Flash's packet", async () => {
    const { client, requests } = scripted(() => 3, { ...PLAIN, encoding: "amf0" });
    expect(await client.call("S", "m", true)).toBe(3);
    const hex = "0000 0000 0001 0003532e6d 00022f31 00000007 0a00000001 0101";
    expect(Buffer.from(requests[0].body).toString("hex")).toBe(hex.replaceAll(" ", ""));
    expect(requests[0].headers.get("content-type")).toBe("application/x-amf");
  });

  test("a Flex call follows a ping and carries its DSId", async () => {
    const { client, requests } = scripted(() => ack({ headers: { DSId: "ID" }, body: 3 }), { channel: "my-amf" });
    expect(await client.invoke("d", "op", [1], { source: "Cls", headers: { trace: 1 } })).toBe(3);
    expect(sent(requests)).toMatchObject([
      { operation: 5, headers: { DSId: "nil", DSMessagingVersion: 1 } },
      {
        destination: "d",
        operation: "op",
        source: "Cls",
        body: [1],
        headers: { DSId: "ID", DSEndpoint: "my-amf", trace: 1 },
      },
    ]);
    expect(client.id).toBe("ID");
  });

  test("credentials log in instead of the ping", async () => {
    const { client, requests } = scripted(() => ack(), { credentials: { username: "é", password: "a:b" } });
    await client.call("d", "op");
    expect(sent(requests)[0]).toMatchObject({
      operation: 8,
      body: "w6k6YTpi",
      headers: { DSCredentialsCharset: "UTF-8" },
    });
  });

  test("a lost session fails its call, and the next call pings again", async () => {
    const stale = new ErrorMessage({ faultCode: "Server.Processing.DuplicateSessionDetected" });
    const { client, requests } = scripted(({ operation }) =>
      operation === "a" ? stale : ack({ headers: { DSId: "ID" } }),
    );
    expect(await failureOf(client.call("d", "a"))).toBeInstanceOf(RemotingFault);
    await client.call("d", "b");
    expect(sent(requests).map(({ operation, headers }) => `${operation} ${headers.DSId}`)).toEqual([
      "5 nil",
      "a ID",
      "5 nil",
      "b ID",
    ]);
  });

  test.each(MODES)("arguments are sent as they were at the call, in $encoding, $style", async (mode) => {
    const client = gatewayWith({ services: { s: { id: (row) => row.id } } }).client({ ...mode, batch: true });
    const row = {};
    expect(await Promise.all([1, 2].map((id) => client.call("s", "id", Object.assign(row, { id }))))).toEqual([1, 2]);
  });

  test("a service object makes calls, but not when it is awaited or printed", async () => {
    const { client, requests } = scripted((first) => first + 1, PLAIN);
    const service = await client.service("calc");
    expect(`${service}${JSON.stringify(service)}`).toBe("[object Object]{}");
    expect(await service.next(1)).toBe(2);
    expect(requests.map(({ packet }) => packet.messages[0].target)).toEqual(["calc.next"]);
  });

  test.each([{ encoding: "json" }, { style: "rest" }, { timeout: Number.NaN }, { maxResponseBytes: -1 }])(
    "the option %o is refused",
    (options) => expect(() => new RemotingClient(MOCK_URL, options)).toThrow(RangeError),
  );
});

describe("batches", () => {
  test.each(MODES)("each call has its own outcome, in $encoding, $style", async (mode) => {
    const [ran, urls] = [[], new Set()];
    const s = ({ request }) => ({ run: (word) => urls.add(request) && ran.push(word) && { word } });
    const client = gatewayWith({ services: { s } }).client({ ...mode, batch: true, packetHeaders: { word: "a" } });
    const controller = new AbortController();
    const calls = [
      client.call("s", "run", "a"),
      client.call("s", "missing"),
      client.call("s", "run", 1n),
      client.invoke("s", "run", ["dropped"], { signal: controller.signal }),
      client.call("s", "run", "b"),
    ];
    controller.abort({ code: "mine" });
    const outcomes = (await Promise.allSettled(calls)).map(({ value, reason }) => value?.word ?? reason.code);
    expect(outcomes).toEqual(["a", "FAULT", "BAD_REQUEST", "mine", "b"]);
    expect([ran, urls.size]).toEqual([["a", "b"], 1]);
  });

  test("replies are matched by number, and a missing one is an error", async () => {
    const messages = [
      { target: "/3/onResult", value: "c" },
      { target: "/1/onDebugEvents", value: "noise" },
      { target: "1/onResult", value: "a" },
    ];
    const { client } = scripted(() => ({ packet: { messages } }), { ...PLAIN, batch: true });
    const outcomes = await Promise.allSettled([1, 2, 3].map(() => client.call("s", "m")));
    expect(outcomes.map(({ value, reason }) => value ?? reason.code)).toEqual(["a", "BAD_REPLY", "c"]);
  });

  test("a long run of calls is split", async () => {
    const requests = new Set();
    const client = gatewayWith({ services: { s: ({ request }) => ({ m: () => requests.add(request).size }) } }).client({
      batch: true,
    });
    await Promise.all(Array.from({ length: 250 }, () => client.call("s", "m")));
    expect(requests.size).toBe(3);
  });
});

describe("failures", () => {
  test.each([
    [new ErrorMessage({ faultCode: "C", faultString: "text", faultDetail: "more" }), ["C", "text", "more"]],
    [{ code: 42, description: "text", details: "more" }, ["42", "text", "more"]],
    [-123, ["Server.Processing", "-123", undefined]],
    [{ faultString: {} }, ["Server.Processing", "The server reported a fault without a description.", undefined]],
  ])("the status %o is a fault", async (value, expected) => {
    const fault = await failureOf(scripted(() => reply("/1/onStatus", value), PLAIN).client.call("s", "m"));
    expect(fault).toBeInstanceOf(RemotingError);
    expect([fault.faultCode, fault.message, fault.faultDetail]).toEqual(expected);
    expect(fault.reply).toEqual(value);
  });

  test.each([
    ["<!DOCTYPE html><title>Sign in</title>", 200, "NOT_AMF", 'an HTML page "Sign in"'],
    ["<br /><b>Fatal error</b>: \x1b[2J", 200, "NOT_AMF", '"Fatal error : [2J"'],
    ["", 200, "NOT_AMF", "an empty body"],
    ["<html><title>Down</title></html>", 503, "HTTP_STATUS", "HTTP 503"],
    ["\0\x03\0\0\0\x01", 200, "BAD_REPLY", "ends early"],
    ['<amfx ver="3"><body>', 200, "BAD_REPLY", "line 1"],
  ])("%j with status %i is %s", async (body, status, code, text) => {
    const error = await failureOf(scripted(() => new Response(body, { status })).client.call("s", "m"));
    expect(error).toMatchObject({ code, message: expect.stringContaining(text) });
    expect(error).not.toBeInstanceOf(RemotingFault);
  });

  test("a plain answer to a Flex message points at the style", async () => {
    expect((await failureOf(scripted(() => "hi").client.call("s", "m"))).message).toContain('"plain"');
  });

  test("an aborted signal sends nothing", async () => {
    const { client, requests } = scripted(() => ack());
    expect(await failureOf(client.invoke("s", "m", [], { signal: AbortSignal.abort("no") }))).toBe("no");
    expect(requests).toEqual([]);
  });

  test("a shared handshake ends only when its last caller gives up", async () => {
    const server = new EventEmitter();
    const { client, requests } = scripted(() => new Promise(() => server.emit("ping")));
    const controller = new AbortController();
    const patient = failureOf(client.invoke("s", "m", [], { signal: controller.signal }));
    await once(server, "ping");
    expect((await failureOf(client.invoke("s", "m", [], { timeout: 5 }))).code).toBe("TIMEOUT");
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
    controller.abort();
    expect((await patient).name).toBe("AbortError");
    expect(requests[0].signal.aborted).toBe(true);
  });
});

describe("what the server asks to be remembered", () => {
  async function thirdRequestAfter(answer, options?) {
    const { client, requests } = scripted(() => answer, { ...PLAIN, ...options });
    for (let call = 0; call < 3; call++) await client.call("s", "m");
    return requests[2];
  }

  test.each([
    ["AppendToGatewayUrl", ";jsessionid=1", `${MOCK_URL};jsessionid=1`],
    ["AppendToGatewayUrl", "?PHPSESSID=1", `${MOCK_URL}?PHPSESSID=1`],
    ["AppendToGatewayUrl", "@127.0.0.1:10/", `${MOCK_URL}@127.0.0.1:10/`],
    ["ReplaceGatewayUrl", "/v2/amf", "http://127.0.0.1:9/v2/amf"],
  ])("%s %s", async (name, value, url) => expect((await thirdRequestAfter(header(name, value))).url).toBe(url));

  test.each([
    "http://127.0.0.1:10/amf",
    "//127.0.0.2:9/",
    "https://127.0.0.1:9/",
    "blob:http://127.0.0.1:9/x",
    "http://a:b@127.0.0.1:9/",
    7,
  ])("ReplaceGatewayUrl %s is ignored", async (value) => {
    const codes = new Set();
    const request = await thirdRequestAfter(header("ReplaceGatewayUrl", value), {
      onWarning: ({ code }) => codes.add(code),
    });
    expect([request.url, ...codes]).toEqual([MOCK_URL, "GATEWAY_URL_IGNORED"]);
  });

  test("a persistent header", async () => {
    const request = await thirdRequestAfter(header("RequestPersistentHeader", { name: "token", data: 7 }));
    expect(request.packet.headers).toEqual([{ name: "token", mustUnderstand: false, value: 7 }]);
  });

  test("cookies, by path and expiry, beside the caller's", async () => {
    const cookies = [
      "a=%41; Path=/",
      "b=2",
      "c=3; Path=/other",
      "d=4; Max-Age=0",
      "e=5; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
    ];
    const init = { headers: cookies.map((cookie) => ["set-cookie", cookie]) };
    const request = await thirdRequestAfter({ packet: {}, init }, { httpHeaders: { cookie: "a=old; mine=1" } });
    expect(request.headers.get("cookie")).toBe("b=2; a=%41; mine=1");
  });

  test("a URL's password becomes a header, and errors repeat neither it nor the query", async () => {
    let authorization = "";
    const fetch = (url, { headers }) => {
      authorization = headers.get("authorization");
      return Promise.reject(new TypeError(`no route to ${url}`));
    };
    const error = await failureOf(new RemotingClient("http://a:s%40@127.0.0.1:9/amf?key=k", { fetch }).ping());
    expect(authorization).toBe(`Basic ${btoa("a:s@")}`);
    expect(error.message).toBe("The request to http://127.0.0.1:9/amf failed: no route to http://127.0.0.1:9/amf");
  });
});
