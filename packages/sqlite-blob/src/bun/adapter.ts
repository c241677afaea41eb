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

/** What the adapter uses of a `bun:sqlite` `Database`. */
export interface BunSqliteConnection {
  prepare(sql: string): unknown;
}

/** Reads and writes AIR's values over your own `bun:sqlite` `Database`, whose settings it leaves as they are. */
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
      // Bun has arrays only for a whole result at once.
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
