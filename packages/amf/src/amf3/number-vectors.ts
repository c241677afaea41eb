// Vectors of int, uint and Number: big-endian on the wire, typed arrays in JavaScript. Each element size has a loop
// of its own, because a loop that sees one type compiles to a bare load, swap and store.
import { AMF3_DOUBLE_VECTOR, AMF3_INT_VECTOR } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import type { WireWriter } from "../wire/writer.ts";

export function elementSize(marker: number): number {
  return marker === AMF3_DOUBLE_VECTOR ? 8 : 4;
}

export function readNumbers(
  reader: WireReader,
  marker: number,
  count: number,
): Int32Array | Uint32Array | Float64Array {
  const start = reader.skip(count * elementSize(marker));
  const { view } = reader;
  if (marker === AMF3_DOUBLE_VECTOR) {
    const numbers = new Float64Array(count);
    for (let index = 0; index < count; index++) numbers[index] = view.getFloat64(start + index * 8);
    return numbers;
  }
  const numbers = new Int32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = view.getInt32(start + index * 4);
  return marker === AMF3_INT_VECTOR ? numbers : new Uint32Array(numbers.buffer);
}

export function writeNumbers(writer: WireWriter, marker: number, numbers: ArrayLike<number>): void {
  const count = numbers.length;
  const start = writer.claim(count * elementSize(marker));
  const { view } = writer;
  if (marker === AMF3_DOUBLE_VECTOR)
    for (let index = 0; index < count; index++) view.setFloat64(start + index * 8, numbers[index]);
  else for (let index = 0; index < count; index++) view.setUint32(start + index * 4, numbers[index]);
}
