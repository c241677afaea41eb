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
 * Encodes `value` for a column of this declared type, and returns what to bind in the statement. An integer is returned
 * as a `bigint`, which every driver binds as an INTEGER. `null` and `undefined` become NULL. Outside Object columns,
 * bytes are accepted everywhere and get AIR's prefix. Each affinity also accepts:
 *
 * - `TEXT`: strings, numbers, booleans and XML. A `Date` is stored as ActionScript prints it.
 * - `NONE`: strings and numbers. Booleans are stored as 0 and 1, and XML as text.
 * - `XML`, `XMLList`: `Xml`, or well-formed text. For `XML` it may have only one root.
 * - `Object`: any AMF3 value, with class aliases.
 * - `Boolean`: booleans, numbers and strings. All but `false`, 0, NaN and `""` are true, even the string `"false"`.
 * - `Date`: a `Date`, a Julian day, or ISO 8601 text. A Julian day is exact to the millisecond for the years 0 to 9999
 *   and well beyond. Stock SQLite stores a whole Julian day as an INTEGER where AIR stores a REAL, and `decodeCell`
 *   reads both.
 * - `INTEGER`: whole numbers, booleans, and text that spells a whole number.
 * - `REAL`, `NUMERIC`: numbers, booleans and numeric text.
 *
 * @throws SqliteBlobError `UNSUPPORTED_VALUE` if the column cannot hold the value, or `VALUE_WOULD_CHANGE` if stock
 * SQLite would store something else, as with `"007"` in a STRING column.
 * @example
 * ```ts
 * import { encodeCell } from "@amfkit/sqlite-blob";
 *
 * console.log(encodeCell(new Date("2000-01-01T18:00:00Z"), "Date")); // => 2451545.25
 * console.log(encodeCell(true, "Boolean")); // => 1n
 * ```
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

/** The stored form of `value`, or `undefined` if a column of this affinity cannot hold it. */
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
  // AIR treats a number as a Julian day. A number outside the range of Date is probably a Unix time, and is refused.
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
