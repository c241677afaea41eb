// Writes AMF3 numbers, alone or as a whole array. Numbers enter no reference table, so an attempt can be taken back.
import { MAX_U29, writeU29 } from "@amfkit/bytes/core";
import { inlineHeader, isAmf3Integer } from "../wire/amf3-headers.ts";
import * as Marker from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";

/** A marker and a double. */
const LONGEST_NUMBER = 9;

export function writeNumber(writer: WireWriter, value: number): void {
  writer.reserve(LONGEST_NUMBER);
  writer.position = putNumber(writer, writer.position, value);
}

/** Writes a number at `at`, where there must be room for the longest, and returns the position after it. */
function putNumber({ bytes, view }: WireWriter, at: number, value: number): number {
  if (!isAmf3Integer(value)) {
    bytes[at] = Marker.AMF3_DOUBLE;
    view.setFloat64(at + 1, value);
    return at + LONGEST_NUMBER;
  }
  bytes[at] = Marker.AMF3_INTEGER;
  if (value >>> 14 !== 0) return writeU29(bytes, at + 1, value & MAX_U29);
  // Most integers take one or two bytes, and a call for each would slow a long array by a fifth.
  let end = at + 1;
  if (value >= 0x80) bytes[end++] = 0x80 | (value >> 7);
  bytes[end] = value & 0x7f;
  return end + 1;
}

/** If `array` has nothing but numbers, writes what follows its marker and returns true. This saves a search for holes. */
export function writeIfNumbers(writer: WireWriter, array: unknown[]): boolean {
  const { position } = writer;
  const { length } = array;
  if (!Array.isArray(array) || length > MAX_U29 >> 1 || (length > 0 && typeof array[0] !== "number")) return false;
  writer.u29(inlineHeader(length));
  writer.u8(Marker.EMPTY_STRING);
  let at = writer.position;
  for (let index = 0; index < length; index++) {
    const item = array[index];
    if (typeof item !== "number") {
      writer.position = position;
      return false;
    }
    if (at + LONGEST_NUMBER > writer.capacity) {
      writer.position = at;
      writer.reserve(LONGEST_NUMBER);
    }
    at = putNumber(writer, at, item);
  }
  writer.position = at;
  writer.enter();
  writer.leave();
  return true;
}
