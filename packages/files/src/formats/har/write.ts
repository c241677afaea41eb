// Replaces one body in a HAR, and updates its size fields. The rest of the text is unchanged.
import { toBase64 } from "@amfkit/bytes/core";
import { type JsonChange, withJsonChanges } from "../../json/splice.ts";
import { type Charset, escapedText, latin1Text } from "../../opener/text/body-text.ts";
import { readText, type TextFile } from "../../opener/text/encoding.ts";
import { strictText } from "../../text/utf8.ts";
import type { Archive } from "../zip/archive.ts";
import { type Message, recordOf } from "./message.ts";

/** The archive that a HAR is in, and its name there. */
export interface Zipped {
  archive: Archive;
  name: string;
}

export interface BodyPlace {
  har: Uint8Array;
  zipped: Zipped | undefined;
  index: number;
  message: Message;
  /** How the old body was kept, if as text. */
  charset: Charset | undefined;
}

/** @throws Error if the HAR has no way to keep these bytes. */
export function withBody({ har, zipped, index, message, charset }: BodyPlace, bytes: Uint8Array): Uint8Array {
  const file = zipped && message.file && message.text === "" ? newFileName(zipped) : undefined;
  const body = Object.entries(file ? { _file: file } : embedded(bytes, message, charset));
  const changes = [
    ...body.map(([key, value]): JsonChange => [[message.bodyKey, key], value]),
    ...sizes(message, bytes),
  ];
  const { text, save } = readText(har) as TextFile;
  const edited = save(withJsonChanges(text, ["log", "entries", index, message.side], changes));
  if (!zipped) return edited;
  const files = new Map([[zipped.name, edited]]);
  if (file) files.set(folderOf(zipped) + file, bytes);
  return zipped.archive.with(files);
}

export function folderOf({ name }: Zipped): string {
  return name.slice(0, name.lastIndexOf("/") + 1);
}

/** Picks an unused file name. The old file must stay, because entries with equal bodies share a file. */
function newFileName(zipped: Zipped): string {
  for (let serial = 1; ; serial++) {
    const name = `edited-${serial}.dat`;
    if (!zipped.archive.files.has(folderOf(zipped) + name)) return name;
  }
}

function embedded(bytes: Uint8Array, { side, isBase64 }: Message, charset?: Charset): Record<string, string> {
  if (isBase64) return { text: toBase64(bytes) };
  const text = strictText(bytes);
  if (text !== undefined && charset === "UTF-8") return { text };
  if (side === "response") return { text: toBase64(bytes), encoding: "base64" };
  if (charset === "escaped UTF-8") return { text: escapedText(bytes) };
  // As Chromium does it.
  if (charset === "Latin-1") return { text: text ?? latin1Text(bytes) };
  throw new Error(
    "This HAR keeps requests as UTF-8 text, which cannot hold the changed bytes. " +
      'Take the request out with "get --exact", and edit it on its own.',
  );
}

/**
 * Returns the changes to the size fields. The wire sizes of a compressed response cannot be known, so they are left
 * unchanged.
 */
function sizes({ side, fields, lengthHeader, coding }: Message, { length }: Uint8Array): JsonChange[] {
  const changes: JsonChange[] = [];
  if (side === "response" && "size" in recordOf(fields.content)) changes.push([["content", "size"], length]);
  if (side === "response" && coding) return changes;
  if (Number(fields.bodySize) > 0) changes.push([["bodySize"], length]);
  if (lengthHeader >= 0) changes.push([["headers", lengthHeader, "value"], String(length)]);
  return changes;
}
