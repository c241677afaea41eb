import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { DatabaseSync } from "node:sqlite";
import type { AirDatabase, AirOptions } from "@amfkit/sqlite-blob";
import { airDatabase } from "@amfkit/sqlite-blob/node";
import { fileTypeFromBuffer } from "file-type";
import { toJson } from "./to-json.ts";

export interface MigratedTable {
  file: string;
  rows: number;
  blobs: number;
}

/** Writes each table to `folder` as TABLE.json, with its blobs in TABLE/. The folder appears only when complete. */
export async function migrate(path: string, folder: string, options: AirOptions): Promise<MigratedTable[]> {
  if (!existsSync(path)) throw new Error(`There is no database at ${path}.`);
  if (existsSync(folder)) throw new Error(`${folder} already exists. Name a new folder.`);

  const connection = new DatabaseSync(path, { readOnly: true });
  const draft = `${resolve(folder)}.${crypto.randomUUID()}.partial`;
  try {
    mkdirSync(draft, { recursive: true });
    const air = airDatabase(connection, {
      ...options,
      onUndecodable(error, stored): unknown {
        console.warn(`Kept as stored: ${error.message}`);
        return stored;
      },
    });
    const tables: MigratedTable[] = [];
    for (const table of air.tables()) tables.push(await migrateTable(air, table, draft));
    renameSync(draft, folder);
    return tables;
  } finally {
    connection.close();
    rmSync(draft, { recursive: true, force: true });
  }
}

async function migrateTable(air: AirDatabase, table: string, folder: string): Promise<MigratedTable> {
  const name = fileNameFor(table);
  const migrated = { file: `${name}.json`, rows: 0, blobs: 0 };
  const json = join(folder, migrated.file);

  async function saveBlob(bytes: Uint8Array): Promise<string> {
    const file = `${name}/${++migrated.blobs}.${(await fileTypeFromBuffer(bytes))?.ext ?? "bin"}`;
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), bytes);
    return file;
  }

  // Where names ignore case, a second table could land on the same file.
  writeFileSync(json, "[", { flag: "wx" });
  for (const row of air.select(table)) {
    appendFileSync(json, `${migrated.rows++ > 0 ? "," : ""}\n  ${JSON.stringify(await toJson(row, saveBlob))}`);
  }
  appendFileSync(json, "\n]\n");
  return migrated;
}

/** A table's name is any text, so all but letters and digits are spelled as codes and cannot form a path. */
function fileNameFor(table: string): string {
  return table.replace(/[^\p{L}\p{N}_-]/gu, (character) => `%${Buffer.from(character).toString("hex")}`) || "%";
}
