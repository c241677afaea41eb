// Synthetic databases, made and checked by a native SQLite, so that the command's own engine vouches for nothing.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandFor } from "@amfkit/runtimes";
import { amfkit, folderWith, run, slashed } from "./run.ts";

export const UTF16 = "PRAGMA page_size = 1024; PRAGMA encoding = 'UTF-16le';";

/** The sqlite3 program is optional, and .ci/run installs it. */
export const hasSqlite3 = spawnSync("sqlite3", ["-version"]).status === 0;

async function native(file: string, script: string) {
  const start = `const db = new (require("node:sqlite").DatabaseSync)(${JSON.stringify(file)});
    db.exec("PRAGMA synchronous = OFF");`;
  const { stdout, stderr } = await run(commandFor("node24", ["--no-warnings", "-e", start + script]));
  if (stderr) throw new Error(stderr);
  return stdout;
}

/** A folder with `a.db`. With `crash`, its writer dies before it can checkpoint or roll back. */
export async function databaseOf(sql: string, { crash = false } = {}) {
  const cwd = folderWith();
  const end = crash ? 'process.kill(process.pid, "SIGKILL")' : "db.close()";
  await native(join(cwd, "a.db"), `db.enableDefensive?.(false); db.exec(${JSON.stringify(sql)}); ${end}`);
  return {
    cwd,
    db: (...args: string[]) => amfkit(["db", ...args], { cwd }),
    /** What the sqlite3 program prints for these commands. */
    async sqlite3(name: string, ...commands: string[]) {
      const { stdout, stderr } = await run(["sqlite3", ["-batch", "-bail", name, ...commands]], { cwd });
      if (stderr) throw new Error(stderr);
      return stdout.replaceAll("\r\n", "\n");
    },
    read: (name: string) => readFileSync(join(cwd, name), "latin1"),
    files: () => readdirSync(cwd, { recursive: true }).map(String).map(slashed).sort(),
    /** The cells of each query, with a `|` between those of a row. */
    async ask(name: string, ...queries: string[]) {
      const script = `console.log(JSON.stringify(${JSON.stringify(queries)}.map((sql) => {
        const statement = db.prepare(sql); statement.setReadBigInts(true); statement.setReturnArrays(true);
        return statement.all().map((row) => row.join("|")); }))); db.close()`;
      return JSON.parse(await native(join(cwd, name), script));
    },
  };
}

/** A table `t` of `count` wrapped blobs of 4 KiB. */
export const manyBlobs = (count: number) => `CREATE TABLE t (b BLOB);
  WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ${count})
  INSERT INTO t SELECT unhex('0CC001' || printf('%08X', i) || hex(zeroblob(4092))) FROM n;`;
