import { existsSync, realpathSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { counted } from "@amfkit/files/text";
import { Failure, UsageError } from "../../../failure.ts";
import { checkDestination, writeOutput } from "../../../io/output.ts";
import { say, showProgress, warn } from "../../../terminal/messages.ts";
import { blobColumnsOf, type Choice, choose, type Table, tablesOf } from "../schema.ts";
import { hasContent, type Source, withSource } from "../source.ts";
import { checkForeignKeys, mayBeRefused } from "./constraints.ts";
import { rewrite } from "./rewrite.ts";
import { type Job, survey } from "./survey.ts";
import { type Direction, JUDGES } from "./verdicts.ts";

const CHUNK_BYTES = 1 << 20;

interface ConvertFlags extends Choice {
  output?: string;
  inPlace?: boolean;
  objects?: boolean;
  strict?: boolean;
  dryRun?: boolean;
}

export async function runConvert(direction: Direction, file: string, flags: ConvertFlags): Promise<void> {
  const target = targetOf(file, flags);
  const convert = async (source: Source): Promise<void> => {
    const destination = { output: target, inPlace: flags.inPlace, inputs: source.paths };
    checkDestination(destination);
    const jobs = plan(source, direction, flags);
    const needed = jobs.filter((job) => job.converted > 0 && (!flags.dryRun || mayBeRefused(source, job)));
    rewrite(source, needed, direction);
    if (!flags.dryRun) source.engine.run("PRAGMA main.wal_checkpoint");
    if (flags.dryRun) source.checkUnchanged();
    else await writeOutput(chunksOf(source), destination);
    report(jobs, flags.dryRun ? `Would ${direction}` : direction === "wrap" ? "Wrapped" : "Unwrapped");
  };
  // The output's folder is known to have room for a database, while the system's may be in memory.
  const isFile = target !== undefined && !flags.dryRun && !/^(-$|\/dev\/|\/proc\/)/.test(target);
  await withSource(file, convert, isFile ? dirname(target) : tmpdir());
}

/** The output's name, checked before any slow work. */
function targetOf(file: string, { output, inPlace, dryRun }: ConvertFlags): string | undefined {
  if (output === undefined && !inPlace && !dryRun)
    throw new UsageError("Name the new database with -o, or use --in-place.");
  if (inPlace && output === undefined && existsSync(file)) checkDestination({ inPlace, inputs: [file] });
  if (output === "-" && process.stdout.isTTY) throw new UsageError("The output is binary. Name a file with -o.");
  const target = output ?? (inPlace ? file : undefined);
  if (target === undefined || target === "-") return target;
  const path = existsSync(target) && statSync(target).isFile() ? realpathSync(target) : target;
  // SQLite would apply the old file's log or journal to the new one. Even an empty log means that it may be open.
  const companion = existsSync(`${path}-wal`) ? "-wal" : hasContent(`${path}-journal`) && "-journal";
  if (!companion) return target;
  throw new Failure(
    `Cannot write ${target}: its ${companion} file would damage the new database. Choose another name with -o.`,
  );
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

function* chunksOf({ draft, checkUnchanged }: Source): Generator<Uint8Array> {
  // Each chunk is written before the next is asked for.
  const chunk = new Uint8Array(CHUNK_BYTES);
  for (let position = 0; position < draft.size; position += CHUNK_BYTES) {
    showProgress("Writing MiB", position / CHUNK_BYTES, Math.ceil(draft.size / CHUNK_BYTES));
    yield chunk.subarray(0, draft.read(chunk, position));
  }
  checkUnchanged();
}

function report(jobs: Job[], verb: string): void {
  if (jobs.length === 0) say("There are no blobs to convert.");
  for (const { table, column, converted, kept } of jobs) {
    say(`${verb} ${converted} of ${counted(converted + kept, "blob")} in ${table.name}.${column.name}.`);
  }
}
