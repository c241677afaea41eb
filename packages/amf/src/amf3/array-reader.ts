// The fast path for AMF3 arrays that have no named members. A function call costs as much as reading a small value, so
// this class reads integers and the headers of short arrays itself. It leaves other values, and faults, to the decoder.
import { within } from "../errors.ts";
import * as Cost from "../values/costs.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import type { PlainPath } from "./plain-path.ts";
import { dropRoom, hasRoom, readDoubles, sizedArray, startsWithDoubles } from "./sized-arrays.ts";

export class ArrayReader {
  readonly #decoder: PlainPath;
  readonly #reader: WireReader;
  /** The arrays that are being read, or `undefined` if the decoder resolves no references. */
  readonly #open: unknown[][] | undefined;

  constructor(decoder: PlainPath, resolvesReferences: boolean) {
    this.#decoder = decoder;
    this.#reader = decoder.reader;
    this.#open = resolvesReferences ? [] : undefined;
  }

  /** Reads an array after its marker, with the same result as the decoder's `readArray`. */
  read(): unknown {
    const reader = this.#reader;
    const { bytes, position } = reader;
    const header = bytes[position];
    const isShort = header < 0x80 && (header & Marker.INLINE) !== 0 && bytes[position + 1] === Marker.EMPTY_STRING;
    if (!isShort) return this.#decoder.readArray();
    reader.position = position + 2;
    return this.readItems(header >> 1);
  }

  /** Reads the `count` items that follow an array's header. */
  readItems(count: number): unknown[] {
    const reader = this.#reader;
    reader.need(count);
    reader.meter.countObject(count === 0 ? Cost.OBJECT : Cost.ARRAY + count * Cost.ITEM);
    reader.enter();
    let items: unknown[] | undefined;
    if (count === 0) items = [];
    else if (startsWithDoubles(reader, count)) items = readDoubles(reader, count);
    if (items === undefined) items = this.#readAnyItems(count);
    else this.#decoder.addObject(items);
    reader.leave();
    return items;
  }

  #readAnyItems(count: number): unknown[] {
    const decoder = this.#decoder;
    const reader = this.#reader;
    const { bytes } = reader;
    const items = sizedArray(reader, count);
    decoder.addObject(items);
    this.#open?.push(items);
    let index = 0;
    try {
      for (; index < count; index++) {
        const marker = bytes[reader.position++];
        if (marker === Marker.AMF3_INTEGER) items[index] = reader.i29();
        else if (marker === Marker.AMF3_ARRAY) items[index] = this.read();
        else if (marker === Marker.AMF3_STRING) items[index] = decoder.strings.read();
        else if (marker === Marker.AMF3_OBJECT) {
          items[index] = index === 0 ? decoder.readObject() : decoder.generated.readNeighbour();
        } else {
          reader.position--;
          items[index] = decoder.read();
        }
      }
    } catch (error) {
      throw within(error, index);
    }
    this.#open?.pop();
    return items;
  }

  /** If `items` is still being read, cuts it back to the items so far, because a reference is about to expose it. */
  trimIfOpen(items: unknown[]): void {
    if (hasRoom(items) && this.#open?.includes(items)) dropRoom(items);
  }
}
