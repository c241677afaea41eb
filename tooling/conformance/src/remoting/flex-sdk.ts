// Requests of the Flex SDK's own channels, in Ruffle.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AcknowledgeMessage, ArrayCollection } from "@amfkit/amf";
import { createGateway } from "@amfkit/remoting";
import type { Case } from "../suite.ts";
import { type Message, messagesIn } from "./messaging-recordings.ts";

export function* flexSdkCases(corpus: string): Iterable<Case> {
  const gateway = createGateway({ services: {}, authenticate: ({ username }) => username === "Zoë" });
  for (const file of ["flex-httpchannel-ping.xml", "flex-utf8-login.xml", "ruffle-flex-ping.amf"]) {
    const check = async (): Promise<void> => {
      const body = Uint8Array.from(readFileSync(join(corpus, "faults", file)));
      const response = await gateway(new Request("http://127.0.0.1/amf", { method: "POST", body }));
      const bytes = Buffer.from(await response.arrayBuffer());
      const [reply] = messagesIn(bytes);
      assert.equal(reply.constructor, AcknowledgeMessage);
      assert.equal(reply.correlationId, messagesIn(body)[0].messageId);
      assert.match(bytes.toString("latin1"), file.endsWith(".xml") ? /^<amfx ver="3"><body/ : /^\0\0/);
    };
    yield [`the gateway acknowledges ${file}`, check];
  }
  for (const folder of ["flex-in-ruffle-amf", "flex-in-ruffle-amfx"]) {
    yield [`Flex in Ruffle gets its messages in ${folder}`, () => replayChat(join(corpus, "reported", folder))];
  }
}

/** The requests ping, call, subscribe to `a`, poll, publish to `a`, poll, and publish to `a` and `b`. */
async function replayChat(folder: string): Promise<void> {
  const services = { calc: { add: (a: number, b: number) => a + b } };
  const gateway = createGateway({ services, destinations: { chat: { subtopics: true } }, onWarning() {} });
  const files = readdirSync(folder).filter((name) => /^\d/.test(name));
  const requests = files.sort().map((name) => readFileSync(join(folder, name)));
  const recordedId = String(messagesIn(requests[1])[0].headers.DSId);
  const headers = { origin: "http://127.0.0.1", "content-type": "application/x-amf", cookie: "" };
  let ourId = recordedId;
  const send = async (request: Buffer): Promise<Message> => {
    const body = Buffer.from(request.toString("latin1").replaceAll(recordedId, ourId), "latin1");
    const response = await gateway(new Request("http://127.0.0.1/amf", { method: "POST", headers, body }));
    headers.cookie ||= response.headers.getSetCookie()[0].split(";")[0];
    const [reply] = messagesIn(Buffer.from(await response.arrayBuffer()));
    assert.equal(reply.faultCode, undefined);
    return reply;
  };
  const [ping, call, subscribe, poll, publish, secondPoll, publishToTwo] = requests;
  const greeting = (await send(ping)).headers;
  assert.deepEqual(Object.keys(greeting), ["DSId"]);
  ourId = String(greeting.DSId);
  assert.equal((await send(call)).body, 3);
  const { clientId } = await send(subscribe);
  assert.equal((await send(poll)).body, null);
  for (const request of [publish, publishToTwo]) await send(request);
  const received = (await send(secondPoll)).body as Message[];
  assert.deepEqual(
    received.map((message) => [message.clientId, message.body, message.headers.DSSubtopic]),
    [
      [clientId, "hi", "a"],
      [clientId, "both", ArrayCollection.from(["a", "b"])],
    ],
  );
  const stream = { method: "POST", headers, body: `DSId=${ourId}` };
  assert.equal((await gateway(new Request("http://127.0.0.1/amf?command=open&version=1", stream))).status, 400);
}
