/**
 * Takes off what files come in, HTTP headers, hex or base64 text and compression, and names the format inside.
 * @module
 */
export { OpenerError } from "./error.ts";
export { describeWrappers, open, rewrap } from "./open.ts";
export type { ContentCoding, Wrapper } from "./wrapper.ts";
