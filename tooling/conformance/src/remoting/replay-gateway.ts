// Our gateway against requests that real clients, or a recorded conversation, sent.
import assert from "node:assert/strict";
import { ArrayCollection, classNameOf, decodePacket, type PacketMessage, typed } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import { Replay } from "./messaging-gateway.ts";
import { decodeAs, messageIn, type Step } from "./recordings.ts";

const URL = "http://127.0.0.1/messagebroker/endpoint";
const PING = 5;

export async function replayToGateway(steps: Step[]): Promise<void> {
  const { destination } = messageIn(
    decodeAs(steps[0].format, (steps.find(({ step }) => step === "publish") as Step).request),
  );
  const gateway = createGateway({
    destinations: { [destination as string]: {} },
    services: {
      echo: {
        add: (a: number, b: number) => a + b,
        points: () => ArrayCollection.from([0, 1].map((x) => typed("com.example.Point", { x, y: 0 - x }))),
        fail: () => Promise.reject(new Error("boom")),
      },
      secure: { add: (a: number, b: number) => a + b },
    },
    authenticate: ({ username, password }) => username === "demo" && password === "demo",
    authorize: ({ service, user }) => service !== "secure" || user === true,
    onError() {},
  });
  const replay = new Replay();
  for (const { step, request, response, contentType } of steps) {
    const recorded = { request: Buffer.from(request), response: Buffer.from(response), status: 200, heldMs: 0 };
    const exchange = {
      ...recorded,
      file: step,
      actor: "A",
      url: "/amf",
      requestType: contentType,
      responseType: contentType,
    };
    await replay.check(exchange, await replay.send(gateway, exchange));
  }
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
  const answer = await createGateway({ services, onWarning() {} })(
    new Request(URL, { method: "POST", body: Uint8Array.from(bytes) }),
  );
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
