// The gateway and a JSON echo on one loopback server, the runtime's own. It prints its port, and ends with its stdin.
import { createGateway } from "@amfkit/remoting";
import { serve } from "@hono/node-server";

type Handler = (request: Request) => Promise<Response>;

const gateway = createGateway({ services: { echo: { same: (value: unknown) => value } } });
const handler: Handler = async (request) => {
  if (request.url.endsWith("/json")) return Response.json(await request.json());
  if (request.url.endsWith("/streamed")) return Response.json(JSON.parse(await streamedText(request)));
  return gateway(request);
};

/** Servers have a short cut for json(). A handler that caps its bodies, as the gateway does, has to read the stream. */
async function streamedText({ body }: Request): Promise<string> {
  const reader = (body as ReadableStream<Uint8Array>).getReader();
  const chunks: Uint8Array[] = [];
  for (let step = await reader.read(); !step.done; step = await reader.read()) chunks.push(step.value);
  return Buffer.concat(chunks).toString();
}

const { Bun, Deno } = globalThis as {
  Bun?: { serve(options: object): { port: number } };
  Deno?: { serve(options: object, handler: Handler): { addr: { port: number } } };
};
const address = { hostname: "127.0.0.1", port: 0 };
if (Bun) console.log(String(Bun.serve({ ...address, fetch: handler }).port));
else if (Deno) console.log(String(Deno.serve({ ...address, onListen() {} }, handler).addr.port));
else serve({ ...address, fetch: handler }, ({ port }) => console.log(String(port)));

process.stdin.on("end", () => process.exit()).resume();
