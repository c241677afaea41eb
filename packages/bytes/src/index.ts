export type { ByteSource } from "./core/byte-source.ts";
export type { ByteOrder } from "./core/byte-store.ts";
export { BytesError, type BytesErrorCode } from "./core/bytes-error.ts";
export { ByteArray, type ByteArrayOptions } from "./flash/byte-array.ts";
export { CompressionAlgorithm, Endian } from "./flash/constants.ts";
export type { IDataInput, IDataOutput } from "./flash/data-io.ts";
export { ArgumentError, EOFError, IOError, MemoryError } from "./flash/errors.ts";
