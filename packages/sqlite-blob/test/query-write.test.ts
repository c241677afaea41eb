// Statements that write, through query(). Stored cells are read back as SQL literals, so no decoding vouches for them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Xml } from "@amfkit/amf";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { drivers } from "./drivers.ts";
import { bytes, errorOf } from "./literals.ts";

const folder = mkdtempSync(join(tmpdir(), "amfkit-query-write-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let files = 0;

const TABLE = `CREATE TABLE t (id INTEGER PRIMARY KEY, s String, o Object, b BLOB, d Date, f Boolean, x XML, i int);
  INSERT INTO t (id) VALUES (1), (2)`;
const NOON = new Date("2000-01-01T12:00:00Z");
const HI = "X'06056869'";

describe.each(Object.entries(await drivers()))("%s", (_, connect) => {
  /** `edit` changes the file's bytes, to give it what only AIR would store. */
  function open(script = TABLE, edit = (content) => content) {
    const file = join(folder, `${files++}.db`);
    const maker = connect(file);
    maker.exec(`PRAGMA synchronous = OFF; ${script}`);
    maker.close();
    writeFileSync(file, edit(readFileSync(file, "latin1")), "latin1");
    const { air, exec, close } = connect(file);
    onTestFinished(close);
    exec("PRAGMA synchronous = OFF");
    const stored = (column, table = "t") =>
      Array.from(air.query(`SELECT quote(${column}) AS cell FROM ${table}`), ({ cell }) => cell);
    return { air, exec, stored };
  }

  it.each([
    ["UPDATE t SET i = 5 WHERE id = 1", ["5", "NULL"]],
    ["/* why */ insert into t (i) values (5);", ["NULL", "NULL", "5"]],
    ["REPLACE INTO t (id, i) VALUES (2, 5)", ["NULL", "5"]],
    ["WITH replace AS (SELECT 2) DELETE FROM t WHERE id IN replace", ["NULL"]],
    ["UPDATE t SET i = CAST('0' AS Boolean)", ["1", "1"]],
    ["UPDATE t SET i = id RETURNING i", ["1", "2"]],
  ])("runs `%s` once, whether or not its result is read", (sql, cells) => {
    const { air, stored } = open();
    const result = air.query(sql);
    expect(stored("i")).toEqual(cells);
    expect([...result]).toEqual(sql.includes("RETURNING") ? [{ i: 1 }, { i: 2 }] : []);
    expect(stored("i")).toEqual(cells);
  });

  it("runs other statements at once too, and refuses a second one", () => {
    const { air, stored } = open();
    air.query("CREATE TABLE log (n)");
    air.query("CREATE TRIGGER g AFTER DELETE ON t BEGIN INSERT INTO log SELECT CASE WHEN 1 THEN old.id END; END;");
    for (const sql of ["BEGIN", "DELETE FROM t WHERE id = 1", "ROLLBACK", "DELETE FROM t WHERE id = 2"]) air.query(sql);
    expect(errorOf(() => air.query("DELETE FROM t; DELETE FROM log")).code).toBe("UNSUPPORTED_SQL");
    expect([stored("id"), stored("n", "log")]).toEqual([["1"], ["2"]]);
  });

  it.each([
    ["o", "hi", HI],
    ["o", { a: 1 }, "X'0A0B010361040101'"],
    ["o", 5, "X'0405'"],
    ["b", bytes("010203"), "X'0C07010203'"],
    ["d", "2000-01-01T18:00:00Z", "2451545.25"],
    ["f", 5, "1"],
    ["x", new Xml("<a/>"), "'<a/>'"],
    ["s", true, "'true'"],
  ])("converts a parameter for the column %s as update does: %o", (column, value, cell) => {
    const { air, stored } = open();
    air.update("t", { [column]: value }, { id: 1 });
    air.query(`UPDATE t SET ${column} = ? WHERE id = ?`, [value, 2]);
    air.query(`INSERT INTO t (${column}) VALUES (:value)`, { value });
    expect(stored(column)).toEqual([cell, cell, cell]);
  });

  it.each([
    `UPDATE OR ABORT main."T" AS a SET i = 1 IS DISTINCT FROM 2, [O]=((:v))WHERE a.id = 1`,
    "UPDATE t SET (i, o) = (max(1, 2), :v) WHERE id = 1",
    "UPDATE t SET o='hi'WHERE id = 1",
    "WITH w (n) AS (VALUES (1)) UPDATE t SET o = :v FROM w WHERE id = n",
    "REPLACE INTO t VALUES (1, :v, :v, NULL, NULL, NULL, NULL, length(:v))",
    "INSERT INTO t (id, s) VALUES (1, :v) ON CONFLICT (id) DO UPDATE SET o = :v",
    "INSERT INTO t (id, o) VALUES (1, :v) ON CONFLICT DO UPDATE SET o = excluded.o",
    "UPDATE t SET o = x'06056869' WHERE id = 1",
  ])("finds the column of the value in `%s`", (sql) => {
    const { air, stored } = open();
    air.query(sql, { v: "hi" });
    expect(stored("o")).toEqual([HI, "NULL"]);
  });

  it("converts each row of VALUES, and by the options of the call", () => {
    const { air, stored } = open("CREATE TABLE t (d TIMESTAMP, o Object)");
    const options = { types: { d: "Date" }, timeZone: "+06:00" };
    air.query("INSERT INTO t VALUES (?, 'hi'), ('2000-01-02T12:00Z', ?)", [NOON, [7]], options);
    expect([stored("d"), stored("o")]).toEqual([
      ["2451545.25", "2451546.25"],
      [HI, "X'0903010407'"],
    ]);
  });

  it.each([
    ["UPDATE t SET s = ?", ["007"], "VALUE_WOULD_CHANGE", "s"],
    ["UPDATE t SET s = '007'", [], "VALUE_WOULD_CHANGE", "s"],
    ["UPDATE t SET s = iif(id = 1, 'a', ? || '7')", ["00"], "VALUE_WOULD_CHANGE", "s"],
    ["INSERT INTO t (s) SELECT ?", ["007"], "VALUE_WOULD_CHANGE", "s"],
    ["UPDATE t SET o = upper(?)", ["hi"], "UNSUPPORTED_VALUE", "o"],
    ["UPDATE t SET (i, o) = (SELECT 1, 2)", [], "UNSUPPORTED_VALUE", "o"],
    ["UPDATE t SET o = x'FFD8'", [], "UNSUPPORTED_VALUE", "o"],
    ["UPDATE t SET b = x'FFD8'", [], "UNSUPPORTED_VALUE", "b"],
    ["UPDATE t SET d = lower('Tuesday')", [], "UNSUPPORTED_VALUE", "d"],
    ["UPDATE t SET x = '<' || 'a'", [], "UNSUPPORTED_VALUE", "x"],
    ["UPDATE t SET i = id / 2.0 + 0.5", [], "UNSUPPORTED_VALUE", "i"],
    ["INSERT INTO t (f) VALUES (1) UNION ALL SELECT 'false'", [], "UNSUPPORTED_VALUE", "f"],
  ])("refuses `%s`, and changes no row", (sql, parameters, code, column) => {
    const { air, exec, stored } = open();
    expect(errorOf(() => air.query(sql, parameters))).toMatchObject({ code, table: "t", column });
    expect(stored(column)).toEqual(["NULL", "NULL"]);
    // This fails if a transaction is still open.
    exec("BEGIN; COMMIT");
  });

  it("takes back only the refused statement of a transaction", () => {
    const { air, exec, stored } = open();
    exec("BEGIN");
    air.query("UPDATE t SET i = id + 1");
    expect(errorOf(() => air.query("UPDATE t SET i = 0, o = id")).rowid).toBe(1);
    exec("COMMIT");
    expect(stored("i")).toEqual(["2", "3"]);
  });

  it("passes on the driver's errors, and leaves no transaction open", () => {
    const { air, exec, stored } = open();
    for (const clause of ["", "OR ROLLBACK"])
      expect(() => air.query(`UPDATE ${clause} t SET id = 3`)).toThrow(/UNIQUE/);
    for (const sql of ["UPDATE", "UPDATE t SET", "UPDATE t SET i =", "INSERT INTO t () VALUES (", "WITH w"]) {
      expect(() => air.query(sql)).toThrow(/syntax|incomplete/);
    }
    exec("BEGIN; COMMIT");
    expect(stored("id")).toEqual(["1", "2"]);
  });

  it("stores Julian days for expressions and defaults of Date columns", () => {
    const { air, stored } = open("CREATE TABLE t (n, d Date DEFAULT '2000-01-01 18:00')");
    air.query("INSERT INTO t (n) VALUES (1), (?)", [2]);
    air.query("INSERT INTO t DEFAULT VALUES");
    air.query("UPDATE t SET d = datetime(d, ?) WHERE n = 2", ["+1 day"]);
    expect(errorOf(() => air.query("INSERT INTO t (n) SELECT 4")).column).toBe("d");
    expect(stored("d")).toEqual(["2451545.25", "2451546.25", "2451545.25"]);
  });

  it("refuses to rewrite a row in which AIR left text that looks like a number, and only such a row", () => {
    const script = `CREATE TABLE t (id INTEGER PRIMARY KEY, s BLOB__, i int);
      INSERT INTO t VALUES (1, '007', 0), (2, 8, 0), (3, 'a', 0)`;
    const { air, stored } = open(script, (content) => content.replace("BLOB__", "String"));
    for (const sql of [
      "UPDATE t SET i = ?",
      "UPDATE t SET id = 10 + ? WHERE id = 1",
      "INSERT INTO t (id) VALUES (1) ON CONFLICT DO UPDATE SET i = ?",
    ]) {
      expect(errorOf(() => air.query(sql, [1]))).toMatchObject({ code: "VALUE_WOULD_CHANGE", column: "s", rowid: 1 });
    }
    air.query("UPDATE t SET i = i + 1 WHERE id > 1");
    expect(stored("s || ' ' || i")).toEqual(["'007 0'", "'8 1'", "'a 1'"]);
  });

  it("decodes what RETURNING gives, beside its own checks", () => {
    const { air } = open();
    const sql = "UPDATE t SET d = ?, o = ?, i = id * 2 WHERE id = 2 RETURNING d, o AS tag, i, CAST(i AS Boolean) AS f";
    expect([...air.query(sql, [NOON, { a: 1 }])]).toStrictEqual([{ d: NOON, tag: { a: 1 }, i: 4, f: true }]);
    expect(errorOf(() => air.query("DELETE FROM t RETURNING i, i")).code).toBe("DUPLICATE_COLUMN");
    expect([...air.query("DELETE FROM t WHERE i RETURNING *")]).toMatchObject([{ id: 2, d: NOON, s: null }]);
  });

  it("goes by the types of the attached database that the statement names", () => {
    const { air, exec, stored } = open();
    exec("ATTACH ':memory:' AS other; CREATE TABLE other.t (o TEXT, s Object)");
    air.query("INSERT INTO other.t VALUES (:v, :v)", { v: "hi" });
    expect([stored("o", "other.t"), stored("s", "other.t")]).toEqual([["'hi'"], [HI]]);
  });

  it("writes through views, and to tables without rowids", () => {
    const { air, stored } = open(`CREATE TABLE t (k TEXT PRIMARY KEY, o Object) WITHOUT ROWID;
      CREATE VIEW v AS SELECT * FROM t;
      CREATE TRIGGER g INSTEAD OF INSERT ON v BEGIN INSERT INTO t VALUES (new.k, new.o); END`);
    air.query("INSERT INTO v VALUES (lower('A'), ?)", ["hi"]);
    expect(errorOf(() => air.query("UPDATE t SET o = k")).message).toContain('key ("a")');
    expect(stored("o")).toEqual([HI]);
  });
});
