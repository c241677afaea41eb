import { stockConvertsText } from "../affinity.ts";
import { narrow } from "../cells/decode.ts";
import { julianDayOf } from "../dialect/casts.ts";
import { SqliteBlobError, show } from "../error.ts";
import { quoteName } from "../sql/tokens.ts";
import { allRows, type Driver } from "./driver.ts";
import { keyOf, locationOf, selectList } from "./select.ts";
import { chosenAffinity, type Table } from "./table.ts";
import type { AirOptions, Column, Row } from "./types.ts";
import { assignmentsOf, type Clause, conditionOf } from "./values.ts";

export function insertRow(driver: Driver, table: Table, row: object, options: AirOptions): number | bigint | undefined {
  if (table.refusals.insert) throw table.refusals.insert;
  const assignments = assignmentsOf(driver, table, row, options);
  const cells = new Map(Array.from(assignments.keys(), (column) => [column, "?"]));
  for (const [column, value] of dateDefaultsOf(table, options)) if (!cells.has(column)) cells.set(column, value);
  const names = Array.from(cells.keys(), (column) => quoteName(column.name));
  const values =
    names.length > 0 ? `(${names.join(", ")}) VALUES (${[...cells.values()].join(", ")})` : "DEFAULT VALUES";
  const result = driver.run(`INSERT INTO ${table.sqlName} ${values}`, [...assignments.values()]);
  return table.rowidNames.length > 0 && result.changes > 0 ? narrow(result.lastInsertRowid) : undefined;
}

/** SQL for the defaults of Date columns. AIR stores a Julian day, and stock SQLite text, which AIR cannot read. */
export function dateDefaultsOf(table: Table, options: AirOptions): Map<Column, string> {
  const dates = [...table.textDefaults].filter(
    ([{ name, affinity }]) => chosenAffinity(name, affinity, options) === "Date",
  );
  return new Map(dates.map(([column, value]) => [column, julianDayOf(`(${value}\n)`)]));
}

export function updateRows(driver: Driver, table: Table, values: object, where: Row, options: AirOptions): number {
  if (table.refusals.update) throw table.refusals.update;
  const assignments = assignmentsOf(driver, table, values, options);
  const condition = conditionOf(table, where, options);
  if (assignments.size === 0) return 0;
  for (const column of table.columns) {
    if (!assignments.has(column) && mayLoseText(column)) checkBystander(driver, table, column, condition);
  }
  const settings = [...assignments.keys()].map((column) => `${quoteName(column.name)} = ?`).join(", ");
  const sql = `UPDATE ${table.sqlName} SET ${settings} WHERE ${condition.sql}`;
  return Number(driver.run(sql, [...assignments.values(), ...condition.parameters]).changes);
}

/** True if AIR keeps text in this column that stock SQLite would turn into a number. */
export function mayLoseText({ affinity, generated, declaredType }: Column): boolean {
  return ["TEXT", "XML", "XMLList", "Object"].includes(affinity) && !generated && stockConvertsText(declaredType);
}

/**
 * Throws if a matching row holds numeric-looking text in `column`, which the UPDATE does not set. SQLite rewrites the
 * whole row, so it would turn a "007" that AIR left there into 7.
 */
export function checkBystander(driver: Driver, table: Table, column: Column, condition: Clause): void {
  const name = quoteName(column.name);
  const sql = `SELECT ${selectList([column.name, ...keyOf(table)])} FROM ${table.sqlName}
    WHERE ${condition.sql} AND typeof(${name}) = 'text' AND +${name} = CAST(${name} AS NUMERIC) LIMIT 1`;
  const [found] = allRows(driver, sql, condition.parameters);
  if (!found) return;
  throw new SqliteBlobError(
    "VALUE_WOULD_CHANGE",
    `Outside AIR, any update of this row would turn its text ${show(found[0])} into a number, because the column's ` +
      `type is ${column.declaredType}. Declare the column as TEXT, which both keep as it is.`,
    { ...locationOf(table, found.slice(1)), column: column.name },
  );
}
