import { unwrapBlob, wrapBlob } from "@amfkit/sqlite-blob";
import { Failure, messageOf } from "../../../failure.ts";
import { showProgress } from "../../../terminal/messages.ts";
import { alterableColumns, updateInertly } from "../inert-update.ts";
import { quoted } from "../schema.ts";
import type { Source } from "../source.ts";
import { type Job, nameOf } from "./survey.ts";
import type { Direction } from "./verdicts.ts";

/** Converts the cells in the draft. */
export function rewrite(source: Source, jobs: Job[], direction: Direction): void {
  if (jobs.length === 0) return;
  const tables = new Set(jobs.map(({ table }) => table));
  const untyped = Array.from(tables, (table) => ({ table, columns: alterableColumns(source, table) }));
  updateInertly(source, untyped, () => update(source, jobs, direction));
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
