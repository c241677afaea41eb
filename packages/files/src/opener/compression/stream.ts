// What the compressed wrappers share.
import { BytesError, decodeDeflate } from "@amfkit/bytes/core";
import { damaged, tooLarge } from "../error.ts";
import type { PeelOptions } from "../wrapper.ts";

const MOST_FALSE_TRAILERS = 16;

/** Runs a decompressor, and names the wrapper in its errors. */
export function decompress(name: string, limit: number, decode: () => Uint8Array): Uint8Array {
  try {
    return decode();
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    if (error.code === "LIMIT_EXCEEDED") throw tooLarge(`${name} data`, limit);
    throw damaged(error.message.replace("compressed data", `${name} data`));
  }
}

export function isWholeDeflateStream(bytes: Uint8Array, size: number): boolean {
  try {
    decodeDeflate(bytes, { maxOutputBytes: size });
    return true;
  } catch {
    return false;
  }
}

/**
 * Where the `trailer` after a deflate stream ends, or -1 if the stream is not followed by it.
 * The decompressor does not tell how far it read, so each place that looks right is tried.
 */
export function endOfTrailer(stream: Uint8Array, size: number, trailer: Uint8Array): number {
  let tries = 0;
  for (let at = stream.indexOf(trailer[0]); at >= 0; at = stream.indexOf(trailer[0], at + 1)) {
    if (!trailer.every((byte, index) => stream[at + index] === byte)) continue;
    const end = at + trailer.length;
    if (end === stream.length || isWholeDeflateStream(stream.subarray(0, at), size)) return end;
    if (++tries > MOST_FALSE_TRAILERS) break;
  }
  return -1;
}

export function noteTail(name: string, tail: Uint8Array, { warn }: PeelOptions): void {
  if (tail.length > 0) warn({ code: "IGNORED_BYTES", message: `${tail.length} bytes follow the ${name} data.` });
}
