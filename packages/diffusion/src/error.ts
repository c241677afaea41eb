import { brand } from "@amfkit/bytes/core";

/**
 * The stable code of a {@link DiffusionError}.
 *
 * Framing:
 * - `INVALID_LENGTH`: a frame declares a length that is negative or too short.
 * - `FRAME_TOO_LARGE`: a frame or handshake exceeds `maxFrameBytes`.
 * - `TRUNCATED`: the input ends inside a frame or handshake.
 * - `INVALID_HEADERS`: the headers do not fit the message's type.
 * - `INVALID_HANDSHAKE`, `UNEXPECTED_HANDSHAKE`: a handshake is malformed, or there is no `onHandshake` for it.
 *
 * Reading a body:
 * - `CORRUPT_BODY`, `UNKNOWN_ENCODING`: the body does not match its encoding, or the encoding byte is unknown.
 * - `CIPHER_REQUIRED`, `CIPHER_FAILED`: there is no `cipher`, or the cipher threw.
 * - `LIMIT_EXCEEDED`: the result would exceed `maxOutputBytes`.
 * - `END_OF_MESSAGE`: a read goes past the end of the body.
 *
 * Building:
 * - `DELIMITER_IN_VALUE`, `UNENCODABLE_TEXT`: a value has a delimiter, or text that cannot be represented.
 * - `CAPACITY_EXCEEDED`, `LOCKED`, `NO_BODY`: the message is full, is locked, or is a control message.
 * - `HEADERS_ALREADY_SET`: user headers were set twice, or after data.
 *
 * Metadata:
 * - `INVALID_METADATA`: the definition itself is wrong.
 * - `INVALID_RECORD`, `INVALID_FIELD`: the number of records or fields, or a field's value, does not fit.
 * - `UNKNOWN_FIELD`: there is no field with that name or index.
 *
 * Options:
 * - `INVALID_ARGUMENT`, `UNKNOWN_CHARSET`, `SERIALIZER_REQUIRED`: an argument or option is wrong or missing.
 */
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

/**
 * The only error class of this package. As with every class here, `instanceof` also recognises instances from other
 * versions and builds, such as ESM beside CommonJS.
 */
export class DiffusionError extends Error {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(DiffusionError, "DiffusionError");

  override readonly name = "DiffusionError";
  /** The kind of error. */
  readonly code: DiffusionErrorCode;
  /** Where the faulty frame or handshake starts, in bytes from the start of the input or the stream. */
  readonly offset: number | undefined;

  constructor(code: DiffusionErrorCode, message: string, options: { offset?: number; cause?: unknown } = {}) {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.offset = options.offset;
  }
}

/** A problem that does not stop decoding. */
export interface DiffusionWarning {
  /** The kind of warning. */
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
