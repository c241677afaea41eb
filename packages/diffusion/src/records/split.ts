// Bodies into records and fields. Delimiters separate, they do not terminate: `d FD` is two fields.
import { DiffusionError } from "../error.ts";
import { type Charset, checkAffordable } from "../wire/charset.ts";
import { FIELD_BYTE, FIELD_DELIMITER, RECORD_BYTE, RECORD_DELIMITER } from "../wire/delimiters.ts";

// A delimiter takes one byte on the wire, and far less when compressed, but an array or a string in memory.
// These generous estimates of that memory are counted against maxOutputBytes.
const RECORD_COST = 96;
const FIELD_COST = 32;
const LARGEST_SPLIT = 0x7fffffff;

export function splitRecords(bytes: Uint8Array, charset: Charset, maxOutputBytes: number): string[][] {
  const records: string[][] = [];
  if (!charset.isUtf8) checkAffordable(bytes, maxOutputBytes);
  // In UTF-8 a delimiter byte is always a delimiter character, so the whole body is decoded in one call.
  const text = charset.isUtf8 ? charset.decode(bytes, maxOutputBytes) : undefined;
  const length = text?.length ?? bytes.length;
  let budget = maxOutputBytes;
  for (let start = 0, end = 0; start <= length; start = end + 1) {
    end = text === undefined ? bytes.indexOf(RECORD_BYTE, start) : text.indexOf(RECORD_DELIMITER, start);
    if (end < 0) end = length;
    const fields =
      text === undefined
        ? splitBytes(bytes.subarray(start, end), charset, mostFields(budget))
        : text.slice(start, end).split(FIELD_DELIMITER, mostFields(budget));
    budget -= RECORD_COST + fields.length * FIELD_COST;
    if (budget < 0) throw tooManyFields(maxOutputBytes);
    records.push(fields);
  }
  return records;
}

export function splitFields(bytes: Uint8Array, charset: Charset, maxOutputBytes: number): string[] {
  if (!charset.isUtf8) checkAffordable(bytes, maxOutputBytes);
  const fields = charset.isUtf8
    ? charset.decode(bytes, maxOutputBytes).split(FIELD_DELIMITER, mostFields(maxOutputBytes))
    : splitBytes(bytes, charset, mostFields(maxOutputBytes));
  if (fields.length * FIELD_COST > maxOutputBytes) throw tooManyFields(maxOutputBytes);
  return fields;
}

/** The limit for a split: one field more than `budget` allows, so that the caller can detect the excess. */
function mostFields(budget: number): number {
  return Math.min(budget / FIELD_COST + 1, LARGEST_SPLIT) | 0;
}

/**
 * Splits at field delimiters and decodes each field. The caller has already checked the text against the memory limit.
 */
function splitBytes(bytes: Uint8Array, charset: Charset, most: number): string[] {
  const fields: string[] = [];
  for (let start = 0, end = 0; start <= bytes.length && fields.length < most; start = end + 1) {
    end = bytes.indexOf(FIELD_BYTE, start);
    if (end < 0) end = bytes.length;
    fields.push(start === end ? "" : charset.decode(bytes.subarray(start, end), Infinity));
  }
  // An array that grew by pushing has much spare capacity, and the copy has none.
  return fields.slice();
}

function tooManyFields(maxOutputBytes: number): DiffusionError {
  return new DiffusionError(
    "LIMIT_EXCEEDED",
    `The message has so many fields that they would take more than maxOutputBytes (${maxOutputBytes}) in memory. ` +
      "Read them one at a time with nextRecord() or nextField(), or raise the limit.",
  );
}
