// The gateway's streams and plain server-sent events on one loopback server, the runtime's own.
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createGateway } from "@amfkit/remoting";
import { serveUntilStdinEnds } from "./serve.ts";
import { quoteOf } from "./subscribers.ts";

const gateway = createGateway({ services: {}, destinations: { quotes: {} } });
const listeners = new Set<ReadableStreamDefaultController<Uint8Array>>();
const encoder = new TextEncoder();
let published = 0;

/** The least that can be done: one encoding, and no filter, limit or care for a slow reader. */
function sendEvent(body: unknown): void {
  const bytes = encoder.encode(`data: ${JSON.stringify(body)}\n\n`);
  for (const listener of listeners) listener.enqueue(bytes);
}

function openEvents(): Response {
  const start = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    listeners.add(controller);
    controller.enqueue(encoder.encode(": open\n\n"));
  };
  return new Response(new ReadableStream({ start }), { headers: { "content-type": "text/event-stream" } });
}

/** Bytes that are alive after a collection, in the heap and in buffers, and bytes that are resident. */
async function memory(): Promise<[live: number, resident: number]> {
  const { Bun } = globalThis as { Bun?: { gc(isSynchronous: boolean): void } };
  if (!Bun) setFlagsFromString("--expose-gc");
  const collect: () => void = Bun ? () => Bun.gc(true) : runInNewContext("gc");
  // Buffers are freed a while after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    collect();
    await setTimeout(100);
  }
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return [heapUsed + arrayBuffers, rss];
}

serveUntilStdinEnds(async (request) => {
  const { pathname, searchParams } = new URL(request.url);
  if (pathname === "/amf") return gateway(request);
  if (pathname === "/events") return openEvents();
  if (pathname === "/memory") return Response.json(await memory());
  for (let left = Number(searchParams.get("count")); left > 0; left--) {
    const body = quoteOf(published++);
    await (pathname === "/publish" ? gateway.publish("quotes", body) : sendEvent(body));
  }
  return new Response("published");
});
