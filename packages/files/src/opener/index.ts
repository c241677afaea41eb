/**
 * Takes off what files come in, such as HTTP headers, a curl command, text and compression, and names the format inside.
 * @module
 */
export { OpenerError } from "./error.ts";
export { describeWrappers, open, rewrap } from "./open.ts";
export type { ContentCoding, Wrapper } from "./wrapper.ts";
