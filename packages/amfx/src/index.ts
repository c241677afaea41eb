/**
 * Decodes and encodes AMFX, the XML form of AMF, with the same values and packets as `@amfkit/amf`.
 * @module
 */
export { decodeAmfx } from "./decode.ts";
export { encodeAmfx, encodeAmfxBytes } from "./encode.ts";
export { AmfxError } from "./error.ts";
export { XmlEncoder, type XmlEncoderConfig } from "./ext/xml-encoder.ts";
export type { AmfxDecodeOptions, AmfxEncodeOptions, AmfxOptions, AmfxSpan } from "./options.ts";
export type { AmfxWarning } from "./warnings.ts";
