// The calls of a captured session, as a list beside its tree.
import { type Item, pathText, targetOf } from "@amfkit/files/outline";
import type { CallsView, Entry } from "../views.ts";
import { LONGEST_IN_LIST, shown } from "./shown-text.ts";
import type { Branch } from "./tree/tree.ts";

/** Each listed call is a DOM element, and a session rarely has more than this. */
const MOST_CALLS_LISTED = 2000;
const BODIES = ["request", "response"];
const ERROR_MESSAGE = "flex.messaging.messages.ErrorMessage";
/** The members in which Flex, NetConnection and AMFPHP describe a fault, most informative first. */
const FAULT_TEXTS = ["faultString", "description", "faultCode", "code"];

export function callsIn(root: Item): Item[] {
  const entries = root.node.type === "HAR" ? root.childNamed("entries")?.children : undefined;
  return entries ?? [];
}

export function callsViewOf(root: Item): CallsView | undefined {
  const calls = callsIn(root);
  return calls.length > 0
    ? { count: calls.length, entries: calls.slice(0, MOST_CALLS_LISTED).map(entryOf) }
    : undefined;
}

/** What a call sent and got back, without the packets and Flex messages around that. */
export function payloadsOf(call: Item): Branch[] {
  return BODIES.flatMap((side) => {
    const body = call.childNamed(side);
    if (!body) return [];
    const values = messagesIn(body).flatMap((message) => {
      const value = message.childNamed("value");
      if (!value) return [];
      if (isFault(message)) return [{ item: value, name: "fault" }];
      return [{ item: flexBodyOf(value, side) ?? value, name: side === "request" ? "arguments" : "reply" }];
    });
    if (values.length === 0) return [{ item: body, name: side }];
    return body.node.type === "unreadable"
      ? values.map(({ item, name }) => ({ item, name: `${name}, up to the fault` }))
      : values;
  });
}

function messagesIn(body: Item | undefined): Item[] {
  return body?.childNamed("messages")?.children ?? [];
}

/** A request has its Flex message in a list of one. A ping or a login has no arguments, so it is shown whole. */
function flexBodyOf(value: Item, side: string): Item | undefined {
  const message = side === "request" && value.children.length === 1 ? value.children[0] : value;
  const isMessage = message.childNamed("messageId") ?? message.childNamed("messageIdBytes");
  const isCommand = side === "request" && message.childNamed("operation")?.node.type !== "string";
  return isMessage && (isCommand ? message : message.childNamed("body"));
}

function isFault(message: Item): boolean {
  const target = message.childNamed("target")?.node.text ?? "";
  return target.endsWith("/onStatus") || message.childNamed("value")?.node.text === ERROR_MESSAGE;
}

function entryOf(call: Item): Entry {
  const factOf = (name: string): string => call.childNamed(name)?.node.text ?? "";
  const status = factOf("status");
  const lost = BODIES.filter((name) => call.childNamed(name)?.node.type === "unreadable");
  const fault = messagesIn(call.childNamed("response")).find(isFault)?.childNamed("value");
  const said = fault && FAULT_TEXTS.map((name) => targetOf(fault).childNamed(name)?.node.text).find(Boolean);
  const problems = [fault && `fault${said ? `: ${said}` : ""}`, lost.length > 0 && `${lost.join(" and ")} unreadable`];
  const trouble = problems.filter(Boolean).join(", ");
  const outcome = fault ? trouble : `${status} ${trouble || factOf("url").replace(/^\w+:\/\//, "")}`;
  return {
    path: pathText(call.path),
    values: [call.node.text ?? "", outcome].map((text) => shown(text, LONGEST_IN_LIST)),
    isFault: trouble !== "" || Number(status) >= 400,
  };
}
