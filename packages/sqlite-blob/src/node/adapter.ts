import type { StoredValue } from "../cells/options.ts";
import { connect } from "../database/connect.ts";
import { cursorOver, type Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";
import { explainingAirKeys } from "../dialect/int-keys.ts";
import { SqliteBlobError } from "../error.ts";

/** What the adapter uses of a `DatabaseSync`. */
export interface NodeSqliteConnection {
  prepare(sql: string): {
    setReadBigInts(enabled: boolean): void;
    setReturnArrays(enabled: boolean): void;
    columns(): { name: string; type: string | null }[];
    all(...parameters: StoredValue[]): unknown[];
    iterate(...parameters: StoredValue[]): Iterator<unknown>;
    run(...parameters: StoredValue[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  };
}

/**
 * Reads and writes AIR's values over your own `DatabaseSync`, whose settings it leaves as they are.
 * @throws SqliteBlobError `UNSUPPORTED_DRIVER` before Node 22.16.
 */
export function airDatabase(connection: NodeSqliteConnection, options?: AirOptions): AirDatabase {
  if (typeof explainingAirKeys(() => connection.prepare("SELECT 1")).setReturnArrays !== "function") {
    const advice = "It needs a DatabaseSync of Node 22.16 or later; other drivers have subpaths of their own.";
    throw new SqliteBlobError("UNSUPPORTED_DRIVER", `This adapter cannot use the connection. ${advice}`);
  }
  const prepare = (sql: string): ReturnType<NodeSqliteConnection["prepare"]> => {
    const statement = connection.prepare(sql);
    statement.setReadBigInts(true);
    statement.setReturnArrays(true);
    return statement;
  };
  const driver: Driver = {
    open(sql, parameters) {
      const statement = prepare(sql);
      // The iterator does not keep its statement alive in every version, and collecting that would end the query.
      return Object.assign(cursorOver(statement.iterate(...parameters)), { statement });
    },
    // Deno's iterator drops SQLite's errors, so a failed write would pass for one that returns no rows.
    all: (sql, parameters) => prepare(sql).all(...parameters) as StoredValue[][],
    describe: (sql) => prepare(sql).columns(),
    run: (sql, parameters) => prepare(sql).run(...parameters),
  };
  return connect(driver, options);
}
