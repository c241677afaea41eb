// The character sets as @exodus/bytes reads and writes them, from its copy of the Encoding Standard's tables.
import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteDecoder, createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { survey } from "./survey.ts";

/** Its encoders throw for a character that the set lacks, which we write as a question mark. */
function withQuestionMarks(encode, decode, isMultiByte) {
  // A single-byte set has just the characters of its 256 bytes, which saves a million exceptions for each.
  const characters = isMultiByte ? undefined : new Set(decode(Uint8Array.from({ length: 256 }, (_, byte) => byte)));
  const canWrite = (character) => {
    try {
      return characters?.has(character) !== false && encode(character).length > 0;
    } catch {
      return false;
    }
  };
  return (text) => encode(Array.from(text, (character) => (canWrite(character) ? character : "?")).join(""));
}

export function surveyTables(charset, isMultiByte) {
  const read = (isMultiByte ? createMultibyteDecoder : createSinglebyteDecoder)(charset, true);
  const encode = (isMultiByte ? createMultibyteEncoder : createSinglebyteEncoder)(charset);
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return survey(charset, isMultiByte, { read, write: withQuestionMarks(encode, read, isMultiByte) });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
