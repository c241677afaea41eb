// The classes of flex.messaging.messages. A decoded long form holds exactly the members that its writer sent,
// of whatever type: check those of a message that you do not trust.
import { TRAITS } from "../values/brands.ts";
import type { Traits } from "../values/typed.ts";
import { builtInTraits, extendsFlexClass, isFlexInstance } from "./identity.ts";

export const MESSAGE_PACKAGE = "flex.messaging.messages.";

const UNKNOWN_OPERATION = 10000;

/** Any of a message's fields. An interface is no `Record`, so `headers` may be any object. */
export type MessageFields<Message> = Partial<Message> | Partial<Omit<Message, "headers"> & { headers: object }>;

/** The members that every Flex message has. */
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

/** A call of `operation` on `destination`. The body is the array of arguments. */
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

/** A published message. Its small form is DSA. */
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

/** A reply, whose body is the result. Its small form is DSK. */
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

/** A ping, login, poll or other request to the channel itself. Its small form is DSC. */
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

/** A fault. It has no small form. */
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
