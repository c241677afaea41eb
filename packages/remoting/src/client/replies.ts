// Matches the messages of a reply to their calls, and extracts each result or fault.
import type { ClassRegistry, PacketMessage } from "@amfkit/amf";
import { RemotingError, RemotingFault } from "../errors.ts";
import { fieldsOf, messageKindOf, stringIn } from "../wire/messages.ts";

/** The identifiers by which a reply can refer to a call. */
export interface Address {
  /** The N of `/N/onResult`. */
  number: number;
  messageId: string | undefined;
}

const NUMBERED = /^\/?(\d+)\/on(?:Result|Status)$/;

/** The reply to each of `calls`, or the error for having none. */
export function matchReplies(calls: readonly Address[], messages: PacketMessage[]): (PacketMessage | RemotingError)[] {
  const replies = messages.filter(({ target }) => !target.endsWith("/onDebugEvents"));
  if (calls.length === 1 && replies.length === 1) return replies;
  // BlazeDS's AMFX replies have no numbered targets, so those are matched by correlationId.
  const keyOf = ({ target, value }: PacketMessage): unknown =>
    NUMBERED.exec(target)?.[1] ?? fieldsOf(value).correlationId;
  const byKey = new Map(replies.map((reply) => [keyOf(reply), reply]));
  // A server that cannot read a request sends one fault that is addressed to nobody.
  const general = replies.find((reply) => !keyOf(reply) && reply.target.endsWith("onStatus"));
  return calls.map(
    ({ number, messageId }) =>
      byKey.get(String(number)) ?? ((messageId && byKey.get(messageId)) || general) ?? unanswered(replies),
  );
}

/** AMFPHP gives up on a batch at its first exception, and answers only the call that threw. */
function unanswered(replies: PacketMessage[]): RemotingError {
  const failed = replies.find(({ target }) => target.endsWith("onStatus"));
  if (!failed) return new RemotingError("BAD_REPLY", "The server's reply has no answer to this call.");
  const cause = faultFrom(failed.value);
  const message =
    "The server left this call unanswered when another call of the same batch failed, as AMFPHP does. " +
    "It may have been made. Turn the batch option off to give each call its own answer.";
  return new RemotingError("BAD_REPLY", message, { cause });
}

/** @throws RemotingFault if the reply is a fault. */
export function resultOf(reply: PacketMessage | RemotingError, registry: ClassRegistry | undefined): unknown {
  if (reply instanceof RemotingError) throw reply;
  if (isFault(reply, registry)) throw faultFrom(reply.value);
  return reply.value;
}

export function isFault({ target, value }: PacketMessage, registry: ClassRegistry | undefined): boolean {
  return target.endsWith("onStatus") || messageKindOf(value, registry) === "ErrorMessage";
}

/** Makes a fault from an ErrorMessage, a status object with `code`, `description` and `details`, or any other value. */
export function faultFrom(value: unknown): RemotingFault {
  const fields = fieldsOf(value);
  const whole = Object(value) === value ? undefined : value;
  const text = firstText(fields.faultString, fields.description, fields.message, whole);
  const fault = new RemotingFault(text ?? "The server reported a fault without a description.", {
    faultCode: firstText(fields.faultCode, fields.code),
    faultDetail: stringIn(fields.faultDetail) ?? stringIn(fields.details),
    rootCause: fields.rootCause ?? undefined,
    extendedData: fields.extendedData ?? undefined,
  });
  return Object.defineProperty(fault, "reply", { value });
}

/** PHP sends an exception's code as a number. */
function firstText(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === "number" || (typeof value === "string" && value))?.toString();
}
