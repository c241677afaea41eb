// A capture of HTTP as a container. `entries[N]` is its request number N, whose `request` and `response` are AMF bodies.
import type { PathStep } from "@amfkit/amf/document";
import type { Group, Member } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { counted } from "../../text/spellings.ts";
import type { Body } from "./body.ts";
import { callsIn } from "./summary.ts";

/** Estimated memory for one entry: its group and facts, its source data, and its row in the JSON. */
export const ENTRY_COST = 1536;

export interface Exchange {
  method: string;
  url: string;
  status: number;
  sent: Body;
  received: Body;
  http: Group["http"];
}

/** Builds the root group of a capture. `type` names the kind of file in messages, such as "HAR". */
export function captureGroup(type: string, entries: Group[], options: FileOptions): Group {
  const calls = entries.filter(({ isBystander }) => !isBystander).length;
  if (calls === 0) options.onWarning?.({ code: "NO_AMF", message: `No entry of the ${type} has an AMF body.` });
  const list: Group = {
    kind: "group",
    type: "list",
    text: `${counted(calls, "call")} among ${counted(entries.length, "request")}`,
    members: new Map(entries.entries()),
    isList: true,
  };
  return { kind: "group", type, members: new Map([["entries", list]]) };
}

export function entryGroup({ method, url, status, sent, received, http }: Exchange, options: FileOptions): Group {
  const members = new Map<PathStep, Member>([
    ["method", { kind: "fact", value: method }],
    ["url", { kind: "fact", value: url }],
    ["status", { kind: "fact", value: status }],
  ]);
  if (!sent.isAmf && !received.isAmf) return { kind: "group", type: "entry", members, isBystander: true };
  // Keep both sides of a call even if one is not AMF, such as an error page.
  if (sent.member) members.set("request", sent.member);
  if (received.member) members.set("response", received.member);
  return {
    kind: "group",
    type: "call",
    text: callsIn(sent, options) || `${method} ${withoutQuery(url)}`.trim(),
    members,
    http,
  };
}

/** Removes the query, which often holds a session token. The result is also written into generated types. */
function withoutQuery(url: string): string {
  return url.split(/[?;#]/, 1)[0];
}
