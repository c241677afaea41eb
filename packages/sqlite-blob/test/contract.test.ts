// What every adapter must do. The fixtures are synthetic, spelled out as literal bytes.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Xml } from "@amfkit/amf";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { drivers } from "./drivers.ts";
import { bytes, errorOf } from "./literals.ts";

const folder = mkdtempSync(join(tmpdir(), "amfkit-contract-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let files = 0;

const EVERY_AFFINITY = `CREATE TABLE t (s String, b BLOB, l XMLList, x XML, o Object, f Boolean, d Date, i int,
  r Number, n NUMERIC)`;
const ROW = {
  s: "Zoë 😀",
  b: bytes("010203"),
  l: new Xml("<a/><b/>"),
  x: new Xml("<a/>"),
  o: [1, "a"],
  f: true,
  d: new Date("2011-10-19T13:25:08.231Z"),
  i: 2n ** 63n - 1n,
  r: 0.1,
  n: -5,
};

describe.each(Object.entries(await drivers()))("%s", (driver, connect) => {
  const connections = [];
  afterEach(() => {
    for (const connection of connections.splice(0)) connection.close();
  });

  /** Makes a file with `script`, lets `edit` change its bytes, and opens it again. */
  function open(script, edit = (content) => content) {
    const file = join(folder, `${files++}.db`);
    const { exec, close } = connect(file);
    exec(`PRAGMA synchronous = OFF; ${script}`);
    close();
    writeFileSync(file, edit(readFileSync(file, "latin1")), "latin1");
    const connection = connect(file);
    connections.push(connection);
    connection.exec("PRAGMA synchronous = OFF");
    const all = (sql, ...parameters) => [...connection.air.query(sql, parameters)];
    return { ...connection, file, all, values: (sql, ...rest) => all(sql, ...rest).flatMap(Object.values) };
  }

  describe.each(["UTF-8", "UTF-16le", "UTF-16be"])("in %s", (encoding) => {
    const start = `PRAGMA page_size = 1024; PRAGMA encoding = '${encoding}';`;

    it("reads every affinity", () => {
      const { air, all, values } = open(`${start} ${EVERY_AFFINITY}; INSERT INTO t VALUES ('Zoë 😀', x'0C07010203',
        '<a/><b/>', '<a/>', x'0905010401060361', 1, 2455854.059123044, 9223372036854775807, 0.1, -5)`);
      expect(values("PRAGMA encoding")).toEqual([encoding]);
      expect([...air.select("t")]).toStrictEqual([ROW]);
      expect(all("SELECT * FROM t")).toStrictEqual([ROW]);
    });

    it("writes every affinity", () => {
      const { air, values } = open(`${start} ${EVERY_AFFINITY}`);
      expect(air.insert("t", ROW)).toBe(1);
      expect(air.insert("t", {})).toBe(2);
      expect(air.update("t", ROW, { rowid: 2 })).toBe(1);
      const stored = [
        "Zoë 😀",
        "0C07010203",
        "<a/><b/>",
        "<a/>",
        "0905010401060361",
        1,
        0,
        "9223372036854775807",
        0.1,
        -5,
      ];
      const sql =
        "SELECT s, hex(b), +l, +x, hex(o), +f, d - julianday('2011-10-19 13:25:08.231'), quote(i), r, n FROM t";
      expect(values(sql)).toEqual([...stored, ...stored]);
      expect([...air.select("t", { where: ROW })]).toHaveLength(2);
    });

    it.each(["007", "1e3", " 5", "5.", "0x10", "", "a\0b", "\ufeffa long enough text €", "\uffff", "\ud800"])(
      "keeps or refuses the text %j",
      (text) => {
        const { air } = open(`${start} CREATE TABLE t (a STRING, b TEXT, c)`);
        for (const column of ["a", "b", "c"]) {
          let rowid: unknown;
          try {
            rowid = air.insert("t", { [column]: text });
          } catch (error) {
            expect(error).toMatchObject({ code: "VALUE_WOULD_CHANGE", table: "t", column });
            expect(column === "a" || /[^ -~]/.test(text)).toBe(true);
            continue;
          }
          const sql = `SELECT +${column} AS stored FROM t WHERE rowid = ?`;
          expect([...air.query(sql, [rowid])]).toEqual([{ stored: text }]);
        }
      },
    );
  });

  it("keeps NULL, empty and raw blobs apart", () => {
    const { air, values } = open("CREATE TABLE t (b BLOB); INSERT INTO t VALUES (NULL), (x''), (x'0C01'), (x'0C07AA')");
    expect(values("SELECT b FROM t")).toStrictEqual([null, bytes(""), bytes(""), bytes("0C07AA")]);
    air.insert("t", { b: new Uint8Array(0) });
    expect(values("SELECT quote(b) FROM t WHERE rowid = 5")).toEqual(["X'0C01'"]);
    const counts = [null, bytes(""), bytes("0C07AA")].map((b) => [...air.select("t", { where: { b } })].length);
    expect(counts).toEqual([1, 3, 1]);
    expect(errorOf(() => [...air.select("t", { strict: true })])).toMatchObject({ code: "WRONG_LENGTH", rowid: 4 });
  });

  it("quotes names and binds values", () => {
    const table = `a"; DROP TABLE t; --`;
    const { air, all } = open(`CREATE TABLE t (a); CREATE TABLE "a""; DROP TABLE t; --"
      ("select" TEXT, "__proto__" Object, "1" Date, "" BLOB, "é ?" Boolean, constructor, "0")`);
    const row = {
      select: "'); --",
      ["__proto__"]: { a: 1 },
      1: new Date(1),
      "": bytes("AA"),
      "é ?": true,
      constructor: 1,
      0: 2,
    };
    air.insert(table, row);
    expect(air.update(table, row, row)).toBe(1);
    for (const [read] of [[...air.select(table)], all(`SELECT * FROM "a""; DROP TABLE t; --" WHERE "é ?" = ?`, true)]) {
      expect(Object.fromEntries(Object.entries(read).map(([key, value]) => [`.${key}`, value]))).toEqual(
        Object.fromEntries(Object.entries(row).map(([key, value]) => [`.${key}`, value])),
      );
      expect(Object.getPrototypeOf(read)).toBe(Object.prototype);
    }
    expect(air.tables()).toEqual(["t", table]);
  });

  it("names an undecodable cell by its real, 64-bit rowid", () => {
    const { air, exec } = open("CREATE TABLE t (rowid TEXT, o Object)");
    expect(air.insert("t", { oid: 2n ** 62n + 1n, rowid: "mine" })).toBe(2n ** 62n + 1n);
    exec("UPDATE t SET o = x'0A'");
    const error = errorOf(() => [...air.select("t")]);
    expect(error).toMatchObject({ code: "UNDECODABLE_CELL", table: "t", column: "o", rowid: 2n ** 62n + 1n });
    expect(error.message).toMatch(/^In table "t", column "o", rowid 4611686018427387905: /);
    const rows = air.select("t", { rowidAs: "id", onUndecodable: (_, stored) => stored.length });
    expect([...rows]).toEqual([{ rowid: "mine", o: 1, id: 2n ** 62n + 1n }]);
  });

  it("works on a table without rowids", () => {
    const { air, exec } = open("CREATE TABLE t (a TEXT, b int, o Object, PRIMARY KEY (b, a)) WITHOUT ROWID");
    expect(air.insert("t", { a: "x", b: 2, o: 1 })).toBeUndefined();
    expect(air.update("t", { o: [] }, { A: "x" })).toBe(1);
    expect([...air.select("t", { rowidAs: "id" })]).toEqual([{ a: "x", b: 2, o: [] }]);
    exec("UPDATE t SET o = x'FF'");
    expect(errorOf(() => [...air.select("t", { columns: ["o"] })]).message).toContain('column "o", key (2, "x"): ');
  });

  it("decodes through aliases, joins and views, and takes types for expressions", () => {
    const { air, all } = open(`CREATE TABLE t (d Date, f Boolean); INSERT INTO t VALUES (2454741.5, 0);
      CREATE VIEW v AS SELECT d AS day FROM t`);
    const day = new Date("2008-10-02T00:00Z");
    const sql = "SELECT day AS f, f AS d, 'it''s ?' AS \"?\" /* ? */ FROM t JOIN v ON d = day WHERE d = ?; -- ?";
    expect(all(sql, day)).toEqual([{ f: day, d: false, "?": "it's ?" }]);
    expect([...air.select("v", { timeZone: "+01:00" })]).toEqual([{ day: new Date("2008-10-01T23:00Z") }]);
    expect(all("SELECT max(d) AS last FROM t")).toEqual([{ last: 2454741.5 }]);
    expect([...air.query("SELECT max(d) AS last FROM t", [], { types: { last: "Date" } })]).toEqual([{ last: day }]);
    expect(errorOf(() => all("SELECT d, f AS d FROM t"))).toMatchObject({ code: "DUPLICATE_COLUMN", column: "d" });
  });

  it("reads one row at a time, and lets go when the caller stops", () => {
    const { air, exec } = open("CREATE TABLE t (a); INSERT INTO t VALUES (1), (2)");
    const [first, second] = air.query(
      "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n, t",
    );
    expect([first.i, second.i]).toEqual([1, 1]);
    const [row] = air.select("t");
    expect(row).toEqual({ a: 1 });
    air.select("t");
    // This fails while any statement is reading the table.
    exec("DROP TABLE t");
  });

  it("runs a query inside another", () => {
    const { air, values } = open(`CREATE TABLE t (a); INSERT INTO t VALUES (1), (2), (3);
      CREATE VIEW v AS SELECT (SELECT count(*) FROM t AS u WHERE u.a <= t.a) AS n FROM t`);
    for (const rows of [
      air.query("SELECT (SELECT count(*) FROM t AS u WHERE u.a <= t.a) AS n FROM t"),
      air.select("v"),
    ]) {
      expect(Array.from(rows, ({ n }) => values("SELECT a * 2 FROM t WHERE a = ?", n)[0])).toEqual([2, 4, 6]);
    }
  });

  it("does not let an update turn another column's 007 into 7", () => {
    const { air, values } = open(
      "CREATE TABLE t (code [TEXT], n int); INSERT INTO t VALUES ('007', 1), ('7', 2), ('x', 3)",
      // Only AIR can store such text in a STRING column.
      (content) => content.replace("[TEXT]", "STRING"),
    );
    expect([...air.select("t", { where: { code: "007" } })]).toEqual([{ code: "007", n: 1 }]);
    expect(errorOf(() => air.update("t", { n: 0 }, {}))).toMatchObject({
      code: "VALUE_WOULD_CHANGE",
      column: "code",
      rowid: 1,
    });
    expect(air.update("t", { n: 0 }, { code: "x" })).toBe(1);
    expect(values("SELECT * FROM t")).toEqual(["007", 1, "7", 2, "x", 0]);
  });

  it("counts its own changes, not those of triggers", () => {
    const { air } = open(`CREATE TABLE t (a); CREATE TABLE log (a); INSERT INTO t VALUES (1);
      CREATE TRIGGER r AFTER UPDATE ON t BEGIN INSERT INTO log VALUES (1), (2); END`);
    expect(air.update("t", { a: 2 }, { a: 1 })).toBe(1);
  });

  it("follows the schema as it changes", () => {
    const { air, exec } = open("CREATE TABLE t (a)");
    air.insert("t", { a: 1 });
    exec("ALTER TABLE t ADD COLUMN f Boolean AS (a > 0)");
    expect(air.columns("t")[1]).toEqual({
      name: "f",
      declaredType: "Boolean",
      affinity: "Boolean",
      primaryKey: 0,
      generated: true,
    });
    expect([...air.select("t")]).toEqual([{ a: 1, f: true }]);
  });

  it("refuses unknown names and undefined conditions", () => {
    const { air } = open("CREATE TABLE t (a)");
    const mistakes = [
      () => air.select("u"),
      () => air.select("t", { columns: ["b"] }),
      () => air.update("t", { a: 1 }, { a: undefined }),
      () => air.insert("t", { a: 1, A: 2 }),
      () => air.select("t", { timeZone: "Nowhere" }),
    ];
    const codes = ["UNKNOWN_TABLE", "UNKNOWN_COLUMN", "UNSUPPORTED_VALUE", "DUPLICATE_COLUMN", "UNKNOWN_TIME_ZONE"];
    expect(mistakes.map((mistake) => errorOf(mistake).code)).toEqual(codes);
  });

  // sql.js sees only the bytes that it is given.
  it.skipIf(driver === "sql.js")("reads rows that are still in the write-ahead log", () => {
    const { air, file } = open("PRAGMA journal_mode = WAL; CREATE TABLE t (b BLOB)");
    air.insert("t", { b: bytes("AA") });
    expect(statSync(`${file}-wal`).size).toBeGreaterThan(0);
    connections.push(connect(file));
    expect([...connections[1].air.select("t")]).toEqual([{ b: bytes("AA") }]);
  });
});
