import { brand } from "@amfkit/bytes/core";

/** What went wrong, in a form that programs can rely on. */
export type DiffusionErrorCode =
  | "CAPACITY_EXCEEDED"
  | "CIPHER_FAILED"
  | "CIPHER_REQUIRED"
  | "CORRUPT_BODY"
  | "DELIMITER_IN_VALUE"
  | "END_OF_MESSAGE"
  | "FRAME_TOO_LARGE"
  | "HEADERS_ALREADY_SET"
  | "INVALID_ARGUMENT"
  | "INVALID_FIELD"
  | "INVALID_HANDSHAKE"
  | "INVALID_HEADERS"
  | "INVALID_LENGTH"
  | "INVALID_METADATA"
  | "INVALID_RECORD"
  | "LIMIT_EXCEEDED"
  | "LOCKED"
  | "NO_BODY"
  | "SERIALIZER_REQUIRED"
  | "TRUNCATED"
  | "UNENCODABLE_TEXT"
  | "UNEXPECTED_HANDSHAKE"
  | "UNKNOWN_CHARSET"
  | "UNKNOWN_ENCODING"
  | "UNKNOWN_FIELD";

const LONGEST_QUOTE = 40;

/** The one error class of this package. `instanceof` also recognises it from other versions and builds. */
export class DiffusionError extends Error {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(DiffusionError, "DiffusionError");

  override readonly name = "DiffusionError";
  /** The kind of fault. */
  readonly code: DiffusionErrorCode;
  /** Where the faulty frame or handshake starts, in bytes from the start of the input or the stream. */
  readonly offset: number | undefined;

  constructor(code: DiffusionErrorCode, message: string, options: { offset?: number; cause?: unknown } = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.offset = options.offset;
  }
}

/** A finding that does not stop decoding. */
export interface DiffusionWarning {
  /** The kind of finding. */
  code: "TRAILING_BYTES" | "UNKNOWN_ALIAS" | "UNKNOWN_TYPE";
  /** What was found, and where. */
  message: string;
}

/** A value as an error message shows it: short, and with no control codes. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  if (typeof value !== "string") return typeof value === "function" ? "a function" : String(value);
  const short = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value;
  return JSON.stringify(short).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** The message of something that was thrown. */
export function reasonOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : quote(thrown);
}
