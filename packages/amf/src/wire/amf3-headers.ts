// The U29 that opens an AMF3 string or object (AMF 3 specification, sections 1.3.2 and 3.12).
import { MAX_U29 } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { DYNAMIC, INLINE, INLINE_TRAITS, SEALED_COUNT_SHIFT } from "./markers.ts";

/** Whether Flash writes `value` with the integer marker: whole, within 29 signed bits, and not -0. */
export function isAmf3Integer(value: number): boolean {
  return (value << 3) >> 3 === value && (value !== 0 || 1 / value > 0);
}

export function toSigned29(u29: number): number {
  return (u29 << 3) >> 3;
}

export function inlineHeader(length: number): number {
  if (length > MAX_U29 >> 1) {
    throw new AmfError("UNSUPPORTED_VALUE", `A length of ${length} is too long for AMF3`);
  }
  return (length << 1) | INLINE;
}

export function traitsHeader(sealedCount: number, dynamic: boolean): number {
  return (sealedCount << SEALED_COUNT_SHIFT) | (dynamic ? DYNAMIC : 0) | INLINE_TRAITS | INLINE;
}

export function traitsReference(index: number): number {
  return (index << 2) | INLINE;
}
