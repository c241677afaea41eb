import { toInt64 } from "../core/arguments.ts";
import { holdsBytes, peekBytes, viewOf } from "../core/byte-source.ts";
import { encodeUtf8 } from "../core/utf8-encode.ts";

/** One argument of `write`, as bytes. A short write may end anywhere in data, but not within a character or number. */
export interface Piece {
  bytes: Uint8Array;
  kind: "data" | "text" | "number";
}

export function pieceOf(value: unknown, isLittle: boolean): Piece {
  if (typeof value === "boolean") return { bytes: Uint8Array.of(+value), kind: "number" };
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Date) {
    const bytes = new Uint8Array(8);
    if (typeof value === "bigint") viewOf(bytes).setBigInt64(0, toInt64(value), isLittle);
    else viewOf(bytes).setFloat64(0, +value, isLittle);
    return { bytes, kind: "number" };
  }
  if (holdsBytes(value)) return { bytes: peekBytes(value), kind: "data" };
  return { bytes: encodeUtf8(String(value)), kind: "text" };
}

/** The last place, up to `wanted`, at which `piece` may be cut. */
export function cutOf({ bytes, kind }: Piece, wanted: number): number {
  if (wanted === bytes.length || kind === "data") return wanted;
  if (kind === "number") return 0;
  let cut = wanted;
  while ((bytes[cut] & 0xc0) === 0x80) cut--;
  return cut;
}
