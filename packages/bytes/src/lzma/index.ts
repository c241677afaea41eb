/**
 * LZMA as Flash, ATF textures and `xz --format=lzma` write it.
 * @module
 */
export { BytesError } from "../core/bytes-error.ts";
export { type DecodeLzmaOptions, decodeLzma } from "./decode.ts";
export { type EncodeLzmaOptions, encodeLzma } from "./encode.ts";
