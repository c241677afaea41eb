// Puts the reply to one request together, a message at a time.
import { AmfError, type AsyncMessage, type PacketHeader } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import type { Bytes } from "../wire/body.ts";
import { contentTypeOf, encodeBody, type WireOptions } from "../wire/encoding.ts";
import type { Fields } from "../wire/messages.ts";
import { encodePart, joinParts, withoutNamespace } from "../wire/parts.ts";
import type { Dialect } from "./dialect.ts";
import { printable } from "./faults.ts";
import type { Inbound } from "./inbound.ts";
import type { Incoming } from "./incoming.ts";
import type { Warning } from "./logging.ts";
import type { ReplyHeaders } from "./options.ts";
import { faultReply, resultReply } from "./replies.ts";
import type { Reply } from "./responses.ts";
import type { Settings } from "./settings.ts";

/**
 * Headers that are not copied from a service's `httpHeaders`. The gateway frames the body, and adds cookies separately.
 */
const FRAMING_HEADER = /^(content-(length|encoding)|transfer-encoding|set-cookie)$/;

export class ReplyWriter<User> {
  readonly dialect: Dialect;
  /** How many more bytes `maxResponseBytes` allows. */
  bytesLeft: number;
  readonly #settings: Settings<User>;
  readonly #inbound: Inbound;
  readonly #parts: Bytes[] = [];
  readonly #packetHeaders = new Map<string, PacketHeader>();
  #httpHeaders: Headers | undefined;
  #wholeBody: Bytes | undefined;

  constructor(settings: Settings<User>, inbound: Inbound, dialect: Dialect) {
    this.dialect = dialect;
    this.bytesLeft = settings.maxResponseBytes;
    this.#settings = settings;
    this.#inbound = inbound;
  }

  /** The headers that one message's hooks and service may add to. */
  newHeaders(): ReplyHeaders {
    const httpHeaders = (): Headers => {
      this.#httpHeaders ??= new Headers();
      return this.#httpHeaders;
    };
    return {
      headers: {},
      packetHeaders: {},
      get httpHeaders() {
        return httpHeaders();
      },
    };
  }

  /**
   * Adds a message's result or fault. Returns the fault that was sent, including one for a result that cannot be
   * encoded.
   */
  add(
    incoming: Incoming,
    { headers, packetHeaders }: ReplyHeaders,
    outcome: Partial<AsyncMessage> | RemotingFault,
  ): RemotingFault | undefined {
    const { encoding } = this.dialect;
    const isFault = outcome instanceof RemotingFault;
    const reply = isFault ? faultReply(incoming, outcome, headers) : resultReply(incoming, outcome, headers);
    const options = this.#wireOptions(this.bytesLeft || undefined);
    try {
      this.#addPacketHeaders(packetHeaders, options);
      if (incoming.message) options.arrayCollections = this.#settings.arrayCollections;
      this.addEncoded([encodePart(reply, encoding, options)]);
      return isFault ? outcome : undefined;
    } catch (error) {
      if (error instanceof AmfError && error.code === "LIMIT_EXCEEDED") this.bytesLeft = 0;
      const isExplained = error instanceof AmfError && error.code !== "CLASS_FAILED" && !this.#settings.maskErrors;
      const reason = isExplained ? `: ${printable(error.message)}` : ".";
      const fault = new RemotingFault(`The call was made, but its result cannot be sent${reason}`);
      this.#settings.onError(error, this.#inbound.request);
      this.addEncoded([encodePart(faultReply(incoming, fault, {}), encoding, this.dialect.options)]);
      return fault;
    }
  }

  addEncoded(parts: Bytes[], headers: PacketHeader[] = []): void {
    for (const header of headers) this.#packetHeaders.set(header.name, header);
    for (const part of parts) {
      this.#parts.push(part);
      this.bytesLeft = Math.max(this.bytesLeft - part.length, 0);
    }
  }

  /** Uses the old server's reply unchanged, when the whole request was relayed. */
  setWholeBody(body: Bytes): void {
    this.#wholeBody = body;
  }

  finish(cookies: string[]): Reply {
    const { encoding } = this.dialect;
    const headers: Reply["headers"] = { "cache-control": "no-store" };
    this.#httpHeaders?.forEach((value, name) => {
      if (!FRAMING_HEADER.test(name)) headers[name] = value;
    });
    headers["content-type"] = contentTypeOf(encoding);
    const allCookies = this.#httpHeaders ? [...cookies, ...this.#httpHeaders.getSetCookie()] : cookies;
    return { status: 200, headers, cookies: allCookies, body: this.#wholeBody ?? this.#joinedParts() };
  }

  #joinedParts(): Bytes {
    const { encoding } = this.dialect;
    const packet = joinParts([...this.#packetHeaders.values()], this.#parts, encoding, this.#wireOptions());
    return encoding === "amfx" ? withoutNamespace(packet) : packet;
  }

  /** Test-encodes the headers, so that one which cannot be encoded fails its own call and not the whole request. */
  #addPacketHeaders(values: Fields, options: WireOptions): void {
    const headers = Object.entries(values).map(([name, value]) => ({ name, mustUnderstand: false, value }));
    if (headers.length > 0) encodeBody({ headers, messages: [] }, this.dialect.encoding, options);
    this.addEncoded([], headers);
  }

  #wireOptions(maxOutputBytes?: number): WireOptions {
    const { registry, maxDepth, replacer } = this.#settings;
    const onWarning = (warning: Warning): void => this.#settings.onWarning(warning, this.#inbound.request);
    return { registry, maxDepth, replacer, maxOutputBytes, onWarning, ...this.dialect.options };
  }
}
