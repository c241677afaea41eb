// Our gateway against requests that real clients, or a recorded conversation, sent.
import assert from "node:assert/strict";
import { ArrayCollection, classNameOf, decodePacket, type Packet, type PacketMessage, typed } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import { decodeAs, messageIn, type Step } from "./recordings.ts";

const URL = "http://127.0.0.1/messagebroker/endpoint";
const MESSAGING = /subscribe|poll|publish/;
const PING = 5;

export async function replayToGateway(steps: Step[]): Promise<void> {
  const gateway = createGateway({
    services: {
      echo: {
        add: (a: number, b: number) => a + b,
        points: () => ArrayCollection.from([0, 1].map((x) => typed("com.example.Point", { x, y: 0 - x }))),
        fail: () => Promise.reject(new Error("boom")),
      },
      secure: { add: (a: number, b: number) => a + b },
    },
    authenticate: ({ username, password }) => username === "demo" && password === "demo",
    authorize: ({ service, user }) => service === "echo" || user === true,
    onError() {},
  });
  let cookie = "";
  for (const { format, step, request, response, contentType } of steps) {
    const headers = { cookie, "content-type": contentType };
    const answer = await gateway(new Request(URL, { method: "POST", body: request, headers }));
    cookie = answer.headers.get("set-cookie")?.split(";")[0] ?? cookie;
    assert.deepEqual([answer.status, answer.headers.get("content-type")], [200, contentType], step);
    const ours = decodeAs(format, await answer.arrayBuffer());
    assert.equal(messageIn(ours).correlationId, messageIn(decodeAs(format, request)).messageId, step);
    if (MESSAGING.test(step)) assert.match(String(messageIn(ours).faultString), /not supported/, step);
    else assert.deepEqual([step, ...gistOf(ours)], [step, ...gistOf(decodeAs(format, response))]);
  }
}

function gistOf(packet: Packet): unknown[] {
  const message = messageIn(packet);
  const hasId = !message.faultCode && typeof message.headers.DSId === "string";
  return [packet.version, packet.messages[0].target, classNameOf(message), message.faultCode, message.body, hasId];
}

interface Asked {
  service?: string;
  operation?: string | number;
  args?: unknown;
  messageId?: unknown;
}

function askedBy({ target, value }: PacketMessage): Asked {
  const message = Array.isArray(value) ? value[0] : value;
  if (classNameOf(message)?.startsWith("flex.messaging.messages.")) {
    const { source, destination, operation, body, messageId } = message;
    return { service: source ?? destination, operation, args: body ?? [], messageId };
  }
  const [, service, operation] = /^(.+)\.(.+)$/.exec(target) ?? [];
  return { service, operation, args: value };
}

/** Declares the operations that `bytes` calls, each returning its arguments, and checks the answers. */
export async function answerRequest(bytes: Uint8Array): Promise<void> {
  const packet = decodePacket(bytes);
  const asked = packet.messages.map(askedBy);
  const services: Record<string, Record<string, unknown>> = {};
  for (const { service, operation } of asked) {
    if (!service || typeof operation !== "string") continue;
    services[service] = { ...services[service], [operation]: (...args: unknown[]) => args };
  }
  const answer = await createGateway({ services })(new Request(URL, { method: "POST", body: Uint8Array.from(bytes) }));
  const { version, messages } = decodePacket(await answer.arrayBuffer());
  assert.deepEqual([version, messages.length], [packet.version, asked.length]);
  for (const [index, { operation, args, messageId }] of asked.entries()) {
    const isCall = typeof operation === "string";
    const { target, value } = messages[index];
    assert.equal(
      target,
      `${packet.messages[index].response}/${isCall || operation === PING ? "onResult" : "onStatus"}`,
    );
    const reply = messageId === undefined ? { body: value } : (value as { body: unknown; correlationId?: unknown });
    assert.equal(reply.correlationId, messageId);
    if (isCall) assert.deepEqual(reply.body, args);
  }
}
