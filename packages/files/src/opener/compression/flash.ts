// The three algorithms of Flash's ByteArray.compress().

import { concatBytes, encodeDeflate, encodeZlib } from "@amfkit/bytes/core";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { OpenerError } from "../error.ts";
import type { Peel } from "../peel.ts";
import { decompress, inflate, noteTail } from "./stream.ts";

/** A level for each value of the header's FLEVEL, so that the header comes out as it was. */
const ZLIB_LEVELS = [1, 5, 6, 9];
const LZMA_SIGNATURE = [0x5d, 0, 0];

export const peelZlib: Peel = (bytes, options) => {
  const [method, flags] = bytes;
  if ((method & 0x8f) !== 8 || (method * 256 + flags) % 31 !== 0) return undefined;
  try {
    const { content, tail } = inflate("zlib", bytes, options);
    noteTail("zlib", tail, options);
    const level = ZLIB_LEVELS[flags >> 6];
    return { name: "zlib", content, wrap: (edited) => concatBytes([encodeZlib(edited, { level }), tail]) };
  } catch (error) {
    // Two random bytes can pass the header check, so report damage only for the usual header, 0x78 with no preset
    // dictionary.
    if (isDamage(error) && (method !== 0x78 || flags & 0x20)) return undefined;
    throw error;
  }
};

/** Bare deflate has no signature and no checksum. It counts only if the stream ends with the last byte. */
export const peelDeflate: Peel = (bytes, options) => {
  try {
    const { content, tail } = inflate("deflate", bytes, options);
    if (content.length === 0 || tail.length > 0) return undefined;
    return { name: "deflate", content, wrap: (edited) => encodeDeflate(edited) };
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
};

/** Deflate that starts with a stored block: a length and its complement, which can also read as AMF0 values. */
export const peelStoredDeflate: Peel = (bytes, options) => {
  const isStored = bytes[0] <= 1 && (bytes[1] ^ bytes[3]) === 0xff && (bytes[2] ^ bytes[4]) === 0xff;
  return isStored ? peelDeflate(bytes, options) : undefined;
};

export const peelLzma: Peel = (bytes, options) => {
  if (!LZMA_SIGNATURE.every((byte, index) => bytes[index] === byte)) return undefined;
  const content = decompress("LZMA", options.maxOutputBytes, () => decodeLzma(bytes, options));
  return { name: "LZMA", content, wrap: (edited) => encodeLzma(edited) };
};

function isDamage(error: unknown): boolean {
  return error instanceof OpenerError && error.code === "DAMAGED_WRAPPER";
}
