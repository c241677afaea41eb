// Updates that change nothing but the cells that they name.
import { withColumnTypes } from "@amfkit/sqlite-blob";
import { quoted, type Table } from "./schema.ts";
import type { Source } from "./source.ts";

/** A table, and the columns in which stock SQLite must not convert any value. */
export interface Untyped {
  table: Table;
  columns: string[];
}

/**
 * Runs `update` on the draft under a schema without triggers, and without a type that would turn a "007" that AIR
 * stored into 7 when its row is rewritten. Then it puts the real schema back. SQLite still keeps indexes and generated
 * columns in step, and checks UNIQUE, NOT NULL and CHECK.
 */
export function updateInertly({ engine }: Source, untyped: Untyped[], update: () => void): void {
  const wasWal = engine.value("PRAGMA journal_mode") === "wal";
  // After a failure the draft is thrown away, so there is nothing to roll back to.
  engine.run("PRAGMA journal_mode = OFF; PRAGMA foreign_keys = OFF");
  // The reserved prefix keeps the copy from hiding a table of the same name.
  engine.run(`PRAGMA writable_schema = ON;
    CREATE TEMP TABLE sqlite_blob_schema AS SELECT rowid AS id, * FROM main.sqlite_master;
    DELETE FROM main.sqlite_master WHERE type = 'trigger'`);
  for (const { table, columns } of untyped) {
    if (columns.length === 0) continue;
    const sql = withColumnTypes(table.sql, Object.fromEntries(columns.map((name) => [name, "BLOB"])));
    engine.value("UPDATE main.sqlite_master SET sql = ? WHERE type = 'table' AND name = ?", sql, table.name);
  }
  engine.run("PRAGMA writable_schema = RESET");
  update();
  engine.run(`PRAGMA writable_schema = ON;
    REPLACE INTO main.sqlite_master (rowid, type, name, tbl_name, rootpage, sql) SELECT * FROM sqlite_blob_schema;
    PRAGMA writable_schema = RESET`);
  if (wasWal) engine.run("PRAGMA journal_mode = WAL");
}

/** The affinity that stock SQLite gives a declared type ("Datatypes In SQLite", section 3.1). */
export function stockAffinityOf(declaredType: string): "INTEGER" | "TEXT or BLOB" | "REAL" | "NUMERIC" {
  if (/INT/i.test(declaredType)) return "INTEGER";
  if (/CHAR|CLOB|TEXT|BLOB|^$/i.test(declaredType)) return "TEXT or BLOB";
  return /REAL|FLOA|DOUB/i.test(declaredType) ? "REAL" : "NUMERIC";
}

/**
 * The columns in which an update of the matching rows would make stock SQLite convert a value that AIR stored:
 * numeric-looking text, or a whole REAL such as a Julian day.
 */
export function alterableColumns({ engine, air }: Source, table: Table, condition = "1"): string[] {
  const columns = air.columns(table.name);
  const tests = columns.map(({ name, declaredType, generated }) => {
    const affinity = stockAffinityOf(declaredType);
    if (generated || affinity === "TEXT or BLOB") return "0";
    const column = quoted(name);
    return `max(CASE typeof(${column}) WHEN 'text' THEN +${column} = CAST(${column} AS NUMERIC)
      WHEN 'real' THEN ${affinity === "REAL" ? 0 : `${column} = CAST(${column} AS INTEGER)`} END)`;
  });
  const [found] = engine.rows(`SELECT ${tests.join(", ")} FROM ${quoted(table.name)} WHERE ${condition}`);
  return columns.filter((_, at) => found[at]).map(({ name }) => name);
}
