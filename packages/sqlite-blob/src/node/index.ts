/**
 * The adapter for `node:sqlite`, in Node 22.16 or later and in Deno.
 * @module
 */
export { airDatabase, type NodeSqliteConnection } from "./adapter.ts";
