// Our client against BlazeDS's recorded responses about publish and subscribe, byte for byte. Each request waits until
// the recording comes to it, and must then say what the recorded one said.
import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { CommandOperation, classNameOf } from "@amfkit/amf";
import { RemotingClient, type RemotingError, type Subscription, type Topic } from "@amfkit/remoting";
import { type Exchange, type Message, messagesIn, streamCommandOf, streamedIn } from "./messaging-recordings.ts";

const TIMEOUT = 60_000;

/** Requests that provoked BlazeDS on purpose. Our client never sends their like. */
const NEVER_SENT = [
  /^polling-amfx?\/09|subtopics-selectors\/29/, // A poll without a subscription.
  /^long-polling\/07/, // A poll in a batch.
  /^streaming-amfx?\/(07|08|11)/, // A poll beside a stream, a second stream, a DSId of its own making.
  /^needs-config\/02/, // Another client's DSId.
];

/** The bodies that each subscription gets, in the order of subscribing, and the code that it fails with. */
const RECEIVED: [RegExp, unknown[][]][] = [
  [/^(polling|streaming)/, [["one", { n: 2 }]]],
  [/^long/, [["one"]]],
  [/^subtopics/, [["a.b", "a.b", "a.b.c"], ["a.b"], ["none", "SUBSCRIPTION_ENDED"], ["m1", "m2"]]],
  [/^needs/, []],
];

interface Sent {
  url: string;
  body: Uint8Array;
  respond(response: Response): void;
}

function gistOf(url: string, body: Uint8Array): unknown[] {
  if (streamCommandOf(url)) return [url.slice(url.indexOf("?")), Buffer.from(body).toString()];
  const [message] = messagesIn(body);
  const { DSEndpoint: _channel, DSNeedsConfig: _config, DSMessagingVersion: _version, ...headers } = message.headers;
  const { operation, destination, clientId, timeToLive } = message;
  return [classNameOf(message), operation, destination, clientId, timeToLive, message.body, headers];
}

function kindOf(url: string, body: Uint8Array): unknown {
  return streamCommandOf(url) ?? messagesIn(body)[0].operation;
}

function topicsIn(list: unknown): Topic[] {
  return ((list ?? []) as string[]).map((item) => ({ subtopic: item.split("_;_")[0], selector: item.split("_;_")[1] }));
}

class Actor {
  readonly client: RemotingClient;
  readonly received: unknown[][] = [];
  readonly #subscriptions = new Map<unknown, Subscription>();
  readonly #sent: Sent[] = [];
  readonly #events = new EventEmitter();

  constructor(name: string, signal: AbortSignal) {
    const fetch = async (url: string, init: RequestInit): Promise<Response> => {
      const body = new Uint8Array(await new Response(init.body).arrayBuffer());
      return new Promise((respond) => {
        this.#sent.push({ url, body, respond });
        this.#events.emit("change");
      });
    };
    const encoding = name.endsWith("amfx") ? "amfx" : "amf3";
    const delivery = name.startsWith("streaming") ? "stream" : "poll";
    this.client = new RemotingClient("http://127.0.0.1/amf", { fetch, encoding, delivery, pollInterval: 1, signal });
  }

