// Numbers, alone or as a whole array. They touch no table, so an attempt at an array can be taken back.
import { MAX_U29 } from "@amfkit/bytes/core";
import { inlineHeader, isAmf3Integer } from "../wire/amf3-headers.ts";
import * as Marker from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";

export function writeNumber(writer: WireWriter, value: number): void {
  if (isAmf3Integer(value)) {
    writer.u8(Marker.AMF3_INTEGER);
    writer.u29(value & MAX_U29);
  } else {
    const at = writer.claim(9);
    writer.view.setUint8(at, Marker.AMF3_DOUBLE);
    writer.view.setFloat64(at + 1, value);
  }
}

/** Writes what follows an array's marker, if it is a real array with nothing but numbers. This saves a pass. */
export function writeIfNumbers(writer: WireWriter, array: unknown[]): boolean {
  const { position } = writer;
  const { length } = array;
  if (!Array.isArray(array) || length > MAX_U29 >> 1) return false;
  writer.u29(inlineHeader(length));
  writer.u8(Marker.EMPTY_STRING);
  for (let index = 0; index < length; index++) {
    const item = array[index];
    if (typeof item !== "number") {
      writer.position = position;
      return false;
    }
    writeNumber(writer, item);
  }
  writer.enter();
  writer.leave();
  return true;
}
