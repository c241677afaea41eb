// Our client against a loopback server that gives BlazeDS's recorded responses, byte for byte.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { classNameOf } from "@amfkit/amf";
import { RemotingClient, RemotingFault } from "@amfkit/remoting";
import { matchValue } from "../amfx/notation.ts";
import { decodeAs, type Format, messageIn, type Step } from "./recordings.ts";

const PATH = "/messagebroker/endpoint";

interface Received {
  url: string | undefined;
  headers: IncomingHttpHeaders;
  body: Uint8Array;
}

export async function replayToClient(steps: Step[], format: Format): Promise<void> {
  const received: Received[] = [];
  const events = new EventEmitter();
  const idlePoll = once(events, "poll-empty");
  const server = createServer(async (request, response) => {
    const index = received.push({ url: request.url, headers: request.headers, body: await buffer(request) }) - 1;
    const step = steps[index];
    // The idle poll is held until the message is published, so that the next poll cannot overtake that.
    const turn = step?.step === "poll-empty" && once(events, "publish");
    events.emit(step?.step ?? "surplus");
    await turn;
    if (step?.setsCookie) response.setHeader("set-cookie", `JSESSIONID=${index}; Path=/`);
    response.writeHead(step ? 200 : 500, { "content-type": step?.contentType ?? "text/plain" }).end(step?.response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${PATH}`;
    const channel = messageIn(decodeAs(format, steps[1].request)).headers.DSEndpoint as string;
    const client = new RemotingClient(url, {
      encoding: format === "amf" ? "amf3" : "amfx",
      channel,
      pollInterval: 1,
    });
    await converse(client, steps, idlePoll);
  } finally {
    server.closeAllConnections();
    server.close();
  }
  checkRequests(received, steps);
}

async function converse(client: RemotingClient, steps: Step[], idlePoll: Promise<unknown>): Promise<void> {
  const named = (name: string): Step => steps.find(({ step }) => step === name) as Step;
  await client.ping();
  for (const step of steps.filter(({ step }) => /^(call|fault|login)/.test(step))) await repeatStep(client, step);
  const { destination, body } = messageIn(decodeAs(named("publish").format, named("publish").request));
  const subscription = await client.subscribe(destination as string);
  // The recording has one idle poll before the message is published.
  const arrival = subscription.next();
  await Promise.race([idlePoll, arrival]);
  await client.publish(destination as string, body);
  assert.equal((await arrival).value.body, body);
  await subscription.unsubscribe();
  await client.logout();
  await client.disconnect();
}

async function repeatStep(client: RemotingClient, { format, request, responsePacket }: Step): Promise<void> {
  const { destination, operation, body } = messageIn(decodeAs(format, request));
  const [{ targetURI, value }] = responsePacket.bodies;
  const expected = (value as { v: Record<string, unknown> }).v;
  const outcome =
    typeof operation === "string"
      ? client.call(destination as string, operation, ...(body as unknown[]))
      : client.login(...(atob(body as string).split(":") as [string, string])).then(() => "success");
  if (targetURI.endsWith("onResult")) return matchValue(await outcome, expected.body);
  await assert.rejects(outcome, RemotingFault);
  await assert.rejects(outcome, { faultCode: expected.faultCode, faultString: expected.faultString });
}

/** Each request must say what the recorded one said, and carry the session. */
function checkRequests(received: Received[], steps: Step[]): void {
  assert.equal(received.length, steps.length);
  let cookie: string | undefined;
  let suffix = "";
  for (const [index, { format, step, request, contentType, setsCookie, responsePacket }] of steps.entries()) {
    const { url, headers, body } = received[index];
    const gist = (bytes: Uint8Array): unknown[] => {
      const packet = decodeAs(format, bytes);
      const message = messageIn(packet);
      const { operation, destination, clientId, body } = message;
      const framing = [packet.messages[0].target, Array.isArray(packet.messages[0].value)];
      return [step, ...framing, classNameOf(message), operation, destination, clientId, body, message.headers.DSId];
    };
    assert.deepEqual(gist(body), gist(request));
    assert.deepEqual([url, headers.cookie, headers["content-type"]], [PATH + suffix, cookie, contentType], step);
    if (setsCookie) cookie = `JSESSIONID=${index}`;
    suffix = (responsePacket.headers.find(({ name }) => name === "AppendToGatewayUrl")?.value as string) ?? suffix;
  }
}
