/**
 * The adapter for `better-sqlite3`.
 * @module
 */
export { airDatabase, type BetterSqlite3Connection, type BetterSqlite3Statement } from "./adapter.ts";
