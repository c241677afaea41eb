import { bytesIn } from "@amfkit/bytes/core";
import { decodeAs } from "../cells/decode.ts";
import type { StoredValue } from "../cells/options.ts";
import type { Reading } from "../dialect/casts.ts";
import { type CellLocation, located, SqliteBlobError } from "../error.ts";
import type { Cursor } from "./driver.ts";
import type { AirOptions, Row } from "./types.ts";

/** How to turn the rows of a cursor into objects. Cells beyond `names` only identify the row in error messages. */
export interface RowPlan {
  names: string[];
  readings: Reading[];
  options: AirOptions;
  open(): Cursor;
  /** Identifies a row for an error message, given its cells and its position (from 1). */
  locate(cells: StoredValue[], count: number): CellLocation;
}

/**
 * Iterates over decoded rows. The query starts at the first `next()`, and ends at the last row, a `break` or an error.
 */
export function decodedRows<Result>(plan: RowPlan): IterableIterator<Result> {
  // Each row starts as a copy of `blank`. Its keys are own properties, so a column named "__proto__" is plain data.
  const blank: Row = Object.fromEntries(plan.names.map((name) => [name, null]));
  if (Object.keys(blank).length < plan.names.length) {
    const column = plan.names.find((name, index) => plan.names.indexOf(name) !== index);
    throw new SqliteBlobError("DUPLICATE_COLUMN", "Two columns have this name. Rename one with AS.", { column });
  }
  return rowsOf(plan, blank) as IterableIterator<Result>;
}

function* rowsOf(plan: RowPlan, blank: Row): Generator<Row> {
  const cursor = plan.open();
  try {
    for (let cells = cursor.next(), count = 1; cells; cells = cursor.next()) yield rowOf(cells, count++, plan, blank);
  } finally {
    cursor.close();
  }
}

function rowOf(cells: StoredValue[], count: number, plan: RowPlan, blank: Row): Row {
  const { names, readings, options } = plan;
  const row = { ...blank };
  for (let index = 0; index < names.length; index++) {
    try {
      const reading = readings[index];
      const cell = cells[index];
      row[names[index]] = reading === "ByteArray" ? (bytesIn(cell) ?? cell) : decodeAs(cell, reading, options);
    } catch (cause) {
      const error = located(cause, { ...plan.locate(cells, count), column: names[index] });
      if (!options.onUndecodable) throw error;
      row[names[index]] = options.onUndecodable(error, cells[index]);
    }
  }
  return row;
}
