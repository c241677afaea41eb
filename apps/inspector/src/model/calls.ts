// The calls of a captured session, as a list beside its tree.
import { type Item, pathText } from "@amfkit/files/outline";
import type { CallsView, Entry } from "../views.ts";
import { LONGEST_IN_LIST, shown } from "./shown-text.ts";

/** A session rarely has more, and each is an element of the page. */
const MOST_CALLS_LISTED = 2000;
const BODIES = ["request", "response"];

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

function entryOf(call: Item): Entry {
  const factOf = (name: string): string => call.childNamed(name)?.node.text ?? "";
  const lost = BODIES.filter((name) => call.childNamed(name)?.node.type === "unreadable");
  const outcome = lost.length > 0 ? `${lost.join(" and ")} unreadable` : factOf("url").replace(/^\w+:\/\//, "");
  const values = [call.node.text ?? "", `${factOf("status")} ${outcome}`];
  return { path: pathText(call.path), values: values.map((text) => shown(text, LONGEST_IN_LIST)) };
}
