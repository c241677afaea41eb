// The layout of a file (Adobe's FLV and F4V specification 10.1, annex E).
import { asBytes, type ByteSource } from "@amfkit/bytes/core";

/** The values of a tag's `type`. A filtered (encrypted) tag has `FILTERED` added to its type. */
export const TagType = { AUDIO: 8, VIDEO: 9, SCRIPT_AMF3: 15, SCRIPT: 18, FILTERED: 0x20 } as const;

/** "FLV" and the version. */
export const SIGNATURE: readonly number[] = [0x46, 0x4c, 0x56, 1];
export const FLAGS_AT = 4;
export const HAS_AUDIO = 4;
export const HAS_VIDEO = 1;
export const DATA_OFFSET_AT = 5;
export const FILE_HEADER_BYTES = 9;
export const TAG_HEADER_BYTES = 11;
export const POINTER_BYTES = 4;
export const USUAL_HEADER_BYTES: number = FILE_HEADER_BYTES + POINTER_BYTES;
export const MAX_U24 = 0xffffff;
const TYPE_BITS = 0x1f;
const ID3_SIGNATURE = [0x49, 0x44, 0x33];
const ID3_HEADER_BYTES = 10;
const ID3_HAS_FOOTER = 0x10;

/** One piece of audio, video or script data. */
export interface FlvTag {
  /** The position of the tag's header in the file. Writing ignores this field. */
  offset: number;
  /**
   * 8 for audio, 9 for video, 18 for script data and 15 for AMF3 script data: see {@link TagType}. This is the whole
   * type byte, so an encrypted script tag has type 50 and is never mistaken for an unencrypted one.
   */
  type: number;
  /** Milliseconds, as a signed 32-bit number. */
  timestamp: number;
  /** The tag's body, of at most 16,777,215 bytes. */
  data: Uint8Array;
  /** The stream id. The format requires 0, and this field is present only for another value. Delete it to write 0. */
  stream?: number;
  /**
   * The size field after the body. It is present only if it is wrong, and is `null` if the file ends without it. Delete
   * it to write the correct size.
   */
  backPointer?: number | null;
}

/** A tag to be written. */
export type NewTag = Omit<FlvTag, "offset">;

/** The file's header. */
export interface FlvHeader {
  type: "header";
  /** Whether the header announces audio. Writers often get this wrong, so check the tags instead. */
  hasAudio: boolean;
  /** Whether the header announces video. Writers often get this wrong too. */
  hasVideo: boolean;
  /** All bytes before the first tag, including any ID3 tag. It is present only if they are not the usual 13 bytes. */
  header?: Uint8Array;
}

/** Bytes after the last whole tag. */
export interface FlvTrailing {
  type: "trailing";
  /** The position of these bytes in the file. */
  offset: number;
  /** A tag that is cut off, or some of the bytes that follow damage. */
  data: Uint8Array;
}

/** What a stream carries: the header, then tags, then any trailing bytes. */
export type FlvPart = FlvHeader | FlvTag | FlvTrailing;

/** A whole file. */
export interface Flv extends Omit<FlvHeader, "type"> {
  /** In file order. */
  tags: FlvTag[];
  /** Bytes after the last whole tag, if there are any. */
  trailing?: Uint8Array;
}

/**
 * Returns true if `bytes` start with the FLV signature. A file's first four bytes are enough, unless it has an ID3 tag
 * in front.
 * @example
 * ```ts
 * import { isFlv } from "@amfkit/flv";
 *
 * console.log(isFlv(Uint8Array.of(0x46, 0x4c, 0x56, 1))); // => true
 * ```
 */
export function isFlv(bytes: ByteSource): boolean {
  const start = asBytes(bytes);
  const at = signatureAt(start);
  return SIGNATURE.every((byte, index) => start[at + index] === byte);
}

/** Where "FLV" must stand: at 0, or behind an ID3v2 tag, which music taggers put in front of any file. */
export function signatureAt(bytes: Uint8Array): number {
  if (bytes.length === 0 || ID3_SIGNATURE.some((byte, index) => index < bytes.length && bytes[index] !== byte))
    return 0;
  if (bytes.length < ID3_HEADER_BYTES) return ID3_HEADER_BYTES;
  const size = bytes.subarray(6, ID3_HEADER_BYTES).reduce((sum, byte) => (sum << 7) | (byte & 0x7f), 0);
  return size + ID3_HEADER_BYTES * (bytes[5] & ID3_HAS_FOOTER ? 2 : 1);
}

export function isKnownType(type: number): boolean {
  const clear = type & ~TagType.FILTERED;
  return clear === TagType.AUDIO || clear === TagType.VIDEO || isScriptType(clear);
}

export function isScriptType(type: number): boolean {
  return type === TagType.SCRIPT || type === TagType.SCRIPT_AMF3;
}

/** The type without the filter and reserved bits. */
export function kindOf(tag: Pick<NewTag, "type">): number {
  return tag.type & TYPE_BITS;
}

/** How many bytes of the file a tag takes. */
export function lengthOf(tag: NewTag): number {
  return TAG_HEADER_BYTES + tag.data.length + (tag.backPointer === null ? 0 : POINTER_BYTES);
}

export function uint24At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
}
