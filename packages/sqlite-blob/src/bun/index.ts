/**
 * The adapter for `bun:sqlite`.
 * @module
 */
export { airDatabase, type BunSqliteConnection } from "./adapter.ts";
