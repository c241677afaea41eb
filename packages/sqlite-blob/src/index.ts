/**
 * AIR's conventions for SQLite cells: the blob prefix, the ten affinities, and the interface of the adapters.
 * @module
 */
export { type Affinity, affinityOf } from "./affinity.ts";
export { isWrappedBlob, type UnwrapOptions, unwrapBlob, wrapBlob } from "./blob.ts";
export { decodeCell } from "./cells/decode.ts";
export { encodeCell } from "./cells/encode.ts";
export type { CellOptions, StoredValue } from "./cells/options.ts";
export type { AirDatabase, AirOptions, Column, Row, SelectOptions } from "./database/types.ts";
export { type CellLocation, SqliteBlobError, type SqliteBlobErrorCode, type SqliteBlobWarning } from "./error.ts";
export { withColumnTypes } from "./sql/create-table.ts";
