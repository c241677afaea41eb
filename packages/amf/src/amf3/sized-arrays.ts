// An array is made at its full length, which saves growing it. An array of numbers is read in a loop of its own, so
// that the engine stores them without boxing each one.
import { u29SizeAt } from "@amfkit/bytes/core";
import { AMF3_DOUBLE, AMF3_INTEGER } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";

/** Integers need no box in any array, so an array that starts with this many is not searched further for a double. */
const MOST_LEADING_INTEGERS = 8;

/** V8 allocates in line only at a place in the source where it has never been asked for a long array. */
const LONGEST_SHORT = 16;

export function sizedArray(reader: WireReader, count: number): unknown[] {
  return count <= LONGEST_SHORT ? new Array(count) : new Array(reader.roomFor(count));
}

/** True if the last item of an array from {@link sizedArray} is still to come. */
export function hasRoom(items: unknown[]): boolean {
  return items.length > 0 && !(items.length - 1 in items);
}

/** Cuts an array from {@link sizedArray} back to the items that it has. */
export function dropRoom(items: unknown[]): void {
  let length = 0;
  while (length in items) length++;
  items.length = length;
}

/** True if the next `count` values start with a double, perhaps after a few integers. Reads nothing. */
export function startsWithDoubles({ bytes, position }: WireReader, count: number): boolean {
  let at = position;
  // Boxing the few doubles of a short array costs less than looking for them.
  if (count > LONGEST_SHORT) {
    for (let index = 0; index < MOST_LEADING_INTEGERS && bytes[at] === AMF3_INTEGER; index++) {
      at += 1 + u29SizeAt(bytes, at + 1);
    }
  }
  return bytes[at] === AMF3_DOUBLE;
}

/** Reads `count` numbers. If a value is of another type or may be cut short, it reads nothing and gives `undefined`. */
export function readDoubles(reader: WireReader, count: number): number[] | undefined {
  const { bytes, view, end, position: start } = reader;
  // Not `sizedArray`: V8 also remembers, for each place in the source, whether its arrays came to hold objects.
  const items: number[] = count <= LONGEST_SHORT ? new Array(count) : new Array(reader.roomFor(count));
  let at = start;
  for (let index = 0; index < count; index++) {
    const marker = bytes[at++];
    if (marker === AMF3_DOUBLE && at + 8 <= end) {
      items[index] = view.getFloat64(at);
      at += 8;
    } else if (marker === AMF3_INTEGER && at + u29SizeAt(bytes, at) <= end) {
      reader.position = at;
      items[index] = reader.i29();
      at = reader.position;
    } else {
      reader.position = start;
      return undefined;
    }
  }
  reader.position = at;
  return items;
}
