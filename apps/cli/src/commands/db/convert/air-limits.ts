// Warns of what AIR cannot open or read. AIR's SQLite 3.7.4 refuses a whole file if it cannot parse one schema
// statement.
import { counted } from "@amfkit/files/text";
import { Failure } from "../../../failure.ts";
import { warn } from "../../../terminal/messages.ts";
import { warnOfLargePages } from "../header.ts";
import { quoted, type Table } from "../schema.ts";
import type { Source } from "../source.ts";
import { rowLabelOf } from "./survey.ts";

const NEWER_INDEXES = `SELECT name, partial FROM pragma_index_list(?) AS list
  WHERE partial OR EXISTS (SELECT 1 FROM pragma_index_info(list.name) WHERE cid = -2)`;

/** With `strict`, cells that AIR cannot read are a failure. */
export function warnOfAirLimits(source: Source, all: Table[], { strict }: { strict?: boolean }): void {
  warnOfLargePages(source.draft);
  for (const table of all.filter(({ kind }) => kind === "table" || kind === "shadow")) {
    for (const feature of newerFeaturesOf(source, table)) {
      warn(`AIR cannot open this database: table ${JSON.stringify(table.name)} ${feature}.`);
    }
    for (const message of textDatesIn(source, table)) {
      if (strict) throw new Failure(`${source.name}: ${message}`);
      warn(message);
    }
  }
}

function* newerFeaturesOf({ engine }: Source, { name, columns }: Table): Generator<string> {
  const [[withoutRowid, isStrict]] = engine.rows("SELECT wr, strict FROM pragma_table_list(?)", name);
  if (withoutRowid) yield "is WITHOUT ROWID";
  if (isStrict) yield "is STRICT";
  for (const column of columns) if (column.generated) yield `has the generated column ${JSON.stringify(column.name)}`;
  for (const [index, isPartial] of engine.rows(NEWER_INDEXES, name)) {
    yield `has the ${isPartial ? "partial" : "expression"} index ${JSON.stringify(index)}`;
  }
}

function* textDatesIn(source: Source, table: Table): Generator<string> {
  for (const { name } of table.columns.filter(({ affinity }) => affinity === "Date")) {
    const rows = `FROM ${quoted(table.name)} WHERE typeof(${quoted(name)}) = 'text'`;
    const count = Number(source.engine.value(`SELECT count(*) ${rows}`));
    if (count === 0) continue;
    const first = source.engine.value(`SELECT ${rowLabelOf(source, table)} ${rows}`);
    yield `In table ${JSON.stringify(table.name)}, column ${JSON.stringify(name)}: AIR cannot read the text in ` +
      `${counted(count, "cell")} of this Date column, first at ${first}. Store julianday() of the text instead.`;
  }
}
