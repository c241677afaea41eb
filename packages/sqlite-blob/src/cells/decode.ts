import { AmfError, decode, Xml } from "@amfkit/amf";
import { checkLimits } from "@amfkit/amf/codec";
import type { ByteSource } from "@amfkit/bytes/core";
import { type Affinity, affinityOf } from "../affinity.ts";
import { unwrapBlob } from "../blob.ts";
import { SqliteBlobError, show } from "../error.ts";
import { dateOfJulianDay, dateOfText } from "./dates.ts";
import type { CellOptions, StoredValue } from "./options.ts";
import { zoneNamed } from "./time-zone.ts";

type Scalar = bigint | number | string;

/**
 * Decodes a stored cell as AIR would read it from a column of this declared type. NULL is `null`. An integer is a
 * `number` if that is exact, and otherwise a `bigint`. Outside Object columns, a blob is returned without its prefix,
 * as a view of the same memory.
 *
 * Decoding is more lenient than AIR, so that no data is lost. A blob without a prefix, malformed XML, and text in a
 * number column are returned as stored. A Date column may hold ISO 8601 text, and a Boolean column may hold the text
 * `true` or `false`.
 * @throws SqliteBlobError `UNDECODABLE_CELL` for damaged AMF, or a Date or Boolean cell that holds something else.
 * @example
 * ```ts
 * import { decodeCell } from "@amfkit/sqlite-blob";
 *
 * const taken = decodeCell(2451545, "Date") as Date;
 * console.log(taken.toISOString()); // => 2000-01-01T12:00:00.000Z
 * console.log(decodeCell(1, "Boolean")); // => true
 * ```
 */
export function decodeCell(
  stored: StoredValue | ByteSource,
  declaredType: string | null | undefined,
  options: CellOptions = {},
): unknown {
  checkLimits(options);
  return decodeAs(stored, affinityOf(declaredType), options);
}

export function decodeAs(stored: StoredValue | ByteSource, affinity: Affinity, options: CellOptions): unknown {
  if (stored === null) return null;
  if (typeof stored === "object")
    return affinity === "Object" ? objectOf(stored, options) : unwrapBlob(stored, options);
  switch (affinity) {
    case "TEXT":
      return String(stored);
    case "XML":
    case "XMLList":
      return new Xml(String(stored));
    case "Boolean":
      return booleanOf(stored);
    case "Date":
      return dateOf(stored, options);
    default:
      if (typeof stored !== "bigint") return stored;
      // Stock SQLite stores a whole double of any size as an integer in a NUMBER column.
      return affinity === "REAL" && BigInt(Number(stored)) === stored ? Number(stored) : narrow(stored);
  }
}

/** An integer as a `number`, if that is exact. */
export function narrow(integer: bigint | number): bigint | number {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

function objectOf(cell: ByteSource, options: CellOptions): unknown {
  try {
    return decode(cell, options);
  } catch (cause) {
    if (!(cause instanceof AmfError)) throw cause;
    throw new SqliteBlobError("UNDECODABLE_CELL", `The cell cannot be read as AMF3. ${cause.message}`, { cause });
  }
}

function booleanOf(stored: Scalar): boolean {
  if (typeof stored !== "string") return Number(stored) !== 0;
  if (/^(true|1)$/i.test(stored)) return true;
  if (/^(false|0|)$/i.test(stored)) return false;
  throw new SqliteBlobError("UNDECODABLE_CELL", `The text ${show(stored)} is not a Boolean.`);
}

function dateOf(stored: Scalar, options: CellOptions): Date {
  const zone = zoneNamed(options.timeZone);
  const isText = typeof stored === "string";
  const date = isText ? dateOfText(stored, zone) : dateOfJulianDay(Number(stored), zone);
  if (date) return date;
  const problem = isText
    ? `The text ${show(stored)} is not an ISO 8601 date.`
    : `The number ${stored} is out of range for a Julian day. It may be a Unix time.`;
  throw new SqliteBlobError("UNDECODABLE_CELL", problem);
}
