// What a request's message asks for, with every member checked.
import { type ClassRegistry, CommandOperation, type PacketHeader, type PacketMessage } from "@amfkit/amf";
import type { PacketLayout } from "@amfkit/amf/codec";
import { type Fields, fieldsOf, labelIn, messageKindOf, stringIn } from "../wire/messages.ts";
import type { Action } from "./options.ts";
import { restoreCollections } from "./ruffle-collections.ts";

export interface Call {
  kind: "call";
  /** The names that the service may have, best first. */
  services: string[];
  operation: string;
  args: unknown[];
}

/** A request's body, and what it holds. */
export interface Received {
  bytes: Uint8Array;
  /** Where each header and message lies in `bytes`. Only a gateway with an upstream needs this. */
  layout: PacketLayout | undefined;
  headers: PacketHeader[];
  incoming: Incoming[];
}

export interface Incoming {
  target: string;
  /** The start of the reply's target, such as `/1`. */
  response: string;
  /** The Flex message, unless this is a plain call. */
  message: Fields | undefined;
  /** True if the Flex message came without its class name, as from Ruffle. */
  isClassless: boolean;
  /** `proxy` is a request for BlazeDS's HTTPService proxy. `unreadable` stands for a whole request that we cannot decode. */
  request: Call | { kind: Command | "publish" | "proxy" | "unknown" | "unreadable" };
}

type Command = "ping" | "login" | "logout" | "disconnect" | "subscribe" | "unsubscribe" | "poll";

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
  return { target, response: labelIn(response) ?? "", message, isClassless: classless !== undefined, request };
}

/**
 * Represents a request with an unregistered externalizable as one message. A fault is addressed to the request's first
 * message.
 */
export function unreadableRequest(bytes: Uint8Array, layout: PacketLayout): Received {
  const { target = "", response = "" } = layout.messages.at(0) ?? {};
  const message = target === "null" || target === "" ? {} : undefined;
  const whole = { target, response: labelIn(response) ?? "", message, isClassless: false };
  return { bytes, layout, headers: layout.headers, incoming: [{ ...whole, request: { kind: "unreadable" } }] };
}

/** The service and operation that a message names. Undefined for commands such as ping, login, poll and unsubscribe. */
export function subjectOf({ request, message = {} }: Incoming, services: object): Action | undefined {
  const { kind } = request;
  if (kind === "call") {
    const service = request.services.find((name) => Object.hasOwn(services, name)) ?? request.services.at(-1) ?? "";
    return { kind, service, operation: request.operation };
  }
  const service = stringIn(message.destination) ?? "";
  if (kind === "subscribe" || kind === "publish") return { kind, service, operation: kind };
  if (kind === "proxy") return { kind: "call", service, operation: stringIn(message.method) ?? "" };
  return kind === "unknown" || kind === "unreadable" ? { kind: "call", service, operation: "" } : undefined;
}

/**
 * Recognises a Flex message by its members, because Ruffle sends no class names. A plain call is never mistaken for
 * one, since only messages whose target is "null" or empty are tested.
 */
function kindByMembers(value: unknown): string | undefined {
  const { messageId, headers, destination, operation, url } = fieldsOf(value);
  if (typeof messageId !== "string" || typeof headers !== "object") return undefined;
  if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
  if (typeof operation === "number") return "CommandMessage";
  if (typeof operation === "string") return "RemotingMessage";
  if (url !== undefined) return "HTTPMessage";
  return typeof destination === "string" ? "AsyncMessage" : undefined;
}

function argumentsIn(body: unknown): unknown[] {
  if (body === null || body === undefined) return [];
  return Array.isArray(body) ? body : [body];
}

/**
 * Splits a target at its last dot or slash. A service's name may contain dots, and AMFPHP's clients also write
 * `Service/method`.
 */
export function plainCall(target: string, body: unknown): Call {
  const split = Math.max(target.lastIndexOf("."), target.lastIndexOf("/"));
  const service = target.slice(0, Math.max(split, 0));
  return { kind: "call", services: [service], operation: target.slice(split + 1), args: argumentsIn(body) };
}

function flexRequest(messageKind: string | undefined, message: Fields): Incoming["request"] {
  if (messageKind === "CommandMessage") return { kind: commandKind(message.operation) };
  if (messageKind === "HTTPMessage" || messageKind === "SOAPMessage") return { kind: "proxy" };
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
