/**
 * Opens a file as people really have it: behind HTTP headers, as hex or base64 text, or compressed.
 * @module
 */
export { OpenerError, type OpenerErrorCode } from "./error.ts";
export type { FileFormat } from "./identify.ts";
export { describeWrappers, type Opened, type OpenOptions, open, rewrap } from "./open.ts";
export type { ContentCoding, OpenerWarning, Wrapper } from "./wrapper.ts";
