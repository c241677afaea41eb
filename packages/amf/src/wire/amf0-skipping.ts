import * as Marker from "./markers.ts";
import type { WireReader } from "./reader.ts";

const LEAF_SIZES: Record<number, number | undefined> = {
  [Marker.AMF0_NUMBER]: 8,
  [Marker.AMF0_BOOLEAN]: 1,
  [Marker.AMF0_NULL]: 0,
  [Marker.AMF0_UNDEFINED]: 0,
  [Marker.AMF0_REFERENCE]: 2,
  [Marker.AMF0_DATE]: 10,
  [Marker.AMF0_UNSUPPORTED]: 0,
};

/** Skips the rest of a value that is not a container. For any other marker, it returns false without moving. */
export function skipAmf0Leaf(reader: WireReader, marker: number): boolean {
  const isLongText = marker === Marker.AMF0_LONG_STRING || marker === Marker.AMF0_XML_DOCUMENT;
  const size = isLongText ? reader.u32() : marker === Marker.AMF0_STRING ? reader.u16() : LEAF_SIZES[marker];
  if (size) reader.skip(size);
  return size !== undefined;
}

/** Moves to a container's first member. Returns a strict array's count, or -1 for members that run to an end marker. */
export function skipAmf0ContainerHead(reader: WireReader, marker: number): number {
  if (marker === Marker.AMF0_STRICT_ARRAY) return reader.u32();
  if (marker === Marker.AMF0_TYPED_OBJECT) reader.skip(reader.u16());
  else if (marker === Marker.AMF0_ECMA_ARRAY) reader.skip(4);
  else if (marker !== Marker.AMF0_OBJECT) throw reader.unknownMarker(0);
  return -1;
}
