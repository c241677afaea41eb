// Vectors of int, uint and Number: big-endian on the wire, typed arrays in JavaScript. Each element type has a loop
// of its own, because a loop that sees one array type compiles to a bare load, swap and store.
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
  if (marker === AMF3_DOUBLE_VECTOR) return readDoubles(reader.view, start, count);
  const integers = readIntegers(reader.view, start, count);
  return marker === AMF3_INT_VECTOR ? integers : new Uint32Array(integers.buffer);
}

function readDoubles(view: DataView, start: number, count: number): Float64Array {
  const doubles = new Float64Array(count);
  for (let index = 0; index < count; index++) doubles[index] = view.getFloat64(start + index * 8);
  return doubles;
}

function readIntegers(view: DataView, start: number, count: number): Int32Array {
  const integers = new Int32Array(count);
  for (let index = 0; index < count; index++) integers[index] = view.getInt32(start + index * 4);
  return integers;
}

export function writeNumbers(writer: WireWriter, marker: number, numbers: ArrayLike<number>): void {
  const start = writer.claim(numbers.length * elementSize(marker));
  if (marker === AMF3_DOUBLE_VECTOR) writeDoubles(writer.view, start, numbers);
  else writeIntegers(writer.view, start, numbers);
}

function writeDoubles(view: DataView, start: number, numbers: ArrayLike<number>): void {
  for (let index = 0; index < numbers.length; index++) view.setFloat64(start + index * 8, numbers[index]);
}

function writeIntegers(view: DataView, start: number, numbers: ArrayLike<number>): void {
  for (let index = 0; index < numbers.length; index++) view.setInt32(start + index * 4, numbers[index]);
}
