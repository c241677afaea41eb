// Flash's error classes and numbers, from Adobe's "Run-time errors" appendix.
import { brand } from "../core/brand.ts";
import { BytesError, type BytesErrorCode } from "../core/bytes-error.ts";

/** Compressed data that cannot be read, or an unknown algorithm. As in Flash, {@link EOFError} extends it. */
export class IOError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(IOError, "IOError");

  override name = "IOError";
  /** Flash's number for this error: 2058 unless another was given. */
  readonly errorID: number;

  constructor(detail = "", errorID = 2058, code: BytesErrorCode = "MALFORMED", offset?: number) {
    super(code, `Error #${errorID}: ${detail}`, offset);
    this.errorID = errorID;
  }
}

/** A read past the end of the data. Its `errorID` is 2030. */
export class EOFError extends IOError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(EOFError, "EOFError");

  override name = "EOFError";

  constructor(detail = "", offset?: number) {
    super(`End of file was encountered. ${detail}`.trimEnd(), 2030, "END_OF_DATA", offset);
  }
}

/** An argument that is not one of the accepted values. */
export class ArgumentError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ArgumentError, "ArgumentError");

  override name = "ArgumentError";
  /** Flash's number for this error: 2008 unless another was given. */
  readonly errorID: number;

  constructor(detail = "", errorID = 2008) {
    super("INVALID_ARGUMENT", `Error #${errorID}: ${detail}`);
    this.errorID = errorID;
  }
}

/** More bytes than an array can hold, or than `maxOutputBytes` allows. */
export class MemoryError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(MemoryError, "MemoryError");

  override name = "MemoryError";
  /** Flash's number for this error. */
  readonly errorID = 1000;

  constructor(detail = "") {
    super("LIMIT_EXCEEDED", `Error #1000: ${detail}`);
  }
}

/** Creates one of JavaScript's own errors, such as a `RangeError`, with Flash's `errorID` added. */
export function numbered(Class: new (message: string) => Error, errorID: number, detail: string): Error {
  return Object.assign(new Class(`Error #${errorID}: ${detail}`), { errorID, code: "INVALID_ARGUMENT" });
}

export function nonNull<T>(name: string, value: T): T {
  if (value === null || value === undefined) throw numbered(TypeError, 2007, `Parameter ${name} must be non-null.`);
  return value;
}
