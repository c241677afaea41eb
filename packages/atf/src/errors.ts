/** Why an {@link AtfError} was thrown. */
export type AtfErrorCode =
  /** The bytes are not of the expected file type. */
  | "BAD_SIGNATURE"
  /** The data ends early. */
  | "TRUNCATED"
  /** The data contradicts the format or itself. */
  | "MALFORMED"
  /** The data may be valid, but uses a feature that this package does not handle. */
  | "UNSUPPORTED"
  /** The result would be larger than `maxOutputBytes`. */
  | "LIMIT_EXCEEDED"
  /** The texture does not hold the face, level or codec that was asked for. */
  | "NOT_PRESENT"
  /** An option, or a picture to encode, cannot be used. */
  | "INVALID_ARGUMENT";

/** Where an {@link AtfError} happened. */
export interface AtfErrorDetails {
  /** The position in the input, in bytes. */
  offset?: number;
  /** The face, in the order that the file stores them. */
  face?: number;
  /** The mip level; 0 is the largest. */
  level?: number;
  /** The name of the block within the level, such as `"dxt"` or `"etc1.plane"`. */
  block?: string;
  /** What to do about it. The message ends with this text. */
  advice?: string;
  /** For a picture that the `pad` option would make usable: the size that it needs. */
  paddedSize?: { width: number; height: number };
  /** The error that led to this one. */
  cause?: unknown;
}

const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("amfkit.AtfError");

/**
 * The error for every failure to read or write a texture. `instanceof` also recognises the errors of other versions and
 * builds of this package.
 */
export class AtfError extends Error {
  override readonly name = "AtfError";
  /** The kind of failure. Codes are stable, but messages may change. */
  readonly code: AtfErrorCode;
  /** The position in the input, in bytes, where one applies. */
  readonly offset: number | undefined;
  /** The face, where one applies. */
  readonly face: number | undefined;
  /** The mip level, where one applies. */
  readonly level: number | undefined;
  /** The name of the block within the level, where one applies. */
  readonly block: string | undefined;
  /** What to do about it, where that is known. The message ends with this text. */
  readonly advice?: string;
  /** For a picture that the `pad` option would make usable: the size that it needs. */
  readonly paddedSize?: { width: number; height: number };

  constructor(code: AtfErrorCode, message: string, details: AtfErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.offset = details.offset;
    this.face = details.face;
    this.level = details.level;
    this.block = details.block;
    this.advice = details.advice;
    this.paddedSize = details.paddedSize;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}
