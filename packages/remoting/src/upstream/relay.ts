// Sends some of one request's messages to the old server. Binary messages go as the bytes that the client wrote, and
// come back as the bytes that the server wrote.
import {
  AmfError,
  ClassRegistry,
  CommandMessage,
  CommandOperation,
  type Packet,
  type PacketHeader,
  type PacketMessage,
  RemotingMessage,
} from "@amfkit/amf";
import type { PacketLayout } from "@amfkit/amf/codec";
import { concatBytes, viewOf } from "@amfkit/bytes/core";
import { faultFrom, isFault, resultOf } from "../client/replies.ts";
import type { Incoming, Received } from "../gateway/incoming.ts";
import type { Bytes } from "../wire/body.ts";
import { decodeBody, encodeBody, encodingOf, type WireOptions } from "../wire/encoding.ts";
import { newId } from "../wire/ids.ts";
import { fieldsOf, labelIn, NO_ID } from "../wire/messages.ts";
import { encodePart } from "../wire/parts.ts";
import { type UpstreamSession, upstreamFault } from "./session.ts";

type Codec = Pick<WireOptions, "registry" | "maxDepth" | "maxMemoryBytes" | "replacer" | "amf0References">;

/** A packet's message count is in the two bytes before its first message. */
const COUNT_BYTES = 2;

export class Relay {
  readonly #session: UpstreamSession;
  readonly #received: Received;
  readonly #codec: Codec;

  constructor(
    session: UpstreamSession,
    received: Received,
    { registry, maxDepth, maxMemoryBytes, replacer, amf0References }: Codec,
  ) {
    this.#session = session;
    this.#received = received;
    this.#codec = { registry, maxDepth, maxMemoryBytes, replacer, amf0References };
  }

  /** The Set-Cookie headers that the old server has sent so far. */
  get cookies(): string[] {
    return this.#session.cookies.lines;
  }

