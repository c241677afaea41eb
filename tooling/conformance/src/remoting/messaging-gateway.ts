// Our gateway against the recorded requests about publish and subscribe. Only the ids in them are replaced.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { CommandOperation, classNameOf } from "@amfkit/amf";
import { createGateway, createMemoryBroker, type Gateway } from "@amfkit/remoting";
import {
  type Exchange,
  type Message,
  messagesIn,
  packetIn,
  streamCommandOf,
  streamedIn,
} from "./messaging-recordings.ts";

/** BlazeDS was set to hold a poll this long. Shorter holds of over a tenth of it were ended by a later request. */
const RECORDED_WAIT = 3000;

/** Where we answer otherwise on purpose, as the manual's page on messaging lists. */
const DIFFERENCES: Record<string, Partial<Message>> = {
  "needs-config/01": { body: null },
  "needs-config/02": { faultCode: "Server.Processing.NotSubscribed" },
};

/** Gateways on one broker: one whose held polls outlast the run, and one whose wait ends at once. */
function gatewaysFor(name: string): { usual: Gateway; hasty: Gateway } {
  const broker = createMemoryBroker();
  const withWait = (pollWait: number): Gateway =>
    createGateway({
      services: { svc: { kick: async (_: string, clientId: string) => void (await usual.endSubscription(clientId)) } },
      destinations: { chat: { subtopics: true }, flat: {}, securechat: {} },
      authenticate: () => false,
      authorize: ({ service }) => service !== "securechat",
      broker,
      pollWait,
    });
  const usual = withWait(name === "long-polling" ? 60_000 : 0);
  return { usual, hasty: withWait(1) };
}

/** Sends recorded requests with our ids and cookies, and checks that the answers say what BlazeDS's did. */
export class Replay {
  /** Ours, by BlazeDS's. */
  readonly #ids = new Map<string, string>();
  readonly #cookies = new Map<string, Record<string, string>>();

  async send(gateway: Gateway, { url, actor, request, requestType }: Exchange): Promise<Response> {
    const jar = this.#cookies.get(actor) ?? {};
    const headers = { "content-type": requestType, cookie: Object.values(jar).join("; "), origin: "http://127.0.0.1" };
    const body = Buffer.from(this.#withOurIds(request.toString("latin1")), "latin1");
    const response = await gateway(
      new Request(`http://127.0.0.1${this.#withOurIds(url)}`, { method: "POST", headers, body }),
    );
    for (const line of response.headers.getSetCookie()) jar[line.split("=")[0]] = line.split(";")[0];
    this.#cookies.set(actor, jar);
    return response;
  }

  async check(exchange: Exchange, response: Response): Promise<void> {
    const { file, status, url } = exchange;
    assert.equal(response.status, status, file);
    if (status !== 200) return;
    if (exchange.responseType) assert.equal(response.headers.get("content-type"), exchange.responseType, file);
    if (streamCommandOf(url)) return this.#checkStream(exchange, response);
    const bytes = Buffer.from(await response.arrayBuffer());
    assert.doesNotMatch(bytes.toString("latin1"), /xmlns/, file);
    const targetsIn = (packet: Uint8Array): string[] => packetIn(packet).messages.map(({ target }) => target);
    assert.deepEqual([file, targetsIn(bytes)], [file, targetsIn(exchange.response)]);
    const [asked, ours] = [messagesIn(exchange.request), messagesIn(bytes)];
    for (const [index, theirs] of messagesIn(exchange.response).entries()) {
      // BlazeDS leaves it out for a disconnect.
      if (asked[index].operation === CommandOperation.disconnect) theirs.correlationId = asked[index].messageId;
      this.#learn(theirs.headers.DSId, ours[index].headers.DSId);
      if (asked[index].operation === CommandOperation.subscribe) this.#learn(theirs.clientId, ours[index].clientId);
      assert.deepEqual([file, this.#gist(ours[index])], [file, this.#gist(Object.assign(theirs, DIFFERENCES[file]))]);
    }
  }

  async #checkStream({ file, response: recorded }: Exchange, { body }: Response): Promise<void> {
    const theirs = recorded.length > 0 ? streamedIn(recorded) : [];
    const chunks: Uint8Array[] = [];
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      // The request that closes the stream has to name it.
      if (chunks.push(chunk) === 1)
        this.#learn(theirs[0]?.body, streamedIn(Buffer.concat([chunk, Buffer.from("0\r\n")]))[0].body);
    }
    const ours = chunks.length > 0 ? streamedIn(Buffer.concat(chunks)) : [];
    assert.deepEqual([file, ours.map((each) => this.#gist(each))], [file, theirs.map((each) => this.#gist(each))]);
  }

  #learn(theirs: unknown, ours: unknown): void {
    if (typeof theirs === "string" && typeof ours === "string") this.#ids.set(theirs, ours);
  }

  /** A small message packs an id into 16 bytes. */
  #withOurIds(text: string): string {
    const packed = (id: string): string => Buffer.from(id.replaceAll("-", ""), "hex").toString("latin1");
    let replaced = text;
    for (const [theirs, ours] of this.#ids) {
      if (theirs !== ours) replaced = replaced.replaceAll(theirs, ours).replaceAll(packed(theirs), () => packed(ours));
    }
    return replaced;
  }

  #gist(message: Message): object {
    const { operation, faultCode, correlationId, body, headers } = message;
    const kind = classNameOf(message);
    const ourId = (id: unknown): unknown => this.#ids.get(id as string) ?? id;
    if (kind?.endsWith("AsyncMessage") || operation === CommandOperation.subscriptionInvalidate) {
      return { kind, operation, clientId: ourId(message.clientId), body, headers };
    }
    // The order of one message's copies is no promise, but each subscription's own order is.
    const byClient = (a: Message, b: Message): number =>
      String(ourId(a.clientId)).localeCompare(String(ourId(b.clientId)));
    const content =
      operation === CommandOperation.clientSync && Array.isArray(body)
        ? body.toSorted(byClient).map((each) => this.#gist(each))
        : ourId(body);
    const { DSPollWait, DSNoOpPoll } = headers;
    const hasId = !faultCode && typeof headers.DSId === "string";
    return { kind, operation, faultCode, correlationId, content, DSPollWait, DSNoOpPoll, hasId };
  }
}

export async function replayMessagingToGateway(name: string, exchanges: Exchange[]): Promise<void> {
  const { usual, hasty } = gatewaysFor(name);
  const replay = new Replay();
  const running: Promise<unknown>[] = [];
  try {
    for (const exchange of exchanges) {
      const isWaitedOut = exchange.heldMs >= RECORDED_WAIT;
      const checked = replay
        .send(isWaitedOut ? hasty : usual, exchange)
        .then((response) => replay.check(exchange, response));
      const isLeftOpen = (exchange.reads?.length ?? 0) > 1 || (exchange.heldMs > RECORDED_WAIT / 10 && !isWaitedOut);
      if (isLeftOpen) running.push(checked.catch((error) => error));
      else await checked;
      // One message lives for a millisecond, and was polled after that.
      for (const start = Date.now(); Date.now() < start + 2; ) await setImmediate();
    }
    for (const error of await Promise.all(running)) assert.ifError(error);
  } finally {
    usual.close();
  }
}
