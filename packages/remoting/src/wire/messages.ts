// A decoded message holds whatever its writer sent, so its members are read as unknown.
import { type ClassRegistry, classNameOf } from "@amfkit/amf";

export type Fields = Readonly<Record<string, unknown>>;

export const MESSAGE_PACKAGE = "flex.messaging.messages.";
/** The DSId of a client that has not been given one. */
export const NO_ID = "nil";
/** Between the subtopic and the selector in an item of `DSAddSub` or `DSRemSub`. */
export const TOPIC_SEPARATOR = "_;_";
/** Our own header on a subscription's acknowledgement. If it changes, the client's earlier subscriptions are gone. */
export const QUEUE_HEADER = "amfkitQueue";

/** The members of `value`, or none if it is not an object. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

export function stringIn(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

const LONGEST_LABEL = 256;
const NOT_IN_A_LABEL = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** `value` if it is text that a reply can repeat in any encoding. */
export function labelIn(value: unknown): string | undefined {
  return typeof value === "string" && value.length <= LONGEST_LABEL && !NOT_IN_A_LABEL.test(value) ? value : undefined;
}

/** `RemotingMessage`, `CommandMessage` and so on, if `value` is a Flex message. */
export function messageKindOf(value: unknown, registry: ClassRegistry | undefined): string | undefined {
  const className = classNameOf(value, { registry });
  return className?.startsWith(MESSAGE_PACKAGE) ? className.slice(MESSAGE_PACKAGE.length) : undefined;
}
