import { AmfError, type PacketHeader, type PacketMessage } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import type { Bytes } from "../wire/body.ts";
import { type Credentials, toCredentialsHeader } from "../wire/credentials.ts";
import { decodeBody, type Encoding, encodeBody, joinBodies } from "../wire/encoding.ts";
import { SharedWork } from "./cancellation.ts";
import type { ClientOptions } from "./options.ts";
import { type Address, matchReplies, resultOf } from "./replies.ts";
import { Transport } from "./transport.ts";

interface Outgoing extends Address {
  part: Bytes;
  signal: AbortSignal;
}

type Replies = Map<Outgoing, PacketMessage | undefined>;

const LARGEST_BATCH = 100;

/** Numbers messages, puts them in packets, and hands each its reply. */
export class Channel {
  readonly transport: Transport;
  readonly encoding: Encoding;
  /** Sent with every packet, which is how plain calls log in. */
  credentials: Credentials | undefined;
  readonly #options: ClientOptions;
  #count = 0;
  #batch: { calls: Outgoing[]; work: SharedWork<Replies> } | undefined;

  constructor(url: string | URL, options: ClientOptions) {
    const { encoding = "amf3" } = options;
    if (!["amf0", "amf3", "amfx"].includes(encoding)) {
      throw new RangeError(`The encoding must be "amf0", "amf3" or "amfx", but is ${String(encoding)}.`);
    }
    this.encoding = encoding;
    this.transport = new Transport(url, encoding, options);
    this.#options = options;
  }

  /** Encodes the message at once, and gives the value of its reply. Only a `batchable` one may wait for others. */
  async send(
    {
      target,
      value,
      messageId,
      batchable,
    }: { target: string; value: unknown; messageId?: string; batchable?: boolean },
    signal: AbortSignal,
  ): Promise<unknown> {
    const number = ++this.#count;
    // Flex's own AMFX messages have no addresses.
    const response = target === "" ? "" : `/${number}`;
    const call = { number, messageId, signal, part: this.#encode({ target, response, value }) };
    const replies = await (batchable && this.#options.batch ? this.#enqueue(call) : this.#post([call], signal));
    return resultOf(replies.get(call), this.#options.registry);
  }

  /** A copy of `value` as it would be sent now, for a message that has to wait. */
  snapshot(value: unknown): unknown {
    const { registry, maxDepth } = this.#options;
    const part = this.#encode({ target: "", response: "", value });
    try {
      return decodeBody(part, { registry, maxDepth }).messages[0].value;
    } catch {
      // A class that can only be written.
      return value;
    }
  }

  #encode(message: PacketMessage): Bytes {
    return asRequest(() => encodeBody({ headers: [], messages: [message] }, this.encoding, this.#options));
  }

  #enqueue(call: Outgoing): Promise<Replies> {
    if (!this.#batch || this.#batch.calls.length === LARGEST_BATCH || this.#batch.work.isAbandoned) {
      const calls: Outgoing[] = [];
      const work = new SharedWork(async (signal) => {
        await new Promise((resolve) => setTimeout(resolve));
        if (this.#batch?.calls === calls) this.#batch = undefined;
        const wanted = calls.filter((each) => !each.signal.aborted);
        return this.#post(wanted, signal);
      });
      this.#batch = { calls, work };
    }
    this.#batch.calls.push(call);
    return this.#batch.work.join(call.signal);
  }

  async #post(calls: Outgoing[], signal: AbortSignal): Promise<Replies> {
    const parts = calls.map(({ part }) => part);
    const body = asRequest(() => joinBodies(this.#headers(), parts, this.encoding, this.#options));
    const replies = matchReplies(calls, (await this.transport.post(body, signal)).messages);
    return new Map(calls.map((call, index) => [call, replies[index]]));
  }

  #headers(): PacketHeader[] {
    const given = Object.entries(this.#options.packetHeaders ?? {});
    return [
      ...given.map(([name, value]) => ({ name, mustUnderstand: false, value })),
      ...this.transport.persistentHeaders.values(),
      ...(this.credentials ? [toCredentialsHeader(this.credentials)] : []),
    ];
  }
}

function asRequest(encode: () => Bytes): Bytes {
  try {
    return encode();
  } catch (cause) {
    if (!(cause instanceof AmfError)) throw cause;
    throw new RemotingError("BAD_REQUEST", `The call cannot be sent: ${cause.message}`, { cause });
  }
}
