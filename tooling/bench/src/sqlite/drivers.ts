import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { AirDatabase } from "@amfkit/sqlite-blob";
import { airDatabase as overBun } from "@amfkit/sqlite-blob/bun";
import { airDatabase as overNode } from "@amfkit/sqlite-blob/node";
import { airDatabase as overSqlJs } from "@amfkit/sqlite-blob/sql-js";
import initSqlJs from "sql.js";

export interface Photo {
  id: number;
  image: Uint8Array;
}

export interface Connection {
  name: string;
  air: AirDatabase;
  /** The rows as objects, the way the driver's own documentation reads them. */
  bare(sql: string): Iterable<unknown>;
  exec(sql: string): void;
  close(): void;
}

const load = createRequire(import.meta.url);

/** The runtime's own SQLite, where it has one. */
export function openNative(file: string): Connection {
  const isBun = "Bun" in globalThis;
  const database = isBun ? new (load("bun:sqlite").Database)(file) : new (load("node:sqlite").DatabaseSync)(file);
  return {
    name: isBun ? "bun:sqlite" : "node:sqlite",
    air: (isBun ? overBun : overNode)(database),
    bare(sql) {
      const statement = database.prepare(sql);
      return Object.assign(statement.iterate(), { statement });
    },
    exec: (sql) => database.exec(sql),
    close: () => database.close(),
  };
}

export async function openSqlJs(file: string): Promise<Connection> {
  const database = new (await initSqlJs()).Database(readFileSync(file));
  return {
    name: "sql.js",
    air: overSqlJs(database),
    *bare(sql) {
      const statement = database.prepare(sql);
      while (statement.step()) yield statement.getAsObject();
      statement.free();
    },
    exec: (sql) => void database.run(sql),
    close: () => database.close(),
  };
}

/** Makes a database as AIR would, with `count` wrapped blobs of `size` bytes. */
export function makePhotos(file: string, count: number, size: number): void {
  const { air, exec, close } = openNative(file);
  exec(`PRAGMA page_size = 1024; PRAGMA encoding = 'UTF-16le'; PRAGMA synchronous = OFF;
    CREATE TABLE photos (id INTEGER PRIMARY KEY, image BLOB); BEGIN`);
  const image = new Uint8Array(size).fill(0xab);
  for (let id = 1; id <= count; id++) air.insert("photos", { id, image });
  exec("COMMIT");
  close();
}
