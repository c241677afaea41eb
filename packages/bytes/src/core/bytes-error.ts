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

const BRAND = /* @__PURE__ */ Symbol.for("amfkit.BytesError");

/**
 * Bad data or a refused operation. The errors named after Flash's and Java's all extend this one.
 * `instanceof BytesError` also recognises one from another copy of this package.
 */
export class BytesError extends Error {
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

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary test
    if (this !== BytesError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The one wording of a read or write that does not fit. */
export function shortage(needed: number, offset: number, left: number): string {
  return `Needed ${needed} ${needed === 1 ? "byte" : "bytes"} at position ${offset}, but found ${left}.`;
}
