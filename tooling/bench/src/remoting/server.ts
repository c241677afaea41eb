// The gateway and a JSON echo on one loopback server, the runtime's own.
import { createGateway } from "@amfkit/remoting";
import { type Handler, serveUntilStdinEnds } from "./serve.ts";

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

serveUntilStdinEnds(handler);
