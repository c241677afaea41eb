// The original classes choose among overloads by the type and number of arguments. JavaScript would convert
// `put(bytes)` to `put(0)` and drop the 7 of `put(2, 7)`, so such calls are refused.
//
// A method that reads or writes one value checks for the usual arguments inline, and calls this module only if that
// fails. It receives surplus arguments in extra parameters, which an overload signature hides from TypeScript. Using
// `arguments` instead makes such calls seven times slower on Bun.
import { hasBrand } from "./brand.ts";
import { holdsBytes, peekBytes } from "./byte-source.ts";
import { decodeUtf8 } from "./utf8-decode.ts";

/** What one argument may be. */
export interface Parameter {
  expected: string;
  accepts(value: unknown): boolean;
}

/** The hints that one class adds to its errors, to point to the right method. */
export interface Advice {
  /** The hint for a write that was given the wrong type, keyed by `"bytes"` or by the result of `typeof`. */
  write: Partial<Record<string, string>>;
  /** The hint for a single-value read that was given an array to fill. */
  fill: string;
  /** The hint for a method that was given an index but takes none. */
  index(method: string): string;
}

function isBulk(value: unknown): boolean {
  return Array.isArray(value) || holdsBytes(value);
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

/** Whether `convert` keeps the meaning of `value`, as it does for `true`, `"12"` or a `Date`. */
function converts(value: unknown, convert: (value: never) => unknown): boolean {
  if (typeof value === "number") return true;
  // An empty or one-element array would convert too, by way of its string form.
  if (isAbsent(value) || isBlank(value) || isBulk(value)) return false;
  try {
    return !Number.isNaN(convert(value as never));
  } catch {
    return false;
  }
}

/** Whether the string form of `value` says what it holds, unlike `"[object Object]"` or a typed array's `"1,2"`. */
function hasText(value: unknown): boolean {
  if (typeof value === "function" || typeof value === "symbol") return false;
  if (typeof value !== "object" || value === null || hasBrand(value, "ByteArray")) return true;
  if (holdsBytes(value)) return String(value) === decodeUtf8(peekBytes(value));
  return "toString" in value && String(value) !== Object.prototype.toString.call(value);
}

export const ANY: Parameter = { expected: "a value", accepts: () => true };
export const BYTES: Parameter = { expected: "bytes", accepts: holdsBytes };
export const STRING: Parameter = { expected: "a string", accepts: (value) => typeof value === "string" };
export const INDEX: Parameter = { expected: "a number", accepts: (value) => typeof value === "number" };
export const OPTIONAL_INDEX: Parameter = {
  expected: "a number",
  accepts: (value) => typeof value === "number" || isAbsent(value),
};
export const NUMBER: Parameter = { expected: "a number", accepts: (value) => converts(value, (given) => +given) };
export const INT64: Parameter = { expected: "a bigint or a number", accepts: (value) => converts(value, BigInt) };
/** ActionScript also converts `null`, `undefined` and `""`, and ported code writes unset fields that way. */
export const SCRIPT_NUMBER: Parameter = {
  expected: "a number",
  accepts: (value) => NUMBER.accepts(value) || isAbsent(value) || isBlank(value),
};
export const SCRIPT_TEXT: Parameter = { expected: "a string", accepts: hasText };

/** Whether there are more than `count` arguments, other than what an iteration passes to every callback. */
function hasSurplus(args: IArguments | unknown[], count: number): boolean {
  if (args[count] === undefined) return false;
  // Calls from forEach or map are allowed. A read recognises them by (element, index). For a write, those two could be
  // (index, value), so it also requires the collection as the third argument.
  if (count === 0) return typeof args[1] !== "number" || isBulk(args[0]);
  return count > 1 || typeof args[2]?.forEach !== "function";
}

function describe(value: unknown): string {
  if (isAbsent(value)) return String(value);
  if (isBulk(value)) return Array.isArray(value) ? "an array" : "bytes";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

function refusal(method: string, expected: string, value: unknown, advice = ""): TypeError {
  return new TypeError(`${method}() takes ${expected}, but got ${describe(value)}. ${advice}`.trimEnd());
}

/**
 * The argument checks of one buffer class. Each throws a `TypeError` that names `method`, or returns for a valid call.
 */
export class CallChecks {
  private readonly advice: Advice;
  private readonly numbers: Parameter;

  /** `numbers` defines which values the class accepts as a number. */
  constructor(numbers: Parameter, advice: Advice) {
    this.numbers = numbers;
    this.advice = advice;
  }

  call(method: string, args: IArguments | unknown[], ...parameters: Parameter[]): void {
    const { advice } = this;
    const count = parameters.length;
    // Bytes with a range, given to a method for one value, are better reported as the wrong type.
    if (hasSurplus(args, count) && (count === 0 || !isBulk(args[0]) || parameters[0].accepts(args[0]))) {
      const hint = count === 0 && isBulk(args[0]) ? advice.fill : advice.index(method);
      throw refusal(method, `no argument ${count + 1}`, args[count], hint);
    }
    for (let at = 0; at < count; at++) {
      const value: unknown = args[at];
      if (parameters[at].accepts(value)) continue;
      const isWritten = /^(put|write)/.test(method) && at === (method.endsWith("At") ? 1 : 0);
      const hint = isWritten ? advice.write[isBulk(value) ? "bytes" : typeof value] : "";
      throw refusal(method, `${parameters[at].expected} as argument ${at + 1}`, value, hint);
    }
  }

  // `read` and `number` take separate arguments, since building an array would make their callers too large to inline.

  /** For a method that takes nothing. */
  read(method: string, index: unknown, next: unknown): void {
    this.call(method, [index, next]);
  }

  /** For a method that takes one number. */
  number(method: string, value: unknown, next: unknown, list: unknown): void {
    this.call(method, [value, next, list], this.numbers);
  }

  /** For a method that takes bytes, and may take an offset and a length. */
  range(method: string, bytes: unknown, offset: unknown, length: unknown): void {
    if (holdsBytes(bytes) && OPTIONAL_INDEX.accepts(offset) && OPTIONAL_INDEX.accepts(length)) return;
    const bound = this.numbers.accepts(undefined) ? this.numbers : OPTIONAL_INDEX;
    this.call(method, [bytes, offset, length], BYTES, bound, bound);
  }
}
