// How a generated reader reads AMF3 members. It takes the commonest spellings itself, and leaves all others, and every
// fault, to the decoder. A byte past the end is `undefined`, which fails each comparison here.
import type { MemberSource } from "../values/generated-code.ts";
import * as Marker from "../wire/markers.ts";

const opening = "const { bytes } = reader, { strings } = input, table = strings.table; let marker, header, size;";

/** Nearly every name is a reference of one or two bytes. */
const name = (key: string): string => `
header = bytes[at];
size = 1;
if (!(header < 128)) {
  header = bytes[at + 1] < 128 ? ((header & 127) << 7) | bytes[at + 1] : ${Marker.INLINE};
  size = 2;
}
if (!(header & ${Marker.INLINE}) && table[header >> 1] === ${key}) at += size;
else {
  reader.position = at;
  failing = undefined;
  if (!strings.skipName(${key})) return object;
  at = reader.position;
}`;

const value = (key: string): string => `
marker = bytes[at];
if (marker === ${Marker.AMF3_INTEGER} && (value = bytes[at + 1]) < 128) at += 2;
else if (marker >= ${Marker.AMF3_NULL} && marker <= ${Marker.AMF3_TRUE}) {
  value = marker === ${Marker.AMF3_NULL} ? null : marker === ${Marker.AMF3_TRUE};
  at++;
} else {
  failing = ${key};
  reader.position = at + 1;
  if (marker === ${Marker.AMF3_INTEGER}) value = reader.i29();
  else if (marker === ${Marker.AMF3_DOUBLE}) value = reader.f64();
  else if (marker === ${Marker.AMF3_STRING}) value = strings.read();
  else if (marker === ${Marker.AMF3_ARRAY}) value = input.arrays.read();
  else if (marker === ${Marker.AMF3_OBJECT}) value = input.readObject();
  else { reader.position = at; value = input.read(); }
  at = reader.position;
}`;

/** Sealed members have no names on the wire. */
export const SEALED_MEMBERS: MemberSource = { id: "sealed", opening, member: value };
export const DYNAMIC_MEMBERS: MemberSource = { id: "dynamic", opening, member: (key) => name(key) + value(key) };
