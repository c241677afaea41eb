import { describe, expect, it } from "vitest";
import { databaseOf, UTF16 } from "./db-fixtures.ts";
import { slashed } from "./run.ts";

const CHECK = "PRAGMA integrity_check";
/** Stock SQLite lays the table out as AIR does, and then gets AIR's spelling. */
const AS_AIR = "PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'INTEGER', 'int')";

describe.concurrent("AIR's dialect", () => {
  it.each(["", "AUTOINCREMENT"])("has an int PRIMARY KEY %s that every command takes for the rowid", async (more) => {
    const { db, ask, read } = await databaseOf(`${UTF16}
      CREATE TABLE t (id INTEGER PRIMARY KEY ${more}, name TEXT UNIQUE, b BLOB);
      INSERT INTO t VALUES (5, 'a', x'0C03AA'), (9, 'b', x'BB'); ${AS_AIR}`);
    const source = read("a.db");
    const [tables, dump, extract, unwrap] = await Promise.all([
      db("tables", "a.db"),
      db("dump", "a.db", "-c", "id"),
      db("extract", "a.db", "-n", "--name", "id"),
      db("unwrap", "a.db", "-o", "u.db"),
      db("wrap", "a.db", "-o", "w.db"),
    ]);
    expect(tables.stdout).toMatch(/id +int +as INTEGER/);
    expect(dump.stdout).toBe('{"table":"t","rowid":5,"row":{"id":5}}\n{"table":"t","rowid":9,"row":{"id":9}}\n');
    expect(slashed(extract.stdout)).toBe("t/b/5-5.bin\nt/b/9-9.bin\n");
    expect(unwrap.stderr).toContain("Changed the schema: the key t.id from int to INTEGER");
    const rows = "SELECT id, hex(b) FROM t ORDER BY name DESC";
    const results = await Promise.all(["u.db", "w.db"].map((name) => ask(name, rows, CHECK)));
    expect(results.flat(2)).toEqual(["9|BB", "5|AA", "ok", "9|0C03BB", "5|0C03AA", "ok"]);
    expect(read("a.db") === source).toBe(true);
  });

  it("would misread a stock-made int PRIMARY KEY, so only wrap changes that", async () => {
    const { db, ask, read } = await databaseOf("CREATE TABLE t (id int PRIMARY KEY); INSERT INTO t VALUES (5)");
    const [dump, wrap] = await Promise.all([
      db("dump", "a.db"),
      db("wrap", "a.db", "-o", "w.db"),
      db("unwrap", "a.db", "-o", "u.db"),
    ]);
    expect(dump.stdout).toBe('{"table":"t","rowid":1,"row":{"id":5}}\n');
    expect(wrap.stderr).toContain("t.id from int to NUMERIC");
    expect(await ask("w.db", "SELECT t.oid, id, type FROM t, pragma_table_info('t')", CHECK)).toEqual([
      ["1|5|NUMERIC"],
      ["ok"],
    ]);
    expect(read("u.db") === read("a.db")).toBe(true);
  });

  it("has casts in views, which dump reads and unwrap rewrites", async () => {
    const { db, ask } = await databaseOf(`${UTF16} CREATE TABLE t (s TEXT, b BLOB); INSERT INTO t VALUES ('x', x'FFD8');
      CREATE VIEW v AS SELECT CAST(s AS String) AS s, CAST(b AS ByteArray) AS b, 'CAST(s AS String)' AS c FROM t`);
    const [dump, unwrap] = await Promise.all([db("dump", "a.db", "-t", "v"), db("unwrap", "a.db", "-o", "u.db")]);
    expect(JSON.parse(dump.stdout).row).toEqual({ s: "x", b: { $bytes: "FFD8" }, c: "CAST(s AS String)" });
    expect(unwrap.stderr).toContain("in the view v, each CAST to String, ByteArray becomes stock SQL");
    expect(await ask("u.db", "SELECT s, hex(b), c FROM v")).toEqual([["x|FFD8|CAST(s AS String)"]]);
  });

  it("lacks things that wrap warns of", async () => {
    const { db } = await databaseOf(`PRAGMA page_size = 65536; CREATE TABLE k (a PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE s (a ANY) STRICT; CREATE TABLE t (d DATETIME, fine Date, g AS (1));
      CREATE INDEX p ON t (d) WHERE d > 0; CREATE INDEX e ON t (d + 1); CREATE INDEX plain ON t (d);
      INSERT INTO t VALUES (2454741.5, 1.5), ('2008-10-02', NULL), ('soon', 2)`);
    const [wrap, strict, unwrap] = await Promise.all([
      db("wrap", "a.db", "-n"),
      db("wrap", "a.db", "-n", "--strict"),
      db("unwrap", "a.db", "-n"),
    ]);
    const warnings = [
      "page size is 65536",
      '"k" is WITHOUT ROWID',
      '"s" is STRICT',
      'generated column "g"',
      'expression index "e"',
      'partial index "p"',
      'column "d": AIR cannot read the text in 2 cells of this Date column, first at rowid 2',
    ];
    expect(wrap.stderr.match(/warning: .*/g)).toEqual(warnings.map((text) => expect.stringContaining(text)));
    expect([wrap.status, strict.status, unwrap.stderr.includes("warning")]).toEqual([0, 1, false]);
  });
});

describe.concurrent("db extract", () => {
  const name = (text) => Buffer.from([text.length * 2 + 1, ...Buffer.from(text)]).toString("hex");

  it("writes the ByteArrays inside an object, each once and named by its path", async () => {
    // { tracks: [{ cover: JPEG }], "../x": AA, again: the same JPEG, self: this object, map: Dictionary { k: BB } }
    const object = `0A0B01 ${name("tracks")} 090301 0A01 ${name("cover")} 0C09FFD8FFE0 01 ${name("../x")} 0C03AA
      ${name("again")} 0C06 ${name("self")} 0A00 ${name("map")} 110300 06${name("k")} 0C03BB 01`.replace(/\s/g, "");
    const list = `0A07${name("flex.messaging.io.ArrayCollection")}0903010C03CC`;
    const { db, read } = await databaseOf(
      `CREATE TABLE t (o Object); INSERT INTO t VALUES (x'${object}'), (x'0A0B'), (x'${list}')`,
    );
    const { stdout, stderr } = await db("extract", "a.db", "-o", "out");
    const inner = ["1/tracks.0.cover.jpg", "1/_._x.bin", "1/map.k.bin"];
    const paths = ["1.amf3", ...inner, "2.bin", "3.amf3", "3/0.bin"].map((path) => `out/t/o/${path}`);
    expect(slashed(stdout).trimEnd().split("\n")).toEqual(paths);
    expect([1, 2, 3, 6].map((at) => read(paths[at]))).toEqual(["\xff\xd8\xff\xe0", "\xaa", "\xbb", "\xcc"]);
    expect(stderr).toMatch(/rowid 2: The object cannot be searched.*\n.*3 blobs, and 4 ByteArrays/);
  });
});
