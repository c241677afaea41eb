// What the compressed wrappers share.
import { BytesError, decodeDeflate, decodeZlib } from "@amfkit/bytes/core";
import { damaged, tooLarge } from "../error.ts";
import type { PeelOptions } from "../peel.ts";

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

/** What the stream at the start of `bytes` holds, and the bytes after it. `room` is what is left of the limit. */
export function inflate(
  name: "zlib" | "gzip" | "deflate",
  bytes: Uint8Array,
  { maxOutputBytes }: PeelOptions,
  room = maxOutputBytes,
): { content: Uint8Array; tail: Uint8Array } {
  let tail = bytes;
  const onEnd = (end: number): void => {
    tail = bytes.subarray(end);
  };
  const decode = name === "zlib" ? decodeZlib : decodeDeflate;
  const content = decompress(name, maxOutputBytes, () => decode(bytes, { maxOutputBytes: room, onEnd }));
  return { content, tail };
}

export function noteTail(name: string, tail: Uint8Array, { warn }: PeelOptions): void {
  if (tail.length > 0) warn({ code: "IGNORED_BYTES", message: `${tail.length} bytes follow the ${name} data.` });
}
