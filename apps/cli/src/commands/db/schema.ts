import type { Column } from "@amfkit/sqlite-blob";
import { Failure, messageOf } from "../../failure.ts";
import { showProgress } from "../../terminal/messages.ts";
import type { Source } from "./source.ts";

/** A `shadow` table is where a virtual table keeps its data, in a format of its own. */
export type TableKind = "table" | "view" | "virtual" | "shadow";

export interface Table {
  name: string;
  kind: TableKind;
  sql: string;
  columns: Column[];
  /** Why the table cannot be read, such as a virtual table's missing module. */
  problem?: string;
}

/** The flags that choose tables and columns. */
export interface Choice {
  table?: string[];
  column?: string[];
}

const SHADOW_SUFFIXES: [module: RegExp, suffixes: RegExp][] = [
  [/\busing\W+fts[345]\b/i, /^(content|segments|segdir|docsize|stat|data|idx|config)$/],
  [/\busing\W+(rtree|rtree_i32|geopoly)\b/i, /^(node|rowid|parent)$/],
  // These modules have no shadow tables. For an unlisted module, any table with the owner's prefix counts as one.
  [/\busing\W+(fts4aux|fts5vocab|fts3tokenize|dbstat)\b/i, /^$/],
];

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Compares names as SQLite does, ignoring the case of ASCII letters only. */
export function sameName(a: string, b: string): boolean {
  const fold = (name: string): string => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return fold(a) === fold(b);
}

/** The tables and views, without SQLite's own. */
export function tablesOf({ engine, air }: Source): Table[] {
  const sql = `SELECT name, sql, iif(type = 'view', 'view', iif(rootpage, 'table', 'virtual')) FROM sqlite_master
    WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite!_%' ESCAPE '!'`;
  const tables = [...engine.rows(sql)].map(([name, sql, kind]) => ({ name, sql, kind, columns: [] }) as Table);
  const virtual = tables.filter(({ kind }) => kind === "virtual");
  for (const table of tables) {
    if (table.kind === "table" && virtual.some((owner) => isShadowOf(table, owner))) table.kind = "shadow";
    try {
      table.columns = air.columns(table.name);
    } catch (error) {
      if (table.kind === "table" || engine.failure) throw error;
      table.problem = messageOf(error);
    }
  }
  return tables;
}

function isShadowOf({ name }: Table, owner: Table): boolean {
  const prefix = `${owner.name}_`;
  if (!sameName(name.slice(0, prefix.length), prefix)) return false;
  return SHADOW_SUFFIXES.find(([module]) => module.test(owner.sql))?.[1].test(name.slice(prefix.length)) ?? true;
}

/** Whether `pattern`, which is `COLUMN` or `TABLE.COLUMN`, means this column. */
export function isColumn(pattern: string, table: Table, column: Column): boolean {
  return sameName(pattern, column.name) || sameName(pattern, `${table.name}.${column.name}`);
}

export function checkColumnExists(pattern: string, tables: Table[]): void {
  if (tables.some((table) => table.columns.some((column) => isColumn(pattern, table, column)))) return;
  throw new Failure(`There is no column ${JSON.stringify(pattern)}. "amfkit db tables" lists them.`);
}

/** The tables that the flags choose, each with only its chosen columns. Without flags, those of the `usual` kinds. */
export function choose(
  all: Table[],
  { table: names = [], column: patterns = [] }: Choice,
  usual: TableKind[],
): Table[] {
  const named = names.map((name) => {
    const table = all.find((each) => sameName(each.name, name));
    if (!table) throw new Failure(`There is no table ${JSON.stringify(name)}. "amfkit db tables" lists them.`);
    if (table.problem) throw new Failure(`Table ${JSON.stringify(name)} cannot be read: ${table.problem}.`);
    return table;
  });
  const tables = named.length > 0 ? [...new Set(named)] : all.filter(({ kind }) => usual.includes(kind));
  if (patterns.length === 0) return tables;
  for (const pattern of patterns) checkColumnExists(pattern, tables);
  return tables
    .map((table) => ({
      ...table,
      columns: table.columns.filter((each) => patterns.some((it) => isColumn(it, table, each))),
    }))
    .filter(({ columns }) => columns.length > 0);
}

/** Counts the blobs in each column. A column of any type may hold blobs. `typeof` does not read their content. */
export function countBlobs({ engine }: Source, table: Table): number[] {
  if (table.columns.length === 0) return [];
  showProgress(`Counting in ${table.name}`);
  const sums = table.columns.map(({ name }) => `sum(typeof(${quoted(name)}) = 'blob')`);
  const [counts] = engine.rows(`SELECT ${sums.join(", ")} FROM ${quoted(table.name)}`);
  return counts.map(Number);
}

/** The stored columns of `table` that hold blobs. */
export function blobColumnsOf(source: Source, table: Table): Column[] {
  const counts = countBlobs(source, table);
  return table.columns.filter((column, index) => counts[index] > 0 && !column.generated);
}

export function countRows({ engine }: Source, table: Table): number {
  return Number(engine.value(`SELECT count(*) FROM ${quoted(table.name)}`));
}

/** A name that no column of the table has, for its rowid. */
export function spareName({ air }: Source, table: Table): string {
  const taken = new Set(air.columns(table.name).map(({ name }) => name));
  let name = "rowid";
  while (taken.has(name)) name += "_";
  return name;
}

/** A name for the rowid in this table. Views and WITHOUT ROWID tables have none, and columns may shadow all three. */
export function rowidNameOf({ engine, air }: Source, { name, kind }: Table): string | undefined {
  if (kind === "view" || engine.value("SELECT wr FROM pragma_table_list(?)", name)) return undefined;
  const columns = air.columns(name);
  return ["rowid", "_rowid_", "oid"].find((alias) => !columns.some((column) => sameName(column.name, alias)));
}