  /** Relays `messages`, which must be consecutive in the request. */
  async send(messages: Incoming[]): Promise<Relayed> {
    const { bytes, incoming } = this.#received;
    const start = incoming.indexOf(messages[0]);
    const body = messages.length === incoming.length ? bytes : this.#excerpt(start, start + messages.length);
    const isPoll = messages.length === 1 && messages[0].request.kind === "poll";
    return new Relayed(await this.#session.post(body, { isPoll }), this.#codec);
  }

  /** Makes a call of our own, in the style of the message `like`, and with its DSId. */
  async call(like: Incoming, destination: string, operation: string, args: unknown[]): Promise<unknown> {
    if (!like.message) return this.#ask(`${destination}.${operation}`, args);
    const { DSId = NO_ID, DSEndpoint } = fieldsOf(like.message.headers);
    const headers = { DSId, ...(DSEndpoint !== undefined && { DSEndpoint }) };
    // Clients of AMFPHP have one destination, and name the service in `source`.
    const names = like.message.source
      ? { destination: labelIn(like.message.destination), source: destination }
      : { destination };
    const message = new RemotingMessage({ ...names, operation, body: args, headers, messageId: newId() });
    return fieldsOf(await this.#askInFlex(message)).body;
  }

  /** The DSId that the old server gives a new client, if it does. */
  async fetchClientId(): Promise<string | undefined> {
    const fields = { operation: CommandOperation.ping, headers: { DSId: NO_ID }, body: {}, messageId: newId() };
    const reply = await this.#askInFlex(new CommandMessage(fields)).catch(() => undefined);
    return labelIn(fieldsOf(fieldsOf(reply).headers).DSId);
  }

  #askInFlex(message: object): Promise<unknown> {
    return encodingOf(this.#received.bytes) === "amfx" ? this.#ask("", message) : this.#ask("null", [message]);
  }

  async #ask(target: string, value: unknown): Promise<unknown> {
    const { bytes, headers } = this.#received;
    const messages = [{ target, response: target && "/1", value }];
    const reply = await this.#session.post(encodeBody({ headers, messages }, encodingOf(bytes), this.#codec));
    const answer = decodeBody(reply, this.#codec).messages.find((each) => !each.target.endsWith("/onDebugEvents"));
    if (!answer) throw upstreamFault("sent a reply that has no answer to the call.");
    return resultOf(answer, this.#codec.registry);
  }

  /** A request with the same headers, and only the messages from `start` up to `end`. */
  #excerpt(start: number, end: number): Uint8Array {
    const { bytes, layout } = this.#received;
    if (encodingOf(bytes) === "amfx") {
      // AMFX numbers its references across the packet, so a part of one has to be written afresh.
      const { headers, messages } = decodeAsData(bytes, this.#codec);
      return encodeBody({ headers, messages: messages.slice(start, end) }, "amfx", {
        ...this.#codec,
        references: false,
      });
    }
    const starts = (layout as PacketLayout).messages.map((message) => message.start);
    const excerpt = concatBytes([bytes.subarray(0, starts[0]), bytes.subarray(starts[start], starts[end])]);
    viewOf(excerpt).setUint16(starts[0] - COUNT_BYTES, end - start);
    return excerpt;
  }
}

/** The old server's reply. It is decoded only as far as is needed. */
export class Relayed {
  readonly body: Bytes;
  readonly #codec: Codec;
  readonly #layout: PacketLayout = { headers: [], messages: [] };
  /** `null` if it cannot be decoded, as when it holds an externalizable that only the old server knows. */
  #packet: Packet | null | undefined;

  constructor(body: Bytes, codec: Codec) {
    this.body = body;
    this.#codec = codec;
  }

  headers(): PacketHeader[] {
    return this.#decoded()?.headers ?? this.#layout.headers;
  }

  /** The reply's messages as parts, to be joined with replies from the gateway's own services. */
  parts(): Bytes[] {
    const packet = this.#decoded();
    const first = this.#layout.messages.at(0);
    if (first)
      return [
        concatBytes([
          this.body.subarray(0, 2),
          new Uint8Array(2),
          this.body.subarray(first.start - COUNT_BYTES, this.#layout.end),
        ]),
      ];
    if (!packet) throw upstreamFault("made the call, but its reply cannot be read.");
    return packet.messages.map((message) => encodePart(message, "amfx", { ...this.#codec, references: false }));
  }

  /** Undefined if the old server answered that message with a result. */
  faultCodeFor({ response, message }: Incoming): string | undefined {
    const packet = this.#decoded();
    const seen = packet?.messages ?? this.#layout.messages.map((each) => ({ ...each, value: undefined }));
    const replies: PacketMessage[] = seen.filter(({ target }) => !target.endsWith("/onDebugEvents"));
    const isAddressed = ({ target, value }: PacketMessage): boolean =>
      (response !== "" && target.startsWith(`${response}/on`)) ||
      (message?.messageId !== undefined && fieldsOf(value).correlationId === message.messageId);
    const reply = replies.find(isAddressed) ?? (replies.length === 1 ? replies[0] : undefined);
    // In a decodable reply, a missing answer is a failure. An undecodable reply counts as a result, because a fault can
    // always be decoded.
    if (!reply) return packet ? "Server.Processing" : undefined;
    return isFault(reply, undefined) ? faultFrom(reply.value).faultCode : undefined;
  }

  #decoded(): Packet | null {
    try {
      if (this.#packet === undefined) this.#packet = decodeAsData(this.body, this.#codec, this.#layout);
    } catch (error) {
      if (!(error instanceof AmfError)) throw error;
      this.#packet = null;
    }
    return this.#packet;
  }
}

/** Decodes without the application's classes, which could change the values, unless an externalizable needs its own. */
function decodeAsData(bytes: Uint8Array, codec: Codec, layout?: PacketLayout): Packet {
  try {
    return decodeBody(bytes, { ...codec, registry: new ClassRegistry() }, layout);
  } catch (error) {
    if (!(error instanceof AmfError) || error.code !== "UNKNOWN_EXTERNALIZABLE" || encodingOf(bytes) !== "amfx")
      throw error;
    return decodeBody(bytes, codec);
  }
}
