import { randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { createGateway, RemotingClient } from "@amfkit/remoting";
import { har as validate } from "har-validator";
import { expect, test } from "vitest";
import { amfkit, folderWith, isWindows } from "./run.ts";
import { serve, serveGateway, startProxy } from "./servers.ts";

async function post(url, body, options = {}) {
  const [response] = await once(httpRequest(url, { method: "POST", agent: false, ...options }).end(body), "response");
  return response;
}

const bytesOf = ({ text }) => Buffer.from(text, "base64");

test("records calls in a HAR that a validator, types and inspect accept, even after a kill", async () => {
  const server = await serveGateway(createGateway({ services: { shop: { find: (name) => ({ name, price: 19.5 }) } } }));
  const proxy = await startProxy(server.url);
  await validate(proxy.har());
  for (const encoding of ["amf0", "amf3", "amfx"]) {
    const client = new RemotingClient(proxy.url, { encoding });
    expect(await client.call("shop", "find", "é")).toEqual({ name: "é", price: 19.5 });
  }
  const { stderr } = await proxy.stop("SIGKILL");
  expect(stderr).toMatch(
    /passwords and session cookies, so only its owner can read it.*Listening on http:\/\/127\.0\.0\.1:/s,
  );
  if (!isWindows) expect(statSync(proxy.file).mode & 0o777).toBe(0o600);
  await validate(proxy.har());
  expect(proxy.har().log.entries.map(({ request }) => bytesOf(request.postData))).toEqual(
    server.requests.map(({ body }) => body),
  );
  expect(await amfkit(["types", proxy.file])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("price: number"),
  });
  expect(await amfkit(["inspect", proxy.file])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("shop.find"),
  });
});

test.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["br", brotliCompressSync],
  ["unknown", (bytes) => bytes],
])("passes cookies, ;jsessionid and a %s reply untouched, and records the plain body", async (coding, compress) => {
  const plain = randomBytes(1000);
  const headers = ["Set-Cookie", "a=1; Path=/app", "Set-Cookie", "b=2", "Content-Encoding", coding];
  const server = await serve((_, response) => response.writeHead(201, "Made", headers).end(compress(plain)));
  const proxy = await startProxy(server.url);
  const path = "/app/amf;jsessionid=x.1?q=[a|b]";
  const reply = await post(proxy.url, plain, { path, headers: { Cookie: "a=0", "X-Key": "k" } });
  expect([reply.statusCode, reply.statusMessage, reply.rawHeaders.slice(0, 6)]).toEqual([201, "Made", headers]);
  expect(await buffer(reply)).toEqual(compress(plain));
  expect(server.requests).toMatchObject([
    { url: path, body: plain, headers: { cookie: "a=0", "x-key": "k", host: new URL(server.url).host } },
  ]);
  await validate(proxy.har());
  expect(bytesOf(proxy.har().log.entries[0].response.content)).toEqual(plain);
});

test("passes each piece of a stream at once, and answers others while a poll is held", async () => {
  const held = {};
  const polls = new EventEmitter();
  const isPolled = once(polls, "held");
  const server = await serve(({ body }, response) => {
    held[body] = response;
    if (`${body}` === "stream") response.flushHeaders();
    else polls.emit("held");
  });
  const proxy = await startProxy(server.url);
  const poll = post(proxy.url, "poll");
  await isPolled;
  const stream = await post(proxy.url, "stream");
  for (const piece of ["one", "two"]) {
    held.stream.write(piece);
    expect(String(await once(stream, "data"))).toBe(piece);
  }
  held.poll.end("news");
  expect(String(await buffer(await poll))).toBe("news");
  stream.destroy();
  await once(held.stream, "close");
});

test.skipIf(isWindows)("records an open stream as far as it came when Ctrl-C stops it", async () => {
  const server = await serve((_, response) => response.write("so far"));
  const proxy = await startProxy(server.url);
  await once(
    (await post(proxy.url, "open")).on("error", () => {}),
    "data",
  );
  expect(await proxy.stop()).toEqual({ status: 0, stderr: expect.stringContaining("Recorded 1 request in") });
  await validate(proxy.har());
  const { response } = proxy.har().log.entries[0];
  expect([String(bytesOf(response.content)), response._error]).toEqual(["so far", expect.stringContaining("stopped")]);
});

test("keeps bodies that are larger than its heap intact, and leaves no other file", async () => {
  const server = await serve(({ body }, response) => response.end(body));
  const proxy = await startProxy(server.url, { NODE_OPTIONS: "--max-old-space-size=24" });
  const bodies = [randomBytes(30_000_001), randomBytes(786_432), randomBytes(1)];
  for (const body of bodies) expect((await buffer(await post(proxy.url, body))).equals(body)).toBe(true);
  const { entries } = proxy.har().log;
  const areIntact = entries.map(
    ({ request, response, _unfinished }, at) =>
      !_unfinished && [request.postData, response.content].every((each) => bytesOf(each).equals(bodies[at])),
  );
  expect(areIntact).toEqual([true, true, true]);
  expect(readdirSync(dirname(proxy.file))).toEqual(["day.har"]);
});

test("sends nothing to another origin, whatever a request or a redirect names", async () => {
  const other = await serve((_, response) => response.end());
  const { host } = new URL(other.url);
  const server = await serve((_, response) => response.writeHead(307, { Location: other.url }).end());
  const proxy = await startProxy(server.url);
  const statuses = [];
  for (const options of [
    { path: other.url },
    { path: `//${host}/x` },
    { headers: { Host: host } },
    { path: "/;jsessionid=1?a" },
  ]) {
    const reply = await post(proxy.url, "", options);
    await buffer(reply);
    statuses.push(reply.statusCode);
  }
  expect(statuses).toEqual([400, 307, 307, 307]);
  expect(server.requests.map(({ url }) => url)).toEqual([`//${host}/x`, "/app/amf", "/app/amf;jsessionid=1?a"]);
  expect(other.requests).toEqual([]);
});

test("answers 502 for a server that hangs up, and does not pass off half a reply as whole", async () => {
  const server = await serve(({ body, socket }, response) =>
    `${body}` === "half" ? response.write("ha", () => socket.destroy()) : socket.destroy(),
  );
  const proxy = await startProxy(server.url);
  const reply = await post(proxy.url, "none");
  expect([reply.statusCode, String(await buffer(reply))]).toEqual([502, expect.stringContaining("no whole reply")]);
  await expect(post(proxy.url, "half").then(buffer)).rejects.toThrow();
  await validate(proxy.har());
  expect(proxy.har().log.entries.map(({ response }) => [response.status, "_error" in response])).toEqual([
    [0, true],
    [200, true],
  ]);
});

test("refuses an existing file, a port in use and a URL that is no HTTP", async () => {
  const { url } = await serve(() => {});
  const cwd = folderWith({ "old.har": "kept" });
  const run = (...args) => amfkit(["proxy", ...args], { cwd });
  expect(await run(url, "--record", "old.har")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("never replaced"),
  });
  expect(await run(url, "--record", "new.har", "--port", new URL(url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
  expect(await run("localhost:8400", "--record", "new.har")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("http://"),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, "old.har"), "utf8")]).toEqual([["old.har"], "kept"]);
});
