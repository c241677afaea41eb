// Runs a write inside a savepoint, and rolls it back if it stored a value that update() would convert or refuse.
import { checkStored, isNumber } from "../cells/check-stored.ts";
import type { StoredValue } from "../cells/options.ts";
import { located } from "../error.ts";
import { quoteName } from "../sql/tokens.ts";
import { allRows, type Driver } from "./driver.ts";
import { keyOf, locationOf } from "./select.ts";
import { chosenAffinity, type Table } from "./table.ts";
import type { AirOptions, Column } from "./types.ts";
import type { Clause } from "./values.ts";
import { checkBystander } from "./write.ts";

/**
 * What to check after a write. Its RETURNING clause lists the caller's columns, then `computed`, then `bystanders`, and
 * then the table's key.
 */
export interface Checks {
  /** The columns whose values SQLite computes from an expression. */
  computed: Column[];
  /** The columns that the statement does not set, but whose text SQLite may turn into a number. */
  bystanders: Column[];
  /** True if the updated rows have rowids, which are the same before and after. */
  keepsRowids: boolean;
}

/** Runs and checks the write. Returns its RETURNING rows, without the columns that were added for the checks. */
export function runChecked(
  driver: Driver,
  table: Table,
  { sql, parameters }: Clause,
  { computed, bystanders, keepsRowids }: Checks,
  options: AirOptions,
): StoredValue[][] {
  const keyLength = keyOf(table).length;
  const added = computed.length + bystanders.length + keyLength;
  const savepoint = (verb: string): unknown => driver.run(`${verb} amfkit_write`, []);

  savepoint("SAVEPOINT");
  try {
    let rows = allRows(driver, sql, parameters);
    const suspects = bystanders.filter((_, at) => rows.some((row) => isNumber(row.at(computed.length + at - added))));
    if (suspects.length > 0) {
      // These numbers may have been text before the write. Roll back to look at the old rows, and then write again.
      savepoint("ROLLBACK TO");
      const written = keepsRowids ? `${quoteName(keyOf(table)[0])} IN (${rows.map((row) => row.at(-1))})` : "1";
      for (const column of suspects) checkBystander(driver, table, column, { sql: written, parameters: [] });
      rows = allRows(driver, sql, parameters);
    }
    for (const row of rows)
      checkComputed(table, computed, row.slice(-added), row.slice(row.length - keyLength), options);
    savepoint("RELEASE");
    return rows.map((row) => row.slice(0, -added));
  } catch (error) {
    try {
      savepoint("ROLLBACK TO");
      savepoint("RELEASE");
    } catch {
      // A conflict under OR ROLLBACK has ended the transaction, and the savepoint with it.
    }
    throw error;
  }
}

function checkComputed(
  table: Table,
  columns: Column[],
  cells: StoredValue[],
  key: StoredValue[],
  options: AirOptions,
): void {
  for (const [at, { name, affinity }] of columns.entries()) {
    try {
      checkStored(cells[at], chosenAffinity(name, affinity, options), options);
    } catch (error) {
      throw located(error, { ...locationOf(table, key), column: name });
    }
  }
}
