// The polls and streams that this gateway is serving.
import { RemotingFault } from "../errors.ts";
import { isDeliberate } from "../gateway/faults.ts";
import type { Inbound } from "../gateway/inbound.ts";
import { type Reply, refusal, STREAM_HEADERS } from "../gateway/responses.ts";
import { contentTypeOf } from "../wire/encoding.ts";
import type { StreamEncoding } from "../wire/frames.ts";
import { isPathShared, polledOn, pollNote, streamNote, subscriptionsOn } from "./channels.ts";
import type { DeliveryEncoder } from "./deliveries.ts";
import type { Pacer } from "./pacer.ts";
import { answerPoll, laterReply, NO_PAUSE, noOpReply, type PollResult } from "./poll.ts";
import { type Address, Reader, type ReaderSettings } from "./reader.ts";
import { streamOf } from "./stream.ts";

export interface ConnectionSettings extends ReaderSettings {
  pollWait: number;
  maxHeldRequests: number;
  encoder: DeliveryEncoder;
  pacer: Pacer;
  onError(error: unknown, request: Request): void;
}

const POLL_BYTES = 512 * 1024;
/** Flex's default polling interval, which a client is told to wait when its long poll cannot be held. */
const USUAL_PAUSE = 3000;

function keyOf({ client, channel }: Address, kind: Reader["kind"]): string {
  return `${client} ${(kind === "poll" ? pollNote : streamNote)(channel)}`;
}

export class Connections {
  readonly #settings: ConnectionSettings;
  readonly #readers = new Map<string, Reader>();
  #isClosed = false;

  constructor(settings: ConnectionSettings) {
    this.#settings = settings;
  }

  /** A poll that shares its request would keep the other messages' replies waiting, so it is never held. */
  async poll(address: Address, inbound: Inbound, isAlone: boolean, bytesLeft: number): Promise<PollResult> {
    const { queues, pollWait } = this.#settings;
    const isBusy = (kind: Reader["kind"]): boolean => this.#readers.has(keyOf(address, kind));
    if (isBusy("poll") || isBusy("stream")) {
      const { client, channel } = address;
      const state = await queues.look(client);
      const isStreamed = state !== "gone" && isBusy("stream") && polledOn(state, channel).length === 0;
      if (isStreamed && (channel.name === "" || subscriptionsOn(state, channel).length > 0)) {
        throw new RemotingFault("The client has a stream open.", { faultCode: "Server.PollNotSupported" });
      }
      // The held poll may be another channel's, and then this channel must not stop polling.
      const mayBeAnother = state !== "gone" && channel.name === "" && isPathShared(state, channel);
      if (isBusy("poll")) return mayBeAnother ? laterReply() : noOpReply();
    }
    const wait = isAlone && this.#hasRoom ? pollWait : 0;
    const pause = wait > 0 ? NO_PAUSE : pollWait > 0 ? USUAL_PAUSE : undefined;
    const reader = this.#add(address, "poll");
    try {
      const maxBytes = Math.min(POLL_BYTES, bytesLeft);
      return await answerPoll(reader, { wait, pause, maxBytes, signal: () => inbound.signal });
    } finally {
      reader.stop();
    }
  }

  async openStream(address: Address, encoding: StreamEncoding, inbound: Inbound): Promise<Reply> {
    const headers = { "content-type": contentTypeOf(encoding), ...STREAM_HEADERS };
    if (this.#readers.has(keyOf(address, "stream"))) return { status: 200, headers, body: null };
    if (!this.#hasRoom) return refusal(503, "The gateway cannot hold another stream.");
    const { encoder, pacer, onError } = this.#settings;
    const report = (error: unknown): void => {
      if (!isDeliberate(error)) onError(error, inbound.request);
    };
    const reader: Reader = this.#add(address, "stream", () => reader.detach().catch(report));
    let isAttached = false;
    try {
      reader.watch();
      isAttached = (await reader.attach()) === "attached";
    } finally {
      if (!isAttached) reader.stop();
    }
    if (!isAttached) return refusal(503, "The broker cannot take another client.");
    const body = streamOf(reader, { encoding, encoder, pacer, signal: inbound.signal, report });
    return { status: 200, headers, body };
  }

  /** The stream may be on another gateway, which learns of this from the broker. */
  async closeStream(address: Address, streamId: string): Promise<void> {
    const reader = this.#readers.get(keyOf(address, "stream"));
    if (reader?.id === streamId) reader.stop();
    await this.#settings.queues.clearNote(address.client, streamNote(address.channel), streamId);
  }

  close(): void {
    this.#isClosed = true;
    for (const reader of this.#readers.values()) reader.stop();
  }

  get #hasRoom(): boolean {
    return !this.#isClosed && this.#readers.size < this.#settings.maxHeldRequests;
  }

  #add(address: Address, kind: Reader["kind"], onStop?: () => void): Reader {
    const key = keyOf(address, kind);
    const reader = new Reader(this.#settings, address, kind, () => {
      this.#readers.delete(key);
      onStop?.();
    });
    this.#readers.set(key, reader);
    return reader;
  }
}
