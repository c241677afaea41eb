/**
 * The primitives beneath the buffer classes. This entry point is meant for the sibling `@amfkit` packages, not for
 * applications: its functions trust their arguments.
 * @module
 */

export { decodeText, encodeText, isKnownCharset } from "../text/charsets.ts";
export {
  type DeflateOptions,
  decodeDeflate,
  decodeZlib,
  encodeDeflate,
  encodeZlib,
  type InflateOptions,
} from "../zlib/zlib.ts";
export { fromBase64, toBase64 } from "./base64.ts";
export { brand } from "./brand.ts";
export { asBytes, type ByteSource, bytesIn, CONTENT, type HasContent, peekBytes, viewOf } from "./byte-source.ts";
export { BytesError } from "./bytes-error.ts";
export { checkLimit, invalidOption, type OptionRefusal } from "./check-limit.ts";
export { concatBytes } from "./concat.ts";
export { type ChunkSink, createDecodingStream } from "./decoding-stream.ts";
export { DEFAULT_MAX_OUTPUT_BYTES, grow } from "./growth.ts";
export { fromHex, toHex } from "./hex.ts";
export { MAX_U29, readU29, u29Size, u29SizeAt, writeU29 } from "./u29.ts";
export { decodeUtf8 } from "./utf8-decode.ts";
export { encodeUtf8, utf8Length, writeUtf8 } from "./utf8-encode.ts";
