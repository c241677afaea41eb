import { BytesError } from "../core/bytes-error.ts";
import type { OutputLimit } from "../core/output-limit.ts";
import { decodeLzma } from "../lzma/decode.ts";
import { encodeLzma } from "../lzma/encode.ts";
import { decodeDeflate, decodeZlib, encodeDeflate, encodeZlib } from "../zlib/zlib.ts";
import type { CompressionAlgorithm } from "./constants.ts";
import { IOError, MemoryError, nonNull } from "./errors.ts";

interface Compressor {
  encode(bytes: Uint8Array): Uint8Array;
  decode(bytes: Uint8Array, options: OutputLimit): Uint8Array;
}

function compressorFor(algorithm: CompressionAlgorithm): Compressor {
  if (nonNull("algorithm", algorithm) === "zlib") return { encode: encodeZlib, decode: decodeZlib };
  if (algorithm === "deflate") return { encode: encodeDeflate, decode: decodeDeflate };
  if (algorithm === "lzma") return { encode: encodeLzma, decode: decodeLzma };
  const detail = `Unknown algorithm "${String(algorithm)}". Use "zlib", "deflate" or "lzma".`;
  throw new IOError(detail, 2058, "INVALID_ARGUMENT");
}

/** Compresses. As in Flash, empty input gives empty output. */
export function compressed(bytes: Uint8Array, algorithm: CompressionAlgorithm): Uint8Array {
  const { encode } = compressorFor(algorithm);
  return bytes.length === 0 ? bytes : encode(bytes);
}

/** Decompresses, and gives failures Flash's classes and numbers. */
export function uncompressed(bytes: Uint8Array, algorithm: CompressionAlgorithm, limit: OutputLimit): Uint8Array {
  const { decode } = compressorFor(algorithm);
  try {
    return bytes.length === 0 ? bytes : decode(bytes, { maxOutputBytes: limit.maxOutputBytes });
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    if (error.code === "LIMIT_EXCEEDED") throw new MemoryError(error.message);
    throw new IOError(error.message, 2058, error.code, error.offset);
  }
}
