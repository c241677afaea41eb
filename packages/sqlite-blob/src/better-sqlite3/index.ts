/**
 * The adapter for `better-sqlite3`.
 * @module
 */
export { airDatabase, type BetterSqlite3Connection } from "./adapter.ts";
