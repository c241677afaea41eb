// Writes a whole file from a document's envelope.

import { checkVersion } from "../../options.ts";
import { type Amf0Scope, SEQUENCE_SCOPE, SOL_SCOPE, scopeOfMessage, VALUE_SCOPE } from "../../wire/amf0-numbering.ts";
import { checkPacketVersion } from "../../wire/packet-frame.ts";
import { SOL_RESERVED, writeSolFrame } from "../../wire/sol-frame.ts";
import { MAX_U16 } from "../../wire/writer.ts";
import { type DocumentFormat, type Json, type JsonObject, textOf } from "../nodes.ts";
import type { Amf0NodeWriter } from "./amf0.ts";
import { writeAmf0Scope, writeOutermost } from "./amf0-scope.ts";
import { Amf3NodeWriter } from "./amf3.ts";
import type { WriteContext } from "./context.ts";

const ENVELOPE = ["$schema", "amfkit", "format", "habits", "trailing"];

export function writeFile(context: WriteContext, document: JsonObject, format: DocumentFormat): void {
  if (format === "sol") writeSol(context, document);
  else if (format === "packet") writePacket(context, document);
  else if (context.check.flag(document, "sharedTables")) writeSharingValues(context, document, format);
  else writeValues(context, document, format);
  if (document.trailing !== undefined) context.writer.raw(context.check.hex(document, "trailing"));
}

function writeSol(context: WriteContext, document: JsonObject): void {
  const { check, writer } = context;
  check.onlyKeys(document, [...ENVELOPE, "name", "version", "reserved", "data"]);
  const reserved = document.reserved === undefined ? SOL_RESERVED : check.hex(document, "reserved");
  if (reserved.length !== SOL_RESERVED.length) throw check.wrong("six bytes", document.reserved, "reserved");
  const name = check.text(document, "name");
  const version = check.at("version", () => checkVersion(document.version ?? null));
  const data = check.object(document.data, "data");

  const writeEntries = (nodes: Amf0NodeWriter | Amf3NodeWriter): void => {
    if (check.tag(data) !== "object") throw check.fail("A save's data must be an object of entries");
    for (const member of check.members(data)) {
      nodes.writeName(member.name);
      nodes.write(data[member.key], member.key);
      writer.u8(0);
    }
  };
  const writeAmf0Entries = (nodes: Amf0NodeWriter): void => {
    nodes.takeRoot(data);
    writeEntries(nodes);
  };
  const writeBody = (): void => {
    context.writeName(name);
    writer.u32(version);
    if (version === 3) check.at("data", () => writeEntries(new Amf3NodeWriter(context)));
    else check.at("data", () => writeAmf0Scope(context, SOL_SCOPE, context.habits, writeAmf0Entries));
  };
  writeSolFrame(writer, writeBody, reserved);
}

function writePacket(context: WriteContext, document: JsonObject): void {
  const { check, writer } = context;
  check.onlyKeys(document, [...ENVELOPE, "version", "headers", "messages"]);
  writer.u16(check.at("version", () => checkPacketVersion(document.version)));
  writeParts(context, document, "headers", (header) => {
    check.onlyKeys(header, ["name", "mustUnderstand", "length", "value"]);
    context.writeName(check.text(header, "name"));
    writer.u8(check.at("mustUnderstand", () => context.booleanByte(header.mustUnderstand ?? false)));
    return VALUE_SCOPE;
  });
  writeParts(context, document, "messages", (message) => {
    check.onlyKeys(message, ["target", "response", "length", "value"]);
    const target = check.text(message, "target");
    context.writeName(target);
    context.writeName(check.text(message, "response"));
    return scopeOfMessage(textOf(target));
  });
}

/** `writeHead` writes what precedes a part's length field. */
function writeParts(
  context: WriteContext,
  document: JsonObject,
  name: string,
  writeHead: (part: JsonObject) => Amf0Scope,
): void {
  const { check, writer } = context;
  const parts = document[name] === undefined ? [] : check.list(document, name);
  if (parts.length > MAX_U16) throw check.fail(`A packet holds at most ${MAX_U16} ${name}`, name);
  writer.u16(parts.length);
  for (const [index, each] of parts.entries()) {
    check.steps.push(name, index);
    const part = check.object(each);
    const scope = writeHead(part);
    const length = check.likeHabit(part, "length", "lengths") ?? context.habits.lengths;
    const field = writer.claim(4);
    check.at("value", () => writeOutermost(context, scope, part.value));
    writer.view.setUint32(field, length === "exact" ? writer.position - field - 4 : length);
    check.steps.length -= 2;
  }
}

function writeValues(context: WriteContext, document: JsonObject, format: "amf0" | "amf3"): void {
  const { check } = context;
  const writeOne = (node: Json): void =>
    format === "amf3" ? new Amf3NodeWriter(context).write(node) : writeOutermost(context, VALUE_SCOPE, node);
  const key = document.values === undefined ? "value" : "values";
  check.onlyKeys(document, [...ENVELOPE, key, "sharedTables"]);
  if (key === "value") {
    check.at(key, () => writeOne(document.value));
    return;
  }
  const nodes = check.list(document, key);
  if (nodes.length === 0) throw check.fail("A file needs at least one value", key);
  for (const [index, node] of nodes.entries()) check.at(key, () => check.at(index, () => writeOne(node)));
}

function writeSharingValues(context: WriteContext, document: JsonObject, format: "amf0" | "amf3"): void {
  const { check } = context;
  check.onlyKeys(document, [...ENVELOPE, "values", "sharedTables"]);
  const values = check.list(document, "values");
  const writeAll = (nodes: Amf0NodeWriter | Amf3NodeWriter): void => {
    for (const [index, node] of values.entries()) nodes.write(node, index);
  };
  if (format === "amf3") check.at("values", () => writeAll(new Amf3NodeWriter(context)));
  else check.at("values", () => writeAmf0Scope(context, SEQUENCE_SCOPE, context.habits, writeAll));
}
