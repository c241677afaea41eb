// An array is made at its full length, which saves growing it. One of numbers alone is read in a loop of its own, so
// that the engine stores them without boxing each one.
import { readU29, u29SizeAt } from "@amfkit/bytes/core";
import { toSigned29 } from "../wire/amf3-headers.ts";
import { AMF3_DOUBLE, AMF3_INTEGER } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";

/** Integers need no box in any array, so one that starts with this many is not looked at further. */
const MOST_LEADING_INTEGERS = 8;

/** V8 allocates in line only at a place in the source where it has never been asked for a long array. */
const LONGEST_SHORT = 16;

export function sizedArray(reader: WireReader, count: number): unknown[] {
  return count <= LONGEST_SHORT ? new Array(count) : new Array(reader.roomFor(count));
}

/** Whether the last item of such an array is still to come. */
export function hasRoom(items: unknown[]): boolean {
  return items.length > 0 && !(items.length - 1 in items);
}

/** Cuts it back to the items that it has. */
export function dropRoom(items: unknown[]): void {
  let length = 0;
  while (length in items) length++;
  items.length = length;
}

/** Whether the next `count` values are all there, and are doubles, perhaps with integers among them. */
export function holdsDoubles({ bytes, end, position }: WireReader, count: number): boolean {
  let at = position;
  let hasDouble = false;
  for (let index = 0; index < count; index++) {
    if (at >= end) return false;
    if (bytes[at] === AMF3_DOUBLE) {
      hasDouble = true;
      at += 9;
    } else if (bytes[at] === AMF3_INTEGER && (hasDouble || index < MOST_LEADING_INTEGERS)) {
      at += 1 + u29SizeAt(bytes, at + 1);
    } else {
      return false;
    }
  }
  return hasDouble && at <= end;
}

/** Call only after {@link holdsDoubles}. */
export function readDoubles(reader: WireReader, count: number): number[] {
  const { bytes, view } = reader;
  // Not `sizedArray`: V8 also remembers, for each place, whether its arrays came to hold objects.
  const items: number[] = count <= LONGEST_SHORT ? new Array(count) : new Array(reader.roomFor(count));
  let at = reader.position;
  for (let index = 0; index < count; index++) {
    if (bytes[at++] === AMF3_DOUBLE) {
      items[index] = view.getFloat64(at);
      at += 8;
    } else {
      const size = u29SizeAt(bytes, at);
      items[index] = toSigned29(readU29(bytes, at, size));
      at += size;
    }
  }
  reader.position = at;
  return items;
}
