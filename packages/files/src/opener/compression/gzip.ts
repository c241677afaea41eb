// RFC 1952. A file is one or more members, each a header, a deflate stream, a CRC and a length.

import { concatBytes, encodeDeflate, viewOf } from "@amfkit/bytes/core";
import { areSameBytes } from "../../core/same-bytes.ts";
import { damaged, OpenerError } from "../error.ts";
import type { Peel } from "../peel.ts";
import { crc32 } from "./checksums.ts";
import { inflate, noteTail } from "./stream.ts";

const FIXED_HEADER = 10;
/**
 * For each member, the decompressor prepares for all the remaining input, so the work grows with the square of the
 * member count.
 */
const MOST_MEMBERS = 1000;
const [HAS_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];

export const peelGzip: Peel = (bytes, options) => {
  if (!isGzip(bytes)) return undefined;
  const members: Uint8Array[] = [];
  let room = options.maxOutputBytes;
  let tail = bytes;
  while (isGzip(tail)) {
    if (members.length === MOST_MEMBERS) {
      throw new OpenerError("LIMIT_EXCEEDED", `The gzip data has more than ${MOST_MEMBERS} members. Unpack it first.`);
    }
    const { content, tail: rest } = inflate("gzip", tail.subarray(headerSize(tail)), options, room);
    const trailer = trailerFor(content);
    if (!areSameBytes(trailer, rest.subarray(0, trailer.length))) {
      throw damaged("The gzip data is damaged or cut off: its checksum is wrong or missing.");
    }
    members.push(content);
    room -= content.length;
    tail = rest.subarray(trailer.length);
  }
  noteTail("gzip", tail, options);
  const header = bytes.subarray(0, headerSize(bytes));
  return {
    name: "gzip",
    content: members.length === 1 ? members[0] : concatBytes(members),
    wrap: (content) => concatBytes([header, encodeDeflate(content), trailerFor(content), tail]),
  };
};

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function headerSize(bytes: Uint8Array): number {
  const flags = bytes[3];
  let size = FIXED_HEADER;
  if (flags & HAS_EXTRA) size += 2 + bytes[size] + bytes[size + 1] * 256;
  for (const flag of [HAS_NAME, HAS_COMMENT]) if (flags & flag) size = bytes.indexOf(0, size) + 1 || bytes.length;
  if (flags & HAS_CRC) size += 2;
  if (size < bytes.length) return size;
  throw damaged("The gzip data is cut off inside its header.");
}

function trailerFor(content: Uint8Array): Uint8Array {
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, crc32(content), true);
  viewOf(trailer).setUint32(4, content.length, true);
  return trailer;
}
