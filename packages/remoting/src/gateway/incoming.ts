// What a request's message asks for, with every member checked.
import { type ClassRegistry, CommandOperation, type PacketMessage } from "@amfkit/amf";
import { type Fields, fieldsOf, messageKindOf, stringIn } from "../wire/messages.ts";
import { restoreCollections } from "./ruffle-collections.ts";

export interface Call {
  kind: "call";
  /** The names that the service may have, best first. */
  services: string[];
  operation: string;
  args: unknown[];
}

export interface Incoming {
  /** The start of the reply's target, such as `/1`. */
  response: string;
  /** The Flex message, unless this is a plain call. */
  message: Fields | undefined;
  /** Whether that came without its class name. */
  isClassless: boolean;
  request: Call | { kind: Command | "publish" | "unknown" };
}

type Command = "ping" | "login" | "logout" | "disconnect" | "subscribe" | "unsubscribe" | "poll";

const LONGEST_LABEL = 256;
const NOT_IN_A_LABEL = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** `value` if it is text that a reply can repeat in any encoding. */
export function labelIn(value: unknown): string | undefined {
  return typeof value === "string" && value.length <= LONGEST_LABEL && !NOT_IN_A_LABEL.test(value) ? value : undefined;
}

export function readIncoming(
  { target, response, value }: PacketMessage,
  registry: ClassRegistry | undefined,
): Incoming {
  // Flash wraps a Flex message in an argument array. AMFX and some other clients do not.
  const candidate = Array.isArray(value) && value.length === 1 ? value[0] : value;
  const classless = target === "null" || target === "" ? kindByMembers(candidate) : undefined;
  const messageKind = classless ?? messageKindOf(candidate, registry);
  const message = messageKind === undefined ? undefined : fieldsOf(candidate);
  if (classless) restoreCollections(message as Fields);
  const request = message ? flexRequest(messageKind, message) : plainCall(target, value);
  return { response: labelIn(response) ?? "", message, isClassless: classless !== undefined, request };
}

/** Ruffle leaves out the class names. No plain call can be mistaken for this, since its target names an operation. */
function kindByMembers(value: unknown): string | undefined {
  const { messageId, headers, destination, operation } = fieldsOf(value);
  if (typeof messageId !== "string" || typeof headers !== "object") return undefined;
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  if (typeof operation === "number") return "CommandMessage";
  if (typeof operation === "string") return "RemotingMessage";
  return typeof destination === "string" ? "AsyncMessage" : undefined;
}

function argumentsIn(body: unknown): unknown[] {
  if (body === null || body === undefined) return [];
  return Array.isArray(body) ? body : [body];
}

/** A service's name may have dots of its own. AMFPHP's clients also write `Service/method`. */
function plainCall(target: string, body: unknown): Call {
  const split = Math.max(target.lastIndexOf("."), target.lastIndexOf("/"));
  const service = target.slice(0, Math.max(split, 0));
  return { kind: "call", services: [service], operation: target.slice(split + 1), args: argumentsIn(body) };
}

function flexRequest(messageKind: string | undefined, message: Fields): Incoming["request"] {
  if (messageKind === "CommandMessage") return { kind: commandKind(message.operation) };
  if (messageKind !== "RemotingMessage") return { kind: messageKind === "AsyncMessage" ? "publish" : "unknown" };
  // Clients of AMFPHP, Zend and RubyAMF have one destination, and name the service in `source`.
  const services = [message.destination, message.source].map((name) => stringIn(name) ?? "").filter(Boolean);
  return { kind: "call", services, operation: stringIn(message.operation) ?? "", args: argumentsIn(message.body) };
}

function commandKind(operation: unknown): Command | "unknown" {
  switch (operation) {
    case CommandOperation.ping:
    case CommandOperation.triggerConnect:
      return "ping";
    case CommandOperation.login:
      return "login";
    case CommandOperation.logout:
      return "logout";
    case CommandOperation.disconnect:
      return "disconnect";
    case CommandOperation.subscribe:
    case CommandOperation.multiSubscribe:
      return "subscribe";
    case CommandOperation.unsubscribe:
      return "unsubscribe";
    case CommandOperation.poll:
      return "poll";
    default:
      return "unknown";
  }
}
