// A HAR as a container. `entries[N]` is the HAR's own entry N, and its `request` and `response` are the AMF bodies.
import type { PathStep } from "@amfkit/amf/document";
import type { Group, Member } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { readJson } from "../../json/read-json.ts";
import { OpenerError } from "../../opener/error.ts";
import { counted } from "../../text/spellings.ts";
import { Bodies } from "./bodies.ts";
import { headersOf, type JsonRecord, messageOf, recordOf, textOf } from "./message.ts";
import { callsIn } from "./summary.ts";
import type { Zipped } from "./write.ts";

export function readHar(har: Uint8Array, options: FileOptions, zipped?: Zipped): Group {
  const bodies = new Bodies(har, options, zipped);
  const entries = entriesIn(har).map((entry, index) => entryGroup(recordOf(entry), index, bodies, options));
  const calls = entries.filter(({ isBystander }) => !isBystander).length;
  if (calls === 0) options.onWarning?.({ code: "NO_AMF", message: "No entry of the HAR has an AMF body." });
  const list: Group = {
    kind: "group",
    type: "list",
    text: `${counted(calls, "call")} among ${counted(entries.length, "request")}`,
    members: new Map(entries.entries()),
    isList: true,
  };
  return { kind: "group", type: "HAR", members: new Map([["entries", list]]) };
}

function entriesIn(bytes: Uint8Array): unknown[] {
  let json: unknown;
  try {
    json = readJson({ name: "The HAR", bytes });
  } catch (cause) {
    throw new OpenerError("DAMAGED_WRAPPER", (cause as Error).message, { cause });
  }
  const { entries } = recordOf(recordOf(json).log);
  if (Array.isArray(entries)) return entries;
  throw new OpenerError("UNKNOWN_FORMAT", "The input is JSON, but no HAR: it has no list at log.entries.");
}

/** A query often has a session's token in it, and this text also goes into generated types. */
function withoutQuery(url: string): string {
  return url.split(/[?;#]/, 1)[0];
}

function entryGroup(entry: JsonRecord, index: number, bodies: Bodies, options: FileOptions): Group {
  const [request, response] = [messageOf(entry, "request"), messageOf(entry, "response")];
  const [method, url] = [textOf(request.fields.method), textOf(request.fields.url)];
  const members = new Map<PathStep, Member>([
    ["method", { kind: "fact", value: method }],
    ["url", { kind: "fact", value: url }],
    ["status", { kind: "fact", value: Number(response.fields.status) || 0 }],
  ]);
  const isGet = method.toUpperCase() === "GET";
  const [sent, received] = [request, response].map((message) => bodies.read(message, index, isGet));
  if (!sent.isAmf && !received.isAmf) return { kind: "group", type: "entry", members, isBystander: true };
  // The other side of a call is of interest even if it is no AMF: an error page, say.
  if (sent.member) members.set("request", sent.member);
  if (received.member) members.set("response", received.member);
  return {
    kind: "group",
    type: "call",
    text: callsIn(sent, options) || `${method} ${withoutQuery(url)}`.trim(),
    members,
    http: {
      requestHeaders: headersOf(request),
      responseHeaders: headersOf(response),
      isFromProxy: "_clientAddress" in entry,
    },
  };
}
