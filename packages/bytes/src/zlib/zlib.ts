import loadPako from "#pako";
import { checkRange } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { limitOf, type OutputLimit } from "../core/output-limit.ts";
import { truncated } from "./errors.ts";
import { inflateNatively } from "./inflate-native.ts";
import { type Framing, inflatePortably } from "./inflate-portable.ts";

/** Options of {@link encodeZlib} and {@link encodeDeflate}. */
export interface DeflateOptions {
  /** From 0 (stored) to 9 (smallest). Default 9, as in Flash. */
  level?: number;
}

/** Options of {@link decodeZlib} and {@link decodeDeflate}. */
export interface InflateOptions extends OutputLimit {
  /** Called with the number of input bytes that the stream used, for formats in which more data follows it. */
  onEnd?: (length: number) => void;
}

function deflate(bytes: ByteSource, framing: Framing, { level = 9 }: DeflateOptions): Uint8Array<ArrayBuffer> {
  // Runtimes ship forks of zlib that choose other matches. pako with the original hash writes the same everywhere.
  const options = { level: checkRange("level", level, 9), raw: framing === "deflate", legacyHash: true };
  return loadPako().deflate(asBytes(bytes), options);
}

function inflate(bytes: ByteSource, framing: Framing, options: InflateOptions): Uint8Array<ArrayBuffer> {
  const input = asBytes(bytes);
  const limit = limitOf(options);
  if (input.length === 0) throw truncated(input);
  return inflateNatively(input, framing, limit, options.onEnd) ?? inflatePortably(input, framing, limit, options.onEnd);
}

/** Compresses to the zlib format of RFC 1950, with the same bytes on every runtime. */
export function encodeZlib(bytes: ByteSource, options: DeflateOptions = {}): Uint8Array<ArrayBuffer> {
  return deflate(bytes, "zlib", options);
}

/** Compresses to the bare deflate format of RFC 1951, with the same bytes on every runtime. */
export function encodeDeflate(bytes: ByteSource, options: DeflateOptions = {}): Uint8Array<ArrayBuffer> {
  return deflate(bytes, "deflate", options);
}

/**
 * Decompresses a zlib stream and verifies its checksum. Bytes after its end are ignored.
 * @throws BytesError with the code `TRUNCATED`, `MALFORMED` or `LIMIT_EXCEEDED`.
 */
export function decodeZlib(bytes: ByteSource, options: InflateOptions = {}): Uint8Array<ArrayBuffer> {
  return inflate(bytes, "zlib", options);
}

/**
 * Decompresses a bare deflate stream. Bytes after its end are ignored.
 * @throws BytesError with the code `TRUNCATED`, `MALFORMED` or `LIMIT_EXCEEDED`.
 */
export function decodeDeflate(bytes: ByteSource, options: InflateOptions = {}): Uint8Array<ArrayBuffer> {
  return inflate(bytes, "deflate", options);
}
