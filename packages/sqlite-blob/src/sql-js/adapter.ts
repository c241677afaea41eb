import type { StoredValue } from "../cells/options.ts";
import { connect } from "../database/connect.ts";
import { allRows, type Cursor, type Driver, type ResultColumn } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";
import { type AdaptOptions, adaptSchemaOf, type SchemaChange } from "../dialect/adapt-schema.ts";
import { withNullParameters } from "../dialect/parameters.ts";

interface Statement {
  bind(parameters: StoredValue[]): unknown;
  step(): boolean;
  get(parameters: null, config: { useBigInt: true }): StoredValue[];
  getColumnNames(): string[];
  free(): unknown;
}

/** The part of a sql.js `Database` that the adapter uses. */
export interface SqlJsConnection {
  prepare(sql: string): unknown;
}

const EXACT = { useBigInt: true } as const;
const VIEW = "amfkit_declared_types";

/**
 * Wraps a sql.js `Database` so that it reads and writes values as AIR does.
 *
 * sql.js does not report column types, so `query` finds them by creating a temporary view. Any iteration that is open
 * at that moment first reads its remaining rows into memory.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { airDatabase } from "@amfkit/sqlite-blob/sql-js";
 * import initSqlJs from "sql.js";
 *
 * const SQL = await initSqlJs();
 * const air = airDatabase(new SQL.Database(readFileSync("album.db")));
 * for (const photo of air.select("photos")) console.log(photo.taken);
 * ```
 */
export function airDatabase(connection: SqlJsConnection, options?: AirOptions): AirDatabase {
  return connect(new SqlJsDriver(connection), options);
}

/**
 * Declares AIR's `int PRIMARY KEY` as INTEGER, which means the same in AIR and lets stock SQLite read and write the
 * table. It edits the schema in sql.js's in-memory copy of the file, changes no row, and returns the list of changes.
 * Call it before any other statement. With a `target`, it makes all the schema changes of `amfkit db unwrap`
 * (`"sqlite"`) or `amfkit db wrap` (`"air"`).
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { adaptSchema, airDatabase } from "@amfkit/sqlite-blob/sql-js";
 * import initSqlJs from "sql.js";
 *
 * const SQL = await initSqlJs();
 * const connection = new SQL.Database(readFileSync("album.db"));
 * for (const { name, from, to } of adaptSchema(connection)) console.log(`${name}: ${from} is now ${to}`);
 * airDatabase(connection).insert("photos", { title: "Harbour" });
 * ```
 */
export function adaptSchema(connection: SqlJsConnection, options: AdaptOptions = {}): SchemaChange[] {
  return adaptSchemaOf(new SqlJsDriver(connection), options);
}

class SqlJsDriver implements Driver {
  readonly #connection: SqlJsConnection;
  /** For each open query, a function that reads its remaining rows into memory. */
  readonly #running = new Set<() => void>();

  constructor(connection: SqlJsConnection) {
    this.#connection = connection;
  }

  open(sql: string, parameters: StoredValue[]): Cursor {
    const statement = this.#connection.prepare(sql) as Statement;
    try {
      statement.bind(parameters);
    } catch (error) {
      statement.free();
      throw error;
    }
    const step = (): StoredValue[] | undefined => (statement.step() ? statement.get(null, EXACT) : undefined);
    let ahead: StoredValue[][] | undefined;
    const readAhead = (): void => {
      ahead = [];
      for (let row = step(); row; row = step()) ahead.push(row);
      ahead.reverse();
    };
    this.#running.add(readAhead);
    return {
      next: () => (ahead ? ahead.pop() : step()),
      close: () => {
        this.#running.delete(readAhead);
        statement.free();
      },
    };
  }

  run(sql: string, parameters: StoredValue[]): ReturnType<Driver["run"]> {
    allRows(this, sql, parameters);
    const [[changes, lastInsertRowid]] = allRows(this, "SELECT changes(), last_insert_rowid()") as bigint[][];
    return { changes, lastInsertRowid };
  }

  describe(sql: string): ResultColumn[] {
    const statement = this.#connection.prepare(sql) as Statement;
    const names = statement.getColumnNames();
    statement.free();
    const types = /^\s*(pragma|explain)\b/i.test(sql) ? [] : this.#typesOf(sql);
    return names.map((name, index) => ({ name, type: types[index] }));
  }

  /** sql.js does not export `sqlite3_column_decltype`, but a view's columns have the same declared types. */
  #typesOf(sql: string): string[] {
    // A new view would abort any query that has yet to open a table, as a subquery does for each row.
    for (const readAhead of this.#running) readAhead();
    this.#running.clear();
    allRows(this, `CREATE TEMP VIEW ${VIEW} AS ${withNullParameters(sql)}`);
    try {
      return allRows(this, `SELECT type FROM pragma_table_info('${VIEW}')`).map(([type]) => String(type));
    } finally {
      allRows(this, `DROP VIEW temp.${VIEW}`);
    }
  }
}
