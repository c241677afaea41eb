import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { AmfError, decode, type ReadOptions } from "@amfkit/amf";
import { toHex } from "@amfkit/bytes/core";
import { counted, safeText } from "@amfkit/files/text";
import type { Row } from "@amfkit/sqlite-blob";
import { type AmfFlags, amfOptions } from "../../../amf-options.ts";
import { cannot, Failure, messageOf, UsageError } from "../../../failure.ts";
import { print, writeOutput } from "../../../io/output.ts";
import { say, showProgress, warn } from "../../../terminal/messages.ts";
import { isAmfObject, startsAsAmfObject } from "../amf-cell.ts";
import type { KeyFlags } from "../key.ts";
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
import { byteArraysIn } from "./byte-arrays.ts";
import { extensionOf } from "./extension.ts";
import { safePart, uniqueParts } from "./file-names.ts";

interface ExtractFlags extends AmfFlags, Choice, KeyFlags {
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
  /** Its table, column and row, for a message. */
  place: string;
  isInObjectColumn: boolean;
}

/** What is written for a blob. */
interface Item {
  /** The path below the column's folder, without extension. */
  parts: string[];
  bytes: Uint8Array;
}

export async function runExtract(file: string, flags: ExtractFlags): Promise<void> {
  const folder = flags.output ?? (flags.dryRun ? "." : "");
  if (folder === "" || folder === "-") throw new UsageError("Name a folder for the files with -o.");
  const options = await amfOptions(flags);
  await withSource(file, flags, async (source) => {
    const all = tablesOf(source);
    if (flags.name !== undefined) checkColumnExists(flags.name, all);
    const tableFolders = uniqueParts(all.map(({ name }) => name));
    let [blobs, inner] = [0, 0];
    for (const table of choose(all, flags, ["table"])) {
      const tableFolder = tableFolders[all.findIndex(({ name }) => name === table.name)];
      for (const blob of blobsOf(source, table, flags)) {
        const items = [{ parts: [blob.stem], bytes: blob.bytes }, ...itemsInside(blob, options)];
        for (const { parts, bytes } of items) {
          await save(source, folder, { parts: [tableFolder, blob.columnFolder, ...parts], bytes }, flags);
        }
        blobs++;
        inner += items.length - 1;
      }
    }
    source.checkUnchanged();
    const more = inner > 0 ? `, and ${counted(inner, "ByteArray")} from inside objects` : "";
    say(`${flags.dryRun ? "Would extract" : "Extracted"} ${counted(blobs, "blob")}${more}.`);
  });
}

/** The ByteArrays inside a blob that is an AMF3 object, in a folder named as the blob is. */
function itemsInside({ stem, bytes, place, isInObjectColumn }: Blob, options: ReadOptions): Item[] {
  if (!(isInObjectColumn ? startsAsAmfObject(bytes) : isAmfObject(bytes))) return [];
  try {
    const found = byteArraysIn(decode(bytes, options));
    return uniqueParts(found.map(({ path }) => path)).map((name, at) => ({
      parts: [stem, name],
      bytes: found[at].bytes,
    }));
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    warn(`In ${place}: The object cannot be searched for ByteArrays. ${messageOf(error)}`);
    return [];
  }
}

async function save(source: Source, folder: string, { parts, bytes }: Item, flags: ExtractFlags): Promise<void> {
  const named = parts.with(-1, `${parts.at(-1)}.${await extensionOf(bytes)}`);
  const path = join(folder, ...named);
  if (needsWriting(folder, named, bytes, flags) && !flags.dryRun) {
    // File names can hold values of the database too.
    makeFolder(dirname(path), source.key ? 0o700 : 0o777);
    await writeOutput(bytes, { output: path, inputs: source.paths });
  }
  await print(`${safeText(path)}\n`);
}

function* blobsOf(source: Source, table: Table, flags: ExtractFlags): Generator<Blob> {
  const wanted = blobColumnsOf(source, table);
  if (wanted.length === 0) return;
  const all = source.air.columns(table.name);
  const folders = uniqueParts(all.map(({ name }) => name));
  const folderOf = new Map(all.map(({ name }, at) => [name, folders[at]]));
  const label = all
    .filter((column) => flags.name !== undefined && isColumn(flags.name, table, column))
    .map(({ name }) => name);
  const key = all.filter(({ primaryKey }) => primaryKey > 0).map(({ name }) => name);
  const columns = [...new Set([...wanted.map(({ name }) => name), ...label, ...key])];
  // Reading every column as BLOB returns each cell as stored, except that a blob loses its prefix.
  const types = Object.fromEntries(columns.map((name) => [name, "BLOB"]));
  const rowidAs = spareName(source, table);
  const total = countRows(source, table);
  let count = 0;
  for (const row of source.air.select(table.name, { columns, types, rowidAs, strict: flags.strict })) {
    showProgress(`Extracting ${table.name}`, ++count, total);
    const rowid = row[rowidAs];
    const words = wordsOf(row, rowid === undefined && label.length === 0 ? key : label);
    // The rowid or row number makes each name unique, even if the labels repeat.
    const stem = `${rowid ?? count}${words && `-${safePart(words)}`}`;
    for (const { name, affinity } of wanted) {
      const bytes = row[name];
      if (!(bytes instanceof Uint8Array)) continue;
      const which = rowid === undefined ? `row ${count}` : `rowid ${rowid}`;
      const place = `table ${JSON.stringify(table.name)}, column ${JSON.stringify(name)}, ${which}`;
      yield { columnFolder: folderOf.get(name) as string, stem, bytes, place, isInObjectColumn: affinity === "Object" };
    }
  }
}

function wordsOf(row: Row, columns: string[]): string {
  const values = columns.map((name) => row[name] ?? "");
  return values.map((value) => (value instanceof Uint8Array ? toHex(value.subarray(0, 32)) : value)).join("-");
}

/**
 * False if the file already exists with this content. Throws if writing would overwrite other content without --force,
 * or would follow a link.
 */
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

function makeFolder(path: string, mode: number): void {
  try {
    mkdirSync(path, { recursive: true, mode });
  } catch (error) {
    throw cannot(`make the folder ${path}`, error);
  }
}
