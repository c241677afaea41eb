// Where things are in a JPEG XR file, for changing them.
import { viewOf } from "@amfkit/bytes/core";

export const TAGS = { pixelFormat: 0xbc01, width: 0xbc80, height: 0xbc81, offset: 0xbcc0, byteCount: 0xbcc1 };

/** The offset of a tag's entry: two bytes of tag, two of type, four of count and four of value. */
export function entryOffset(bytes: Uint8Array, tag: number): number {
  const view = viewOf(bytes);
  let offset = view.getUint32(4, true) + 2;
  while (view.getUint16(offset, true) !== tag) offset += 12;
  return offset;
}

export const getTag = (bytes: Uint8Array, tag: number): number =>
  viewOf(bytes).getUint32(entryOffset(bytes, tag) + 8, true);

export const setTag = (bytes: Uint8Array, tag: number, value: number): void =>
  viewOf(bytes).setUint32(entryOffset(bytes, tag) + 8, value, true);

export const codestreamOffset = (bytes: Uint8Array): number => getTag(bytes, TAGS.offset);

/** The byte of the pixel format's identifier that tells the formats apart. */
export const formatIdOffset = (bytes: Uint8Array): number => getTag(bytes, TAGS.pixelFormat) + 15;
