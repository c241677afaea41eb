// A HAR as a container. `entries[N]` is the HAR's own entry N.
import type { Group } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { JsonError } from "../../json/json-parser.ts";
import { readJson } from "../../json/read-json.ts";
import { OpenerError } from "../../opener/error.ts";
import { PartOpener } from "../container/part-opener.ts";
import { Bodies } from "./bodies.ts";
import { captureGroup, ENTRY_COST, type Exchange, entryGroup } from "./calls.ts";
import { headersOf, type JsonRecord, messageOf, recordOf, textOf } from "./message.ts";
import type { Zipped } from "./write.ts";

export function readHar(bytes: Uint8Array, options: FileOptions, zipped?: Zipped): Group {
  const { entries, creator } = logIn(bytes, options);
  if (!Array.isArray(entries)) {
    throw new OpenerError("UNKNOWN_FORMAT", "The input is JSON, but no HAR: it has no list at log.entries.");
  }
  const opener = new PartOpener(options);
  opener.memory.spend(entries.length * ENTRY_COST);
  const bodies = new Bodies({ bytes, creator: textOf(recordOf(creator).name), zipped }, opener, options);
  const groups = entries.map((entry, index) => entryGroup(exchangeIn(recordOf(entry), index, bodies), options));
  return captureGroup("HAR", groups, options);
}

function logIn(bytes: Uint8Array, { maxMemoryBytes }: FileOptions): JsonRecord {
  try {
    return recordOf(recordOf(readJson({ name: "The HAR", bytes }, { maxMemoryBytes })).log);
  } catch (cause) {
    throw cause instanceof JsonError ? new OpenerError("DAMAGED_WRAPPER", cause.message, { cause }) : cause;
  }
}

function exchangeIn(entry: JsonRecord, index: number, bodies: Bodies): Exchange {
  const [request, response] = [messageOf(entry, "request"), messageOf(entry, "response")];
  const [method, url] = [textOf(request.fields.method), textOf(request.fields.url)];
  const isGet = method.toUpperCase() === "GET";
  const [sent, received] = [request, response].map((message) => bodies.read(message, index, isGet));
  const http = {
    requestHeaders: headersOf(request),
    responseHeaders: headersOf(response),
    isFromProxy: "_clientAddress" in entry,
  };
  return { method, url, status: Number(response.fields.status) || 0, sent, received, http };
}
