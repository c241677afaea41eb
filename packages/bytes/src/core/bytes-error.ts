import { brand } from "./brand.ts";

/** Why a call failed. The codes are stable. */
export type BytesErrorCode =
  | "END_OF_DATA"
  | "NO_ROOM"
  | "READ_ONLY"
  | "NO_MARK"
  | "INVALID_ARGUMENT"
  | "TRUNCATED"
  | "MALFORMED"
  | "LIMIT_EXCEEDED";

/**
 * Bad data or a refused operation. The errors named after Flash's and Java's all extend this one.
 * `instanceof` also recognises each of them from another copy of this package.
 */
export class BytesError extends Error {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(BytesError, "BytesError");

  override name = "BytesError";
  /** Why the call failed. */
  readonly code: BytesErrorCode;
  /** The position in the buffer or input at which it failed, where there is one. */
  readonly offset: number | undefined;

  constructor(code: BytesErrorCode, message: string, offset?: number) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

/** The message for a read or write that needs more bytes than are left. */
export function shortage(needed: number, offset: number, left: number): string {
  return `Needed ${needed} ${needed === 1 ? "byte" : "bytes"} at position ${offset}, but found ${left}.`;
}
