// A fast path for ECMA arrays. Flash saves every array as an ECMA array, with each index written out as text, and such
// items make up most of a large save.
import * as Cost from "../values/costs.ts";
import { AMF0_BOOLEAN, AMF0_NUMBER } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";

/** The bytes of a key's length field, a marker and a double. */
const MOST_BYTES_BESIDE_DIGITS = 11;
const DIGIT_NINE = 0x39;
const NO_SPELLING = 1 << 24;

/**
 * Reads the numbers and booleans at the start of an ECMA array, while each key is the next index. `length` is the
 * array's declared length. It stops before anything else, including damage and exceeded limits, and leaves that to the
 * decoder.
 */
export function readLeadingItems(reader: WireReader, length: number): unknown[] {
  const { bytes, view, meter } = reader;
  const count = Math.min(length, meter.memoryLeft / Cost.ITEM - 1);
  const last = reader.end - MOST_BYTES_BESIDE_DIGITS;
  let at = reader.position;
  if (!(count >= 1) || at >= last || bytes[at + 3] > AMF0_BOOLEAN) return [];
  const items = new Array<unknown>(reader.roomFor(count >>> 0));
  let index = 0;
  let expected = NO_SPELLING;
  for (let digits = 1, longerFrom = 10; index < count; index++) {
    if (index === longerFrom) {
      digits++;
      longerFrom *= 10;
    }
    if (at + digits > last || view.getUint16(at) !== digits) break;
    // Read the key's digit bytes as one integer. Unless the previous key ended in 9, that integer is the previous one
    // plus 1, so the key needs no parsing.
    const spelling = digits <= 3 ? view.getInt32(at + 2) >> (32 - digits * 8) : 0;
    if (spelling !== expected && reader.numberAt(at + 2, digits) !== index) break;
    expected = digits > 3 || (spelling & 0xff) === DIGIT_NINE ? NO_SPELLING : spelling + 1;
    const marker = bytes[at + 2 + digits];
    if (marker > AMF0_BOOLEAN) break;
    at += 3 + digits;
    items[index] = marker === AMF0_NUMBER ? view.getFloat64(at) : bytes[at] !== 0;
    at += marker === AMF0_NUMBER ? 8 : 1;
  }
  if (index < items.length) items.length = index;
  reader.position = at;
  meter.spend(index * Cost.ITEM);
  return items;
}
