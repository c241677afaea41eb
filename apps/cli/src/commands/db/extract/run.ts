import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { toHex } from "@amfkit/bytes/core";
import { counted, safeText } from "@amfkit/files/text";
import type { Row } from "@amfkit/sqlite-blob";
import { cannot, Failure, UsageError } from "../../../failure.ts";
import { print, writeOutput } from "../../../io/output.ts";
import { say, showProgress } from "../../../terminal/messages.ts";
import {
  blobColumnsOf,
  type Choice,
  checkColumnExists,
  choose,
  countRows,
  isColumn,
  spareName,
  type Table,
  tablesOf,
} from "../schema.ts";
import { type Source, withSource } from "../source.ts";
import { extensionOf } from "./extension.ts";
import { safePart, uniqueParts } from "./file-names.ts";

interface ExtractFlags extends Choice {
  output?: string;
  name?: string;
  strict?: boolean;
  force?: boolean;
  dryRun?: boolean;
}

interface Blob {
  columnFolder: string;
  /** The file's name, without extension. */
  stem: string;
  bytes: Uint8Array;
}

export async function runExtract(file: string, flags: ExtractFlags): Promise<void> {
  const folder = flags.output ?? (flags.dryRun ? "." : "");
  if (folder === "" || folder === "-") throw new UsageError("Name a folder for the files with -o.");
  await withSource(file, async (source) => {
    const all = tablesOf(source);
    if (flags.name !== undefined) checkColumnExists(flags.name, all);
    const tableFolders = uniqueParts(all.map(({ name }) => name));
    let count = 0;
    for (const table of choose(all, flags, ["table"])) {
      const tableFolder = tableFolders[all.findIndex(({ name }) => name === table.name)];
      for (const { columnFolder, stem, bytes } of blobsOf(source, table, flags)) {
        const parts = [tableFolder, columnFolder, `${stem}.${await extensionOf(bytes)}`];
        const path = join(folder, ...parts);
        if (needsWriting(folder, parts, bytes, flags) && !flags.dryRun) {
          makeFolder(join(folder, tableFolder, columnFolder));
          await writeOutput(bytes, { output: path, inputs: source.paths });
        }
        await print(`${safeText(path)}\n`);
        count++;
      }
    }
    source.checkUnchanged();
    say(`${flags.dryRun ? "Would extract" : "Extracted"} ${counted(count, "blob")}.`);
  });
}

function* blobsOf(source: Source, table: Table, flags: ExtractFlags): Generator<Blob> {
  const wanted = blobColumnsOf(source, table).map(({ name }) => name);
  if (wanted.length === 0) return;
  const all = source.air.columns(table.name);
  const folders = uniqueParts(all.map(({ name }) => name));
  const folderOf = new Map(all.map(({ name }, at) => [name, folders[at]]));
  const label = all
    .filter((column) => flags.name !== undefined && isColumn(flags.name, table, column))
    .map(({ name }) => name);
  const key = all.filter(({ primaryKey }) => primaryKey > 0).map(({ name }) => name);
  const columns = [...new Set([...wanted, ...label, ...key])];
  // As BLOB, every cell comes as it is stored, but for the prefix.
  const types = Object.fromEntries(columns.map((name) => [name, "BLOB"]));
  const rowidAs = spareName(source, table);
  const total = countRows(source, table);
  let count = 0;
  for (const row of source.air.select(table.name, { columns, types, rowidAs, strict: flags.strict })) {
    showProgress(`Extracting ${table.name}`, ++count, total);
    const rowid = row[rowidAs];
    const words = wordsOf(row, rowid === undefined && label.length === 0 ? key : label);
    // The number keeps the names apart, whatever the words are.
    const stem = `${rowid ?? count}${words && `-${safePart(words)}`}`;
    for (const name of wanted) {
      const bytes = row[name];
      if (bytes instanceof Uint8Array) yield { columnFolder: folderOf.get(name) as string, stem, bytes };
    }
  }
}

function wordsOf(row: Row, columns: string[]): string {
  const values = columns.map((name) => row[name] ?? "");
  return values.map((value) => (value instanceof Uint8Array ? toHex(value.subarray(0, 32)) : value)).join("-");
}

/** False if the file is there already. Throws if writing it would lose another, or leave the folder by a link. */
function needsWriting(folder: string, parts: string[], bytes: Uint8Array, { force }: ExtractFlags): boolean {
  let path = folder;
  for (const part of parts) {
    path = join(path, part);
    try {
      const entry = lstatSync(path, { throwIfNoEntry: false });
      if (!entry) return true;
      if (!entry.isDirectory() && !entry.isFile()) throw new Error("it is a link or a device");
    } catch (error) {
      throw cannot(`write to ${path}`, error);
    }
  }
  if (lstatSync(path).size === bytes.length && readFileSync(path).equals(bytes)) return false;
  if (force) return true;
  throw new Failure(`${path} exists and has other content. Choose another folder, or replace it with --force.`);
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw cannot(`make the folder ${path}`, error);
  }
}
