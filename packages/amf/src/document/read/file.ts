// One pass over a whole file.

import { toHex } from "@amfkit/bytes/core";
import { AmfError } from "../../errors.ts";
import { type Amf0Scope, SEQUENCE_SCOPE, SOL_SCOPE, scopeOfMessage, VALUE_SCOPE } from "../../wire/amf0-numbering.ts";
import { checkPacketVersion } from "../../wire/packet-frame.ts";
import {
  closeSol,
  readEntryEnd,
  readSolVersion,
  SOL_NAME_START,
  SOL_RESERVED,
  SOL_RESERVED_START,
} from "../../wire/sol-frame.ts";
import {
  type AmfDocument,
  type DocumentFormat,
  type DocumentPart,
  type Json,
  type JsonObject,
  type Text,
  textOf,
} from "../nodes.ts";
import { Amf0NodeReader, ROOT_OFFSET } from "./amf0.ts";
import { Amf3NodeReader } from "./amf3.ts";
import type { ReadContext } from "./context.ts";

export type DocumentBody = Omit<AmfDocument, "amfkit" | "format" | "habits" | "trailing">;

/** Leaves the reader at the end of the data. */
export function readBody(context: ReadContext, format: DocumentFormat): DocumentBody {
  if (format === "sol") return readSol(context);
  if (format === "packet") return readPacket(context);
  return context.options.sharedTables ? readSharingValues(context, format) : readValues(context, format);
}

function readSol(context: ReadContext): DocumentBody {
  const { reader } = context;
  const reserved = reader.bytes.subarray(SOL_RESERVED_START, SOL_NAME_START);
  context.trace?.field("magic", 2);
  context.trace?.field("length", 6);
  context.field("signature");
  const name = context.readName();
  context.field("name");
  context.trace?.label(textOf(name));
  const version = readSolVersion(reader);
  context.field("AMF version");

  const source = version === 3 ? new Amf3NodeReader(context) : new Amf0NodeReader(context, SOL_SCOPE);
  const notes = context.identify(ROOT_OFFSET);
  const names: Text[] = [];
  const values: Json[] = [];
  while (reader.remaining > 0) {
    const key = source.readName();
    context.open(textOf(key), "name");
    const value = source.read();
    readEntryEnd(reader);
    context.field("end of entry");
    names.push(key);
    values.push(context.close(value));
  }
  closeSol(reader);
  noteNumbering(context, source);
  const isUsual = SOL_RESERVED.every((byte, index) => reserved[index] === byte);
  const data = context.addMembers(notes, names, values, context.keysFor(names));
  return { name, version, ...(!isUsual && { reserved: toHex(reserved) }), data };
}

function readPacket(context: ReadContext): DocumentBody {
  const version = checkPacketVersion(context.reader.u16(), 0);
  context.field("version");
  context.trace?.label(`version ${version}`);
  const readField = <Value extends Json>(name: string, type: string, read: () => Value): Value => {
    context.open(name);
    context.trace?.type(type);
    const value = read();
    context.field(name);
    return context.close(value);
  };
  const readName = (name: string): Text => readField(name, "string", () => context.readName());
  const headers = readParts(context, "headers", () => {
    const name = readName("name");
    return readValueInto(
      { name, mustUnderstand: readField("mustUnderstand", "boolean", () => context.readBoolean()) },
      context,
      VALUE_SCOPE,
    );
  });
  const messages = readParts(context, "messages", () => {
    const target = readName("target");
    return readValueInto({ target, response: readName("response") }, context, scopeOfMessage(textOf(target)));
  });
  return { version, headers, messages };
}

function readParts(context: ReadContext, name: "headers" | "messages", readPart: () => DocumentPart): DocumentPart[] {
  context.open(name);
  context.trace?.type("list");
  const count = context.reader.u16();
  context.field("count");
  const parts: DocumentPart[] = [];
  while (parts.length < count) {
    context.open(parts.length);
    context.trace?.type(name === "headers" ? "header" : "message");
    parts.push(context.close(readPart()));
  }
  return context.close(parts);
}

function readValueInto(part: JsonObject, context: ReadContext, scope: Amf0Scope): DocumentPart {
  const { reader } = context;
  const declared = reader.u32() | 0;
  const start = reader.position;
  context.open("value", "length");
  const value = context.close(new Amf0NodeReader(context, scope).readOutermost());
  const length = declared === reader.position - start ? "exact" : declared;
  const agrees = context.isHabit("lengths", length) || context.habits.lengths === declared;
  return { ...part, ...(!agrees && { length }), value };
}

/**
 * Reads one or more values. The bytes after the first value are more values if they all decode, and otherwise trailing
 * bytes.
 */
function readValues(context: ReadContext, format: "amf0" | "amf3"): DocumentBody {
  const { reader, trace } = context;
  const readOne = (): Json =>
    format === "amf3" ? new Amf3NodeReader(context).read() : new Amf0NodeReader(context, VALUE_SCOPE).readOutermost();
  const values = [readOne()];
  trace?.describe(values[0]);
  if (reader.remaining === 0) return { value: values[0] };

  const firstEnd = reader.position;
  context.findings.firstValueEnd = firstEnd;
  trace?.nestRoot("values");
  try {
    while (reader.remaining > 0) {
      context.open(values.length);
      values.push(context.close(readOne()));
    }
    return { values };
  } catch (error) {
    const isNoValue =
      error instanceof AmfError && ["TRUNCATED", "UNKNOWN_MARKER", "BAD_REFERENCE", "MALFORMED"].includes(error.code);
    if (!isNoValue || trace) throw error;
    context.findings.firstValueEnd = undefined;
    reader.position = firstEnd;
    return { value: values[0] };
  }
}

/**
 * Reads values that share their reference tables. They fill a message of known length, so there are no trailing bytes,
 * and even a single value goes in `values`.
 */
function readSharingValues(context: ReadContext, format: "amf0" | "amf3"): DocumentBody {
  const source = format === "amf3" ? new Amf3NodeReader(context) : new Amf0NodeReader(context, SEQUENCE_SCOPE);
  context.trace?.type("values");
  const values: Json[] = [];
  while (context.reader.remaining > 0) {
    context.open(values.length);
    values.push(context.close(source.read()));
  }
  noteNumbering(context, source);
  return { sharedTables: true, values };
}

/** Records an unusual numbering as a habit, for formats in which one scope covers the whole file. */
function noteNumbering(context: ReadContext, source: Amf0NodeReader | Amf3NodeReader): void {
  if (source instanceof Amf0NodeReader && source.unusualNumbering) {
    context.tally.count("references", source.unusualNumbering);
    context.tally.count("pinned", context.options.amf0References !== undefined);
  }
}
