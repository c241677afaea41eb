/**
 * Takes off what files come in, such as HTTP headers, a curl command, text and compression, and names the format inside.
 * @module
 */

export type { ContentCoding, Wrapper } from "./core/wrapper.ts";
export { DETECTORS, open } from "./formats/detect.ts";
export type { OtherKind } from "./opener/error.ts";
export { OpenerError } from "./opener/error.ts";
export { describeWrappers, rewrap } from "./opener/open.ts";
