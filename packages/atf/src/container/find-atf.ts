import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { lengthsAddUp } from "./fields.ts";
import { type AtfHeader, hasHeaderAt, parseHeader, SIGNATURE } from "./header.ts";

/** A texture inside a larger buffer. */
export interface AtfMatch {
  /** Where the texture starts. */
  offset: number;
  /** The texture's header. */
  header: AtfHeader;
  /** The texture's bytes, as a view of the input. */
  bytes: Uint8Array;
}

/**
 * Finds every complete texture in a buffer, such as an uncompressed archive or several concatenated files. A match must
 * have a valid header, and block lengths that add up to the header's length. Anything else is skipped, including a
 * texture whose writer was interrupted. Nothing is decoded or copied.
 * @example
 * ```ts
 * import { encodeAtf, findAtf } from "@amfkit/atf";
 *
 * const atf = encodeAtf({ width: 8, height: 8, data: new Uint8Array(8 * 8 * 4) });
 * const archive = Uint8Array.from([1, 2, 3, ...atf]);
 * for (const { offset, header } of findAtf(archive)) console.log(offset, header.width); // => 3 8
 * ```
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
