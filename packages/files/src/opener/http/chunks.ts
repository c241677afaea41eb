// The chunked transfer coding (RFC 9112, section 7.1).
import { encodeUtf8 } from "@amfkit/bytes/core";
import { damaged } from "../error.ts";
import { asciiOf } from "../text/encoding.ts";

const SIZE_LINE = /^([\da-f]{1,12})[ \t]*(;.*)?\r?\n$/i;
const LONGEST_SIZE_LINE = 1024;

export interface Chunks {
  content: Uint8Array;
  /** The last, empty chunk and any trailer fields. */
  closing: Uint8Array;
  end: number;
}

/** Gives `undefined` if the body is not in chunks: curl joins them, and keeps the header. */
export function readChunks(body: Uint8Array): Chunks | undefined {
  if (!SIZE_LINE.test(lineAt(body, 0))) return undefined;
  const content = new Uint8Array(body.length);
  let length = 0;
  for (let at = 0; ; ) {
    const line = lineAt(body, at);
    const size = Number.parseInt(SIZE_LINE.exec(line)?.[1] ?? "", 16);
    if (size === 0) {
      const end = endOfTrailers(body, at + line.length);
      return { content: content.subarray(0, length), closing: body.subarray(at, end), end };
    }
    const start = at + line.length;
    if (!(start + size < body.length) || !/^\r?\n$/.test(lineAt(body, start + size))) {
      throw damaged(`The chunked HTTP body is damaged or cut off, in the chunk at byte ${at} of the body.`);
    }
    content.set(body.subarray(start, start + size), length);
    length += size;
    at = body.indexOf(0x0a, start + size) + 1;
  }
}

/** `content` as one chunk, without the closing one. */
export function writeChunks(content: Uint8Array): Uint8Array[] {
  return content.length === 0 ? [] : [encodeUtf8(`${content.length.toString(16)}\r\n`), content, encodeUtf8("\r\n")];
}

/** Returns the line at `start`, including its line ending, or "" if no line ending is near. */
function lineAt(bytes: Uint8Array, start: number): string {
  const near = bytes.subarray(start, start + LONGEST_SIZE_LINE);
  return asciiOf(near.subarray(0, near.indexOf(0x0a) + 1));
}

function endOfTrailers(body: Uint8Array, start: number): number {
  for (let at = start; ; ) {
    const line = lineAt(body, at);
    at += line.length;
    if (line.trim() === "") return at;
  }
}
