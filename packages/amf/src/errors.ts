import { type PathStep, prependStep } from "./path.ts";
import { isInstance, KIND } from "./values/brands.ts";

/** Why reading or writing failed. The codes are stable; the wording of messages is not. */
export type AmfErrorCode =
  | "TRUNCATED"
  | "MALFORMED"
  | "UNKNOWN_MARKER"
  | "BAD_REFERENCE"
  | "AMBIGUOUS_REFERENCES"
  | "TRAILING_BYTES"
  | "UNKNOWN_EXTERNALIZABLE"
  | "CLASS_FAILED"
  | "UNSUPPORTED_VALUE"
  | "UNSUPPORTED_VERSION"
  | "DEPTH_EXCEEDED"
  | "LIMIT_EXCEEDED"
  | "UNKNOWN_FORMAT"
  | "AMBIGUOUS_FORMAT"
  | "INVALID_DOCUMENT"
  | "INVALID_PATH";

/** The optional fields of an {@link AmfError}. */
export interface AmfErrorDetails {
  offset?: number;
  path?: string;
  /** A sentence that tells the user how to fix the problem. */
  advice?: string;
  /** The option that the advice is about. */
  option?: string;
  /** The class that the error is about. */
  className?: string;
  cause?: unknown;
}

const LONGEST_SHOWN = 120;
/** Users copy paths into commands, so this limit is longer than any path in a real file. */
const LONGEST_PATH_SHOWN = 600;

/** Any failure to read or write AMF. `instanceof` also recognises one from another copy of this package. */
export class AmfError extends Error {
  override name = "AmfError";
  readonly code: AmfErrorCode;
  /** The byte offset of the problem in the input, when decoding. */
  offset: number | undefined;
  /** The path of the offending value, such as `data.cart.items[2]`. Undefined for the outermost value. */
  path: string | undefined;
  /** How to fix the problem. The message ends with this text. */
  readonly advice?: string;
  /** The option that can resolve the error, such as `maxDepth` or `amf0References`. */
  readonly option?: string;
  /** For `UNKNOWN_EXTERNALIZABLE`: the alias of the class, as the input spells it. */
  readonly className?: string;
  readonly #problem: string;

  constructor(code: AmfErrorCode, problem: string, details: AmfErrorDetails = {}) {
    // Error takes only `cause` from the details.
    super("", details);
    this.code = code;
    this.#problem = problem;
    this.advice = details.advice;
    this.option = details.option;
    this.className = details.className;
    this.locate(details.offset, details.path || undefined);
  }

  /** Sets `offset` and `path`, and updates the message to match. Meant for codecs that embed AMF. */
  locate(offset: number | undefined, path: string | undefined): void {
    this.offset = offset;
    this.path = path;
    const shown = path && abridge(path, LONGEST_PATH_SHOWN);
    const where = offset === undefined ? shown && ` at ${shown}` : ` at byte ${offset}${shown ? ` (${shown})` : ""}`;
    this.message = `${this.#problem}${where ?? ""}.${this.advice ? ` ${this.advice}` : ""}`;
  }

  /** @internal */
  get [KIND](): string {
    return "error";
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a subclass
    return isInstance(value, this);
  }
}

/** Something that did not stop the work, but that the caller may want to know. */
export interface AmfWarning {
  code:
    | "TRAILING_BYTES"
    | "REFERENCE_NUMBERING"
    | "DROPPED_PROPERTY"
    | "CYCLE_KEPT"
    | "IGNORED_OPTION"
    | "REPLACED"
    | "CLASS_DROPPED"
    | "LONG_FORM"
    | "STILL_SHARED";
  message: string;
  /** For `REFERENCE_NUMBERING`: the path of the first ambiguous reference, in the form that `getAt` accepts. */
  path?: string;
  /** The option that can resolve the warning. */
  option?: string;
}

function abridge(text: string, longest = LONGEST_SHOWN): string {
  return text.length > longest ? `${text.slice(0, longest / 2)}…${text.slice(-longest / 2)}` : text;
}

/** Shortens and quotes text from the input, for use in a message. */
export function quote(text: string): string {
  return JSON.stringify(abridge(text));
}

/**
 * Each error's full path and a shortened copy. Formatting the full path at every level of unwinding would take
 * quadratic time.
 */
const unwound = /* @__PURE__ */ new WeakMap<AmfError, [path: string, shown: string]>();

/**
 * Prepends `steps` to the path of an error that is propagating out of a container, and returns the error. Paths are
 * built during unwinding, so they cost nothing until something fails.
 */
export function within(error: unknown, ...steps: (PathStep | undefined)[]): unknown {
  if (!(error instanceof AmfError)) return error;
  let path = error.path ?? "";
  const known = unwound.get(error);
  let shown = known?.[0] === path ? known[1] : path;
  for (const step of steps.reverse()) {
    if (step === undefined) continue;
    const longer = prependStep(step, shown);
    path = longer.slice(0, longer.length - shown.length) + path;
    shown = abridge(longer);
  }
  unwound.set(error, [path, shown]);
  error.locate(error.offset, shown);
  error.path = path || undefined;
  return error;
}

function pastLimit(code: AmfErrorCode, problem: string, option: string, offset?: number): AmfError {
  return new AmfError(code, problem, { offset, option, advice: `Raise ${option} if the data is trusted.` });
}

/** The error for passing `maxDepth`. */
export function tooDeep(maxDepth: number, offset?: number): AmfError {
  return pastLimit("DEPTH_EXCEEDED", `Values nest more than ${maxDepth} levels deep`, "maxDepth", offset);
}

/** The error for passing `maxOutputBytes`. */
export function tooLarge(maxOutputBytes: number, offset?: number): AmfError {
  return pastLimit("LIMIT_EXCEEDED", `The output would pass ${maxOutputBytes} bytes`, "maxOutputBytes", offset);
}

export function tooMany(maxObjects: number, offset?: number): AmfError {
  return pastLimit("LIMIT_EXCEEDED", `The input has more than ${maxObjects} objects`, "maxObjects", offset);
}

export function tooMuchMemory(maxMemoryBytes: number, offset?: number): AmfError {
  const problem = `Decoding would take more than ${maxMemoryBytes} bytes of memory`;
  return pastLimit("LIMIT_EXCEEDED", problem, "maxMemoryBytes", offset);
}

// The exact messages of V8, JavaScriptCore and SpiderMonkey. These errors can be recognised only by their messages.
const END_OF_STACK = /^(Maximum call stack size exceeded\.?|too much recursion)$/;
const END_OF_ROOM =
  /^(\w+ maximum size exceeded|Invalid [a-z ]+ length(: \d+)?|Array buffer allocation failed|Out of memory|allocation size overflow)$/;

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && END_OF_STACK.test(error.message);
}

/**
 * Converts the engine's own limits, such as a stack overflow, to an AmfError. Public functions call this on what they
 * catch, because raised limits can exceed the engine's.
 */
export function atEdge(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof AmfError) return error;
  if (isStackOverflow(error)) return new AmfError("DEPTH_EXCEEDED", error.message, { cause: error });
  return END_OF_ROOM.test(error.message) ? new AmfError("LIMIT_EXCEEDED", error.message, { cause: error }) : error;
}
