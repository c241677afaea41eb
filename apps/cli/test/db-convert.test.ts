import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, it } from "vitest";
import { databaseOf, manyBlobs, UTF16 } from "./db-fixtures.ts";
import { commandLine, isWindows } from "./run.ts";

const SCHEMA = "SELECT rowid, * FROM sqlite_master";
const CHECK = "PRAGMA integrity_check";

describe.concurrent("db unwrap and wrap", () => {
  it("change the blobs and nothing else, and a second run changes no byte", async () => {
    const { db, ask, read } = await databaseOf(`${UTF16} PRAGMA user_version = 7;
      CREATE TABLE "a ""b" (rowid TEXT, "c.d" BLOB UNIQUE, size AS (length("c.d")) STORED, head AS (substr("c.d", 1, 9)));
      CREATE INDEX by_size ON "a ""b" (size, hex("c.d"));
      INSERT INTO "a ""b" (oid, rowid, "c.d") VALUES (-5, 'x', x'0C07010203'), (9223372036854775807, 'x', x'0C01'), (7, 'x', NULL), (8, 'y', 'text');
      CREATE TABLE keyed (k BLOB PRIMARY KEY, v BYTEARRAY) WITHOUT ROWID; INSERT INTO keyed VALUES (x'0C03FF', x'0C03EE'), (x'0C05AAAA', 1);
      CREATE TABLE log (id INTEGER PRIMARY KEY AUTOINCREMENT);
      CREATE TRIGGER noisy AFTER UPDATE ON keyed BEGIN INSERT INTO log VALUES (NULL); END;
      CREATE VIEW v AS SELECT * FROM keyed`);
    const source = read("a.db");
    const cells = [
      'SELECT oid, rowid, quote("c.d"), size FROM "a ""b" ORDER BY oid',
      "SELECT hex(k), quote(v) FROM keyed",
    ];
    const rest = [
      SCHEMA,
      "SELECT * FROM log",
      CHECK,
      ...["encoding", "page_size", "user_version", "schema_version"].map((name) => `PRAGMA ${name}`),
    ];
    expect((await db("unwrap", "a.db", "-o", "b.db")).stderr).toContain("Unwrapped 2 of 2 blobs in keyed.k.");
    await Promise.all([
      db("unwrap", "b.db", "-o", "b2.db"),
      db("wrap", "b.db", "-o", "c.db"),
      db("wrap", "a.db", "-o", "a2.db"),
    ]);
    const [a, b, c] = await Promise.all(["a.db", "b.db", "c.db"].map((name) => ask(name, ...cells, ...rest)));
    expect(b.slice(0, 2)).toEqual([
      ["-5|x|X'010203'|3", "7|x|NULL|", "8|y|'text'|4", "9223372036854775807|x|X''|0"],
      ["AAAA|1", "FF|X'EE'"],
    ]);
    expect(b.slice(2)).toEqual(a.slice(2));
    expect(c).toEqual(a);
    expect([read("a.db") === source, read("a2.db") === source, read("b2.db") === read("b.db")]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it("keep the 007 that AIR stored in a STRING column of the same row", async () => {
    const { db, ask } = await databaseOf(`${UTF16} CREATE TABLE t (id INTEGER PRIMARY KEY, -- a, b
        n DECIMAL(10, 2) DEFAULT ',', [co,de] TEXT NOT NULL COLLATE NOCASE, day "BLOB", b BLOB);
      INSERT INTO t VALUES (1, 2, '007', 2454742.0, x'AA');
      PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(replace(sql, 'TEXT', 'STRING'), '"BLOB"', '"Date"')`);
    await db("wrap", "a.db", "--output", "b.db");
    const [[cells, schema], [before]] = await Promise.all([
      ask("b.db", "SELECT id, n, quote([co,de]), typeof(day), hex(b) FROM t", SCHEMA),
      ask("a.db", SCHEMA),
    ]);
    expect([cells, schema]).toEqual([["1|2|'007'|real|0C03AA"], before]);
  });

  it("leave AMF objects alone, and name each doubtful cell", async () => {
    const cells = ["0A0B0101", "0A0703410000", "0405", "0A0B", "FF", "0C03AA", "0C070C03AA", "0C07AA", "0C07090101"];
    const { db, ask, files } = await databaseOf(`CREATE TABLE t (b BLOB, o Object);
      INSERT INTO t VALUES ${cells.map((cell) => `(x'${cell}', x'${cell}')`)}`);
    const [wrapped, unwrapped, strict] = await Promise.all([
      db("wrap", "a.db", "-o", "w.db"),
      db("unwrap", "a.db", "-o", "u.db"),
      db("unwrap", "a.db", "-o", "s.db", "--strict"),
      db("wrap", "a.db", "-o", "o.db", "--objects", "-c", "B"),
    ]);
    const columns = ["SELECT group_concat(hex(b), ' ') FROM t", "SELECT group_concat(hex(o), ' ') FROM t"];
    const [w, u, o] = await Promise.all(
      ["w.db", "u.db", "o.db"].map(async (name) => (await ask(name, ...columns)).flat()),
    );
    expect(w).toEqual([
      "0A0B0101 0A0703410000 0C050405 0C050A0B 0C03FF 0C03AA 0C070C03AA 0C070C07AA 0C07090101",
      "0A0B0101 0A0703410000 0405 0A0B 0C03FF 0C03AA 0C070C03AA 0C07AA 0C07090101",
    ]);
    expect(u).toEqual(["0A0B0101 0A0703410000 0405 0A0B FF AA 0C070C03AA 0C07AA 090101", cells.join(" ")]);
    expect([o[0].slice(0, 12), o[1]]).toEqual(["0C090A0B0101", cells.join(" ")]);
    expect(wrapped.stderr).toContain('In table "t", column "o", rowid 4: The cell starts like AMF3');
    expect(unwrapped.stderr).toMatch(
      /rowid 7: .*still look wrapped.*\n.*rowid 8: .*error 2030.*\n.*rowid 9: .*--objects/,
    );
    expect([strict.status, files().includes("s.db")]).toEqual([1, false]);
  });

  it("copy virtual tables as they are", async () => {
    const { db, ask } = await databaseOf(`CREATE VIRTUAL TABLE f USING fts5(body); INSERT INTO f VALUES ('hello');
      CREATE VIRTUAL TABLE r USING rtree(id, a, b); INSERT INTO r VALUES (1, 2, 3);
      CREATE TABLE f_mine (b); INSERT INTO f_mine VALUES (x'AA')`);
    const [, shadow, dump] = await Promise.all([
      db("wrap", "a.db", "-o", "b.db"),
      db("wrap", "a.db", "-n", "-t", "f_data"),
      db("dump", "a.db"),
    ]);
    const queries = ["SELECT * FROM f('hello')", "SELECT id FROM r WHERE a < 5", "SELECT hex(b) FROM f_mine", CHECK];
    expect((await ask("b.db", ...queries)).flat()).toEqual(["hello", "1", "0C03AA", "ok"]);
    expect(shadow).toMatchObject({ status: 1, stderr: expect.stringContaining("it is a shadow table") });
    expect(dump).toMatchObject({ status: 0, stderr: expect.stringContaining('Skipped "f": no such module: fts5') });
  });

  it.each([
    [
      "UNIQUE constraint failed",
      "CREATE TABLE t (b UNIQUE ON CONFLICT REPLACE); INSERT INTO t VALUES (x'AA'), (x'0C03AA')",
    ],
    ["CHECK constraint failed", "CREATE TABLE t (b CHECK (length(b) = 1)); INSERT INTO t VALUES (x'AA')"],
    [
      "foreign key",
      "CREATE TABLE t (b PRIMARY KEY); CREATE TABLE u (c REFERENCES t); INSERT INTO t VALUES (x'AA'); INSERT INTO u VALUES (x'AA')",
    ],
  ])("write nothing after %s, which a dry run foresees", async (message, sql) => {
    const { db, files } = await databaseOf(sql);
    for (const result of await Promise.all(
      [["-o", "b.db"], ["-n"]].map((flags) => db("wrap", "a.db", "-c", "t.b", ...flags)),
    )) {
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    }
    expect(files()).toEqual(["a.db"]);
  });

  it("carry over the write-ahead log's rows and the journal mode", async () => {
    const sql = "PRAGMA journal_mode = WAL; CREATE TABLE t (b); INSERT INTO t VALUES (x'0C03AA')";
    const { db, ask, files } = await databaseOf(sql, { crash: true });
    const [inPlace] = await Promise.all([
      db("unwrap", "a.db", "--in-place"),
      db("unwrap", "a.db", "-o", "u.db"),
      db("wrap", "a.db", "-o", "w.db"),
    ]);
    expect(inPlace).toMatchObject({ status: 1, stderr: expect.stringContaining("-wal file") });
    expect(files()).toEqual(["a.db", "a.db-shm", "a.db-wal", "u.db", "w.db"]);
    const results = await Promise.all(
      ["u.db", "w.db"].map((name) => ask(name, "SELECT hex(b) FROM t", "PRAGMA journal_mode", CHECK)),
    );
    expect(results.flat(2)).toEqual(["AA", "wal", "ok", "0C03AA", "wal", "ok"]);
  });

  it("undo the unfinished transaction of a hot journal, in the copy only", async () => {
    const sql = `${manyBlobs(3000)} PRAGMA synchronous = FULL; PRAGMA cache_size = 5; BEGIN; UPDATE t SET b = zeroblob(5000)`;
    const { db, ask, read } = await databaseOf(sql, { crash: true });
    const before = read("a.db") + read("a.db-journal");
    expect((await db("unwrap", "a.db", "-o", "b.db")).stderr).toMatch(/unfinished transaction[\s\S]*3000 of 3000/);
    expect(read("a.db") + read("a.db-journal") === before).toBe(true);
    const right = "SELECT count(*) FROM t WHERE b = unhex(printf('%08X', rowid) || hex(zeroblob(4092)))";
    expect(await ask("b.db", right, CHECK)).toEqual([["3000"], ["ok"]]);
  });

  it("replace the source only with --in-place", async () => {
    const { db, ask } = await databaseOf("CREATE TABLE t (b); INSERT INTO t VALUES (x'AA')");
    const [none, same, dry] = await Promise.all(
      [[], ["-o", "./a.db"], ["--in-place", "-n"]].map((flags) => db("wrap", "a.db", ...flags)),
    );
    expect([none.status, same.status, dry.stderr]).toEqual([2, 2, "amfkit: Would wrap 1 of 1 blob in t.b.\n"]);
    expect((await db("wrap", "a.db", "--in-place")).stderr).toBe("amfkit: Wrapped 1 of 1 blob in t.b.\n");
    expect(await ask("a.db", "SELECT hex(b) FROM t")).toEqual([["0C03AA"]]);
  });

  it("convert a blob that makes SQLite's memory grow", async () => {
    const { db, ask } = await databaseOf(`${UTF16} CREATE TABLE t (b);
      INSERT INTO t VALUES (unhex('0C84808003' || hex(zeroblob(8 << 20)) || 'AA'))`);
    expect((await db("unwrap", "a.db", "-o", "b.db")).stderr).toBe("amfkit: Unwrapped 1 of 1 blob in t.b.\n");
    expect(await ask("b.db", "SELECT b = unhex(hex(zeroblob(8 << 20)) || 'AA') FROM t")).toEqual([["1"]]);
  });

  it.each(["scratch", "output"])("leave the source intact and no output when killed half way (%s)", async (stage) => {
    // More than the cache holds, so that changes go to the scratch file, and many chunks of output.
    const { cwd, read, files } = await databaseOf(manyBlobs(3000));
    const source = read("a.db");
    const [node, args] = commandLine(["db", "unwrap", "a.db", "-o", "b.db"]);
    const preload = ["--import", new URL("kill-after-write.mjs", import.meta.url).href];
    const env = { ...process.env, KILL_AFTER: stage };
    const [status, signal] = await once(spawn(node, [...preload, ...args], { cwd, env, stdio: "ignore" }), "exit");
    // Windows has no signals, and ends the process with a code instead.
    expect(signal ?? status).toBe(isWindows ? 1 : "SIGKILL");
    expect([read("a.db") === source, files().includes("b.db")]).toEqual([true, false]);
    // What was written of the output has a temporary name.
    const sizes = files().flatMap((name) => (name === "a.db" ? [] : read(name).length));
    expect(sizes).toEqual(stage === "output" ? [1 << 20] : []);
  });
});
