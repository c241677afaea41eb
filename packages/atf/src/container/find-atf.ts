import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { lengthsAddUp } from "./fields.ts";
import { type AtfHeader, hasHeaderAt, parseHeader, SIGNATURE } from "./header.ts";

/** A texture inside a larger buffer. */
export interface AtfMatch {
  /** Where the texture starts. */
  offset: number;
  /** Its header. */
  header: AtfHeader;
  /** A view of exactly its bytes. */
  bytes: Uint8Array;
}

/**
 * Finds every whole texture in a buffer, such as an uncompressed archive or several files in a row. A match has a
 * valid header and block lengths that add up to the header's length; anything else is passed over.
 */
export function findAtf(source: ByteSource): AtfMatch[] {
  const bytes = asBytes(source);
  const matches: AtfMatch[] = [];
  for (let offset = bytes.indexOf(SIGNATURE[0]); offset >= 0; ) {
    const header = hasHeaderAt(bytes, offset) ? headerIfWhole(bytes.subarray(offset)) : undefined;
    if (header) matches.push({ offset, header, bytes: bytes.subarray(offset, offset + header.byteLength) });
    offset = bytes.indexOf(SIGNATURE[0], offset + (header?.byteLength ?? 1));
  }
  return matches;
}

function headerIfWhole(bytes: Uint8Array): AtfHeader | undefined {
  const header = parseHeader(bytes);
  return "code" in header || !lengthsAddUp(bytes, header) ? undefined : header;
}
