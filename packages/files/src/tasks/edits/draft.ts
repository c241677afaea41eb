// Converts between a value and the text that a user types for it.

import type { Json } from "@amfkit/amf/document";
import { parseDate } from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import type { OutlineNode } from "../../core/outline.ts";
import { kindOf } from "../../core/outline.ts";
import { parseJson } from "../../json/read-json.ts";
import { jsonString, needsEscapes, shortened } from "../../text/safe-text.ts";
import { numberText, spacedHex } from "../../text/spellings.ts";
import type { Draft } from "./edit.ts";

/** A text box with more than this makes the page stall. */
export const LONGEST_DRAFT = 50_000;

const NUMBER = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|Infinity)|0x[\da-f]+|NaN)$/i;

export function draftOf(node: OutlineNode): Draft | undefined {
  const kind = kindOf(node);
  const text = node.text ?? "";
  if (!kind || text.length > LONGEST_DRAFT) return undefined;
  if (kind === "bytes") return { kind, text: spacedHex(text) };
  return needsEscapes(text) ? { kind, text: jsonString(text), isEscaped: true } : { kind, text };
}

/**
 * Converts a draft to JSON for `replaceAt`. A plain value would inherit the old value's type, so a leaf is tagged
 * unless `old` already has the same kind.
 * @throws Error that says what to type instead.
 */
export function jsonOfDraft({ kind, text, isEscaped }: Draft, old?: OutlineNode): Json {
  const leaf = (tag: string, payload: Json): Json => (!old || kindOf(old) !== kind ? { [tag]: payload } : payload);
  switch (kind) {
    case "string":
    case "XML":
      return leaf(kind === "XML" ? "$xml" : "$string", isEscaped ? parseEscaped(text) : text);
    case "number": {
      const value = parseNumber(text.trim());
      return Number.isFinite(value) && !Object.is(value, -0)
        ? old?.type === "date" || old?.type === "reference"
          ? { $number: value }
          : value
        : { $number: numberText(value) };
    }
    case "date":
      return leaf("$date", parseTime(text.trim()));
    case "boolean":
      if (text !== "true" && text !== "false") throw mistake(text, "true or false");
      return text === "true";
    case "bytes": {
      const hex = text.replace(/\s+/g, "");
      if (!fromHex(hex)) throw mistake(text, "pairs of hex digits, such as 0a ff");
      return leaf("$bytes", hex);
    }
    case "JSON":
      return parseTyped(text);
    default:
      return kind === "null" ? null : { $undefined: true };
  }
}

function mistake(text: string, expected: string): Error {
  return new Error(`"${shortened(text, 40)}" is not ${expected}.`);
}

/** Parses typed JSON. A number that a double cannot hold is an error here, as in `parseNumber`, not just a warning. */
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
function parseTime(text: string): number {
  // Such a number is probably a year, a date without dashes, or seconds since 1970. As milliseconds it would be a time
  // in 1970.
  if (/^\d{4,10}$/.test(text)) {
    const day = text.length === 4 ? `${text}-01-01` : text.replace(/^(....)(..)(..)$/, "$1-$2-$3");
    const guess = parseDate(day) === undefined ? new Date(Number(text) * 1000).toISOString() : day;
    throw new Error(`Did you mean ${guess}? Type that, or "${text} ms" for milliseconds since 1970.`);
  }
  const milliseconds = /^(-?\d+)\s*(?:ms)?$/.exec(text)?.[1];
  const time = milliseconds ? Number(milliseconds) : (parseDate(text) ?? parseDate(`${text}Z`));
  if (time !== undefined && !Number.isNaN(new Date(time).getTime())) return time;
  throw mistake(text, "a date, such as 2011-10-19T13:25:08Z, or milliseconds since 1970");
}
