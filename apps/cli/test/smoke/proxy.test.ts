// Each runtime has its own node:http, signals and fetch.
import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { encodePacket } from "@amfkit/amf";
import { RemotingClient } from "@amfkit/remoting";
import { expect, it } from "vitest";
import { amfkit, isWindows } from "../run.ts";
import { serve, startProxy } from "../servers.ts";

it.skipIf(isWindows)("records a large compressed reply and an open stream, and replays the call", async () => {
  const value = randomBytes(300_000).toString("hex");
  const reply = encodePacket({ version: 3, headers: [], messages: [{ target: "/1/onResult", response: "", value }] });
  const server = await serve(({ url }, response) => {
    if (url.endsWith("?command=open")) response.write("open");
    else response.setHeader("Content-Encoding", "gzip").end(gzipSync(reply));
  });
  const proxy = await startProxy(server.url);
  expect((await new RemotingClient(proxy.url, { style: "plain" }).call("a", "b")) === value).toBe(true);
  const stream = (await fetch(`${proxy.url}?command=open`, { method: "POST" })).body.getReader();
  await stream.read();
  stream.closed.catch(() => {});
  expect(await proxy.stop()).toEqual({ status: 0, stderr: expect.stringContaining("Recorded 2 requests") });
  expect(proxy.har().log.entries.map(({ response }) => response.content.size)).toEqual([reply.length, 4]);
  expect(await amfkit(["replay", proxy.file, server.url])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/a\.b +1 +0 +0/),
  });
});
