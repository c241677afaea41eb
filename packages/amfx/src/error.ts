import { AmfError, type AmfErrorCode } from "@amfkit/amf";
import { atEdge } from "@amfkit/amf/codec";
import { describePosition, type Position } from "./xml/position.ts";

const BRAND = /* @__PURE__ */ Symbol.for("amfkit.AmfxError");

/** Any failure to read or write AMFX. `instanceof` also recognises one from another copy of this package. */
export class AmfxError extends AmfError {
  override name = "AmfxError";
  /** When decoding: the line of the problem, counting from 1. */
  readonly line: number | undefined;
  /** When decoding: the column of the problem in UTF-16 units, counting from 1. */
  readonly column: number | undefined;

  constructor(code: AmfErrorCode, problem: string, details: { line?: number; column?: number; cause?: unknown } = {}) {
    super(code, problem, details);
    Object.defineProperty(this, BRAND, { value: true });
    this.line = details.line;
    this.column = details.column;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/**
 * Converts an AmfError to an AmfxError, with the position if there is one. Public functions call this on what they
 * catch.
 */
export function asAmfxError(thrown: unknown, position?: Position): unknown {
  const error = atEdge(thrown);
  if (!(error instanceof AmfError)) return error;
  // Remove the byte offset. It counts from the start of an externalizable's body, not of the document.
  error.locate(undefined, error.path);
  const result = new AmfxError(error.code, "", "cause" in error ? { ...position, cause: error.cause } : position);
  const { path, advice, option, className } = error;
  Object.assign(result, { path, advice, option, className });
  result.message = position ? `AMFX ${describePosition(position)}: ${error.message}` : error.message;
  return result;
}
