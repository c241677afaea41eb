import { ArrayCollection, classNameOf, encodePacket, typed } from "@amfkit/amf";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { ENCODINGS, failureOf, listen, MODES, serve, stopTimers } from "./servers.ts";

const echo = { same: (value) => value, add: (a, b) => a + b };
const ONE = encodePacket({ version: 0, headers: [], messages: [{ target: "/1/onResult", response: "", value: 1 }] });

test.each(MODES)("values travel both ways in $encoding, $style", async (mode) => {
  const client = new RemotingClient(await serve(createGateway({ services: { "a.b": echo } })), mode);
  const value = {
    text: "é<😀>",
    when: new Date(5),
    bytes: Uint8Array.of(1),
    rows: ArrayCollection.from([typed("Row", { n: 1.5 })]),
  };
  value.self = value;
  const result = await client.call("a.b", "same", value);
  expect(result).toEqual(value);
  expect(result.self).toBe(result);
  expect(classNameOf(result.rows[0])).toBe("Row");
});

test.each(ENCODINGS)("200 calls are open at once, after one ping, in %s", async (encoding) => {
  let [open, requests, release] = [0, 0, undefined];
  const allOpen = new Promise((resolve) => {
    release = resolve;
  });
  const meet = async (number) => {
    if (++open === 200) release();
    await allOpen;
    return number * 2;
  };
  const gateway = createGateway({ services: { s: { meet } } });
  const url = await serve((request) => ++requests && gateway(request));
  const client = new RemotingClient(url, { encoding, signal: new AbortController().signal });
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  expect(await Promise.all(numbers.map((n) => client.call("s", "meet", n)))).toEqual(numbers.map((n) => n * 2));
  expect(requests).toBe(201);
});

test("the gateway mounts in Hono, and a session lasts over HTTP", async () => {
  const gateway = createGateway({
    services: { me: ({ user }) => ({ name: () => user }) },
    authenticate: ({ username, password }) => password === "pw" && username,
  });
  const app = new Hono().post("/app/amf", (context) => gateway(context.req.raw));
  const client = new RemotingClient(await serve(app.fetch));
  await client.login("ada", "pw");
  expect(await client.call("me", "name")).toBe("ada");
  await client.logout();
  expect((await failureOf(client.call("me", "name"))).faultCode).toBe("Client.Authentication");
});

/** A `fetch` that calls `react` when a reply's headers have come, before its body is read. */
const afterHeaders = (react) => async (url, init) => {
  const response = await fetch(url, init);
  react();
  return response;
};

describe("a dropped connection", () => {
  test.each(["before the reply", "inside the reply"])("%s fails the call, which is not repeated", async (when) => {
    // Only a reused connection tempts fetch to send again, so the server drops the first one that comes back.
    const ports = new Set();
    let [requests, dropped] = [0, undefined];
    const url = await listen((request, response) => {
      request.resume().on("end", () => {
        requests++;
        if (dropped || !ports.has(request.socket.remotePort)) {
          ports.add(request.socket.remotePort);
          return response.end(ONE);
        }
        dropped = request.socket;
        if (when === "before the reply") dropped.destroy();
        else response.writeHead(200, { "content-length": 1000 }).write(ONE);
      });
    });
    const client = new RemotingClient(url, { style: "plain", fetch: afterHeaders(() => dropped?.destroy()) });
    const outcomes = [];
    while (!dropped) outcomes.push(await client.call("s", "pay").catch(({ code }) => code));
    expect(outcomes.at(-1)).toBe("NETWORK");
    expect(requests).toBe(outcomes.length);
    expect(await client.call("s", "again")).toBe(1);
  });

  test("from the client's side leaves the gateway serving", async () => {
    const controller = new AbortController();
    let noticed: Promise<unknown>;
    const s = ({ request }) => ({
      leave() {
        noticed = new Promise((resolve) => request.signal.addEventListener("abort", resolve));
        controller.abort("gone");
        return noticed.then(() => "too late");
      },
    });
    const client = new RemotingClient(await serve(createGateway({ services: { echo, s } })));
    expect(await failureOf(client.invoke("s", "leave", [], { signal: controller.signal }))).toBe("gone");
    await noticed;
    expect(await client.call("echo", "add", 1, 2)).toBe(3);
  });
});

describe("an oversized body", () => {
  test("gets 413, with or without a length, and the gateway goes on", async () => {
    const url = await serve(createGateway({ services: { echo }, maxRequestBytes: 10_000 }));
    const client = new RemotingClient(url);
    expect(await failureOf(client.call("echo", "same", "x".repeat(30_000)))).toMatchObject({
      code: "HTTP_STATUS",
      status: 413,
    });
    const body = new Blob([new Uint8Array(30_000)]).stream().pipeThrough(new TransformStream());
    expect((await fetch(url, { method: "POST", body, duplex: "half" })).status).toBe(413);
    expect(await client.call("echo", "add", 1, 2)).toBe(3);
  });

  test("is not read to its end by the client", async () => {
    const url = await listen((_, response) => {
      const timer = setInterval(() => response.write(new Uint8Array(65_536)), 1);
      response.on("close", () => clearInterval(timer));
      timer.unref?.();
    });
    const client = new RemotingClient(url, { maxResponseBytes: 100_000 });
    expect((await failureOf(client.ping())).code).toBe("LIMIT_EXCEEDED");
  });
});

test("the timeout covers a reply that stalls", async () => {
  const url = await listen((_, response) => response.writeHead(200).write("\0"));
  stopTimers();
  const fetch = afterHeaders(() => vi.advanceTimersByTimeAsync(50));
  expect((await failureOf(new RemotingClient(url, { timeout: 50, fetch }).call("s", "m"))).code).toBe("TIMEOUT");
});

test.each([302, 307])("a %i is reported, and the other origin hears nothing", async (status) => {
  let heard = 0;
  const other = await listen((_, response) => response.end(String(++heard)));
  const url = await listen((_, response) => response.writeHead(status, { location: `${other}?key=secret` }).end());
  const error = await failureOf(
    new RemotingClient(url, { credentials: { username: "a", password: "b" } }).call("s", "m"),
  );
  expect(error).toMatchObject({ code: "REDIRECTED", status, message: expect.stringContaining(`${other}.`) });
  expect(heard).toBe(0);
});
