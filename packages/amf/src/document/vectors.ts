import * as Marker from "../wire/markers.ts";

/** The values of a vector's `$of`. */
export const VECTOR_MARKERS: Readonly<Record<string, number>> = {
  int: Marker.AMF3_INT_VECTOR,
  uint: Marker.AMF3_UINT_VECTOR,
  double: Marker.AMF3_DOUBLE_VECTOR,
  object: Marker.AMF3_OBJECT_VECTOR,
};
