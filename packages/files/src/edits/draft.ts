// Between a value and the text that a person types for it.
import type { Json } from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import { parseJson } from "../json/read-json.ts";
import type { OutlineNode } from "../outline/outline.ts";
import { jsonString, needsEscapes, shortened } from "../text/safe-text.ts";
import { spacedHex } from "../text/spellings.ts";
import type { Draft, Kind } from "./edit.ts";

/** A text box with more than this makes the page stall. */
export const LONGEST_DRAFT = 50_000;

const KIND_BY_TYPE: Record<string, Kind | undefined> = {
  string: "string",
  number: "number",
  integer: "number",
  double: "number",
  boolean: "boolean",
  null: "null",
  undefined: "undefined",
  date: "date",
  bytes: "bytes",
  XML: "XML",
  "XML document": "XML",
};
const NUMBER = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|Infinity)|0x[\da-f]+|NaN)$/i;
const ISO_DATE = /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)\s*(Z|[+-]\d\d:?\d\d)?)?$/;

export type Parsed =
  | { kind: "string" | "XML"; value: string }
  | { kind: "number"; value: number }
  | { kind: "date"; value: Date }
  | { kind: "boolean"; value: boolean }
  | { kind: "bytes"; value: Uint8Array }
  | { kind: "JSON"; value: Json }
  | { kind: "null" | "undefined" };

/** Absent for containers and references. */
export function kindOf({ type }: Pick<OutlineNode, "type">): Kind | undefined {
  return KIND_BY_TYPE[type];
}

export function draftOf(node: OutlineNode): Draft | undefined {
  const kind = kindOf(node);
  const text = node.text ?? "";
  if (!kind || text.length > LONGEST_DRAFT) return undefined;
  if (kind === "bytes") return { kind, text: spacedHex(text) };
  return needsEscapes(text) ? { kind, text: jsonString(text), isEscaped: true } : { kind, text };
}

/** @throws Error that says what to type instead. */
export function parseDraft({ kind, text, isEscaped }: Draft): Parsed {
  switch (kind) {
    case "string":
    case "XML":
      return { kind, value: isEscaped ? parseEscaped(text) : text };
    case "number":
      return { kind, value: parseNumber(text.trim()) };
    case "date":
      return { kind, value: parseDate(text.trim()) };
    case "boolean":
      if (text !== "true" && text !== "false") throw mistake(text, "true or false");
      return { kind, value: text === "true" };
    case "bytes": {
      const value = fromHex(text.replace(/\s+/g, ""));
      if (!value) throw mistake(text, "pairs of hex digits, such as 0a ff");
      return { kind, value };
    }
    case "JSON":
      return { kind, value: parseTyped(text) };
    default:
      return { kind };
  }
}

function mistake(text: string, expected: string): Error {
  return new Error(`"${shortened(text, 40)}" is not ${expected}.`);
}

/** What would be a warning, a number that a double cannot hold, is refused here as it is in `parseNumber`. */
function parseTyped(text: string): Json {
  const onWarning = ({ message }: { message: string }): never => {
    throw new Error(message);
  };
  return parseJson(text, "The value", { onWarning }) as Json;
}

function parseEscaped(text: string): string {
  const value = parseTyped(text);
  if (typeof value === "string") return value;
  throw mistake(text, "text in double quotes");
}

function parseNumber(text: string): number {
  const value = Number(text);
  if (!NUMBER.test(text) || (Number.isNaN(value) && text !== "NaN"))
    throw mistake(text, "a number, such as 1200 or 0.5");
  if (!Number.isFinite(value) && /\d/.test(text)) throw mistake(text, "within the range of a double");
  const isRounded = /^[+-]?\d+$/.test(text) && BigInt(text) !== BigInt(value) && String(value) !== text;
  if (isRounded) throw mistake(text, `a number that a double holds exactly. The nearest is ${BigInt(value)}`);
  return value;
}

/** A time with no zone is UTC, as every date in the tree is. */
function parseDate(text: string): Date {
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  const date = new Date(/^-?\d+$/.test(text) ? Number(text) : `${day}T${time}${zone.replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  // Engines roll 30 February over into March.
  const isRealDay = day === undefined || new Date(`${day}T00:00Z`).getUTCDate() === Number(day.slice(-2));
  if (isRealDay && !Number.isNaN(date.getTime())) return date;
  throw mistake(text, "a date, such as 2011-10-19T13:25:08Z, or milliseconds since 1970");
}
