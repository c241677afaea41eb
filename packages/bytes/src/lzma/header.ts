// The .lzma header: a properties byte, the dictionary size in 4 bytes, and the plain size in 8, all little-endian.
// ATF textures leave the plain size out.
import { viewOf } from "../core/byte-source.ts";
import { BytesError } from "../core/bytes-error.ts";
import type { Properties } from "./model.ts";

export const SHORT_HEADER = 5;
export const FULL_HEADER = 13;

const UNKNOWN_SIZE = 0xffff_ffff_ffff_ffffn;

export function readProperties(bytes: Uint8Array): Properties {
  const byte = bytes[0];
  if (byte >= 9 * 5 * 5) throw new BytesError("MALFORMED", `Not LZMA data: ${byte} is not a properties byte.`, 0);
  return { lc: byte % 9, lp: Math.floor(byte / 9) % 5, pb: Math.floor(byte / 45) };
}

/** The plain size, or `undefined` if the data runs until an end marker. */
export function readSize(bytes: Uint8Array): number | undefined {
  const size = viewOf(bytes).getBigUint64(SHORT_HEADER, true);
  return size === UNKNOWN_SIZE ? undefined : Number(size);
}

export function headerFor({ lc, lp, pb }: Properties, dictionarySize: number, size: number | undefined): Uint8Array {
  const header = new Uint8Array(size === undefined ? SHORT_HEADER : FULL_HEADER);
  header[0] = (pb * 5 + lp) * 9 + lc;
  viewOf(header).setUint32(1, dictionarySize, true);
  if (size !== undefined) viewOf(header).setUint32(SHORT_HEADER, size, true);
  return header;
}
