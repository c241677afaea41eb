/**
 * The adapter for `sql.js`, SQLite as WebAssembly, for Node 20 and browsers. Unlike the other WebAssembly builds, it
 * opens the UTF-16 databases that AIR creates.
 * @module
 */
export type { AdaptOptions, SchemaChange } from "../dialect/adapt-schema.ts";
export { adaptSchema, airDatabase, type SqlJsConnection } from "./adapter.ts";
