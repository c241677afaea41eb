// The text of int, double, date and bytearray elements, and of numeric attributes.
import { AmfError } from "@amfkit/amf";
import { quote } from "@amfkit/amf/codec";
import { fromHex } from "@amfkit/bytes/core";
import { replaceSpace } from "../xml/text-builder.ts";

const INTEGER = /^[+-]?\d+$/;
const DOUBLE = /^(?:[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)|NaN)$/;
const SMALLEST_INT = -(2 ** 31);
/** Flex writes a uint as an int. */
const LARGEST_INT = 2 ** 32 - 1;
const LARGEST_JAVA_LONG = 2 ** 63;

function invalid(text: string, expected: string): AmfError {
  return new AmfError("MALFORMED", `${quote(text)} is not ${expected}`);
}

/** NaN unless `text` is a decimal integer. */
function integerIn(text: string): number {
  return INTEGER.test(text.trim()) ? Number(text) + 0 : Number.NaN;
}

export function fitsInt(value: number): boolean {
  return Number.isInteger(value) && value >= SMALLEST_INT && value <= LARGEST_INT;
}

export function parseIntText(text: string): number {
  const value = integerIn(text);
  if (fitsInt(value)) return value;
  throw invalid(text, "a 32-bit integer");
}

export function parseDouble(text: string): number {
  if (DOUBLE.test(text.trim())) return Number(text);
  throw invalid(text, "a number");
}

/** `NaN`, which Flex and Ext write, and a Java date beyond JavaScript's range give an invalid date, as in binary AMF. */
export function parseDate(text: string): Date {
  const time = integerIn(text);
  if (Math.abs(time) <= LARGEST_JAVA_LONG || text.trim() === "NaN") return new Date(time);
  throw invalid(text, "a date in whole milliseconds");
}

/** White space may be anywhere, since editors wrap long lines. */
export function parseBytes(text: string): Uint8Array {
  const bytes = fromHex(text) ?? fromHex(replaceSpace(text, /[ \t\r\n]+/, ""));
  if (bytes) return bytes;
  throw invalid(text, "pairs of hex digits");
}

/** The value of the attribute `name`, which is an index or a count. */
export function parseCount(text: string, name: string): number {
  const value = integerIn(text);
  if (value >= 0) return value;
  throw invalid(text, `a valid ${name}`);
}

/** The value of the attribute `name`, which is false if absent. */
export function parseFlag(text: string | undefined, name: string): boolean {
  if (text === undefined || /^\s*(false|0)\s*$/i.test(text)) return false;
  if (/^\s*(true|1)\s*$/i.test(text)) return true;
  throw invalid(text, `true or false, as ${name} must be`);
}
