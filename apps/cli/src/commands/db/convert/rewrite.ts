import { unwrapBlob, wrapBlob } from "@amfkit/sqlite-blob";
import { Failure, messageOf } from "../../../failure.ts";
import { showProgress } from "../../../terminal/messages.ts";
import { quoted, type Table } from "../schema.ts";
import type { Source } from "../source.ts";
import { withBlobTypes } from "./column-types.ts";
import { type Job, nameOf } from "./survey.ts";
import type { Direction } from "./verdicts.ts";

/** Converts the cells in the draft. SQLite keeps indexes and generated columns in step, and checks constraints. */
export function rewrite(source: Source, jobs: Job[], direction: Direction): void {
  if (jobs.length === 0) return;
  const { engine } = source;
  const wasWal = engine.value("PRAGMA journal_mode") === "wal";
  // After a failure the draft is thrown away, so there is nothing to roll back to.
  engine.run("PRAGMA journal_mode = OFF; PRAGMA foreign_keys = OFF");
  withInertSchema(source, [...new Set(jobs.map(({ table }) => table))], () => update(source, jobs, direction));
  if (wasWal) engine.run("PRAGMA journal_mode = WAL");
}

function update({ engine, name }: Source, jobs: Job[], direction: Direction): void {
  let job: Job;
  let done = 0;
  const total = jobs.reduce((sum, { converted }) => sum + converted, 0);
  engine.defineBlobFunction("amfkit_converts", (cell) => (job.judge(cell).converts ? 1 : 0));
  engine.defineBlobFunction("amfkit_converted", (cell) => {
    showProgress(`Converting ${job.table.name}.${job.column.name}`, ++done, total);
    return direction === "wrap" ? wrapBlob(cell) : unwrapBlob(cell);
  });
  for (job of jobs) {
    const column = quoted(job.column.name);
    try {
      // OR ABORT overrides a schema's ON CONFLICT REPLACE, which would delete rows.
      engine.run(`UPDATE OR ABORT ${quoted(job.table.name)} SET ${column} = amfkit_converted(${column})
        WHERE CASE typeof(${column}) WHEN 'blob' THEN amfkit_converts(${column}) END`);
    } catch (error) {
      const reason = messageOf(engine.failure ?? error).replace(/\.$/, "");
      throw new Failure(`${name}: Cannot ${direction} ${nameOf(job)}: ${reason}.`);
    }
  }
}

/**
 * Runs `work` under a schema in which an UPDATE does nothing more than it says, and then puts the real one back.
 * That schema has no triggers, and no type that would turn a "007" that AIR stored into 7 when its row is rewritten.
 */
function withInertSchema(source: Source, tables: Table[], work: () => void): void {
  const { engine } = source;
  const retyped = tables.map((table) => ({ table, places: alterablePlaces(source, table) }));
  // The reserved prefix keeps the copy from hiding a table of the same name.
  engine.run(`PRAGMA writable_schema = ON;
    CREATE TEMP TABLE sqlite_blob_schema AS SELECT rowid AS id, * FROM main.sqlite_master;
    DELETE FROM main.sqlite_master WHERE type = 'trigger'`);
  for (const { table, places } of retyped) {
    if (places.length === 0) continue;
    const sql = "UPDATE main.sqlite_master SET sql = ? WHERE type = 'table' AND name = ?";
    engine.value(sql, withBlobTypes(table.sql, places), table.name);
  }
  engine.run("PRAGMA writable_schema = RESET");
  work();
  engine.run(`PRAGMA writable_schema = ON;
    REPLACE INTO main.sqlite_master (rowid, type, name, tbl_name, rootpage, sql) SELECT * FROM sqlite_blob_schema;
    PRAGMA writable_schema = RESET`);
}

/** The places of the columns with a value that stock SQLite would store in another way than AIR did. */
function alterablePlaces({ engine, air }: Source, table: Table): number[] {
  // Types that stock SQLite gives TEXT or BLOB affinity leave what AIR stores alone ("Datatypes In SQLite", 3.1).
  const tests = air.columns(table.name).map(({ name, declaredType, generated }) => {
    if (generated || (/CHAR|CLOB|TEXT|BLOB|^$/i.test(declaredType) && !/INT/i.test(declaredType))) return "0";
    const column = quoted(name);
    const isRealColumn = /REAL|FLOA|DOUB/i.test(declaredType) && !/INT/i.test(declaredType);
    return `max(CASE typeof(${column}) WHEN 'text' THEN +${column} = CAST(${column} AS NUMERIC)
      WHEN 'real' THEN ${isRealColumn ? 0 : `${column} = CAST(${column} AS INTEGER)`} END)`;
  });
  const [found] = engine.rows(`SELECT ${tests.join(", ")} FROM ${quoted(table.name)}`);
  return found.flatMap((isAlterable, place) => (isAlterable ? [place] : []));
}
