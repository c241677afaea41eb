// The tag-based file format around a codestream (ITU-T T.832, Annex A).
import { toHex, viewOf } from "@amfkit/bytes/core";
import { malformed, truncated, unsupported } from "./failures.ts";
import { type JxrPixelFormat, PIXEL_FORMATS } from "./pixel-formats.ts";

export interface Container {
  width: number;
  height: number;
  pixelFormat: JxrPixelFormat;
  codestream: Uint8Array;
}

export const SIGNATURE = [0x49, 0x49, 0xbc];
export const FILE_HEADER_BYTES = 8;
export const ENTRY_BYTES = 12;

export const PIXEL_FORMAT = 0xbc01;
const SPATIAL_TRANSFORM = 0xbc02;
export const IMAGE_WIDTH = 0xbc80;
export const IMAGE_HEIGHT = 0xbc81;
export const IMAGE_OFFSET = 0xbcc0;
export const IMAGE_BYTE_COUNT = 0xbcc1;
const ALPHA_OFFSET = 0xbcc2;

export const TYPE_BYTE = 1;
const TYPE_SHORT = 3;

export const FORMAT_ID_BYTES = 16;
export const FORMAT_ID_PREFIX = "24C3DD6F034EFE4BB1853D77768DC9";
/** The formats most easily mistaken for ours, by the last byte of their identifier. */
const OTHER_FORMAT_NAMES: Record<number, string | undefined> = {
  5: "BlackWhite",
  11: "16bppGray",
  13: "24bppRGB",
  14: "32bppBGR",
  16: "32bppPBGRA",
  21: "48bppRGB",
  22: "64bppRGBA",
};

export function readContainer(bytes: Uint8Array): Container {
  const tags = readTags(bytes);
  const required = (tag: number, name: string): number => {
    const value = tags.get(tag);
    if (value === undefined) throw malformed(`it has no ${name} tag`);
    return value;
  };
  const pixelFormat = pixelFormatOf(partOf(bytes, required(PIXEL_FORMAT, "pixel format"), FORMAT_ID_BYTES, "tags"));
  if (tags.get(ALPHA_OFFSET)) throw unsupported("a separate (planar) alpha image");
  if (tags.get(SPATIAL_TRANSFORM)) throw unsupported("rotation or flipping");
  return {
    width: required(IMAGE_WIDTH, "width"),
    height: required(IMAGE_HEIGHT, "height"),
    pixelFormat,
    codestream: partOf(bytes, required(IMAGE_OFFSET, "offset"), required(IMAGE_BYTE_COUNT, "byte count"), "codestream"),
  };
}

/** Each tag's value, or for a value of more than four bytes its offset. */
function readTags(bytes: Uint8Array): Map<number, number> {
  if (SIGNATURE.some((byte, index) => index < bytes.length && bytes[index] !== byte)) {
    throw malformed(`it starts with ${toHex(bytes.subarray(0, 3))} instead of the signature 4949BC`);
  }
  const header = viewOf(partOf(bytes, 0, FILE_HEADER_BYTES, "file header"));
  if (bytes[3] !== 1) throw unsupported(`file version ${bytes[3]}`);
  const directory = header.getUint32(4, true);
  const count = viewOf(partOf(bytes, directory, 2, "tags")).getUint16(0, true);
  const entries = viewOf(partOf(bytes, directory + 2, count * ENTRY_BYTES, "tags"));
  const tags = new Map<number, number>();
  for (let at = 0; at < entries.byteLength; at += ENTRY_BYTES) {
    const type = entries.getUint16(at + 2, true);
    const isSingle = entries.getUint32(at + 4, true) === 1;
    let value = entries.getUint32(at + 8, true);
    if (isSingle && type === TYPE_BYTE) value &= 0xff;
    if (isSingle && type === TYPE_SHORT) value &= 0xffff;
    tags.set(entries.getUint16(at, true), value);
  }
  return tags;
}

function partOf(bytes: Uint8Array, offset: number, length: number, name: string): Uint8Array {
  if (offset + length > bytes.length) throw truncated(name);
  return bytes.subarray(offset, offset + length);
}

function pixelFormatOf(identifier: Uint8Array): JxrPixelFormat {
  const hex = toHex(identifier);
  const id = hex.startsWith(FORMAT_ID_PREFIX) ? identifier[FORMAT_ID_BYTES - 1] : -1;
  const format = (Object.keys(PIXEL_FORMATS) as JxrPixelFormat[]).find((name) => PIXEL_FORMATS[name].id === id);
  if (!format) throw unsupported(`the pixel format ${OTHER_FORMAT_NAMES[id] ?? hex}`);
  return format;
}
