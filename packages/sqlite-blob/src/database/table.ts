import { type Affinity, affinityOf } from "../affinity.ts";
import { SqliteBlobError } from "../error.ts";
import { allRows, type Driver } from "./driver.ts";
import type { AirOptions, Column } from "./types.ts";

export interface Table {
  name: string;
  columns: Column[];
  /** The names that still mean the rowid: a column may take any of the three, and some tables have no rowid. */
  rowidNames: string[];
  /** The INTEGER PRIMARY KEY column, which is the rowid under another name. */
  rowidColumn: string | undefined;
}

const HIDDEN_IN_VIRTUAL_TABLE = 1;

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** SQLite ignores the case of ASCII letters in names, and of no others. */
function fold(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Looks tables up, and remembers each for as long as its definition stays the same. */
export function tableFinder(driver: Driver): (name: string) => Table {
  const known = new Map<string, { definition: unknown; table: Table }>();
  const definitionSql = `SELECT sql FROM main.sqlite_master WHERE type = 'table' AND name = ?
    AND NOT EXISTS (SELECT 1 FROM sqlite_temp_master)`;
  return (name) => {
    const definition = allRows(driver, definitionSql, [name])[0]?.[0];
    const last = known.get(name);
    if (last && last.definition === definition) return last.table;
    const table = readTable(driver, name);
    if (definition) known.set(name, { definition, table });
    return table;
  };
}

function readTable(driver: Driver, name: string): Table {
  const rows = allRows(driver, "SELECT name, type, pk, hidden FROM pragma_table_xinfo(?)", [name]);
  if (rows.length === 0) throw new SqliteBlobError("UNKNOWN_TABLE", `There is no table ${JSON.stringify(name)}.`);
  const columns = rows
    .filter(([, , , hidden]) => Number(hidden) !== HIDDEN_IN_VIRTUAL_TABLE)
    .map(([column, type, key, hidden]) => ({
      name: String(column),
      declaredType: String(type),
      affinity: affinityOf(String(type)),
      primaryKey: Number(key),
      generated: Number(hidden) !== 0,
    }));
  const taken = new Set(rows.map(([column]) => fold(String(column))));
  const rowidSql = "SELECT type <> 'view' AND NOT wr FROM pragma_table_list(?) ORDER BY schema <> 'temp'";
  const hasRowid = Number(allRows(driver, rowidSql, [name])[0]?.[0]) === 1;
  const rowidNames = hasRowid ? ["rowid", "_rowid_", "oid"].filter((alias) => !taken.has(alias)) : [];
  // Any other primary key has an index.
  const isKeyIndexed = allRows(driver, "SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk'", [name]).length > 0;
  const key = columns.find((column) => column.primaryKey > 0 && fold(column.declaredType) === "integer");
  return { name, columns, rowidNames, rowidColumn: hasRowid && !isKeyIndexed ? key?.name : undefined };
}

/** The column of that name, which may be the rowid. */
export function columnNamed(table: Table, name: string): Column {
  const column =
    table.columns.find((each) => each.name === name) ?? table.columns.find((each) => fold(each.name) === fold(name));
  if (column) return column;
  if (table.rowidNames.includes(fold(name))) {
    return { name, declaredType: "INTEGER", affinity: "INTEGER", primaryKey: 0, generated: false };
  }
  const names = table.columns.map((each) => JSON.stringify(each.name)).join(", ");
  const location = { table: table.name, column: name };
  throw new SqliteBlobError("UNKNOWN_COLUMN", `There is no such column. The table has ${names}.`, location);
}

/** The affinity of a column, unless the caller chose another type for it. */
export function chosenAffinity(name: string, affinity: Affinity, { types }: AirOptions): Affinity {
  return types && Object.hasOwn(types, name) ? affinityOf(types[name]) : affinity;
}
