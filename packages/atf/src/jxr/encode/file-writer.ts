// Puts the headers, the index table and the container around coded tiles, laid out as Adobe's encoder does.
import { fromHex, viewOf } from "@amfkit/bytes/core";
import type { Size } from "../../container/levels.ts";
import {
  ENTRY_BYTES,
  FILE_HEADER_BYTES,
  SIGNATURE as FILE_SIGNATURE,
  FORMAT_ID_BYTES,
  FORMAT_ID_PREFIX,
  IMAGE_BYTE_COUNT,
  IMAGE_HEIGHT,
  IMAGE_OFFSET,
  IMAGE_WIDTH,
  PIXEL_FORMAT,
  TYPE_BYTE,
} from "../container.ts";
import { ALPHA_PLANE, INDEX_TABLE, SHORT_HEADER, SIGNATURE, TILING } from "../image-header.ts";
import { type JxrPixelFormat, PIXEL_FORMATS } from "../pixel-formats.ts";
import { SHARED_QP } from "../plane-header.ts";
import { SAMPLINGS, type Sampling } from "../sampling.ts";
import { START_CODE } from "../tiles.ts";
import { BitWriter } from "./bit-writer.ts";

export interface CodedImage extends Size {
  pixelFormat: JxrPixelFormat;
  qp: number;
  /** `rows` counts macroblocks. */
  tiles: { rows: number; bytes: Uint8Array }[];
}

/** Version 1, hard tiles, subversion 1. */
const VERSION = 0x19;
const LONG_WORDS = 0x0040;
/** Four bytes follow: the advanced profile, level 255, and the flag that no other profile is listed. */
const PROFILE = [0x00, 0x04, 111, 255, 0x00, 0x01];
const FOUR_BYTE_OFFSET = 0xfb;
const ZERO_OFFSET = 0xfe;

const TYPE_LONG = 4;
const TAG_COUNT = 5;
/**
 * The pixel format's identifier follows the number of tags, the tags, and the zero that ends the list of directories.
 */
const FORMAT_ID_AT = 74;
const CODESTREAM_AT = 90;

export function writeFile(image: CodedImage): Uint8Array<ArrayBuffer> {
  const pieces = [headersOf(image), ...image.tiles.map(({ bytes }) => bytes)];
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  // In every real texture, the codestream has an even length and one spare byte follows it.
  const byteCount = length + (length & 1);
  const file = new Uint8Array(CODESTREAM_AT + byteCount + 1);
  writeTags(file, image, byteCount);
  let offset = CODESTREAM_AT;
  for (const piece of pieces) {
    file.set(piece, offset);
    offset += piece.length;
  }
  return file;
}

function writeTags(file: Uint8Array, image: CodedImage, byteCount: number): void {
  const view = viewOf(file);
  file.set([...FILE_SIGNATURE, 1]);
  view.setUint32(4, FILE_HEADER_BYTES, true);
  view.setUint16(FILE_HEADER_BYTES, TAG_COUNT, true);
  const tags = [
    [PIXEL_FORMAT, TYPE_BYTE, FORMAT_ID_BYTES, FORMAT_ID_AT],
    [IMAGE_WIDTH, TYPE_LONG, 1, image.width],
    [IMAGE_HEIGHT, TYPE_LONG, 1, image.height],
    [IMAGE_OFFSET, TYPE_LONG, 1, CODESTREAM_AT],
    [IMAGE_BYTE_COUNT, TYPE_LONG, 1, byteCount],
  ];
  for (const [index, [tag, type, count, value]] of tags.entries()) {
    const at = FILE_HEADER_BYTES + 2 + index * ENTRY_BYTES;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, type, true);
    view.setUint32(at + 4, count, true);
    view.setUint32(at + 8, value, true);
  }
  file.set(fromHex(FORMAT_ID_PREFIX) as Uint8Array, FORMAT_ID_AT);
  file[CODESTREAM_AT - 1] = PIXEL_FORMATS[image.pixelFormat].id;
}

/** Colour is never subsampled. */
export function samplingsOf(pixelFormat: JxrPixelFormat): { colour: Sampling; alpha: Sampling | undefined } {
  const [yOnly, , , yuv444] = SAMPLINGS;
  return { colour: pixelFormat === "gray8" ? yOnly : yuv444, alpha: pixelFormat === "bgra32" ? yOnly : undefined };
}

function headersOf(image: CodedImage): Uint8Array {
  const { width, height, pixelFormat, qp, tiles } = image;
  const { colour, alpha } = samplingsOf(pixelFormat);
  const isTiled = tiles.length > 1;
  const writer = new BitWriter();
  for (const letter of SIGNATURE) writer.write(letter.charCodeAt(0), 8);
  writer.write(VERSION, 8);
  writer.write(SHORT_HEADER | LONG_WORDS | (isTiled ? TILING | INDEX_TABLE : 0) | (alpha ? ALPHA_PLANE : 0), 16);
  writer.write(PIXEL_FORMATS[pixelFormat].outputFormat, 8);
  writer.write(width - 1, 16);
  writer.write(height - 1, 16);
  if (isTiled) {
    writer.write(0, 12);
    writer.write(tiles.length - 1, 12);
    for (const { rows } of tiles.slice(0, -1)) writer.write(rows, 8);
  }
  writePlaneHeader(writer, colour, qp);
  if (alpha) writePlaneHeader(writer, alpha, qp);
  if (isTiled) writeIndexTable(writer, image);
  for (const byte of PROFILE) writer.write(byte, 8);
  return writer.finish();
}

function writePlaneHeader(writer: BitWriter, sampling: Sampling, qp: number): void {
  const hasChroma = sampling.components > 1;
  writer.write(SAMPLINGS.indexOf(sampling), 3);
  writer.write(qp === 0 ? 0 : 1, 1);
  // All bands are present, and chroma is not shifted.
  writer.write(0, hasChroma ? 12 : 4);
  for (let band = 0; band < 3; band++) {
    // Flags: this band has its own QP (which is implied for the DC band), and that QP applies to the whole image.
    writer.write(1, band === 0 ? 1 : 2);
    if (hasChroma) writer.write(SHARED_QP, 2);
    writer.write(qp, 8);
  }
  writer.align();
}

function writeIndexTable(writer: BitWriter, { tiles }: CodedImage): void {
  writer.write(START_CODE, 16);
  let offset = 0;
  for (const { bytes } of tiles) {
    if (offset === 0) writer.write(ZERO_OFFSET, 8);
    else if (offset >> 8 < FOUR_BYTE_OFFSET) writer.write(offset, 16);
    else {
      writer.write(FOUR_BYTE_OFFSET, 8);
      writer.writeLong(offset, 32);
    }
    offset += bytes.length;
  }
}
