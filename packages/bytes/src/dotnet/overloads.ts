// Argument checks that catch calls to NewByteBuffer's overloads of Put, and name the method to use instead.
import { CallChecks, NUMBER, type Parameter, SCRIPT_TEXT } from "../core/call-checks.ts";
import { adviceOnIndex } from "../nio/number-buffer.ts";

/** .NET's names for the types that have methods with an index. */
const INDEXED_TYPES: Record<string, string | undefined> = {
  "": "Uint8",
  SByte: "Int8",
  Short: "Int16",
  UInt16: "Uint16",
  UInt32: "Uint32",
  Long: "Int64",
  UInt64: "Uint64",
  Float: "Float32",
  Double: "Float64",
};

export const check = /* @__PURE__ */ new CallChecks(NUMBER, {
  write: {
    bytes: "Write a Uint8Array with putBytes(), and characters with putChars().",
    string: "Write text with putString() or putChars().",
    bigint: "Use putLong().",
    number: "Write one byte with put().",
  },
  fill: "Use getBytes().",
  index(method) {
    const type = INDEXED_TYPES[method.slice(3)];
    return type ? adviceOnIndex(method.slice(0, 3) + type) : "Set position first.";
  },
});

/** `Put("7")` writes a string in the original, so here it must not write the number. */
export const BYTE: Parameter = {
  expected: "a number",
  accepts: (value) => typeof value !== "string" && NUMBER.accepts(value),
};
/** Refuses strings and objects, because `"false"` and every object would convert to true. */
export const FLAG: Parameter = {
  expected: "a boolean",
  accepts: (value) => value === null || ["boolean", "number", "bigint", "undefined"].includes(typeof value),
};
export const DECIMAL: Parameter = {
  expected: "a string, a bigint or a number",
  accepts: (value) => value !== undefined && value !== null && typeof value !== "boolean" && SCRIPT_TEXT.accepts(value),
};
export const CHAR_ARRAY: Parameter = { expected: "a count or an array", accepts: (value) => Array.isArray(value) };
export const CHARS: Parameter = {
  expected: "a string or an array of strings",
  accepts: (value) => typeof value === "string" || Array.isArray(value),
};
/** An element of {@link CHARS}. Character codes would be written as their digits. */
export const CHAR: Parameter = { expected: "only strings in the array", accepts: (value) => typeof value === "string" };
