import type { Wrapper } from "../core/wrapper.ts";

/** Why a file could not be opened. */
export type OpenerErrorCode = "UNKNOWN_FORMAT" | "AMBIGUOUS_FORMAT" | "DAMAGED_WRAPPER" | "LIMIT_EXCEEDED";

/** The files that the opener can name, and not open. A `capture` is a proxy's or a sniffer's own file. */
export type OtherKind = "sqlite" | "swf" | "flv" | "zip" | "html" | "xml" | "json" | "capture" | "foreign";

/** Any failure to open a file. */
export class OpenerError extends Error {
  override name = "OpenerError";
  /** The reason for the failure. */
  readonly code: OpenerErrorCode;
  /** What the file is instead, if that is known. */
  kind: OtherKind | undefined;
  /** The Content-Encoding that headers claim for `content`, and that was not undone. */
  coding: string | undefined;
  /** The bytes that remained when unwrapping stopped, so that a damaged file can be shown. */
  content: Uint8Array | undefined;
  /** The wrappers that had been removed before the failure, outermost first. */
  wrappers: readonly Wrapper[] = [];

  constructor(code: OpenerErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function damaged(message: string): OpenerError {
  return new OpenerError("DAMAGED_WRAPPER", message);
}

export function tooLarge(what: string, limit: number): OpenerError {
  const advice = "Raise maxOutputBytes if the data is trusted.";
  const error = new OpenerError("LIMIT_EXCEEDED", `The ${what} expands past ${limit} bytes. ${advice}`);
  return Object.assign(error, { option: "maxOutputBytes", advice });
}
