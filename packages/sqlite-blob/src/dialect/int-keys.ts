// In AIR, a primary key of any integer type is the rowid: its cell is stored as NULL, and it has no index. In stock
// SQLite only an INTEGER key is the rowid. The same CREATE TABLE thus describes two layouts. A table that stock SQLite
// created has the key's index, which tells them apart. If the key is also UNIQUE, both layouts have the index, and the
// stored NULL decides.
import { allRows, type Driver } from "../database/driver.ts";
import { SqliteBlobError } from "../error.ts";
import { type SoleKey, soleKeyOf } from "../sql/create-table.ts";
import { quoteName, typeIn } from "../sql/tokens.ts";
import type { SchemaObject } from "./catalog.ts";

/** A key such as `id int PRIMARY KEY`. */
export interface IntKey extends SoleKey {
  /** Which SQLite created the table. An empty table with a UNIQUE key is the same in both. */
  layout: "air" | "stock" | "both";
}

const REMEDY =
  'Declare the key as INTEGER, which AIR reads alike: "amfkit db unwrap" and "amfkit db wrap" do, ' +
  "and so does adaptSchema() of @amfkit/sqlite-blob/sql-js.";

export function intKeyOf(driver: Driver, table: SchemaObject): IntKey | undefined {
  const key = table.type === "table" ? soleKeyOf(table.sql) : undefined;
  const type = typeIn(key?.type ?? []);
  if (!key || !/INT/i.test(type) || /^INTEGER$/i.test(type)) return undefined;
  return { ...key, layout: layoutOf(driver, table, key) };
}

function layoutOf(driver: Driver, { schema, name }: SchemaObject, key: SoleKey): IntKey["layout"] {
  // Stock SQLite cannot create or load an int key with AUTOINCREMENT, so AIR made this table.
  if (key.autoIncrements) return "air";
  // The pragma lists the indexes that stock SQLite expects. The key of a table without rowids needs none.
  const missing = `SELECT 1 FROM pragma_index_list(?, ?) AS expected, pragma_table_list(?) AS t
    WHERE t.schema = ? AND NOT t.wr AND expected.name NOT IN (SELECT name FROM ${quoteName(schema)}.sqlite_master)`;
  if (allRows(driver, missing, [name, schema, name, schema]).length > 0) return "air";
  if (!key.isAlsoUnique || key.descending) return "stock";
  // With UNIQUE, AIR's table has the index too. In AIR's layout the index holds numbers where the table holds NULL.
  const column = quoteName(key.column);
  const select = `SELECT ${column} FROM ${quoteName(schema)}.${quoteName(name)}`;
  const [inTable] = allRows(driver, `${select} NOT INDEXED LIMIT 1`);
  if (!inTable) return "both";
  if (inTable[0] !== null) return "stock";
  const [lowestInIndex] = allRows(driver, `${select} ORDER BY ${column} LIMIT 1`);
  return lowestInIndex?.[0] === null ? "stock" : "air";
}

export function airKeyError(table: SchemaObject, key: IntKey, consequence: string): SqliteBlobError {
  const message = `AIR keeps this key as the rowid and stock SQLite does not, so ${consequence}. ${REMEDY}`;
  return new SqliteBlobError("AIR_PRIMARY_KEY", message, { table: table.name, column: key.column });
}

/** Calls the driver, and replaces its error about `int PRIMARY KEY AUTOINCREMENT` with one that gives the remedy. */
export function explainingAirKeys<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    const complaint = /^malformed database schema \((.*)\) - AUTOINCREMENT is only allowed/s;
    const table = cause instanceof Error ? complaint.exec(cause.message)?.[1] : undefined;
    if (table === undefined) throw cause;
    const message = `Stock SQLite cannot load AIR's int PRIMARY KEY AUTOINCREMENT. ${REMEDY}`;
    throw new SqliteBlobError("AIR_PRIMARY_KEY", message, { table, cause });
  }
}
