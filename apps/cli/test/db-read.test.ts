import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { albumDatabase } from "@amfkit/samples/air-database";
import { describe, expect, it } from "vitest";
import { databaseOf, manyBlobs, UTF16 } from "./db-fixtures.ts";
import { amfkit, folderWith, isWindows, shell } from "./run.ts";

const album = await albumDatabase();
const linesOf = ({ stdout }) => stdout.trimEnd().split("\n");

describe.concurrent("db tables and dump", () => {
  it("list columns with their affinity and blobs", async () => {
    const { stdout } = await amfkit(["db", "tables", "-"], { input: album });
    expect(stdout).toMatch(/^1 table, text in UTF-16le\n\nphotos \(3 rows\)\n/);
    expect(stdout).toMatch(/image +BLOB +as NONE +3 blobs\n +taken +Date +as Date\n/);
  });

  it("print decoded rows, one on each line", async () => {
    const flags = ["-c", "title", "-c", "photos.taken", "-c", "views", "-c", "tag", "--time-zone", "+02:00"];
    expect(linesOf(await amfkit(["db", "dump", "-", ...flags], { input: album }))).toEqual([
      '{"table":"photos","rowid":1,"row":{"title":"Côte d’Azur","taken":"2011-10-19T11:25:08.231Z","views":12,"tag":{"name":"sea","uses":3}}}',
      '{"table":"photos","rowid":2,"row":{"title":"Added by another program","taken":"2008-10-01T22:00:00.000Z","views":9007199254740993,"tag":null}}',
      '{"table":"photos","rowid":3,"row":{"title":"Empty","taken":null,"views":null,"tag":null}}',
    ]);
  });

  it("keep odd names and text, but away from the terminal", async () => {
    const { db } = await databaseOf(`${UTF16} CREATE TABLE "\u001b[2J" (rowid, __proto__);
      INSERT INTO "\u001b[2J" VALUES (CAST(x'FFFE610000006200' AS TEXT), 1)`);
    const [dump, tables] = await Promise.all([db("dump", "a.db"), db("tables", "a.db")]);
    expect(dump.stdout).toBe('{"table":"\\u001b[2J","rowid":1,"row":{"rowid":"\\ufeffa\\u0000b","__proto__":1}}\n');
    expect(tables.stdout).toContain("\\u001b[2J (1 row)");
  });

  it("name an undecodable cell, and go on only when asked", async () => {
    const { db, files } = await databaseOf(
      "CREATE TABLE t (o Object); INSERT INTO t (oid, o) VALUES (9007199254740993, x'0A')",
    );
    const place = 'In table "t", column "o", rowid 9007199254740993: ';
    const runs = [["-o", "out"], ["--keep-going"], ["--as", "t.o=BLOB", "--dry-run", "-o", "out"]];
    const [failed, kept, retyped] = await Promise.all(runs.map((flags) => db("dump", "a.db", ...flags)));
    expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining(`a.db: ${place}`) });
    expect(kept).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("$bytes"),
      stderr: expect.stringContaining(place),
    });
    expect(retyped).toMatchObject({ status: 0, stderr: "amfkit: Would dump 1 row of 1 table.\n" });
    expect(files()).toEqual(["a.db"]);
  });

  it("read rows that are only in the write-ahead log, through a link, and touch nothing", async () => {
    const sql =
      "PRAGMA journal_mode = WAL; CREATE TABLE t (a); INSERT INTO t VALUES (1); BEGIN; INSERT INTO t VALUES (2)";
    const { cwd, files, read } = await databaseOf(sql, { crash: true });
    const state = () => [statSync(cwd).mtimeMs, files(), files().map(read)];
    const before = state();
    const link = join(folderWith(), "link.db");
    // Only an administrator may link to a file on Windows.
    if (!isWindows) symlinkSync(join(cwd, "a.db"), link);
    expect(await amfkit(["db", "dump", isWindows ? join(cwd, "a.db") : link])).toMatchObject({
      stdout: '{"table":"t","rowid":1,"row":{"a":1}}\n',
      stderr: "",
    });
    expect(files()).toContain("a.db-wal");
    expect(state()).toEqual(before);
  });

  const noise = Buffer.concat(Array.from({ length: 32 }, (_, at) => createHash("sha256").update(`${at}`).digest()));
  it.each([
    ["is empty", new Uint8Array(0)],
    ["is not a SQLite database.", "name,age\n"],
    ["is not a SQLite database, or is an encrypted one", noise],
    ["is an encrypted SQLite database", Buffer.from(noise).fill("0400010120402020", 16, 24, "hex")],
    ["ends in the middle of a page", album.subarray(0, -10)],
    ["malformed", album.subarray(0, -1024)],
  ])("say that a file %s", async (message, content) => {
    const result = await amfkit(["db", "dump", "a.db"], { cwd: folderWith({ "a.db": content }) });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/^amfkit: a\.db.*\n$/) });
    expect(result.stderr).toContain(message);
  });

  it.skipIf(isWindows)("fail if the database changes meanwhile", async () => {
    const { cwd } = await databaseOf(manyBlobs(300));
    // The dump fills the pipe, and waits there until the file has changed.
    const { stderr } = await shell("amfkit db dump a.db | { head -c 1; touch -t 200001010000 a.db; cat; } >/dev/null", {
      cwd,
    });
    expect(stderr).toContain("a.db changed while it was being read");
  });
});

