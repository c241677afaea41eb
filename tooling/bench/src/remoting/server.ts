// The gateway and its rivals, on loopback servers in one process. Prints the ports as JSON, and ends with its stdin.
import { once } from "node:events";
import { Agent, createServer, type RequestListener, request } from "node:http";
import type { AddressInfo } from "node:net";
import { decodePacket, encodePacket } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import { createNodeHandler } from "@amfkit/remoting/node";
import { getRequestListener } from "@hono/node-server";

async function listen(listener: RequestListener): Promise<number> {
  const server = createServer({ keepAliveTimeout: 600_000 }, listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return (server.address() as AddressInfo).port;
}

function echo(convert: (body: Buffer) => Uint8Array): RequestListener {
  return (incoming, response) => {
    const chunks: Buffer[] = [];
    incoming.on("data", (chunk) => chunks.push(chunk)).on("end", () => response.end(convert(Buffer.concat(chunks))));
  };
}

function proxyTo(port: number): RequestListener {
  const agent = new Agent({ keepAlive: true });
  return (incoming, response) => {
    const onward = request({ host: "127.0.0.1", port, method: "POST", headers: incoming.headers, agent });
    incoming.pipe(onward).on("response", (reply) => reply.pipe(response.writeHead(200, reply.headers)));
  };
}

const gateway = createGateway({ services: { echo: { same: (value: unknown) => value } } });
const codec = await listen(
  echo((body) => {
    const [{ response, value }] = decodePacket<unknown[]>(body).messages;
    const messages = [{ target: `${response}/onResult`, response: "", value: value[0] }];
    return encodePacket({ version: 3, headers: [], messages });
  }),
);
const relay = createGateway({ services: {}, upstream: { url: `http://127.0.0.1:${codec}/` } });
const ports = {
  json: await listen(echo((body) => Buffer.from(JSON.stringify(JSON.parse(String(body)))))),
  codec,
  handler: await listen(createNodeHandler(gateway)),
  adapter: await listen(getRequestListener(gateway)),
  proxy: await listen(proxyTo(codec)),
  relay: await listen(createNodeHandler(relay)),
};
export type Ports = typeof ports;

console.log(JSON.stringify(ports));
process.stdin.on("end", () => process.exit()).resume();
