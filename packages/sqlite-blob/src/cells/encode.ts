import { AmfError, encode } from "@amfkit/amf";
import { checkLimits, kindOf } from "@amfkit/amf/codec";
import { bytesIn } from "@amfkit/bytes/core";
import { type Affinity, affinityOf, looksNumeric, stockConvertsText } from "../affinity.ts";
import { wrapBlob } from "../blob.ts";
import { SqliteBlobError, show } from "../error.ts";
import { actionScriptText, dateOfText, julianDayOf, wallTimeOf } from "./dates.ts";
import { type Numeric, numberOfText, storedInteger, storedNumber, storedReal } from "./numbers.ts";
import type { CellOptions, StoredValue } from "./options.ts";
import { instantAt, zoneNamed } from "./time-zone.ts";
import { countXmlRoots } from "./xml-check.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;

/**
 * What to bind so that AIR reads `value` from a column of this declared type. An integer comes back as a `bigint`,
 * which every driver binds as one. `null` and `undefined` are NULL.
 * @throws SqliteBlobError `UNSUPPORTED_VALUE` if the column cannot hold the value, or `VALUE_WOULD_CHANGE` if stock
 * SQLite would store something else, as with `"007"` in a STRING column.
 */
export function encodeCell(
  value: unknown,
  declaredType: string | null | undefined,
  options: CellOptions = {},
): StoredValue {
  checkLimits(options);
  const stored = encodeAs(value, affinityOf(declaredType), options);
  checkKept(stored, declaredType ?? "");
  return stored;
}

/** Throws if stock SQLite would change `stored` on its way into a column of this type. */
export function checkKept(stored: StoredValue, declaredType: string): void {
  if (typeof stored !== "string" || !looksNumeric(stored) || !stockConvertsText(declaredType)) return;
  throw new SqliteBlobError(
    "VALUE_WOULD_CHANGE",
    `Outside AIR, SQLite would turn the text ${show(stored)} into a number in a column of type ${declaredType}. ` +
      "Declare the column as TEXT, which both keep as it is.",
  );
}

export function encodeAs(value: unknown, affinity: Affinity, options: CellOptions): StoredValue {
  if (value === null || value === undefined) return null;
  try {
    const stored = affinity === "Object" ? encode(value, options) : convert(value, affinity, options);
    if (typeof stored === "string" && LONE_SURROGATE.test(stored)) {
      throw new SqliteBlobError(
        "VALUE_WOULD_CHANGE",
        "The text has half of a surrogate pair, which would be replaced.",
      );
    }
    if (stored !== undefined) return stored;
  } catch (cause) {
    throw cause instanceof AmfError ? new SqliteBlobError("UNSUPPORTED_VALUE", cause.message, { cause }) : cause;
  }
  const advice = typeof value === "object" && !isDate(value) ? " Objects belong in a column of type Object." : "";
  throw new SqliteBlobError(
    "UNSUPPORTED_VALUE",
    `A column of ${affinity} affinity cannot hold ${show(value)}.${advice}`,
  );
}

/** The stored form, or `undefined` if there is none. */
function convert(value: unknown, affinity: Affinity, options: CellOptions): StoredValue | undefined {
  const bytes = bytesIn(value);
  if (bytes) return wrapBlob(bytes);
  switch (affinity) {
    case "TEXT":
      return textOf(value, options);
    case "XML":
    case "XMLList":
      return checkedXml(typeof value === "string" ? value : markupOf(value), affinity);
    case "Boolean":
      // AIR's rule, by which even the string "false" is true.
      return isScalar(value) ? BigInt(Boolean(value)) : undefined;
    case "Date":
      return dayOf(value, options);
    case "NONE":
      return typeof value === "string" ? value : isScalar(value) ? storedNumber(value as Numeric) : markupOf(value);
    default: {
      const number = typeof value === "string" ? numberOfText(value) : value;
      if (!isScalar(number) || typeof number === "string") return undefined;
      return affinity === "INTEGER" ? storedInteger(number) : (affinity === "REAL" ? storedReal : storedNumber)(number);
    }
  }
}

function isScalar(value: unknown): value is string | number | bigint | boolean {
  return ["string", "number", "bigint", "boolean"].includes(typeof value);
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

function markupOf(value: unknown): string | undefined {
  const kind = typeof value === "object" && value !== null && kindOf(value);
  return kind === "xml" || kind === "xmlDocument" ? (value as { text: string }).text : undefined;
}

function textOf(value: unknown, options: CellOptions): string | undefined {
  if (isScalar(value)) return String(value);
  return isDate(value) ? actionScriptText(instantOf(value), zoneNamed(options.timeZone)) : markupOf(value);
}

function checkedXml(text: string | undefined, affinity: "XML" | "XMLList"): string | undefined {
  if (text === undefined) return undefined;
  const roots = countXmlRoots(text);
  if (roots !== undefined && (roots <= 1 || affinity === "XMLList")) return text;
  const problem = roots === undefined ? "is not well-formed XML" : "has several roots, which needs an XMLList column";
  throw new SqliteBlobError("UNSUPPORTED_VALUE", `The text ${show(text)} ${problem}. AIR would read it as empty.`);
}

function instantOf(date: Date): number {
  if (Number.isNaN(date.getTime())) throw new SqliteBlobError("UNSUPPORTED_VALUE", "The Date is invalid.");
  return date.getTime();
}

function dayOf(value: unknown, options: CellOptions): number | undefined {
  // AIR takes a number for a Julian day. One that no Date reaches is most likely a Unix time, and is refused.
  if (typeof value === "number" || typeof value === "bigint") {
    return Number.isNaN(+new Date(wallTimeOf(Number(value)))) ? undefined : Number(value);
  }
  const zone = zoneNamed(options.timeZone);
  const date = typeof value === "string" ? dateOfText(value, zone) : value;
  if (!isDate(date)) return undefined;
  const instant = instantOf(date);
  const wall = instant + zone(instant);
  const day = julianDayOf(wall);
  if (wallTimeOf(day) !== wall) {
    throw new SqliteBlobError(
      "VALUE_WOULD_CHANGE",
      `A Julian day cannot hold ${date.toISOString()} to the millisecond.`,
    );
  }
  if (options.onWarning && instantAt(wall, zone) !== instant) {
    const message = `The clock shows the time of ${date.toISOString()} twice, and it will be read as the earlier one.`;
    options.onWarning({ code: "AMBIGUOUS_TIME", message });
  }
  return day;
}