describe.concurrent("db extract", () => {
  it("writes each blob without its prefix, named for its content", async () => {
    const { db, read, files } = await databaseOf(`${UTF16} CREATE TABLE t (b BLOB, title TEXT); INSERT INTO t VALUES
      (x'0C09FFD8FFE0', 'a/b'), (x'0C01', NULL), (NULL, NULL), (x'3C7376672F3E', NULL), (x'424D572058', NULL), (x'090101', NULL)`);
    const names = ["1-a_b.jpg", "2.bin", "4.svg", "5.txt", "6.amf3"].map((name) => `out/t/b/${name}`);
    const extract = (...flags) => db("extract", "a.db", "-o", "out", "--name", "title", ...flags);
    expect(linesOf(await extract("--dry-run"))).toEqual(names);
    expect(files()).toEqual(["a.db"]);
    expect(linesOf(await extract())).toEqual(names);
    expect(names.map(read)).toEqual(["\xff\xd8\xff\xe0", "", "<svg/>", "BMW X", "\t\x01\x01"]);
  });

  it("lets no name choose a path", async () => {
    const { db, files } =
      await databaseOf(`CREATE TABLE ".." ("../x" BLOB, "..\\x" BLOB, con BLOB, k TEXT PRIMARY KEY) WITHOUT ROWID;
      INSERT INTO ".." VALUES (x'00', x'00', x'00', '/../../y')`);
    const written = linesOf(await db("extract", "a.db", "-o", "out"));
    expect(written).toEqual(["_._x", "_._x~2", "_con"].map((column) => `out/__/${column}/1-_.._.._y.bin`));
    expect(files()).toEqual(expect.arrayContaining(written));
  });

  it("follows no link out of the folder, and replaces other content only by force", async () => {
    const { db, cwd, read } = await databaseOf("CREATE TABLE t (b); INSERT INTO t VALUES (x'00')");
    const elsewhere = folderWith();
    mkdirSync(join(cwd, "used/t/b"), { recursive: true });
    writeFileSync(join(cwd, "used/t/b/1.bin"), "mine");
    symlinkSync(elsewhere, join(cwd, "t"), "junction");
    const results = await Promise.all([
      db("extract", "a.db", "-o", ".", "--force"),
      db("extract", "a.db", "-o", "used"),
    ]);
    expect([...results.map(({ status }) => status), readdirSync(elsewhere), read("used/t/b/1.bin")]).toEqual([
      1,
      1,
      [],
      "mine",
    ]);
    await db("extract", "a.db", "-o", "used", "--force");
    expect(read("used/t/b/1.bin")).toBe("\0");
  });
});
