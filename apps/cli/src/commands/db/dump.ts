import { plainJson } from "@amfkit/files/json";
import { counted } from "@amfkit/files/text";
import { decodeCell, type SelectOptions } from "@amfkit/sqlite-blob";
import { type AmfFlags, amfOptions } from "../../amf-options.ts";
import { Failure, messageOf, UsageError } from "../../failure.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { say, showProgress, warn } from "../../terminal/messages.ts";
import type { KeyFlags } from "./key.ts";
import { type Choice, checkColumnExists, choose, isColumn, spareName, type Table, tablesOf } from "./schema.ts";
import { type Source, withSource } from "./source.ts";

const CHUNK_LENGTH = 1 << 16;

interface DumpFlags extends AmfFlags, Choice, KeyFlags {
  as?: string[];
  timeZone?: string;
  strict?: boolean;
  keepGoing?: boolean;
  dryRun?: boolean;
  output?: string;
}

export async function runDump(file: string, flags: DumpFlags): Promise<void> {
  const retypings = (flags.as ?? []).map(parseRetyping);
  checkTimeZone(flags.timeZone);
  const { registry, maxDepth, maxOutputBytes, maxMemoryBytes } = await amfOptions(flags);
  const options: SelectOptions = {
    registry,
    maxDepth,
    maxOutputBytes,
    maxMemoryBytes,
    timeZone: flags.timeZone,
    strict: flags.strict,
  };
  await withSource(file, flags, async (source) => {
    const destination = { output: flags.output, inputs: source.paths };
    checkDestination(destination);
    const tables = readable(choose(tablesOf(source), flags, ["table", "virtual"]));
    for (const [pattern] of retypings) checkColumnExists(pattern, tables);
    let rows = 0;
    options.onUndecodable = (error, stored) => {
      if (!flags.keepGoing)
        throw new Failure(`${source.name}: ${messageOf(error)} --keep-going dumps such cells as stored.`);
      warn(messageOf(error));
      return stored;
    };
    function* chunks(): Generator<string> {
      let text = "";
      for (const table of tables) {
        for (const line of linesOf(source, table, { ...options, types: typesOf(table, retypings) })) {
          showProgress(`Dumping ${table.name}`, ++rows);
          for (const piece of line) {
            text += piece;
            if (text.length < CHUNK_LENGTH) continue;
            yield text;
            text = "";
          }
        }
      }
      source.checkUnchanged();
      yield text;
    }
    if (!flags.dryRun) return writeOutput(chunks(), destination);
    for (const _ of chunks());
    say(`Would dump ${counted(rows, "row")} of ${counted(tables.length, "table")}.`);
  });
}

function* linesOf(source: Source, table: Table, options: SelectOptions): Generator<Iterable<string>> {
  const rowidAs = spareName(source, table);
  const columns = table.columns.map(({ name }) => name);
  for (const { [rowidAs]: rowid, ...row } of source.air.select(table.name, { ...options, columns, rowidAs })) {
    const line = rowid === undefined ? { table: table.name, row } : { table: table.name, rowid, row };
    try {
      yield plainJson(line, { ...options, compact: true });
    } catch (error) {
      const where = `table ${JSON.stringify(table.name)}${rowid === undefined ? "" : `, rowid ${rowid}`}`;
      throw new Failure(`${source.name}: In ${where}: ${messageOf(error)}`);
    }
  }
}

function readable(tables: Table[]): Table[] {
  for (const { name, problem } of tables) {
    if (problem) warn(`Skipped ${JSON.stringify(name)}: ${problem}. Its shadow tables can be dumped with --table.`);
  }
  return tables.filter(({ problem }) => !problem);
}

function parseRetyping(text: string): [pattern: string, type: string] {
  const at = text.lastIndexOf("=");
  if (at < 0) throw new UsageError(`--as takes COLUMN=TYPE, such as notes.created=Date, but got "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}

function typesOf(table: Table, retypings: [string, string][]): Record<string, string> {
  return Object.fromEntries(
    retypings.flatMap(([pattern, type]) =>
      table.columns.filter((column) => isColumn(pattern, table, column)).map(({ name }) => [name, type]),
    ),
  );
}

function checkTimeZone(timeZone: string | undefined): void {
  try {
    decodeCell("2000-01-01", "Date", { timeZone });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
