import type { StoredValue } from "../cells/options.ts";
import { connect } from "../database/connect.ts";
import type { Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";

interface Statement {
  readonly columnNames: string[];
  readonly declaredTypes: (string | null)[];
  safeIntegers(enabled: boolean): unknown;
  iterate(...parameters: StoredValue[]): Iterator<Record<string, StoredValue>>;
  run(...parameters: StoredValue[]): { lastInsertRowid: number | bigint };
  get(): Record<string, StoredValue>;
  finalize(): void;
}

/** The part of a `bun:sqlite` `Database` that the adapter uses. */
export interface BunSqliteConnection {
  prepare(sql: string): unknown;
}

/**
 * Wraps a `bun:sqlite` `Database` so that it reads and writes values as AIR does. The connection's settings are not
 * changed.
 * @example
 * ```ts
 * import { Database } from "bun:sqlite";
 * import { airDatabase } from "@amfkit/sqlite-blob/bun";
 *
 * const air = airDatabase(new Database("album.db"));
 * for (const photo of air.select("photos")) console.log(photo.taken);
 * ```
 */
export function airDatabase(connection: BunSqliteConnection, options?: AirOptions): AirDatabase {
  const prepare = (sql: string): Statement => {
    const statement = connection.prepare(sql) as Statement;
    statement.safeIntegers(true);
    return statement;
  };
  const once = <Result>(sql: string, use: (statement: Statement) => Result): Result => {
    const statement = prepare(sql);
    try {
      return use(statement);
    } finally {
      statement.finalize();
    }
  };
  const driver: Driver = {
    open(sql, parameters) {
      const statement = prepare(sql);
      const names = statement.columnNames;
      // Bun returns rows as arrays only when it reads the whole result at once, so this iterates over objects.
      const rows = statement.iterate(...parameters);
      return {
        next() {
          const { done, value } = rows.next();
          return done ? undefined : names.map((name) => value[name]);
        },
        close: () => statement.finalize(),
      };
    },
    describe: (sql) =>
      once(sql, ({ columnNames, declaredTypes }) => columnNames.map((name, at) => ({ name, type: declaredTypes[at] }))),
    run: (sql, parameters) => ({
      lastInsertRowid: once(sql, (statement) => statement.run(...parameters)).lastInsertRowid,
      // Bun's own count includes the rows that triggers changed.
      changes: once("SELECT changes() AS changes", (statement) => statement.get()).changes as bigint,
    }),
  };
  return connect(driver, options);
}
