import { formatPath } from "@amfkit/amf/document";
import { areSameBytes } from "@amfkit/files";
import type { StoredValue } from "@amfkit/sqlite-blob";
import { Failure, messageOf, UsageError } from "../../../failure.ts";
import { readInput } from "../../../io/input.ts";
import { checkDestination } from "../../../io/output.ts";
import { say, warn } from "../../../terminal/messages.ts";
import { type CopyFlags, scratchFolderFor, targetOf, writeDraft } from "../copy.ts";
import { type DecodingFlags, decodingOf } from "../decoding.ts";
import { alterableColumns, stockAffinityOf, updateInertly } from "../inert-update.ts";
import { quoted } from "../schema.ts";
import { type Source, withSource } from "../source.ts";
import { type Given, newValueOf } from "./new-value.ts";
import { type CellPlace, findCell, findRow, nameOfCell, rowPathArgument, storedIn } from "./place.ts";

interface SetFlags extends DecodingFlags, CopyFlags {
  file?: string;
  string?: boolean;
}

export async function runDbSet(
  file: string,
  pathText: string,
  text: string | undefined,
  flags: SetFlags,
): Promise<void> {
  const path = rowPathArgument(pathText);
  if (path.rest.length === 0) throw new UsageError("Name the column too, as in photos[7].title.");
  const target = targetOf(file, flags);
  const given = await givenValue(text, file, flags);
  const decoding = await decodingOf(flags);
  const options = { keyFile: flags.keyFile, scratchFolder: scratchFolderFor(target, flags) };
  await withSource(file, options, async (source) => {
    const destination = { output: target, inPlace: flags.inPlace, inputs: source.paths };
    checkDestination(destination);
    if (flags.file !== undefined) checkDestination({ output: target, inputs: [flags.file] });
    const cell = findCell(source, findRow(source, path, decoding.retypings), path.rest);
    checkWritable(source, cell);
    store(source, cell, await newValueOf(cell, given, decoding));
    warnOfTriggers(source, cell);
    source.restoreSchema();
    if (flags.dryRun) source.checkUnchanged();
    else await writeDraft(source, destination, source.key);
    say(`${flags.dryRun ? "Would set" : "Set"} ${formatPath(cell.path)}.`);
  });
}

async function givenValue(text: string | undefined, database: string, flags: SetFlags): Promise<Given> {
  if (text !== undefined && flags.file === undefined) return { text, isString: flags.string === true };
  if (text !== undefined || flags.file === undefined) throw new UsageError("Give either a value or --file.");
  if (flags.file === "-" && database === "-") throw new UsageError("Only one file can come from standard input.");
  return { bytes: (await readInput(flags.file)).bytes };
}

function checkWritable({ engine }: Source, cell: CellPlace): void {
  const refuse = (reason: string): never => {
    throw new Failure(`Cannot set ${nameOfCell(cell)}: ${reason}.`);
  };
  const { table, column } = cell;
  if (table.kind !== "table") refuse(`it is in a ${table.kind} table`);
  if (column.generated) refuse("it is a generated column");
  // A primary key has an index unless it is the rowid.
  const isKeyIndexed = engine.value("SELECT 1 FROM pragma_index_list(?) WHERE origin = 'pk'", table.name);
  if (column.primaryKey > 0 && !isKeyIndexed) refuse("it is the rowid, by which other rows may refer to this one");
}

function store(source: Source, cell: CellPlace, value: StoredValue): void {
  const { table, column, condition } = cell;
  const untyped = new Set(alterableColumns(source, table, condition));
  // Stock SQLite would convert the text 007 in a String column, or a whole Julian day, to an INTEGER. AIR keeps both,
  // so such a column is updated without its type. ANY, a type of STRICT tables, converts nothing.
  const isAlterable = stockAffinityOf(column.declaredType) === "NUMERIC" && !/^ANY$/i.test(column.declaredType);
  if (isAlterable && (typeof value === "string" || typeof value === "number")) untyped.add(column.name);
  // sql.js binds a whole double as an integer.
  const parameter =
    typeof value === "number" ? "CAST(? AS REAL)" : typeof value === "bigint" ? "CAST(? AS INTEGER)" : "?";
  // OR ABORT overrides a schema's ON CONFLICT REPLACE, which would delete rows.
  const update = `UPDATE OR ABORT ${quoted(table.name)} SET ${quoted(column.name)} = ${parameter} WHERE ${condition}`;
  try {
    updateInertly(source, [{ table, columns: [...untyped] }], () => source.engine.value(update, value));
  } catch (error) {
    const reason = messageOf(source.engine.failure ?? error).replace(/\.$/, "");
    throw new Failure(`Cannot set ${nameOfCell(cell)}: ${reason}.`);
  }
  if (!isSameValue(value, storedIn(source, cell, column))) {
    throw new Failure(`Cannot set ${nameOfCell(cell)}: SQLite would not keep the value as it is.`);
  }
}

function warnOfTriggers({ engine }: Source, { table }: CellPlace): void {
  const triggers = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ? COLLATE NOCASE";
  for (const [name, sql] of engine.rows(triggers, table.name)) {
    if (!/\bupdate\s+(of|on)\b/i.test(String(sql))) continue;
    warn(`The trigger ${JSON.stringify(name)} does not run, so that no other cell changes.`);
  }
}

function isSameValue(given: StoredValue, stored: StoredValue): boolean {
  if (given instanceof Uint8Array) return stored instanceof Uint8Array && areSameBytes(given, stored);
  const isNumber = (value: StoredValue): boolean => typeof value === "number" || typeof value === "bigint";
  return given === stored || (isNumber(given) && isNumber(stored) && Number(given) === Number(stored));
}
