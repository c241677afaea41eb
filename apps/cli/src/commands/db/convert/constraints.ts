import { Failure } from "../../../failure.ts";
import { blobColumnsOf, sameName, type Table } from "../schema.ts";
import type { Source } from "../source.ts";
import { type Job, nameOf } from "./survey.ts";

const FOREIGN_KEYS = `SELECT key."from", key."table",
    coalesce(key."to", (SELECT name FROM pragma_table_info(key."table") WHERE pk = key.seq + 1))
  FROM pragma_foreign_key_list(?) AS key`;

/** Throws if blobs would change on one side of a foreign key, while those on the other side were not chosen. */
export function checkForeignKeys(source: Source, all: Table[], chosen: Job[]): void {
  const jobAt = ([table, column]: string[]): Job | undefined =>
    chosen.find((job) => sameName(job.table.name, table) && sameName(job.column.name, column));
  for (const { name } of all.filter(({ kind }) => kind === "table")) {
    for (const [from, parent, to] of source.engine.rows(FOREIGN_KEYS, name)) {
      if (to === null) continue;
      const ends = [
        [name, from],
        [parent, to],
      ] as string[][];
      const [job] = ends.map(jobAt).filter((each) => each?.converted);
      const other = ends.find((end) => !jobAt(end));
      if (!job || !other || !hasBlobs(source, all, other)) continue;
      throw new Failure(
        `${source.name}: A foreign key links ${nameOf(job)} with ${other.join(".")}. Convert both or neither.`,
      );
    }
  }
}

function hasBlobs(source: Source, all: Table[], [tableName, columnName]: string[]): boolean {
  const table = all.find(({ name }) => sameName(name, tableName));
  return table !== undefined && blobColumnsOf(source, table).some(({ name }) => sameName(name, columnName));
}

/** True if a constraint might reject the converted cells. A dry run must then do the conversion to find out. */
export function mayBeRefused({ engine }: Source, { table, column }: Job): boolean {
  const sql = `SELECT 1 FROM pragma_index_list(?1) AS list, pragma_index_info(list.name) AS info
    WHERE list.partial OR info.cid = -2 OR (list."unique" AND info.name = ?2)`;
  return /\b(check|as)\b/i.test(table.sql) || engine.value(sql, table.name, column.name) !== undefined;
}
