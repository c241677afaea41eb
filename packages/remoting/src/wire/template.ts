import { encode } from "@amfkit/amf";
import type { Bytes } from "./body.ts";
import type { Encoding } from "./encoding.ts";
import { newId } from "./ids.ts";
import { encodePart, valueIn } from "./parts.ts";

/**
 * An encoded value with gaps for ids that are known later, or that differ for each receiver: the bytes before, between
 * and after the gaps. Any string but the empty one takes one slot of the reference tables, so each fits a gap.
 */
export type Template = readonly Uint8Array[];

/** `encodeWith` gets a stand-in for each of `count` gaps. It must write each of them once, in their order. */
export function makeTemplate(count: number, encoding: Encoding, encodeWith: (standIns: string[]) => Bytes): Template {
  const standIns = Array.from({ length: count }, newId);
  const bytes = encodeWith(standIns);
  const pieces: Uint8Array[] = [];
  let start = 0;
  for (const standIn of standIns) {
    const gap = encodeId(standIn, encoding);
    const end = find(bytes, gap, start);
    pieces.push(bytes.subarray(start, end));
    start = end + gap.length;
  }
  return [...pieces, bytes.subarray(start)];
}

/** A non-empty string as a member of an object. */
export function encodeId(id: string, encoding: Encoding): Uint8Array {
  if (encoding !== "amfx") return encode(id, { version: encoding === "amf0" ? 0 : 3 });
  return valueIn(encodePart({ target: "", response: "", value: id }, encoding, {}), encoding);
}

/** The pieces of the whole value. `ids` come from {@link encodeId}. */
export function fillTemplate(template: Template, ids: readonly Uint8Array[]): Uint8Array[] {
  const pieces = [template[0]];
  for (let gap = 0; gap < ids.length; gap++) pieces.push(ids[gap], template[gap + 1]);
  return pieces;
}

function find(bytes: Uint8Array, wanted: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(wanted[0], from); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
    let same = 1;
    while (same < wanted.length && bytes[at + same] === wanted[same]) same++;
    if (same === wanted.length) return at;
  }
  throw new TypeError("A message was encoded without its id.");
}
