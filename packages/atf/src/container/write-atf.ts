import { AtfError } from "../errors.ts";
import { type AtfCodec, FORMATS, slotsOf } from "./formats.ts";
import {
  type AtfHeader,
  CUBE_FLAG,
  DESCRIPTOR_BYTES,
  headerSizeOf,
  lengthSizeOf,
  MIP_FLAGS_AT,
  SIGNATURE,
  VERSION_AT,
  VERSIONED_MARK,
  VERSIONED_MARK_AT,
} from "./header.ts";
import { CUBE_FACES, log2 } from "./levels.ts";

export type Outline = Pick<AtfHeader, "version" | "format" | "width" | "height" | "cubemap" | "mipCount">;

/** One level of one face, in one codec. */
export interface StoredImage {
  face: number;
  level: number;
  codec: AtfCodec;
  /** In file order: one, or several in the split formats. */
  fields: Uint8Array[];
}

const FIRST_VERSION_WITH_MIP_FLAGS = 2;

/**
 * Writes the file. A face, level or codec that `images` lacks gets empty fields. Given the same blocks, this reproduces
 * real files of formats 3 and 5 byte for byte.
 */
export function writeAtf(outline: Outline, images: StoredImage[]): Uint8Array<ArrayBuffer> {
  const slots = slotsOf(FORMATS[outline.format], outline.version);
  const faces = outline.cubemap ? CUBE_FACES : 1;
  const fields: Uint8Array[] = Array(faces * outline.mipCount * slots.length).fill(new Uint8Array(0));
  for (const { face, level, codec, fields: own } of images) {
    const first = (face * outline.mipCount + level) * slots.length + slots.findIndex((slot) => slot.codec === codec);
    fields.splice(first, own.length, ...own);
  }
  const lengthSize = lengthSizeOf(outline.version);
  const bodySize = fields.reduce((sum, { length }) => sum + lengthSize + length, 0);
  if (bodySize + DESCRIPTOR_BYTES >= 256 ** lengthSize) {
    const message = `The texture takes ${bodySize} bytes, more than version ${outline.version} can hold. Use version 3.`;
    throw new AtfError("INVALID_ARGUMENT", message);
  }
  let offset = headerSizeOf(outline.version);
  const bytes = new Uint8Array(offset + bodySize);
  writeHeader(bytes, outline, Math.max(...images.map(({ level }) => level)) + 1);
  for (const field of fields) {
    writeLength(bytes, offset, lengthSize, field.length);
    bytes.set(field, offset + lengthSize);
    offset += lengthSize + field.length;
  }
  return bytes;
}

/** `levelsUsed` is the number of levels up to and including the last one that holds data. */
function writeHeader(bytes: Uint8Array, outline: Outline, levelsUsed: number): void {
  const { version, format, width, height, cubemap, mipCount } = outline;
  bytes.set(SIGNATURE);
  if (version > 0) {
    if (version >= FIRST_VERSION_WITH_MIP_FLAGS && levelsUsed < mipCount) bytes[MIP_FLAGS_AT] = levelsUsed << 1;
    bytes[VERSIONED_MARK_AT] = VERSIONED_MARK;
    bytes[VERSION_AT] = version;
  }
  const at = headerSizeOf(version) - DESCRIPTOR_BYTES;
  writeLength(bytes, at - lengthSizeOf(version), lengthSizeOf(version), bytes.length - at);
  bytes.set([cubemap ? format | CUBE_FLAG : format, log2(width), log2(height), mipCount], at);
}

function writeLength(bytes: Uint8Array, offset: number, size: number, length: number): void {
  for (let index = 0; index < size; index++) bytes[offset + index] = length >>> (8 * (size - 1 - index));
}
