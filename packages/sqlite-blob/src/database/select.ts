import { toHex } from "@amfkit/bytes/core";
import { narrow } from "../cells/decode.ts";
import type { StoredValue } from "../cells/options.ts";
import { type CellLocation, show } from "../error.ts";
import { quoteName } from "../sql/tokens.ts";
import type { Driver } from "./driver.ts";
import type { RowPlan } from "./rows.ts";
import { chosenAffinity, columnNamed, type Table } from "./table.ts";
import type { SelectOptions } from "./types.ts";
import { conditionOf } from "./values.ts";

/** The columns that identify a row: its rowid, or else its primary key. */
export function keyOf(table: Table): string[] {
  if (table.rowidNames.length > 0) return [table.rowidColumn ?? table.rowidNames[0]];
  const key = table.columns.filter((column) => column.primaryKey > 0);
  return key.sort((a, b) => a.primaryKey - b.primaryKey).map((column) => column.name);
}

/** Identifies a row for an error message, given its values in the columns of {@link keyOf}. */
export function locationOf(table: Table, key: StoredValue[]): CellLocation {
  if (table.rowidNames.length > 0) return { table: table.name, rowid: narrow(key[0] as bigint) };
  const shown = key.map((value) => (ArrayBuffer.isView(value) ? `x'${toHex(value.subarray(0, 32))}'` : show(value)));
  return { table: table.name, row: key.length > 0 ? `key (${shown.join(", ")})` : undefined };
}

/** A select list with generated aliases, so that drivers never see unusual or duplicate column names. */
export function selectList(names: string[]): string {
  return names.map((name, index) => `${quoteName(name)} AS ${quoteName(`column ${index}`)}`).join(", ");
}

export function selectPlan(driver: Driver, table: Table, options: SelectOptions): RowPlan {
  const columns = options.columns?.map((name) => columnNamed(table, name)) ?? table.columns;
  const names = columns.map((column) => column.name);
  const readings = columns.map(({ name, affinity }) =>
    chosenAffinity(name, table.casts.get(name) ?? affinity, options),
  );
  const key = keyOf(table);
  const condition = conditionOf(table, options.where ?? {}, options);
  const givesRowid = options.rowidAs !== undefined && table.rowidNames.length > 0;
  const fetched = [...names, ...key.filter((name) => givesRowid || !names.includes(name))];
  const sql = `SELECT ${selectList(fetched)} FROM ${table.source} WHERE ${condition.sql}`;
  return {
    names: givesRowid ? [...names, options.rowidAs as string] : names,
    readings: [...readings, "INTEGER"],
    options,
    open: () => driver.open(sql, condition.parameters),
    locate(cells, count) {
      if (key.length === 0) return { table: table.name, row: `row ${count}` };
      const values = key.map((name) => cells[fetched.indexOf(name)]);
      return locationOf(table, values);
    },
  };
}
