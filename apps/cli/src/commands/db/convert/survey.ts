import type { Column } from "@amfkit/sqlite-blob";
import { showProgress } from "../../../terminal/messages.ts";
import { quoted, rowidNameOf, type Table } from "../schema.ts";
import type { Source } from "../source.ts";
import type { Verdict } from "./verdicts.ts";

/** A column whose blobs are to be converted, with the counts of converted and kept cells. */
export interface Job {
  table: Table;
  column: Column;
  judge(cell: Uint8Array): Verdict;
  converted: number;
  kept: number;
}

export function nameOf({ table, column }: Job): string {
  return `table ${JSON.stringify(table.name)}, column ${JSON.stringify(column.name)}`;
}

/** Counts the cells that each job will convert and keep, and calls `onDoubt` for each cell that needs a warning. */
export function survey(source: Source, jobs: Job[], onDoubt: (message: string, verdict: Verdict) => void): void {
  let job: Job;
  let verdict: Verdict | undefined;
  source.engine.defineBlobFunction("amfkit_doubtful", (cell) => {
    verdict = job.judge(cell);
    job[verdict.converts ? "converted" : "kept"]++;
    showProgress(`Checking ${job.table.name}.${job.column.name}`, job.converted + job.kept);
    return verdict.doubt ? 1 : 0;
  });
  for (job of jobs) {
    const column = quoted(job.column.name);
    const sql = `SELECT ${rowLabelOf(source, job.table)} FROM ${quoted(job.table.name)}
      WHERE CASE typeof(${column}) WHEN 'blob' THEN amfkit_doubtful(${column}) END`;
    for (const [row] of source.engine.rows(sql))
      onDoubt(`In ${nameOf(job)}, ${row}: ${verdict?.doubt}`, verdict as Verdict);
  }
}

/** An SQL expression that describes a row for a message: `rowid 7`, or `key ('a', 2)`. */
export function rowLabelOf(source: Source, table: Table): string {
  const rowid = rowidNameOf(source, table);
  if (rowid) return `'rowid ' || ${rowid}`;
  const columns = source.air.columns(table.name);
  const key = columns.filter(({ primaryKey }) => primaryKey > 0).sort((a, b) => a.primaryKey - b.primaryKey);
  if (key.length === 0) return "'a row whose rowid is hidden by its columns'";
  return `'key (' || ${key.map(({ name }) => `substr(quote(${quoted(name)}), 1, 80)`).join(" || ', ' || ")} || ')'`;
}
