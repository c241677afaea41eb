/**
 * Five styles of byte buffer on one core.
 * @module
 */
export type { ByteSource, HasContent } from "./core/byte-source.ts";
export { BytesError, type BytesErrorCode } from "./core/bytes-error.ts";
export type { ByteOrder } from "./core/cursor.ts";
export type { OutputLimit } from "./core/output-limit.ts";
export { BinaryBuffer } from "./dotnet/binary-buffer.ts";
export { ByteStream } from "./ejscript/byte-stream.ts";
export { ByteArray, type ByteArrayOptions, type IDataInput, type IDataOutput } from "./flash/byte-array.ts";
export { CompressionAlgorithm, Endian } from "./flash/constants.ts";
export { ArgumentError, EOFError, IOError, MemoryError } from "./flash/errors.ts";
export { Byte } from "./laya/byte.ts";
export { ByteBuffer, type SeekOrigin } from "./nio/byte-buffer.ts";
export { BufferOverflowError, BufferUnderflowError, InvalidMarkError, ReadOnlyBufferError } from "./nio/errors.ts";
export type {
  CharBuffer,
  Float32Buffer,
  Float64Buffer,
  Int16Buffer,
  Int32Buffer,
  Int64Buffer,
  TypedBuffer,
} from "./nio/typed-buffer.ts";
