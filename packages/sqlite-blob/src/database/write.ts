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
  // AIR stores a Date column's default as a Julian day. Stock SQLite would store text, which AIR cannot read.
  for (const [column, value] of table.textDefaults) {
    const isDate = chosenAffinity(column.name, column.affinity, options) === "Date";
    if (isDate && !cells.has(column)) cells.set(column, julianDayOf(`(${value}\n)`));
  }
  const names = Array.from(cells.keys(), (column) => quoteName(column.name));
  const values =
    names.length > 0 ? `(${names.join(", ")}) VALUES (${[...cells.values()].join(", ")})` : "DEFAULT VALUES";
  const result = driver.run(`INSERT INTO ${quoteName(table.name)} ${values}`, [...assignments.values()]);
  return table.rowidNames.length > 0 && result.changes > 0 ? narrow(result.lastInsertRowid) : undefined;
}

export function updateRows(driver: Driver, table: Table, values: object, where: Row, options: AirOptions): number {
  if (table.refusals.update) throw table.refusals.update;
  const assignments = assignmentsOf(driver, table, values, options);
  const condition = conditionOf(table, where, options);
  if (assignments.size === 0) return 0;
  for (const column of table.columns) if (!assignments.has(column)) checkBystander(driver, table, column, condition);
  const settings = [...assignments.keys()].map((column) => `${quoteName(column.name)} = ?`).join(", ");
  const sql = `UPDATE ${quoteName(table.name)} SET ${settings} WHERE ${condition.sql}`;
  return Number(driver.run(sql, [...assignments.values(), ...condition.parameters]).changes);
}

/** An UPDATE rewrites the whole row, so it would also turn a "007" that AIR left in another column into 7. */
function checkBystander(driver: Driver, table: Table, column: Column, condition: Clause): void {
  const holdsText = ["TEXT", "XML", "XMLList", "Object"].includes(column.affinity);
  if (!holdsText || column.generated || !stockConvertsText(column.declaredType)) return;
  const name = quoteName(column.name);
  const sql = `SELECT ${selectList([column.name, ...keyOf(table)])} FROM ${quoteName(table.name)}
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
