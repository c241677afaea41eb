import { checkInteger, listOf } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { PREFIX_BYTES } from "../wire/frame.ts";
import { ackVariantOf, MessageType } from "../wire/message-types.ts";
import { createHead, fixedHeader, type Head, splitTopicHeader } from "./head.ts";
import { Priority } from "./options.ts";

// What the rest of the package needs of a message is keyed by symbols, which no subclass can take by accident.
export const HEAD_BYTES: unique symbol = /* @__PURE__ */ Symbol("headBytes");
export const RESOLVE_ALIAS: unique symbol = /* @__PURE__ */ Symbol("resolveAlias");

/** What a message has apart from its body: a type, headers, and the properties that stay off the wire. */
export abstract class Message {
  /** When the message was built or decoded, in milliseconds since 1970. It never goes on the wire. */
  timestamp: number = Date.now();
  /**
   * Whether the type, the headers and the body are read-only. A decoded message starts locked. Writing a frame does not
   * lock a message.
   */
  isLocked = false;

  #head: Head;
  #areHeadersSet: boolean;
  #priority: number = Priority.NORMAL;
  #aliasedTopic: string | undefined;

  /** @internal */
  constructor(head: Head) {
    this.#head = head;
    this.#areHeadersSet = head.user.length > 0;
  }

  /** How many bytes the body has once it is decoded. */
  abstract get length(): number;

  /** The type byte: one of `MessageType`, or any other. It can change to a type with as many fixed headers. */
  get type(): number {
    return this.#head.type;
  }

  set type(type: number) {
    this.#replaceHead(type, this.fixedHeaders, this.headers);
  }

  /** The type's key in `MessageType`, with `_FRAGMENT` added for a fragment, or `TYPE_` and an unknown number. */
  get typeName(): string {
    return this.#head.layout.name;
  }

  /** Whether the type is one that carries a body. */
  get isDataMessage(): boolean {
    return this.#head.layout.kind === "data";
  }

  /** Whether the type is one that has no body. An unknown type is neither this nor a data message. */
  get isControlMessage(): boolean {
    return this.#head.layout.kind === "control";
  }

  /** Whether the first fixed header names a topic. */
  get isTopicMessage(): boolean {
    return this.#head.layout.headers[0] === "topic";
  }

  /** The headers that the type prescribes, as they are on the wire. */
  get fixedHeaders(): readonly string[] {
    return this.#head.fixed;
  }

  /** What each of the type's fixed headers means, such as `["topic", "ackId"]`. */
  get fixedHeaderNames(): readonly string[] {
    return this.#head.layout.headers;
  }

  /** The user headers, as a frozen array. */
  get headers(): readonly string[] {
    return this.#head.user;
  }

  /** How many bytes of the frame come before the body. */
  get headerLength(): number {
    return PREFIX_BYTES + this.#head.bytes.length;
  }

  /** The topic's name. Where the message has only an alias, it is known if the decoder had the `aliases` option. */
  get topic(): string | undefined {
    return this.#topicParts().topic ?? this.#aliasedTopic;
  }

  /** The alias that the message sets or uses, such as `"!2"`. */
  get alias(): string | undefined {
    return this.#topicParts().alias;
  }

  /**
   * The acknowledgement id. Setting it turns a `TOPIC_LOAD` or `DELTA` into its `_ACK` type, and clearing it turns it
   * back.
   */
  get ackId(): string | undefined {
    return fixedHeader(this.#head, "ackId");
  }

  set ackId(ackId: string | undefined) {
    const id = ackId === undefined ? [] : [ackId];
    if (this.type === MessageType.ACK) {
      this.#replaceHead(this.type, id, this.headers);
    } else if (ackVariantOf(this.type, { ack: true }) !== ackVariantOf(this.type, { ack: false })) {
      this.#replaceHead(ackVariantOf(this.type, { ack: id.length > 0 }), [this.fixedHeaders[0], ...id], this.headers);
    } else if (id.length > 0) {
      throw new DiffusionError("INVALID_HEADERS", `A message of type ${this.typeName} cannot have an ack id.`);
    }
  }

  /** One of `Priority`, or any other byte. It starts as `Priority.NORMAL` and never goes on the wire. */
  get priority(): number {
    return this.#priority;
  }

  set priority(priority: number) {
    this.#priority = checkInteger("priority", priority, 0, 255);
  }

  /** Whether the priority is `Priority.HIGH` or above. */
  get isExpedited(): boolean {
    return this.#priority >= Priority.HIGH;
  }

  set isExpedited(isExpedited: boolean) {
    if (isExpedited !== this.isExpedited) this.#priority = isExpedited ? Priority.HIGH : Priority.NORMAL;
  }

  /**
   * Sets the user headers, given one by one or as an array.
   * @throws DiffusionError if they were set before, the body has data, or one contains a delimiter.
   */
  setHeaders(...headers: string[] | [readonly string[]]): this {
    checkUnlocked(this);
    if (this.#areHeadersSet || this.length > 0) {
      const reason = this.#areHeadersSet ? "they are set already" : "the message has data";
      throw new DiffusionError("HEADERS_ALREADY_SET", `Headers are set once, before any data, but ${reason}.`);
    }
    this.#replaceHead(this.type, this.fixedHeaders, listOf<string>(headers));
    this.#areHeadersSet = true;
    return this;
  }

  /**
   * Adds an optional fixed header that the constructor was not given: the queue size of a server ping.
   * @throws DiffusionError if the type has no further one.
   */
  addFixedHeader(header: string): this {
    this.#replaceHead(this.type, [...this.fixedHeaders, header], this.headers);
    return this;
  }

  /** @internal The header section with its closing delimiter. */
  get [HEAD_BYTES](): Uint8Array {
    return this.#head.bytes;
  }

  /** @internal Records what the message's alias stood for when it arrived. */
  [RESOLVE_ALIAS](topic: string | undefined): void {
    this.#aliasedTopic = topic;
  }

  #topicParts(): { topic?: string; alias?: string } {
    return this.isTopicMessage ? splitTopicHeader(this.fixedHeaders[0], this.type) : {};
  }

  #replaceHead(type: number, fixed: readonly string[], user: readonly string[]): void {
    checkUnlocked(this);
    const head = createHead(type, fixed, user);
    if (head.layout.kind === "control" && !this.isControlMessage && this.length > 0) throw noBody(head.layout.name);
    this.#head = head;
  }
}

export function checkUnlocked(message: Message): void {
  if (!message.isLocked) return;
  throw new DiffusionError("LOCKED", "The message is locked. Change a clone(), or set isLocked to false.");
}

export function noBody(typeName: string): DiffusionError {
  return new DiffusionError("NO_BODY", `${typeName} is a control message, which cannot have a body.`);
}
