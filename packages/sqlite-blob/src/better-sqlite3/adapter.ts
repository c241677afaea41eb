import { connect } from "../database/connect.ts";
import { cursorOver, type Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";

interface Statement {
  safeIntegers(enabled: boolean): Statement;
  raw(enabled: boolean): Statement;
  columns(): { name: string; type: string | null }[];
  iterate(...parameters: unknown[]): Iterator<unknown>;
  run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

/** What the adapter uses of a better-sqlite3 `Database`. */
export interface BetterSqlite3Connection {
  prepare(sql: string): Statement;
}

/** Reads and writes AIR's values over your own better-sqlite3 `Database`, whose settings it leaves as they are. */
export function airDatabase(connection: BetterSqlite3Connection, options?: AirOptions): AirDatabase {
  const prepare = (sql: string): Statement => connection.prepare(sql).safeIntegers(true);
  const driver: Driver = {
    open: (sql, parameters) => cursorOver(prepare(sql).raw(true).iterate(parameters)),
    describe: (sql) => prepare(sql).columns(),
    run: (sql, parameters) => prepare(sql).run(parameters),
  };
  return connect(driver, options);
}
