import { connect } from "../database/connect.ts";
import { cursorOver, type Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";

/** The methods of a better-sqlite3 statement that the adapter calls. */
export interface BetterSqlite3Statement {
  safeIntegers(enabled: boolean): BetterSqlite3Statement;
  raw(enabled: boolean): BetterSqlite3Statement;
  columns(): { name: string; type: string | null }[];
  iterate(...parameters: unknown[]): Iterator<unknown>;
  run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
}

/** The part of a better-sqlite3 `Database` that the adapter uses. */
export interface BetterSqlite3Connection {
  prepare(sql: string): BetterSqlite3Statement;
}

/**
 * Wraps a better-sqlite3 `Database` so that it reads and writes values as AIR does. The connection's settings are not
 * changed.
 * @example
 * ```ts
 * import { airDatabase } from "@amfkit/sqlite-blob/better-sqlite3";
 * import Database from "better-sqlite3";
 *
 * const air = airDatabase(new Database("album.db"));
 * for (const photo of air.select("photos")) console.log(photo.taken);
 * ```
 */
export function airDatabase(connection: BetterSqlite3Connection, options?: AirOptions): AirDatabase {
  const prepare = (sql: string): BetterSqlite3Statement => connection.prepare(sql).safeIntegers(true);
  const driver: Driver = {
    open: (sql, parameters) => cursorOver(prepare(sql).raw(true).iterate(parameters)),
    describe: (sql) => prepare(sql).columns(),
    run: (sql, parameters) => prepare(sql).run(parameters),
  };
  return connect(driver, options);
}
