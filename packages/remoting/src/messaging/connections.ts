// The polls and streams that this gateway is serving.
import { RemotingFault } from "../errors.ts";
import { isDeliberate } from "../gateway/faults.ts";
import { type Reply, refusal } from "../gateway/responses.ts";
import { contentTypeOf } from "../wire/encoding.ts";
import { streamEncodingOf } from "./client-ids.ts";
import type { DeliveryEncoder } from "./deliveries.ts";
import type { Pacer } from "./pacer.ts";
import { answerPoll, NO_PAUSE, noOpReply, notSubscribed, type PollResult } from "./poll.ts";
import { Reader, type ReaderSettings } from "./reader.ts";
import { streamOf } from "./stream.ts";

export interface ConnectionSettings extends ReaderSettings {
  pollWait: number;
  maxHeldRequests: number;
  encoder: DeliveryEncoder;
  pacer: Pacer;
  onError(error: unknown, request: Request): void;
}

const POLL_BYTES = 512 * 1024;
/** Flex's usual interval, for a client whose long poll could not be held. */
const USUAL_PAUSE = 3000;

export class Connections {
  readonly #settings: ConnectionSettings;
  /** By queue. */
  readonly #readers = new Map<string, Reader>();
  #isClosed = false;

  constructor(settings: ConnectionSettings) {
    this.#settings = settings;
  }

  /** A poll that shares its request would keep the other messages' replies waiting, so it is never held. */
  async poll(queue: string | undefined, request: Request, isAlone: boolean, bytesLeft: number): Promise<PollResult> {
    if (queue === undefined) throw notSubscribed();
    const other = this.#readers.get(queue);
    if (other?.kind === "poll") return noOpReply();
    if (other) throw new RemotingFault("The client has a stream open.", { faultCode: "Server.PollNotSupported" });
    const { pollWait } = this.#settings;
    const wait = isAlone && this.#hasRoom ? pollWait : 0;
    const pause = wait > 0 ? NO_PAUSE : pollWait > 0 ? USUAL_PAUSE : undefined;
    const reader = this.#add(queue, "poll");
    try {
      const maxBytes = Math.min(POLL_BYTES, bytesLeft);
      return await answerPoll(reader, { wait, pause, maxBytes, signal: () => request.signal });
    } finally {
      reader.stop();
    }
  }

  async openStream(queue: string, clientId: string, request: Request): Promise<Reply> {
    const encoding = streamEncodingOf(clientId);
    // The last header keeps nginx from buffering the stream.
    const headers = { "content-type": contentTypeOf(encoding), "cache-control": "no-store", "x-accel-buffering": "no" };
    if (this.#readers.get(queue)?.kind === "stream") return { status: 200, headers, body: null };
    this.#readers.get(queue)?.stop();
    if (!this.#hasRoom) return refusal(503, "The gateway cannot hold another stream.");
    const { encoder, pacer, onError } = this.#settings;
    const report = (error: unknown): void => {
      if (!isDeliberate(error)) onError(error, request);
    };
    const reader: Reader = this.#add(queue, "stream", () => reader.detach().catch(report));
    let isAttached = false;
    try {
      isAttached = (await reader.attach()) === "attached";
    } finally {
      if (!isAttached) reader.stop();
    }
    if (!isAttached) return refusal(503, "The broker cannot take another client.");
    return {
      status: 200,
      headers,
      body: streamOf(reader, { encoding, encoder, pacer, signal: request.signal, report }),
    };
  }

  /** The stream may be on another gateway, which learns of this from the broker. */
  async closeStream(queue: string, streamId: string): Promise<void> {
    const reader = this.#readers.get(queue);
    if (reader?.id === streamId) reader.stop();
    await this.#settings.queues.detach(queue, streamId);
  }

  close(): void {
    this.#isClosed = true;
    for (const reader of this.#readers.values()) reader.stop();
  }

  get #hasRoom(): boolean {
    return !this.#isClosed && this.#readers.size < this.#settings.maxHeldRequests;
  }

  #add(queue: string, kind: Reader["kind"], onStop?: () => void): Reader {
    const reader = new Reader(this.#settings, queue, kind, () => {
      this.#readers.delete(queue);
      onStop?.();
    });
    this.#readers.set(queue, reader);
    return reader;
  }
}
