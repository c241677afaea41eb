// A conversation as a tree. Messages stand in the order in which they ended, so interleaved ones overlap in the file.
import { MessageType, UserControlEvent } from "@amfkit/rtmp";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineField, OutlineNode } from "../../core/outline.ts";
import { plainJson } from "../../json/plain.ts";
import { counted } from "../../text/spellings.ts";
import { type Layout, rangeIn, valuesNode } from "../amf/embedded-values.ts";
import { layoutOf } from "./chunk-layout.ts";
import type { Conversation, Said } from "./conversation.ts";

const PART_HEADER_BYTES = 11;
const PART_SIZE_BYTES = 4;
const AMF3_TYPES: number[] = [MessageType.DATA_AMF3, MessageType.COMMAND_AMF3];
const AMF0_TYPES: number[] = [MessageType.DATA, MessageType.COMMAND];

interface MessageSite {
  layout: Layout;
  path: string;
}

/** `SET_CHUNK_SIZE` as "set chunk size". */
function nameIn(constants: Record<string, number>, value: number): string | undefined {
  const name = Object.keys(constants).find((key) => constants[key] === value);
  return name?.toLowerCase().replaceAll("_", " ").replace("amf3", "in AMF3");
}

export function conversationOutline(conversation: Conversation, options: FileOptions): OutlineNode {
  const { handshakeEnd, messages, abandoned } = conversation;
  const end = Math.max(handshakeEnd, messages.at(-1)?.chunks.at(-1)?.end ?? 0, abandoned.at(-1)?.end ?? 0);
  const at = (index: number): OutlineNode | undefined => {
    if (!messages[index]) return undefined;
    const { chunks } = messages[index];
    const header = { start: chunks[0].start, end: chunks[0].bodyStart, meaning: "chunk header" };
    return messageNode(
      index,
      messages[index],
      header,
      { layout: layoutOf(chunks), path: `messages[${index}]` },
      options,
    );
  };
  const list = {
    key: "messages",
    type: "list",
    start: handshakeEnd,
    end,
    fields: abandoned.map(({ start, end }) => ({ start, end, meaning: "chunk of an unfinished message" })),
    children: { length: messages.length, at },
  };
  const fields = [
    { start: 0, end: 1, meaning: "version" },
    { start: 1, end: 1537, meaning: "handshake, first block" },
    { start: 1537, end: handshakeEnd, meaning: "handshake, second block" },
  ].filter(({ start }) => start < handshakeEnd);
  const text = `${handshakeEnd > 0 ? "a handshake and " : ""}${counted(messages.length, "message")}`;
  return { type: "RTMP", text, start: 0, end, fields, children: [list] };
}

function messageNode(
  key: number,
  said: Said,
  header: OutlineField,
  site: MessageSite,
  options: FileOptions,
): OutlineNode {
  const { type, timestamp, stream, chunkStream, data } = said.message;
  const { layout } = site;
  const whole = { start: 0, end: data.length, meaning: "data" };
  const { end } = rangeIn(layout, whole);
  const spelled = spelledOut(said, site, options);
  const where = `${timestamp} ms, stream ${stream}, chunk stream ${chunkStream}, ${counted(data.length, "byte")}`;
  return {
    key,
    type: nameIn(MessageType, type) ?? `message of type ${type}`,
    text: [gistOf(said), where].filter(Boolean).join("; "),
    start: header.start,
    end,
    get fields() {
      return spelled || data.length === 0 ? [header] : [header, ...layout(whole)];
    },
    children: spelled ? [spelled] : eventsIn(said, end, options),
  };
}

/** The child that accounts for every byte of the body, if there is one. */
function spelledOut(
  { message, parts }: Said,
  { layout, path }: MessageSite,
  options: FileOptions,
): OutlineNode | undefined {
  const { type, data } = message;
  if (AMF0_TYPES.includes(type) || AMF3_TYPES.includes(type)) {
    // A command's body has the form of a data message's.
    const body = { type: AMF3_TYPES.includes(type) ? MessageType.DATA_AMF3 : MessageType.DATA, data };
    return valuesNode(body, { layout, pathOf: (inValues) => `${path}.values${inValues}` }, options);
  }
  if (!parts) return undefined;

  const fields: OutlineField[] = [];
  const children = parts.map((part, index) => {
    const start = part.message.data.byteOffset - data.byteOffset;
    const end = start + part.message.data.length;
    const header = layout({ start: start - PART_HEADER_BYTES, end: start, meaning: "part's header" });
    const size = { start: end, end: Math.min(end + PART_SIZE_BYTES, data.length), meaning: "part's size" };
    // If a chunk boundary splits a part's header, the part gets the last piece and the list gets the others.
    fields.push(...header.slice(0, -1), ...layout(size));
    const inPart: Layout = (field) => layout({ ...field, start: start + field.start, end: start + field.end });
    return messageNode(
      index,
      part,
      header[header.length - 1],
      { layout: inPart, path: `${path}.messages[${index}]` },
      options,
    );
  });
  return { key: "messages", type: "list", ...rangeIn(layout, { start: 0, end: data.length }), fields, children };
}

function gistOf({ body, error }: Said): string | undefined {
  if (!body) return `unreadable: ${error}`;
  if (body.kind === "command" || body.kind === "data")
    return typeof body.values[0] === "string" ? body.values[0] : undefined;
  if (body.kind === "sharedObject") return `${body.name}, version ${body.version}`;
  if (body.kind === "raw" || body.kind === "aggregate") return undefined;
  const numbers = Object.entries(body).filter(([, value]) => typeof value === "number");
  const spell = ([name, value]: [string, number]): string =>
    // The type's name ends in "size" already.
    (name === "event" && nameIn(UserControlEvent, value)) || (name === "size" ? String(value) : `${name} ${value}`);
  return numbers.map(spell).join(", ");
}

/** A shared object's events are described, and have no bytes of their own. */
function eventsIn({ body }: Said, at: number, options: FileOptions): OutlineNode[] {
  if (body?.kind !== "sharedObject") return [];
  const empty = { start: at, end: at, fields: [] };
  const children = body.events.map(({ kind, ...details }, key) => {
    const text = [...plainJson(details, { ...options, compact: true })].join("").trimEnd();
    return { key, type: `${kind} event`, text: text === "{}" ? undefined : text, ...empty, children: [] };
  });
  return [{ key: "events", type: "list", ...empty, children }];
}
