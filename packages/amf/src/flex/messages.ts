// The classes of flex.messaging.messages.
import { TRAITS } from "../values/brands.ts";
import type { Traits } from "../values/typed.ts";
import { builtInTraits, extendsFlexClass, isFlexInstance } from "./identity.ts";

export const MESSAGE_PACKAGE = "flex.messaging.messages.";

const UNKNOWN_OPERATION = 10000;

/**
 * Initial values for a message's fields. `headers` may be any object, because an interface is not assignable to
 * `Record`.
 */
export type MessageFields<Message> = Partial<Message> | Partial<Omit<Message, "headers"> & { headers: object }>;

/**
 * The base class of Flex messages. A message decoded from its long form has exactly the members that the sender wrote,
 * with whatever types they had. Validate the members of an untrusted message.
 * @example
 * ```ts
 * import { AbstractMessage, decode, encode, RemotingMessage } from "@amfkit/amf";
 *
 * const value = decode(encode(new RemotingMessage({ destination: "shop" })));
 * if (value instanceof AbstractMessage) console.log(value.destination); // => shop
 * ```
 */
export abstract class AbstractMessage {
  body: unknown = null;
  clientId: string | null = null;
  destination: string | null = null;
  headers: Record<string, unknown> = {};
  messageId: string | null = null;
  /** Milliseconds since 1970. */
  timestamp = 0;
  timeToLive = 0;

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    if (this !== AbstractMessage) return isFlexInstance(value, this);
    const isOurs = Object.prototype.isPrototypeOf.call(AbstractMessage.prototype, value as object);
    return isOurs || extendsFlexClass(value, (name) => name.startsWith(MESSAGE_PACKAGE));
  }
}

/**
 * A call of `operation` on `destination`. The body is the array of arguments.
 * @example
 * ```ts
 * import { encodePacket, RemotingMessage } from "@amfkit/amf";
 *
 * const call = new RemotingMessage({ destination: "shop", operation: "find", body: ["rope"] });
 * const messages = [{ target: "null", response: "/1", value: [call] }];
 * const body = encodePacket({ version: 3, headers: [], messages });
 * ```
 */
export class RemotingMessage extends AbstractMessage {
  operation: string | null = null;
  source: string | null = null;

  constructor(fields?: MessageFields<RemotingMessage>) {
    super();
    Object.assign(this, fields);
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(`${MESSAGE_PACKAGE}RemotingMessage`);
  }
}

/**
 * A published message. Its small form is DSA.
 * @example
 * ```ts
 * import { AsyncMessage, decode, encode } from "@amfkit/amf";
 *
 * const bytes = encode(new AsyncMessage({ destination: "chat", body: "Hello" }));
 * console.log(decode<AsyncMessage>(bytes).body); // => Hello
 * ```
 */
export class AsyncMessage extends AbstractMessage {
  /** The `messageId` of the message that this one answers. */
  correlationId: string | null = null;

  constructor(fields?: MessageFields<AsyncMessage>) {
    super();
    Object.assign(this, fields);
  }

  /** @internal */
  get [TRAITS](): Traits {
    return builtInTraits(`${MESSAGE_PACKAGE}AsyncMessage`);
  }
}

/**
 * A reply, whose body is the result. Its small form is DSK.
 * @example
 * ```ts
 * import { AcknowledgeMessage, RemotingMessage } from "@amfkit/amf";
 *
 * const call = new RemotingMessage({ messageId: "call-1", operation: "price" });
 * const reply = new AcknowledgeMessage({ correlationId: call.messageId, body: 4.5 });
 * console.log(reply.correlationId); // => call-1
 * ```
 */
export class AcknowledgeMessage extends AsyncMessage {
  /** @internal */
  override get [TRAITS](): Traits {
    return builtInTraits(`${MESSAGE_PACKAGE}AcknowledgeMessage`);
  }
}

/** The values of {@link CommandMessage.operation}. */
export const CommandOperation = {
  subscribe: 0,
  unsubscribe: 1,
  poll: 2,
  clientSync: 4,
  ping: 5,
  clusterRequest: 7,
  login: 8,
  logout: 9,
  subscriptionInvalidate: 10,
  multiSubscribe: 11,
  disconnect: 12,
  triggerConnect: 13,
  unknown: UNKNOWN_OPERATION,
} as const;

/**
 * A ping, login, poll or other request to the channel itself. Its small form is DSC. A DSC with no operation decodes as
 * `subscribe` (0), because writers omit that value.
 * @example
 * ```ts
 * import { CommandMessage, CommandOperation, decode, encode } from "@amfkit/amf";
 *
 * const bytes = encode(new CommandMessage({ operation: CommandOperation.ping }));
 * console.log(decode<CommandMessage>(bytes).operation); // => 5
 * ```
 */
export class CommandMessage extends AsyncMessage {
  /** One of {@link CommandOperation}. */
  operation: number = UNKNOWN_OPERATION;

  constructor(fields?: MessageFields<CommandMessage>) {
    super();
    Object.assign(this, fields);
  }

  /** @internal */
  override get [TRAITS](): Traits {
    return builtInTraits(`${MESSAGE_PACKAGE}CommandMessage`);
  }
}

/**
 * A reply that reports a fault. It has no small form.
 * @example
 * ```ts
 * import { decode, encode, ErrorMessage } from "@amfkit/amf";
 *
 * const reply = decode(encode(new ErrorMessage({ faultCode: "Shop.SoldOut", faultString: "No rope left" })));
 * if (reply instanceof ErrorMessage) console.log(reply.faultString); // => No rope left
 * ```
 */
export class ErrorMessage extends AcknowledgeMessage {
  faultCode: string | null = null;
  faultString: string | null = null;
  faultDetail: string | null = null;
  rootCause: unknown = null;
  extendedData: unknown = null;

  constructor(fields?: MessageFields<ErrorMessage>) {
    super();
    Object.assign(this, fields);
  }

  /** @internal */
  override get [TRAITS](): Traits {
    return builtInTraits(`${MESSAGE_PACKAGE}ErrorMessage`);
  }
}
