import { connect } from "../database/connect.ts";
import { cursorOver, type Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";

/** What the adapter uses of a statement of better-sqlite3. */
export interface BetterSqlite3Statement {
  safeIntegers(enabled: boolean): BetterSqlite3Statement;
  raw(enabled: boolean): BetterSqlite3Statement;
  columns(): { name: string; type: string | null }[];
  iterate(...parameters: unknown[]): Iterator<unknown>;
  run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

/** What the adapter uses of a better-sqlite3 `Database`. */
export interface BetterSqlite3Connection {
  prepare(sql: string): BetterSqlite3Statement;
}

/** Reads and writes AIR's values over your own better-sqlite3 `Database`, whose settings it leaves as they are. */
export function airDatabase(connection: BetterSqlite3Connection, options?: AirOptions): AirDatabase {
  const prepare = (sql: string): BetterSqlite3Statement => connection.prepare(sql).safeIntegers(true);
  const driver: Driver = {
    open: (sql, parameters) => cursorOver(prepare(sql).raw(true).iterate(parameters)),
    describe: (sql) => prepare(sql).columns(),
    run: (sql, parameters) => prepare(sql).run(parameters),
  };
  return connect(driver, options);
}