  /** Does what makes the client send `message`. It polls by itself. */
  async act({ operation, destination: given, clientId, body, timeToLive, headers: all }: Message): Promise<unknown> {
    const { DSId: _id, DSEndpoint: _channel, DSSubtopic, DSSelector, DSAddSub, DSRemSub, ...headers } = all;
    const [destination, subtopic, selector] = [given, DSSubtopic, DSSelector] as string[];
    const known = this.#subscriptions.get(clientId);
    if (typeof operation === "string") return this.client.call(destination, operation, ...(body as unknown[]));
    switch (operation) {
      case undefined:
        return this.client.publish(destination, body, { subtopic, headers, timeToLive });
      case CommandOperation.ping:
        return this.client.ping();
      case CommandOperation.unsubscribe:
        return (known as Subscription).unsubscribe();
      case CommandOperation.disconnect:
        return this.client.disconnect();
      case CommandOperation.subscribe:
        return this.#read(
          await this.client.subscribe(destination, { subtopic, selector, clientId: clientId ?? undefined }),
        );
      case CommandOperation.multiSubscribe:
        if (known) return known.change({ add: topicsIn(DSAddSub), remove: topicsIn(DSRemSub) });
        return this.#read(
          await this.client.subscribe(destination, { topics: topicsIn(DSAddSub), clientId: clientId as string }),
        );
      default:
        return undefined;
    }
  }

  async answer({ file, url, request }: Exchange, response: Response): Promise<void> {
    const find = (): number => this.#sent.findIndex((sent) => kindOf(sent.url, sent.body) === kindOf(url, request));
    await this.#until(() => find() >= 0, file);
    const [sent] = this.#sent.splice(find(), 1);
    assert.deepEqual([file, ...gistOf(sent.url, sent.body)], [file, ...gistOf(url, request)]);
    sent.respond(response);
  }

  /** Gives the function that waits until `count` more messages have come. */
  expect(count: number, file: string): () => Promise<void> {
    const total = this.received.flat().length + count;
    return () => this.#until(() => this.received.flat().length >= total, file);
  }

  async #until(isDone: () => boolean, file: string): Promise<void> {
    const timer = setTimeout(() => this.#events.emit("error", new Error(`The client is stuck at ${file}.`)), TIMEOUT);
    try {
      while (!isDone()) await once(this.#events, "change");
    } finally {
      clearTimeout(timer);
    }
  }

  #read(subscription: Subscription): void {
    const bodies: unknown[] = [];
    this.received.push(bodies);
    this.#subscriptions.set(subscription.clientId, subscription);
    const note = (body: unknown): void => void (bodies.push(body) && this.#events.emit("change"));
    const readAll = async (): Promise<void> => {
      for await (const { body } of subscription) note(body);
    };
    readAll().catch((error: RemotingError) => note(error.code));
  }
}

/** The stream in the pieces in which it came: its opening at once, and its messages at `finish`. It stays open. */
function streamOf({ response: bytes, reads = [] }: Exchange): { response: Response; finish(): void } {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  let at = 0;
  const write = (sizes: number[]): void => {
    for (const size of sizes) {
      writer.write(bytes.subarray(at, at + size)).catch(() => {});
      at += size;
    }
  };
  write(reads.slice(0, 1));
  return { response: new Response(readable), finish: () => write(reads.slice(1, -1)) };
}

export async function replayMessagingToClient(name: string, recorded: Exchange[]): Promise<void> {
  const controller = new AbortController();
  const actors: Record<string, Actor> = {
    A: new Actor(name, controller.signal),
    B: new Actor(name, controller.signal),
  };
  const exchanges = recorded.filter(({ file }) => !NEVER_SENT.some((pattern) => pattern.test(file)));
  try {
    for (const [index, exchange] of exchanges.entries()) {
      // The client opens a stream when it first subscribes, and closes it when it last unsubscribes.
      if (streamCommandOf(exchange.url)) continue;
      const [before, after] = [exchanges[index - 1], exchanges[index + 1]];
      const opening = before && streamCommandOf(before.url) === "open" ? before : undefined;
      const closing = after && streamCommandOf(after.url) === "close" ? after : undefined;
      await replayStep(actors[exchange.actor], exchange, opening, closing);
    }
    assert.deepEqual(actors.A.received, RECEIVED.find(([pattern]) => pattern.test(name))?.[1]);
  } finally {
    controller.abort();
  }
}

async function replayStep(actor: Actor, exchange: Exchange, opening?: Exchange, closing?: Exchange): Promise<void> {
  const [[asked], [reply]] = [messagesIn(exchange.request), messagesIn(exchange.response)];
  const polled = asked.operation === CommandOperation.poll ? ((reply.body ?? []) as unknown[]) : [];
  const arrived = actor.expect(opening ? streamedIn(opening.response).length - 1 : polled.length, exchange.file);
  const outcome = actor.act(asked).then(
    () => undefined,
    (error) => error.faultCode ?? error,
  );
  const stream = opening && streamOf(opening);
  if (opening && stream) await actor.answer(opening, stream.response);
  await actor.answer(exchange, new Response(Uint8Array.from(exchange.response)));
  stream?.finish();
  if (closing) await actor.answer(closing, new Response(null));
  assert.equal(await outcome, reply.faultCode, exchange.file);
  await arrived();
}
