import { counted } from "@amfkit/files/text";
import type { SelectOptions } from "@amfkit/sqlite-blob";
import { Failure, messageOf, UsageError } from "../../../failure.ts";
import { checkDestination, writeOutput } from "../../../io/output.ts";
import { isTerminal } from "../../../io/standard-streams.ts";
import { say, showProgress, warn } from "../../../terminal/messages.ts";
import { type DecodingFlags, decodingOf, typesOf } from "../decoding.ts";
import type { KeyFlags } from "../key.ts";
import { type Choice, checkColumnExists, choose, rowidNameOf, spareName, type Table, tablesOf } from "../schema.ts";
import { type Source, withSource } from "../source.ts";
import { csvPrinter, type DumpedRow, type DumpFormat, jsonLinesPrinter, jsonPrinter, type Printer } from "./formats.ts";

const CHUNK_LENGTH = 1 << 16;

interface DumpFlags extends DecodingFlags, Choice, KeyFlags {
  format?: DumpFormat;
  bom?: boolean;
  strict?: boolean;
  keepGoing?: boolean;
  dryRun?: boolean;
  output?: string;
}

export async function runDump(file: string, flags: DumpFlags): Promise<void> {
  if (flags.bom && flags.format !== "csv") throw new UsageError("--bom is for --format csv.");
  const { retypings, cellOptions } = await decodingOf(flags);
  const options: SelectOptions = { ...cellOptions, strict: flags.strict };
  await withSource(file, flags, async (source) => {
    const destination = { output: flags.output, inputs: source.paths };
    checkDestination(destination);
    const tables = readable(choose(tablesOf(source), flags, ["table", "virtual"]));
    for (const [pattern] of retypings) checkColumnExists(pattern, tables);
    const printer = printerFor(source, tables, flags, options);
    let rows = 0;
    options.onUndecodable = (error, stored) => {
      if (!flags.keepGoing)
        throw new Failure(`${source.name}: ${messageOf(error)} --keep-going dumps such cells as stored.`);
      warn(messageOf(error));
      return stored;
    };
    function* chunks(): Generator<string> {
      let text = printer.start;
      for (const table of tables) {
        for (const row of rowsOf(source, table, { ...options, types: typesOf(table, retypings) })) {
          showProgress(`Dumping ${table.name}`, ++rows);
          for (const piece of printed(source, printer, row, rows === 1)) {
            text += piece;
            if (text.length < CHUNK_LENGTH) continue;
            yield text;
            text = "";
          }
        }
      }
      source.checkUnchanged();
      yield text + printer.end;
    }
    if (!flags.dryRun) return writeOutput(chunks(), destination);
    for (const _ of chunks());
    say(`Would dump ${counted(rows, "row")} of ${counted(tables.length, "table")}.`);
  });
}

function printerFor(source: Source, tables: Table[], flags: DumpFlags, options: SelectOptions): Printer {
  const { format, output = "-", bom } = flags;
  const suggested = /\.(csv|json)$/i.exec(output)?.[1].toLowerCase();
  if (format === undefined && suggested) {
    warn(`${output} gets JSON Lines, whatever its name. For ${suggested.toUpperCase()}, add --format ${suggested}.`);
  }
  if (format !== "csv") return (format === "json" ? jsonPrinter : jsonLinesPrinter)(options);

  if (tables.length !== 1) {
    const choice = tables.length > 1 ? `Choose one of ${tables.length} with --table.` : "This database has none.";
    throw new UsageError(`A CSV file holds one table. ${choice}`);
  }
  const [table] = tables;
  const rowid = rowidNameOf(source, table) && spareName(source, table);
  const columns = table.columns.map(({ name }) => name);
  return csvPrinter({ rowid, columns, bom, isShown: output === "-" && isTerminal("stdout") }, options);
}

function* rowsOf(source: Source, table: Table, options: SelectOptions): Generator<DumpedRow> {
  const rowidAs = spareName(source, table);
  const columns = table.columns.map(({ name }) => name);
  for (const { [rowidAs]: rowid, ...row } of source.air.select(table.name, { ...options, columns, rowidAs })) {
    yield rowid === undefined ? { table: table.name, row } : { table: table.name, rowid, row };
  }
}

function printed(source: Source, printer: Printer, row: DumpedRow, isFirst: boolean): Iterable<string> {
  try {
    return printer.row(row, isFirst);
  } catch (error) {
    const where = `table ${JSON.stringify(row.table)}${row.rowid === undefined ? "" : `, rowid ${row.rowid}`}`;
    throw new Failure(`${source.name}: In ${where}: ${messageOf(error)}`);
  }
}

function readable(tables: Table[]): Table[] {
  for (const { name, problem } of tables) {
    if (problem) warn(`Skipped ${JSON.stringify(name)}: ${problem}. Its shadow tables can be dumped with --table.`);
  }
  return tables.filter(({ problem }) => !problem);
}
