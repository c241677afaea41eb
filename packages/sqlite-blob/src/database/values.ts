// Converts the caller's values into statement parameters and WHERE conditions.
import { bytesIn } from "@amfkit/bytes/core";
import { looksNumeric, stockConvertsText } from "../affinity.ts";
import { isWrappedBlob } from "../blob.ts";
import { checkKept, encodeAs, isDate } from "../cells/encode.ts";
import type { StoredValue } from "../cells/options.ts";
import { MS_PER_DAY } from "../cells/time-zone.ts";
import { located, SqliteBlobError, show } from "../error.ts";
import { quoteName } from "../sql/tokens.ts";
import { allRows, type Driver } from "./driver.ts";
import { chosenAffinity, columnNamed, type Table } from "./table.ts";
import type { AirOptions, Column, Row } from "./types.ts";

/** A piece of SQL and what its `?`s stand for. */
export interface Clause {
  sql: string;
  parameters: StoredValue[];
}

const HALF_MS_IN_DAYS = 0.5 / MS_PER_DAY;

/**
 * Characters that some drivers, or SQLite's conversion to UTF-16, cut or replace: NUL, a leading BOM, U+FFFE, U+FFFF.
 */
const FRAGILE_TEXT = /^\ufeff|[\0\ufffe\uffff]/;

export function parameterOf(value: unknown, options: AirOptions): StoredValue {
  return encodeAs(value, isDate(value) ? "Date" : "NONE", options);
}

/** The columns that `row` sets, and what to bind for each. */
export function assignmentsOf(
  driver: Driver,
  table: Table,
  row: object,
  options: AirOptions,
): Map<Column, StoredValue> {
  const assignments = new Map<Column, StoredValue>();
  for (const [name, value] of Object.entries(row)) {
    if (value === undefined) continue;
    const column = columnNamed(table, name);
    if (assignments.has(column)) {
      const location = { table: table.name, column: column.name };
      throw new SqliteBlobError("DUPLICATE_COLUMN", "The column is given twice.", location);
    }
    assignments.set(column, storedFor(driver, table, column, value, options));
  }
  return assignments;
}

/** What to bind so that AIR reads `value` from this column. */
export function storedFor(
  driver: Driver,
  table: Table,
  column: Column,
  value: unknown,
  options: AirOptions,
): StoredValue {
  try {
    const stored = encodeAs(value, chosenAffinity(column.name, column.affinity, options), options);
    checkKept(stored, column.declaredType);
    if (typeof stored === "string" && FRAGILE_TEXT.test(stored)) checkRoundTrip(driver, stored);
    return stored;
  } catch (error) {
    throw located(error, { table: table.name, column: column.name });
  }
}

function checkRoundTrip(driver: Driver, text: string): void {
  if (allRows(driver, "SELECT ? AS text", [text])[0][0] === text) return;
  const problem = "has a NUL, a leading byte-order mark, U+FFFE or U+FFFF, which this connection would not give back";
  throw new SqliteBlobError("VALUE_WOULD_CHANGE", `The text ${show(text)} ${problem}.`);
}

/** The condition that a row has all the values of `where`. */
export function conditionOf(table: Table, where: Row, options: AirOptions): Clause {
  const tests = Object.entries(where).map(([name, value]) => {
    const column = columnNamed(table, name);
    try {
      return equalityOf(column, value, options);
    } catch (error) {
      throw located(error, { table: table.name, column: column.name });
    }
  });
  return {
    sql: tests.map(({ sql }) => sql).join(" AND ") || "1",
    parameters: tests.flatMap((test) => test.parameters),
  };
}

function equalityOf(column: Column, value: unknown, options: AirOptions): Clause {
  if (value === undefined) {
    throw new SqliteBlobError("UNSUPPORTED_VALUE", "A value to match is undefined. Use null to match NULL.");
  }
  const name = quoteName(column.name);
  const affinity = chosenAffinity(column.name, column.affinity, options);
  const stored = encodeAs(value, affinity, options);
  if (affinity === "Date" && typeof stored === "number") {
    // Programs round the Julian day of the same instant differently, so match within half a millisecond.
    return { sql: `${name} BETWEEN ? AND ?`, parameters: [stored - HALF_MS_IN_DAYS, stored + HALF_MS_IN_DAYS] };
  }
  if (typeof stored === "string" && looksNumeric(stored) && stockConvertsText(column.declaredType)) {
    // Without the cast, "007" would also match "7".
    return { sql: `CAST(${name} AS TEXT) = ?`, parameters: [stored] };
  }
  const raw = affinity === "Object" ? undefined : bytesIn(value);
  if (raw && !isWrappedBlob(raw)) {
    // Match the bytes with or without the prefix, since both decode alike. Some drivers bind an empty array as NULL.
    return { sql: `${name} IN (?, ifnull(?, x''))`, parameters: [stored, raw] };
  }
  return { sql: `${name} IS ?`, parameters: [stored] };
}
