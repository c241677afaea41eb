import { counted } from "@amfkit/files/text";
import type { SchemaChange } from "@amfkit/sqlite-blob/sql-js";
import { Failure } from "../../../failure.ts";
import { checkDestination } from "../../../io/output.ts";
import { say, warn } from "../../../terminal/messages.ts";
import { type CopyFlags, scratchFolderFor, targetOf, writeDraft } from "../copy.ts";
import { blobColumnsOf, type Choice, choose, type Table, tablesOf } from "../schema.ts";
import { type Source, withSource } from "../source.ts";
import { warnOfAirLimits } from "./air-limits.ts";
import { checkForeignKeys, mayBeRefused } from "./constraints.ts";
import { rewrite } from "./rewrite.ts";
import { type Job, survey } from "./survey.ts";
import { type Direction, JUDGES } from "./verdicts.ts";

interface ConvertFlags extends Choice, CopyFlags {
  objects?: boolean;
  strict?: boolean;
}

export async function runConvert(direction: Direction, file: string, flags: ConvertFlags): Promise<void> {
  const target = targetOf(file, flags);
  const convert = async (source: Source): Promise<void> => {
    const destination = { output: target, inPlace: flags.inPlace, inputs: source.paths };
    checkDestination(destination);
    const jobs = plan(source, direction, flags);
    const needed = jobs.filter((job) => job.converted > 0 && (!flags.dryRun || mayBeRefused(source, job)));
    rewrite(source, needed, direction);
    if (flags.dryRun) source.checkUnchanged();
    // `wrap` encrypts again, because the AIR application expects its key to work. `unwrap` is for programs without it.
    else await writeDraft(source, destination, direction === "wrap" ? source.key : undefined);
    for (const change of source.schemaChanges) say(`${flags.dryRun ? "Would change" : "Changed"} ${wordsFor(change)}`);
    report(jobs, flags.dryRun ? `Would ${direction}` : direction === "wrap" ? "Wrapped" : "Unwrapped");
    if (source.key)
      say(direction === "wrap" ? "The output is encrypted with the same key." : "The output is not encrypted.");
  };
  const options = { keyFile: flags.keyFile, scratchFolder: scratchFolderFor(target, flags) };
  await withSource(file, { ...options, target: direction === "wrap" ? "air" : "sqlite" }, convert);
}

function plan(source: Source, direction: Direction, flags: ConvertFlags): Job[] {
  const all = tablesOf(source);
  const jobs = choose(all, flags, ["table"]).flatMap((table) => jobsOf(source, table, direction, flags));
  for (const { name } of all.filter(({ kind }) => kind === "virtual" && !flags.table && !flags.column)) {
    warn(`The virtual table ${JSON.stringify(name)} and its shadow tables are copied as they are.`);
  }
  survey(source, jobs, (message, { converts }) => {
    if (flags.strict) throw new Failure(`${source.name}: ${message}`);
    warn(`${message} It is ${converts ? `${direction}ped` : "left as it is"}.`);
  });
  checkForeignKeys(source, all, jobs);
  if (direction === "wrap") warnOfAirLimits(source, all, flags);
  return jobs;
}

function jobsOf(source: Source, table: Table, direction: Direction, flags: ConvertFlags): Job[] {
  const isNamed = flags.column !== undefined;
  if (table.kind !== "table") {
    throw new Failure(
      `Cannot ${direction} ${JSON.stringify(table.name)}: it is ${table.kind === "view" ? "a view" : `a ${table.kind} table`}.`,
    );
  }
  const generated = isNamed && table.columns.find((column) => column.generated);
  if (generated) throw new Failure(`Cannot ${direction} ${table.name}.${generated.name}: it is a generated column.`);
  return blobColumnsOf(source, table).map((column) => {
    const setting = { isObjectColumn: column.affinity === "Object", isNamed, wrapsObjects: flags.objects === true };
    return { table, column, judge: (cell) => JUDGES[direction](cell, setting), converted: 0, kept: 0 };
  });
}

function wordsFor({ kind, name, column, from, to }: SchemaChange): string {
  if (column === undefined) return `the schema: in the ${kind} ${name}, each CAST to ${from} becomes ${to}.`;
  const reason =
    to === "INTEGER" ? "the rowid in both AIR and stock SQLite" : "so that AIR does not take it for the rowid";
  return `the schema: the key ${name}.${column} from ${from} to ${to}, ${reason}.`;
}

function report(jobs: Job[], verb: string): void {
  if (jobs.length === 0) say("There are no blobs to convert.");
  for (const { table, column, converted, kept } of jobs) {
    say(`${verb} ${converted} of ${counted(converted + kept, "blob")} in ${table.name}.${column.name}.`);
  }
}
