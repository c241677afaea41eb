// The calls and replies in packets, and which reply answers which call.
import { CommandMessage, ErrorMessage, type PacketMessage } from "@amfkit/amf";
import { type Fields, flexMessageIn } from "../../formats/amf/flex-message.ts";

const REPLY_TARGET = /^(.*)\/(onResult|onStatus|onDebugEvents)$/s;

/** What a client needs to reach a service. */
export interface Address {
  style: "flex" | "plain";
  destination: string;
  source?: string;
}

interface Traffic {
  /** The sequence number: `/1`, `/2` and so on. Each connection counts from 1. */
  sequence: string;
  /** A Flex message's own id in a call, and its `correlationId` in a reply. */
  id: string | undefined;
  message?: Fields;
}

export interface Call extends Traffic {
  kind: "call";
  /** Absent for a ping, a login, a poll or a published message. */
  method?: { address: Address; operation: string; args: unknown[] };
  /** The body of a message that calls no method. */
  body?: unknown;
}

export interface Reply extends Traffic {
  kind: "reply";
  outcome: "result" | "fault" | "other";
  value: unknown;
}

export function trafficOf({ target, response, value }: PacketMessage): Call | Reply {
  const [, answered, handler] = REPLY_TARGET.exec(target) ?? [];
  const message = flexMessageIn(value);
  // AMFX has no targets. There a call is a message in a list, or one that has an operation.
  const isReply =
    handler !== undefined || (target === "" && !Array.isArray(value) && !(message && "operation" in message));
  if (!isReply) return callOf(target, response, value, message);
  // A result of one item that merely has a message's members is not a message.
  const reply = message === value ? message : undefined;
  const isFault = handler === "onStatus" || value instanceof ErrorMessage;
  const isOther = handler === "onDebugEvents" || value instanceof CommandMessage;
  return {
    kind: "reply",
    sequence: answered ?? "",
    id: textOf(reply?.correlationId),
    message: reply,
    outcome: isFault ? "fault" : isOther ? "other" : "result",
    value: reply && !isFault ? reply.body : value,
  };
}

function callOf(target: string, sequence: string, value: unknown, message: Fields | undefined): Call {
  if (message && (target === "null" || target === "")) {
    const { operation, destination, source, body, messageId } = message;
    const call: Call = { kind: "call", sequence, id: textOf(messageId), message };
    if (typeof operation !== "string") return { ...call, body };
    const address: Address = { style: "flex", destination: textOf(destination) ?? "", source: textOf(source) };
    return { ...call, method: { address, operation, args: argumentsIn(body) } };
  }
  const dot = target.lastIndexOf(".");
  // The client puts no dot after an empty destination.
  const [destination, operation] = dot > 0 ? [target.slice(0, dot), target.slice(dot + 1)] : ["", target];
  const method = { address: { style: "plain", destination } as const, operation, args: argumentsIn(value) };
  return { kind: "call", sequence, id: undefined, method };
}

function argumentsIn(body: unknown): unknown[] {
  if (Array.isArray(body)) return body;
  return body === null || body === undefined ? [] : [body];
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** Pairs replies with calls within one HTTP exchange. */
export function pairInExchange(traffic: (Call | Reply)[]): Map<Reply, Call> {
  const pairs = pairById(traffic);
  const calls = traffic.filter((each) => each.kind === "call");
  const replies = traffic.filter((each) => each.kind === "reply");
  const bySequence = groupsOf(calls, ({ sequence }) => sequence);
  for (const reply of replies.filter((each) => !pairs.has(each))) {
    const candidates = calls.length === 1 && replies.length === 1 ? calls : bySequence.get(reply.sequence);
    if (candidates?.length === 1) pairs.set(reply, candidates[0]);
  }
  return pairs;
}

/**
 * Pairs replies with calls across separate files. Sequence numbers repeat across connections, so a number is used only
 * if exactly one call and one reply have it, or if its calls and replies alternate.
 */
export function pairAcrossFiles(traffic: (Call | Reply)[]): Map<Reply, Call> {
  const pairs = pairById(traffic);
  const paired = new Set<Call | Reply>([...pairs].flat());
  const rest = traffic.filter((each) => !paired.has(each));
  for (const alike of groupsOf(rest, ({ sequence }) => sequence).values()) {
    if (alike.length === 2 && alike[0].kind === "reply") alike.reverse();
    const takesTurns = alike.length % 2 === 0 && alike.every(({ kind }, at) => kind === (at % 2 ? "reply" : "call"));
    for (let at = 0; takesTurns && at < alike.length; at += 2) {
      const [call, reply] = [alike[at] as Call, alike[at + 1] as Reply];
      if (call.id === undefined || reply.id === undefined) pairs.set(reply, call);
    }
  }
  return pairs;
}

/**
 * Pairs replies with calls by message id. An id that several calls share is ignored, because some clients give every
 * message the same id.
 */
function pairById(traffic: (Call | Reply)[]): Map<Reply, Call> {
  const calls = groupsOf(
    traffic.filter((each) => each.kind === "call"),
    ({ id }) => id,
  );
  const pairs = new Map<Reply, Call>();
  for (const reply of traffic.filter((each) => each.kind === "reply")) {
    const candidates = reply.id === undefined ? undefined : calls.get(reply.id);
    if (candidates?.length === 1) pairs.set(reply, candidates[0]);
  }
  return pairs;
}

/** As `Map.groupBy`, which Node 20 lacks. */
function groupsOf<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}
