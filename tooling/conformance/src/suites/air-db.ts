// Databases that AIR wrote or that others made in its layout, read through every adapter that the runtime has.
import { deepStrictEqual, rejects, throws } from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { AirDatabase } from "@amfkit/sqlite-blob";
import { airDatabase as overBun } from "@amfkit/sqlite-blob/bun";
import { decryptDatabase, encryptDatabase } from "@amfkit/sqlite-blob/encryption";
import { airDatabase as overNode } from "@amfkit/sqlite-blob/node";
import { adaptSchema, airDatabase as overSqlJs } from "@amfkit/sqlite-blob/sql-js";
import initSqlJs from "sql.js";
import type { Case } from "../suite.ts";

interface Entry {
  file: string;
  header: { pageSize: number; encoding: string };
  tables: Record<string, { sql: string; rows: number }>;
  expected: { INFO: Record<string, string>; RESOURCES: object[] };
}

/** The key that the corpus gives for its encrypted file. */
const KEY = Uint8Array.from({ length: 16 }, (_, at) => at);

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

/** Opens a file with stock SQLite, which must find nothing wrong once its schema is adapted. */
async function sound(file: Uint8Array): Promise<AirDatabase> {
  const connection = new (await initSqlJs()).Database(file);
  adaptSchema(connection);
  deepStrictEqual(connection.exec("PRAGMA integrity_check")[0].values, [["ok"]]);
  return overSqlJs(connection);
}

function checkIds(air: AirDatabase): void {
  for (const rows of [air.select("t"), air.query("SELECT id FROM t")]) {
    deepStrictEqual(
      Array.from(rows, ({ id }) => id),
      [5, 9],
    );
  }
}

function* intKeyCases(folder: string): Iterable<Case> {
  const [plain, counting] = ["int-pk.db", "int-pk-autoincrement.db"];
  for (const file of [plain, counting]) {
    yield [`${file} with an adapted schema`, async () => checkIds(await sound(readFileSync(join(folder, file))))];
  }
  for (const [driver, open] of Object.entries(adapters())) {
    yield [`${plain} with ${driver}`, async () => checkIds(await open(join(folder, plain)))];
    const refused = (): Promise<void> =>
      rejects(open(join(folder, counting)).then(checkIds), { code: "AIR_PRIMARY_KEY" });
    yield [`${counting} is refused with ${driver}`, refused];
  }
}

async function checkEncrypted(file: Uint8Array): Promise<void> {
  const air = await sound(decryptDatabase(file, KEY));
  deepStrictEqual(Array.from(air.select("note"), Object.values), [
    [1, "Crème brûlée", Uint8Array.of(0xff, 0xd8, 0xff)],
    [2, "日本語", null],
  ]);
  throws(() => decryptDatabase(file.subarray(0, 1024), KEY), { code: "TRUNCATED_DATABASE", page: 2 });
  for (let at = 0; at < file.length; at++) {
    const flipped = file.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte));
    throws(() => decryptDatabase(flipped, KEY), { code: "DAMAGED_PAGE", page: Math.floor(at / 1024) + 1 });
  }
}

export function* cases(corpus: string): Iterable<Case> {
  const folder = join(corpus, "air-db");
  const { files }: { files: Entry[] } = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
  for (const entry of files) {
    for (const [driver, open] of Object.entries(adapters())) {
      yield [`${entry.file} with ${driver}`, async () => check(await open(join(folder, entry.file)), entry)];
    }
    const there = (): Uint8Array => encryptDatabase(readFileSync(join(folder, entry.file)), KEY);
    yield [
      `${entry.file}, encrypted and decrypted`,
      async () => check(await sound(decryptDatabase(there(), KEY)), entry),
    ];
  }
  yield* intKeyCases(join(corpus, "faults"));
  yield ["encrypted.db", () => checkEncrypted(readFileSync(join(folder, "encrypted.db")))];
}
