// Real databases written by AIR, read through every adapter that the runtime has.
import { deepStrictEqual } from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { AirDatabase } from "@amfkit/sqlite-blob";
import { airDatabase as overBun } from "@amfkit/sqlite-blob/bun";
import { airDatabase as overNode } from "@amfkit/sqlite-blob/node";
import { airDatabase as overSqlJs } from "@amfkit/sqlite-blob/sql-js";
import initSqlJs from "sql.js";
import type { Case } from "../suite.ts";

interface Entry {
  file: string;
  header: { pageSize: number; encoding: string };
  tables: Record<string, { sql: string; rows: number }>;
  expected: { INFO: Record<string, string>; RESOURCES: object[] };
}

const load = createRequire(import.meta.url);

function adapters(): Record<string, (path: string) => Promise<AirDatabase>> {
  const found: ReturnType<typeof adapters> = {
    "sql.js": async (path) => overSqlJs(new (await initSqlJs()).Database(readFileSync(path))),
  };
  if ("Bun" in globalThis) {
    found["bun:sqlite"] = async (path) => overBun(new (load("bun:sqlite").Database)(path, { readonly: true }));
  } else if (Number.parseInt(process.versions.node, 10) >= 22) {
    found["node:sqlite"] = async (path) =>
      overNode(new (await import("node:sqlite")).DatabaseSync(path, { readOnly: true }));
  }
  return found;
}

function check(air: AirDatabase, { header, tables, expected }: Entry): void {
  const settings = air.query("SELECT encoding, page_size AS pageSize FROM pragma_encoding, pragma_page_size");
  deepStrictEqual([...settings], [{ encoding: header.encoding, pageSize: header.pageSize }]);
  const found = air.tables().map((name) => {
    const [{ sql }] = air.query("SELECT sql FROM sqlite_master WHERE name = ?", [name]);
    return [name, { sql, rows: [...air.select(name)].length }];
  });
  deepStrictEqual(Object.fromEntries(found), tables);
  deepStrictEqual(Object.fromEntries(Array.from(air.select("INFO"), (row) => [row.NAME, row.VALUE])), expected.INFO);
  const resources = Array.from(air.select<Record<string, string>>("RESOURCES", { rowidAs: "rowid" }), (row) => ({
    rowid: row.rowid,
    ID: row.ID,
    BRANCHID: row.BRANCHID,
    dataUtf16Units: row.DATA.length,
    dataSha256OfUtf8: createHash("sha256").update(row.DATA).digest("hex"),
  }));
  deepStrictEqual(resources, expected.RESOURCES);
}

export function* cases(corpus: string): Iterable<Case> {
  const folder = join(corpus, "air-db");
  const { files }: { files: Entry[] } = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  for (const entry of files) {
    for (const [driver, open] of Object.entries(adapters())) {
      yield [`${entry.file} with ${driver}`, async () => check(await open(join(folder, entry.file)), entry)];
    }
  }
}
