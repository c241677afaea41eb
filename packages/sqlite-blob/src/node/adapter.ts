import type { StoredValue } from "../cells/options.ts";
import { connect } from "../database/connect.ts";
import { cursorOver, type Driver } from "../database/driver.ts";
import type { AirDatabase, AirOptions } from "../database/types.ts";
import { explainingAirKeys } from "../dialect/int-keys.ts";
import { SqliteBlobError } from "../error.ts";

/** The part of a `DatabaseSync` that the adapter uses. */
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
 * Wraps a `DatabaseSync` so that it reads and writes values as AIR does. The connection's settings are not changed.
 * @throws SqliteBlobError `UNSUPPORTED_DRIVER` before Node 22.16.
 * @example
 * ```ts
 * import { DatabaseSync } from "node:sqlite";
 * import { airDatabase } from "@amfkit/sqlite-blob/node";
 *
 * const connection = new DatabaseSync(":memory:");
 * connection.exec("CREATE TABLE photos (taken Date, tag Object)");
 * const air = airDatabase(connection);
 * air.insert("photos", { taken: new Date("2011-10-19"), tag: { name: "sea" } });
 * const [photo] = air.select<{ taken: Date; tag: { name: string } }>("photos");
 * console.log(photo.taken.getUTCFullYear(), photo.tag.name); // => 2011 sea
 * ```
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
      // In some versions the iterator does not reference its statement, and the query ends if that is
      // garbage-collected.
      return Object.assign(cursorOver(statement.iterate(...parameters)), { statement });
    },
    // Deno's iterator swallows SQLite's errors, so a failed write would look like a write that returns no rows.
    all: (sql, parameters) => prepare(sql).all(...parameters) as StoredValue[][],
    describe: (sql) => prepare(sql).columns(),
    run: (sql, parameters) => prepare(sql).run(...parameters),
  };
  return connect(driver, options);
}
