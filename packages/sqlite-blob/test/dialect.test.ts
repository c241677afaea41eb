// AIR's SQL on every adapter. The expected values are those of the AIR manual's "SQL support in local databases".
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Xml } from "@amfkit/amf";
import { adaptSchema, airDatabase } from "@amfkit/sqlite-blob/sql-js";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { drivers } from "./drivers.ts";
import { bytes, errorOf } from "./literals.ts";

const { Database } = await createRequire(import.meta.url)("sql.js")();
const folder = mkdtempSync(join(tmpdir(), "amfkit-dialect-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
let files = 0;

/** A UTF-16 file. With `airType`, each `INTEGER` is then spelled so, which is how AIR lays such a key out. */
function fileOf(script, airType?) {
  const database = new Database();
  database.run(`PRAGMA encoding = 'UTF-16le'; ${script}; PRAGMA writable_schema = ON`);
  if (airType) database.run("UPDATE sqlite_master SET sql = replace(sql, 'INTEGER', ?)", [airType]);
  return database.export();
}

function saved(script, airType?) {
  const file = join(folder, `${files++}.db`);
  writeFileSync(file, fileOf(script, airType));
  return file;
}

const ROWS = "INSERT INTO t (id, name) VALUES (5, 'b'), (9, 'a')";
const FIVE_AND_NINE = [
  { id: 5, name: "b" },
  { id: 9, name: "a" },
];
const KEYS = [
  ["int", "id INTEGER PRIMARY KEY, name String"],
  ["UINT", '"id" INTEGER NOT NULL primary key ASC, name TEXT UNIQUE'],
  ["unsigned big int", "name TEXT DEFAULT 'primary key,', -- a, (\n [id] INTEGER, CONSTRAINT pk PRIMARY KEY (ID)"],
  ["int(11)", "'id' INTEGER CHECK (id IN (5, 9, 10)), name, UNIQUE (name) PRIMARY KEY ('id' DESC)"],
  ["[Int]", "`id` INTEGER PRIMARY KEY NOT NULL UNIQUE, name"],
];
const COUNTING_KEYS = [
  ["int", "id INTEGER PRIMARY KEY AUTOINCREMENT, name String"],
  ['"bigint"', "id INTEGER, name UNIQUE, PRIMARY KEY (id AUTOINCREMENT)"],
];

describe.each(Object.entries(await drivers()))("%s", (driver, connect) => {
  const connections = [];
  afterEach(() => {
    for (const connection of connections.splice(0)) connection.close();
  });

  function open(script, airType?) {
    const connection = connect(saved(script, airType));
    connections.push(connection);
    const all = (sql, parameters?) => [...connection.air.query(sql, parameters)];
    return { ...connection, all, values: (sql, parameters?) => all(sql, parameters).flatMap(Object.values) };
  }

  describe("an int PRIMARY KEY", () => {
    it.each(KEYS)("is read as the rowid: %s in %s", (type, columns) => {
      const { air, all, values } = open(
        `CREATE TABLE t (${columns}); ${ROWS}; CREATE VIEW v AS SELECT id FROM main.t; CREATE TABLE other (t)`,
        type,
      );
      expect([...air.select("T")]).toEqual(FIVE_AND_NINE);
      expect([...air.select("t", { where: { name: "a", oid: 9 }, rowidAs: "at" })]).toEqual([
        { id: 9, name: "a", at: 9 },
      ]);
      expect(all("SELECT id, name FROM t ORDER BY id")).toEqual(FIVE_AND_NINE);
      expect(values("SELECT b.id FROM (SELECT 1) JOIN v ON 1, main.'t' b WHERE b.id > v.id; -- end")).toEqual([9]);
      expect([...air.select("v")]).toEqual([{ id: 5 }, { id: 9 }]);
      expect(air.insert("other", { t: 1 })).toBe(1);
    });

    it("refuses, with the remedy, what it cannot do right", () => {
      const { air, all } = open(
        `CREATE TABLE t (id INTEGER PRIMARY KEY, name); ${ROWS}; CREATE TABLE u (a);
        CREATE TRIGGER r AFTER UPDATE ON U BEGIN INSERT INTO t (name) VALUES (new.a); END`,
        "int",
      );
      air.insert("u", { a: 1 });
      for (const action of [
        () => air.insert("t", { name: "c" }),
        () => air.update("t", { name: "c" }, {}),
        () => air.update("u", { a: 2 }, {}),
        () => all("SELECT rowid FROM t"),
      ]) {
        const message = expect.stringContaining("amfkit db unwrap");
        expect(errorOf(action)).toMatchObject({ code: "AIR_PRIMARY_KEY", table: "t", column: "id", message });
      }
    });

    it.each(COUNTING_KEYS)("is refused with AUTOINCREMENT: %s in %s", (type, columns) => {
      const file = saved(`CREATE TABLE t (${columns}); ${ROWS}`, type);
      for (const use of [(air) => air.tables(), (air) => air.select("t"), (air) => air.query("SELECT id FROM t")]) {
        expect(errorOf(() => use(connect(file).air))).toMatchObject({ code: "AIR_PRIMARY_KEY", table: "t" });
      }
    });

    it.each(["", "UNIQUE"])("is an ordinary column in a stock-made file: %s", (more) => {
      const { air } = open(
        `CREATE TABLE t (id int PRIMARY KEY ${more}, name); INSERT INTO t VALUES (NULL, 'n'); ${ROWS}`,
      );
      expect(air.insert("t", { id: 1 })).toBe(4);
      expect(Array.from(air.select("t"), ({ id }) => id)).toEqual([null, 5, 9, 1]);
    });
  });

  describe("CAST", () => {
    const TABLE = "CREATE TABLE t (b BLOB, s TEXT); INSERT INTO t VALUES (x'0C03AA', '007')";

    it.each([
      ["b AS ByteArray", bytes("0C03AA")],
      ["x'FFD8' as bytearray", bytes("FFD8")],
      ["b AS BLOB", bytes("AA")],
      ["s AS String", "007"],
      ['12 AS "STRING"(10)', "12"],
      ["NULL AS String", null],
      ["s AS int", 7],
      ["s AS uint", 7],
      ["5 AS Number) / (2", 2.5],
      ["'false' AS Boolean", true],
      ["'0' AS Boolean", true],
      ["'' AS Boolean", false],
      ["0.0 AS Boolean", false],
      ["NULL AS Boolean", null],
      ["'2008-10-02' AS Date", new Date("2008-10-02T00:00Z")],
      ["2455854.059123044 AS DATETIME", new Date("2011-10-19T13:25:08.231Z")],
      ["'<a/>' AS XML", new Xml("<a/>")],
      ["'<a/><b/>' AS XMLList", new Xml("<a/><b/>")],
      ["x'0905010401060361' AS Object", [1, "a"]],
      ["s AS NONE", "007"],
      ["CAST(max(s) AS int) -- AS\n AS /* ) */ String", "7"],
    ])("(%s) gives AIR's value, in a query and in a view", (cast, value) => {
      const select = `SELECT CAST(${cast}) AS c FROM t`;
      const { air, all } = open(`${TABLE}; CREATE VIEW v AS ${select}; CREATE VIEW w (d) AS SELECT * FROM v`);
      expect(all(select)).toStrictEqual([{ c: value }]);
      expect([...air.select("v")]).toStrictEqual([{ c: value }]);
      expect(all("WITH t AS (SELECT 1) SELECT d AS e FROM w, t")).toStrictEqual([{ e: value }]);
    });

    it("leaves literals, names and comments alone, and columns their names", () => {
      const { all } = open(TABLE);
      const sql = `SELECT 'it''s CAST(s AS String)' AS [CAST(s AS Date)], /* CAST( */ CAST(s AS String), CAST(s AS TEXT), b
        FROM t WHERE CAST(s AS String) = '007' AND length(CAST(b AS ByteArray)) = 3`;
      expect(all(sql)).toStrictEqual([
        {
          "CAST(s AS Date)": "it's CAST(s AS String)",
          "CAST(s AS String)": "007",
          "CAST(s AS TEXT)": "007",
          b: bytes("AA"),
        },
      ]);
    });

    it("works where a UNION is ordered by it", () => {
      const sql = "SELECT CAST(s AS String) FROM t UNION SELECT 'a' ORDER BY CAST(s AS String) DESC";
      expect(open(TABLE).values(sql)).toEqual(["a", "007"]);
    });

    it("gives a view's columns their affinity", () => {
      const { air } = open(`${TABLE}; CREATE VIEW v AS SELECT CAST(s AS String) a, CAST(s AS Date) d, b FROM t`);
      expect(air.columns("v").map(({ affinity }) => affinity)).toEqual(["TEXT", "Date", "NONE"]);
    });

    it("fails clearly on text that is no date, and in a trigger", () => {
      const { air, all } = open(`${TABLE}; CREATE TABLE log (s);
        CREATE TRIGGER r AFTER INSERT ON t BEGIN INSERT INTO log VALUES (CAST(new.s AS String)); END`);
      expect(errorOf(() => all("SELECT CAST('soon' AS Date) AS d"))).toMatchObject({
        code: "UNDECODABLE_CELL",
        column: "d",
      });
      expect(errorOf(() => air.insert("t", { s: "a" }))).toMatchObject({ code: "UNSUPPORTED_SQL" });
      expect(air.update("t", { s: "a" }, {})).toBe(1);
    });
  });

  describe("parameters", () => {
    // That driver's SQLite is compiled without them.
    it.skipIf(driver === "better-sqlite3")("may have Tcl's names", () => {
      const { values } = open("CREATE TABLE t (a)");
      expect(values("SELECT :a::b, $c(d)", { "a::b": 1, "c(d)": 2 })).toEqual([1, 2]);
    });

    it("are found by name, with or without the sign, and by AIR's index", () => {
      const { values } = open("CREATE TABLE t (a)");
      const sql = "SELECT :a, @b, ':a @c' /* :d */, :a + 1, hex(:é), ?";
      const expected = [1, "x", ":a @c", 2, "0C03AA", null];
      expect(values(sql, { ":a": 1, b: "x", é: bytes("AA"), 3: null, unused: 0 })).toEqual(expected);
      expect(values(sql, [1, "x", bytes("AA"), null])).toEqual(expected);
      expect(values("SELECT CAST(? AS Date) AS d, ? AS n", ["2008-10-02", 4])).toEqual([new Date("2008-10-02"), 4]);
    });

    it("must all be given", () => {
      const { all } = open("CREATE TABLE t (a)");
      for (const parameters of [{}, { constructor: undefined }, { "@constructor": 1 }, []]) {
        const error = errorOf(() => all("SELECT :constructor", parameters));
        expect(error).toMatchObject({ code: "WRONG_PARAMETERS", message: expect.stringContaining(":constructor") });
      }
      expect(errorOf(() => all("SELECT ?", [1, 2])).code).toBe("WRONG_PARAMETERS");
    });
  });

  it("stores the default of a Date column as a Julian day", () => {
    const { air, values } = open(`CREATE TABLE t (a Date DEFAULT CURRENT_TIMESTAMP, b DATETIME DEFAULT '2008-10-02',
      c TEXT DEFAULT CURRENT_TIMESTAMP, d Date DEFAULT CURRENT_DATE)`);
    air.insert("t", { d: null });
    expect(values("SELECT typeof(a) <> 'text', a = julianday(c), +b, d FROM t")).toEqual([1, 1, 2454741.5, null]);
  });
});

describe("adaptSchema", () => {
  const ask = (database, sql) => database.exec(sql)[0].values.flat();

  it.each([...KEYS, ...COUNTING_KEYS])("gives stock SQLite the table with %s in %s", (type, columns) => {
    const database = new Database(fileOf(`CREATE TABLE t (${columns}); CREATE INDEX i ON t (name, id); ${ROWS}`, type));
    expect(adaptSchema(database)).toEqual([{ kind: "table", name: "t", column: "id", from: type, to: "INTEGER" }]);
    expect(ask(database, "SELECT sql FROM sqlite_master WHERE name = 't'")).toEqual([`CREATE TABLE t (${columns})`]);
    expect(airDatabase(database).insert("t", { name: "c" })).toBe(10);
    expect(ask(database, "SELECT id FROM t ORDER BY id")).toEqual([5, 9, 10]);
    expect([ask(database, "PRAGMA integrity_check"), adaptSchema(database)]).toEqual([["ok"], []]);
  });

  it("changes a stock-made key only for AIR, and only if AIR would take it for the rowid", () => {
    const database = new Database(
      fileOf(`CREATE TABLE t (id int PRIMARY KEY, name); ${ROWS}; CREATE TABLE e (id int PRIMARY KEY UNIQUE);
        CREATE TABLE a (id int PRIMARY KEY DESC); CREATE TABLE b (x int, y int, PRIMARY KEY (x, y));
        CREATE TABLE c (id int PRIMARY KEY) WITHOUT ROWID; CREATE TABLE d (id TEXT PRIMARY KEY)`),
    );
    expect(adaptSchema(database, { target: "sqlite" })).toEqual([]);
    expect(adaptSchema(database, { target: "air" }).map(({ name, to }) => `${name} ${to}`)).toEqual([
      "t NUMERIC",
      "e INTEGER",
    ]);
    expect(ask(database, "SELECT rowid, id FROM t NOT INDEXED")).toEqual([1, 5, 2, 9]);
    expect(ask(database, "PRAGMA integrity_check")).toEqual(["ok"]);
  });

  it("rewrites the casts of views and triggers for stock SQLite", () => {
    const database = new Database(
      fileOf(`CREATE TABLE t (s); CREATE TABLE log (s); CREATE VIEW v AS SELECT hex(CAST(s AS ByteArray)) FROM log;
        CREATE TRIGGER r AFTER INSERT ON t BEGIN INSERT INTO log VALUES (CAST(new.s AS String)); END`),
    );
    expect(adaptSchema(database)).toEqual([]);
    expect(adaptSchema(database, { target: "sqlite" }).map(({ from }) => from)).toEqual(["ByteArray", "String"]);
    expect(ask(database, "INSERT INTO t VALUES ('a'); SELECT * FROM v")).toEqual(["6100"]);
  });
});
