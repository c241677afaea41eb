// Tags to bytes.
import { AmfError } from "@amfkit/amf";
import { asBytes, viewOf } from "@amfkit/bytes/core";
import {
  FILE_HEADER_BYTES,
  FLAGS_AT,
  type Flv,
  HAS_AUDIO,
  HAS_VIDEO,
  isFlv,
  MAX_U24,
  type NewTag,
  POINTER_BYTES,
  SIGNATURE,
  signatureAt,
  TAG_HEADER_BYTES,
  USUAL_HEADER_BYTES,
} from "./tags.ts";

const MAX_U32 = 0xffffffff;
const MIN_INT32 = -0x80000000;

/**
 * Joins tags into a file. Writing the result of `readFlv` gives the original bytes. This function never updates the
 * metadata, so use `editFlv` to change a file that has a keyframe index.
 * @throws AmfError `UNSUPPORTED_VALUE` for a tag that the format cannot hold.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { readFlv, TagType, writeFlv } from "@amfkit/flv";
 *
 * const tags = readFlv(readFileSync("film.flv")).tags.filter((tag) => tag.type === TagType.AUDIO);
 * writeFileSync("sound.flv", writeFlv({ hasAudio: true, hasVideo: false, tags }));
 * ```
 */
export function writeFlv(flv: Omit<Flv, "tags"> & { tags: readonly NewTag[] }): Uint8Array<ArrayBuffer> {
  const header = encodeHeader(flv);
  const trailing = flv.trailing ? asBytes(flv.trailing) : new Uint8Array(0);
  let end = header.length;
  for (const tag of flv.tags) end += TAG_HEADER_BYTES + asBytes(tag.data).length + POINTER_BYTES;
  const lacksLastPointer = flv.tags.at(-1)?.backPointer === null;
  const length = end - (lacksLastPointer ? POINTER_BYTES : 0) + trailing.length;

  const bytes = new Uint8Array(length);
  const view = viewOf(bytes);
  bytes.set(header);
  let at = header.length;
  for (const tag of flv.tags) {
    const pointerAt = writeTag(bytes, view, at, tag);
    if (pointerAt + POINTER_BYTES <= length) view.setUint32(pointerAt, tag.backPointer ?? pointerAt - at);
    at = pointerAt + POINTER_BYTES;
  }
  bytes.set(trailing, length - trailing.length);
  return bytes;
}

export function encodeHeader({ hasAudio, hasVideo, header }: Omit<Flv, "tags">): Uint8Array<ArrayBuffer> {
  const bytes = Uint8Array.from(header ?? [...SIGNATURE, 0, 0, 0, 0, FILE_HEADER_BYTES, 0, 0, 0, 0]);
  const start = signatureAt(bytes);
  if (!isFlv(bytes) || bytes.length < start + USUAL_HEADER_BYTES) throw unwritable("The header is not an FLV's");
  bytes[start + FLAGS_AT] &= ~(HAS_AUDIO | HAS_VIDEO);
  bytes[start + FLAGS_AT] |= (hasAudio ? HAS_AUDIO : 0) | (hasVideo ? HAS_VIDEO : 0);
  return bytes;
}

/**
 * Encodes a tag and its back pointer. If `backPointer` is `null`, the correct pointer is written, and the caller may
 * cut it off.
 */
export function encodeTag(tag: NewTag): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(TAG_HEADER_BYTES + asBytes(tag.data).length + POINTER_BYTES);
  const view = viewOf(bytes);
  const length = writeTag(bytes, view, 0, tag);
  view.setUint32(length, tag.backPointer ?? length);
  return bytes;
}

/** Writes the header and the body, and returns where they end. */
export function writeTag(bytes: Uint8Array, view: DataView, at: number, tag: NewTag): number {
  const { type, timestamp, stream = 0 } = tag;
  const data = asBytes(tag.data);
  checkField("type", type, 0, 0xff);
  checkField("length", data.length, 0, MAX_U24);
  // RTMP's times are unsigned, and have the same 32 bits.
  checkField("timestamp", timestamp, MIN_INT32, MAX_U32);
  checkField("stream", stream, 0, MAX_U24);
  checkField("back pointer", tag.backPointer ?? 0, 0, MAX_U32);
  view.setUint32(at, (type << 24) | data.length);
  view.setUint32(at + 4, (timestamp << 8) | (timestamp >>> 24));
  view.setUint8(at + 8, stream >> 16);
  view.setUint16(at + 9, stream);
  bytes.set(data, at + TAG_HEADER_BYTES);
  return at + TAG_HEADER_BYTES + data.length;
}

function checkField(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw unwritable(`A tag's ${name} must be a whole number from ${min} to ${max}, but is ${String(value)}`);
}

export function unwritable(problem: string): AmfError {
  return new AmfError("UNSUPPORTED_VALUE", problem);
}
