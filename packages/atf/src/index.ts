/**
 * Reads and writes Adobe Texture Format, the textures of Stage3D, Starling and Away3D.
 * @module
 */
export { type AtfMatch, findAtf } from "./container/find-atf.ts";
export type { AtfCodec, AtfContext3dFormat, AtfGpuCodec } from "./container/formats.ts";
export { type AtfHeader, isAtf, readAtfHeader } from "./container/header.ts";
export { readAtf } from "./container/read-atf.ts";
export type { AtfSelection } from "./container/select-image.ts";
export type { AtfBlock, AtfGpuImage, AtfImage, AtfTexture } from "./container/texture.ts";
export { type AtfPixels, type DecodeAtfOptions, decodeAtf, decodeAtfBlocks } from "./decode-atf.ts";
export { type AtfPixelsInput, encodeAtf } from "./encode/encode-atf.ts";
export type { EncodeAtfOptions } from "./encode/options.ts";
export type { AtfBlocksInput, AtfImageInput } from "./encode/pack-blocks.ts";
export { AtfError, type AtfErrorCode, type AtfErrorDetails } from "./errors.ts";
export { fromDds } from "./interchange/from-dds.ts";
export { fromKtx } from "./interchange/from-ktx.ts";
export type { ExportAtfOptions } from "./interchange/mip-chain.ts";
export { toDds } from "./interchange/to-dds.ts";
export { toKtx } from "./interchange/to-ktx.ts";
export type { AtfLimits } from "./output-limit.ts";
export type { AtfWarning, AtfWarningOptions } from "./warning.ts";
