// How a generated reader reads AMF0 members. AMF0 spells out every key of every object, and comparing the input with
// the expected key is faster than looking it up.
import type { MemberSource } from "../values/generated-code.ts";
import type { Key } from "../wire/key-cache.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";

export const AMF0_MEMBERS: MemberSource = {
  id: "amf0",
  opening: "const { bytes, view, end } = reader;",
  member: (key) => `
reader.position = at;
if (!input.skipName(${key})) return object;
at = reader.position;
if (bytes[at] === ${Marker.AMF0_NUMBER} && at + 9 <= end) {
  value = view.getFloat64(at + 1);
  at += 9;
} else {
  failing = ${key};
  value = input.read();
  at = reader.position;
}`,
};

/** Moves past `key`, which is ASCII, if that is next. */
export function skipKey(reader: WireReader, key: Key): boolean {
  const { view, position } = reader;
  const size = 2 + key.name.length;
  if (position + size + 4 > reader.end) return false;
  key.spelling ??= spell(key.name);
  const { spelling } = key;
  const last = size >> 2;
  for (let index = 0; index < last; index++) if (view.getInt32(position + index * 4) !== spelling[index]) return false;
  const restMask = ~(-1 >>> ((size & 3) * 8));
  if ((view.getInt32(position + last * 4) & restMask) !== spelling[last]) return false;
  reader.position = position + size;
  return true;
}

/** The two bytes of the length and then the characters, as big-endian words that end with one to four zero bytes. */
function spell(name: string): Int32Array {
  const words = new Int32Array(((name.length + 2) >> 2) + 1);
  words[0] = name.length << 16;
  for (let at = 2; at < name.length + 2; at++) words[at >> 2] |= name.charCodeAt(at - 2) << (24 - (at & 3) * 8);
  return words;
}
