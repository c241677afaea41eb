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

/** The pieces that make up one field; none for an empty one. */
export type ContentOf = (face: number, level: number, codec: AtfCodec) => Uint8Array[];

const FIRST_VERSION_WITH_MIP_FLAGS = 2;

/** `levelsUsed` counts up to the last level that holds data. */
export function writeAtf(outline: Outline, levelsUsed: number, contentOf: ContentOf): Uint8Array<ArrayBuffer> {
  const slots = slotsOf(FORMATS[outline.format], outline.version);
  const fields: Uint8Array[][] = [];
  for (let face = 0; face < (outline.cubemap ? CUBE_FACES : 1); face++) {
    for (let level = 0; level < outline.mipCount; level++) {
      fields.push(...slots.map(({ codec }) => contentOf(face, level, codec)));
    }
  }
  const lengthSize = lengthSizeOf(outline.version);
  const bodySize = fields.length * lengthSize + totalLength(fields.flat());
  if (bodySize + DESCRIPTOR_BYTES >= 256 ** lengthSize) {
    const message = `The texture takes ${bodySize} bytes, more than version ${outline.version} can hold. Use version 3.`;
    throw new AtfError("INVALID_ARGUMENT", message);
  }
  let offset = headerSizeOf(outline.version);
  const bytes = new Uint8Array(offset + bodySize);
  writeHeader(bytes, outline, levelsUsed);
  for (const pieces of fields) {
    writeLength(bytes, offset, lengthSize, totalLength(pieces));
    offset += lengthSize;
    for (const piece of pieces) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
  }
  return bytes;
}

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

function totalLength(pieces: Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0);
}
