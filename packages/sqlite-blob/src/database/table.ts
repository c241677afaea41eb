import { type Affinity, affinityOf } from "../affinity.ts";
import type { StoredValue } from "../cells/options.ts";
import type { Reading } from "../dialect/casts.ts";
import { catalogOf, reachedFrom } from "../dialect/catalog.ts";
import { ROWID_NAMES, refusalOf, translate } from "../dialect/translate.ts";
import { SqliteBlobError } from "../error.ts";
import { fold, quoteName } from "../sql/tokens.ts";
import { allRows, type Driver } from "./driver.ts";
import type { AirOptions, Column } from "./types.ts";

export interface Table {
  name: string;
  /** The quoted name, prefixed with the schema name if the caller gave one. */
  sqlName: string;
  isVirtual: boolean;
  columns: Column[];
  /** Those of `rowid`, `_rowid_` and `oid` that no column shadows. Empty if the table has no rowid. */
  rowidNames: string[];
  /** The INTEGER PRIMARY KEY column, which is the rowid under another name. */
  rowidColumn: string | undefined;
  /** The table name or subquery to put after FROM, to get the rows as AIR sees them. */
  source: string;
  /** How to read the columns of a view that are AIR's casts. */
  casts: Map<string, Reading>;
  /** The SQL of each column default that may evaluate to text. */
  textDefaults: Map<Column, string>;
  /** For each kind of write, the error to throw if stock SQLite would not do what AIR does. */
  refusals: Record<"insert" | "update", SqliteBlobError | undefined>;
}

const HIDDEN_IN_VIRTUAL_TABLE = 1;
const TEXT_DEFAULT = /^(CURRENT_(TIMESTAMP|DATE)$|'|\w+\s*\()/i;

export type TableFinder = (name: string, schema?: string) => Table;

/** Returns a function that looks up tables, and caches each until its definition or its triggers change. */
export function tableFinder(driver: Driver): TableFinder {
  const known = new Map<string, { definition: unknown; table: Table }>();
  const definitionSql = `SELECT CASE WHEN max(type = 'table') THEN group_concat(sql) END FROM main.sqlite_master
    WHERE tbl_name = ? COLLATE NOCASE AND NOT EXISTS (SELECT 1 FROM sqlite_temp_master)`;
  return (name, schema) => {
    if (schema !== undefined) return readTable(driver, name, schema);
    const definition = allRows(driver, definitionSql, [name])[0]?.[0];
    const last = known.get(name);
    if (last && last.definition === definition) return last.table;
    const table = readTable(driver, name);
    if (definition) known.set(name, { definition, table });
    return table;
  };
}

function readTable(driver: Driver, name: string, schema: string | null = null): Table {
  const ask = (sql: string): StoredValue[][] => allRows(driver, sql, [name, schema]);
  const sqlName = schema === null ? quoteName(name) : `${quoteName(schema)}.${quoteName(name)}`;
  const rows = ask("SELECT name, type, pk, hidden, dflt_value FROM pragma_table_xinfo(?, ?)");
  if (rows.length === 0) throw new SqliteBlobError("UNKNOWN_TABLE", `There is no table ${JSON.stringify(name)}.`);
  const translation = translate(driver, `SELECT * FROM ${sqlName}`);
  const casts = new Map<string, Reading>();
  const textDefaults = new Map<Column, string>();
  const columns = rows
    .filter(([, , , hidden]) => Number(hidden) !== HIDDEN_IN_VIRTUAL_TABLE)
    .map(([columnName, type, key, hidden, initial], at) => {
      const cast = translation?.readings[at];
      const column: Column = {
        name: String(columnName),
        declaredType: cast ?? String(type),
        affinity: cast === "ByteArray" ? "NONE" : (cast ?? affinityOf(String(type))),
        primaryKey: Number(key),
        generated: Number(hidden) !== 0,
      };
      if (cast) casts.set(column.name, cast);
      if (TEXT_DEFAULT.test(String(initial))) textDefaults.set(column, String(initial));
      return column;
    });
  const taken = new Set(rows.map(([column]) => fold(String(column))));
  const [[kind, withoutRowid] = []] = ask(
    "SELECT type, wr FROM pragma_table_list(?) WHERE schema = ifnull(?, schema) COLLATE NOCASE ORDER BY schema <> 'temp'",
  );
  const hasRowid = kind !== "view" && Number(withoutRowid) === 0;
  const rowidNames = hasRowid ? ROWID_NAMES.filter((alias) => !taken.has(alias)) : [];
  // A primary key has an index unless it is the rowid.
  const isKeyIndexed = ask("SELECT 1 FROM pragma_index_list(?, ?) WHERE origin = 'pk'").length > 0;
  const key = columns.find((column) => column.primaryKey > 0 && fold(column.declaredType) === "integer");
  const rowidColumn = hasRowid && !isKeyIndexed ? key?.name : undefined;
  const source = translation ? translatedSource(translation.sql, columns, rowidNames) : sqlName;
  const [isVirtual, refusals] = [kind === "virtual", refusalsOf(driver, name)];
  return { name, sqlName, isVirtual, columns, rowidNames, rowidColumn, source, casts, textDefaults, refusals };
}

/**
 * Wraps a translated SELECT as a subquery, and adds the rowid aliases that a subquery lacks. A table is translated only
 * when its key is AIR's rowid, so the key supplies their value.
 */
function translatedSource(select: string, columns: Column[], rowidNames: string[]): string {
  const key = columns.find(({ primaryKey }) => primaryKey > 0);
  const rowids = key ? rowidNames.map((alias) => `${quoteName(key.name)} AS ${alias}`) : [];
  return `(SELECT ${["*", ...rowids].join(", ")} FROM (${select}))`;
}

function refusalsOf(driver: Driver, name: string): Table["refusals"] {
  const catalog = catalogOf(driver);
  return {
    insert: refusalOf(driver, reachedFrom(catalog, [name], ["insert"])),
    update: refusalOf(driver, reachedFrom(catalog, [name], ["update"])),
  };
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
export function chosenAffinity<Own extends Reading>(
  name: string,
  affinity: Own,
  { types }: AirOptions,
): Own | Affinity {
  return types && Object.hasOwn(types, name) ? affinityOf(types[name]) : affinity;
}
