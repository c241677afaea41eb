import { AmfError, type PacketHeader, type PacketMessage } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import type { Bytes } from "../wire/body.ts";
import { type Credentials, toCredentialsHeader } from "../wire/credentials.ts";
import { type Encoding, sparingMessages } from "../wire/encoding.ts";
import { encodePart, joinParts, partAround, valueIn } from "../wire/parts.ts";
import { SharedWork } from "./cancellation.ts";
import type { ClientOptions } from "./options.ts";
import { type Address, matchReplies, resultOf } from "./replies.ts";
import { Transport } from "./transport.ts";

interface Outgoing extends Address {
  part: Bytes;
  signal: AbortSignal;
}

export interface Sending {
  target: string;
  /** The encoded value. */
  pieces: Uint8Array[];
  messageId?: string;
  /** True if the message may be batched with others. */
  batchable?: boolean;
}

/** A message's reply, or why it has none. */
type Replies = Map<Outgoing, PacketMessage | RemotingError>;

const LARGEST_BATCH = 100;

/** Numbers outgoing messages, puts them in packets, and matches each to its reply. */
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
    this.#options = { ...options, replacer: sparingMessages(options) };
  }

  /** Encodes the value of a message to `target` at once, so that later changes to the value are not sent. */
  encode(target: string, value: unknown): Bytes {
    const message = { target, response: "", value };
    return asRequest(() => valueIn(encodePart(message, this.encoding, this.#options), this.encoding));
  }

  /** Sends a message, and returns the value of its reply. */
  async send({ target, pieces, messageId, batchable }: Sending, signal: AbortSignal): Promise<unknown> {
    const number = ++this.#count;
    // Flex's own AMFX messages have neither a target nor a response URI.
    const response = target === "" ? "" : `/${number}`;
    const call = { number, messageId, signal, part: partAround({ target, response }, pieces, this.encoding) };
    const replies = await (batchable && this.#options.batch ? this.#enqueue(call) : this.#post([call], signal));
    return resultOf(replies.get(call) as PacketMessage | RemotingError, this.#options.registry);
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
    const body = asRequest(() => joinParts(this.#headers(), parts, this.encoding, this.#options));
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

export function asRequest<Encoded>(encode: () => Encoded): Encoded {
  try {
    return encode();
  } catch (cause) {
    if (!(cause instanceof AmfError)) throw cause;
    throw new RemotingError("BAD_REQUEST", `The call cannot be sent: ${cause.message}`, { cause });
  }
}
