// AIR's SQL. Stock SQLite, as node:sqlite, is the judge of the statements.
import { deepStrictEqual } from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { SqliteBlobError } from "@amfkit/sqlite-blob";
import { airDatabase, type NodeSqliteConnection } from "@amfkit/sqlite-blob/node";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { attempt, IMAGE_INPUTS, type Target } from "../engine/target.ts";

const NOT_SQL = "not SQL";
const WORDS = `CAST( AS ) ( , . ; ' " [ ] \` -- /* */ \n :a @b ? ?2 String ByteArray Date Boolean Object Number main. t v u
  SELECT FROM JOIN WHERE IN WITH UNION PRIMARY KEY UNIQUE DESC COLLATE CONSTRAINT CHECK NOT NULL INTEGER`;
const mutateSql = byteMutator({
  tokens: WORDS.split(/ +/).flatMap((word) => [word, ` ${word} `]),
  boundary: 0x20,
  inPlace: 0.1,
});

/** Gives each INTEGER key AIR's spelling, which makes the table one that AIR laid out. */
function respell(connection: DatabaseSync): void {
  connection.enableDefensive(false);
  connection.exec(`PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, ' INTEGER', ' int');
    PRAGMA writable_schema = RESET`);
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

const stock = new DatabaseSync(":memory:");
stock.exec(`CREATE TABLE t (id INTEGER PRIMARY KEY, s String, b BLOB); CREATE TABLE u (n);
  CREATE VIEW v AS SELECT id, CAST(b AS ByteArray) AS b, CAST(s AS Date) AS d FROM main.t`);
respell(stock);

/** The input's own statement is prepared and never run, since it may take any time. */
let isDry = false;
const dryConnection: NodeSqliteConnection = {
  prepare(sql) {
    const statement = stock.prepare(sql) as ReturnType<NodeSqliteConnection["prepare"]>;
    return isDry ? Object.assign(statement, { iterate: () => [].values() }) : statement;
  },
};

/** `query` runs any other kind of statement at once, and that could change the database or fail for its own reasons. */
function isSelect(sql: string): boolean {
  // SQLite stops at a NUL, and acts on a PRAGMA as it prepares it.
  if (/\0|pragma|returning/i.test(sql)) return false;
  return succeeds(() => stock.prepare(sql).columns()) && stock.prepare(sql).columns().length > 0;
}

/** A SELECT that SQLite accepts is still accepted once it is translated. */
export const airQuery: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () =>
    [
      "SELECT CAST(s AS String) AS s, 'it''s ?' AS [a b] /* :c */ FROM t WHERE id = :a -- end",
      "WITH w AS (SELECT * FROM main.v) SELECT CAST(CAST(? AS Date) AS Boolean), d FROM w JOIN u ON n = @b;",
      'SELECT v.b, (SELECT CAST(n AS Number) FROM u) FROM "t", v WHERE t.id IN u UNION SELECT 1, CAST(?2 AS Object)',
    ].map((sql) => Buffer.from(sql)),
  mutate: mutateSql,
  run(input) {
    const sql = Buffer.from(input).toString();
    isDry = false;
    if (!isSelect(sql)) return NOT_SQL;
    const rows = attempt(SqliteBlobError, () =>
      airDatabase(dryConnection).query(sql, { 0: 1, 1: 2, 2: 3, a: 4, b: 5 }),
    );
    isDry = true;
    if (!rows.error) rows.value.next();
    return rows.code;
  },
};

/** However a table is spelled, its row reads the same with AIR's int key as SQLite reads it with INTEGER. */
export const airTable: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () =>
    [
      "id INTEGER PRIMARY KEY NOT NULL UNIQUE, s DECIMAL(10, 2) DEFAULT ',' -- )\n",
      `"a""b" DEFAULT 1 UNIQUE, [i d] INTEGER CHECK (1 IN (1, 2)), CONSTRAINT k PRIMARY KEY ('I D' DESC) UNIQUE ([i d])`,
      "`id` INTEGER /* , */ PRIMARY KEY ASC AUTOINCREMENT, n",
    ].map((sql) => Buffer.from(sql)),
  mutate: mutateSql,
  run(input) {
    // Respelling would turn a longer word into another, such as INTO.
    if (/ INTEGER[\w$\u0080-\uffff]/.test(Buffer.from(input).toString())) return NOT_SQL;
    const connection = new DatabaseSync(":memory:");
    try {
      const create = (): unknown => connection.prepare(`CREATE TABLE t (${Buffer.from(input)})`).run();
      if (!succeeds(create) || !succeeds(() => connection.exec("INSERT INTO t DEFAULT VALUES"))) return NOT_SQL;
      const read = (): unknown[] => {
        const air = airDatabase(connection, { onUndecodable: (_, stored) => stored });
        const keys = air.columns("t").filter(({ primaryKey }) => primaryKey > 0);
        return Array.from(air.select("t", { columns: keys.map(({ name }) => name) }), Object.values);
      };
      const expected = read();
      respell(connection);
      const found = attempt(SqliteBlobError, read);
      if (!found.error) deepStrictEqual(found.value, expected);
      return found.code;
    } finally {
      connection.close();
    }
  },
};
