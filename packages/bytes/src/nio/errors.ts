import { brand } from "../core/brand.ts";
import { BytesError } from "../core/bytes-error.ts";

/** A relative read that needs more than remains before the limit. */
export class BufferUnderflowError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(BufferUnderflowError, "BufferUnderflowError");

  override name = "BufferUnderflowError";

  constructor(message = "Too few bytes remain.", offset?: number) {
    super("END_OF_DATA", message, offset);
  }
}

/** A relative write that needs more than remains before the limit. */
export class BufferOverflowError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(BufferOverflowError, "BufferOverflowError");

  override name = "BufferOverflowError";

  constructor(message = "Too few bytes remain.", offset?: number) {
    super("NO_ROOM", message, offset);
  }
}

/** A change to a read-only buffer, or a request for its array. */
export class ReadOnlyBufferError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ReadOnlyBufferError, "ReadOnlyBufferError");

  override name = "ReadOnlyBufferError";

  constructor() {
    super("READ_ONLY", "The buffer is read-only.");
  }
}

/** `reset()` on a buffer that has no mark. */
export class InvalidMarkError extends BytesError {
  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(InvalidMarkError, "InvalidMarkError");

  override name = "InvalidMarkError";

  constructor() {
    super("NO_MARK", "The buffer has no mark. Call mark() first.");
  }
}
