import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import {
  type AtfGpuCodec,
  FIRST_VERSION_WITH_ETC2,
  FORMATS,
  RAW_COMPRESSED,
  RAW_COMPRESSED_ALPHA,
} from "../container/formats.ts";
import { CUBE_FACES, fullMipCount, sizeOfLevel } from "../container/levels.ts";
import { writeAtf } from "../container/write-atf.ts";
import { AtfError } from "../errors.ts";
import { gpuFormatOf, isGpuCodec, storedSizeOf } from "../gpu/gpu-formats.ts";
import { checkDimensions, invalid } from "./dimensions.ts";

/** Ready-made GPU blocks to store as they are. */
export interface AtfBlocksInput {
  /** 3 for opaque blocks (DXT1, ETC2 RGB), 5 for blocks with alpha (DXT5, ETC2 RGBA, two ETC1 images). */
  format: 3 | 5;
  /** The width of level 0: a power of two up to 4096. */
  width: number;
  /** The height of level 0: a power of two up to 4096. */
  height: number;
  /** Default: whether any image has a face above 0. */
  cubemap?: boolean;
  /** How many levels the file lists. Default: up to the last that has an image. */
  mipCount?: number;
  /** In any order. What `readAtf` and `decodeAtfBlocks` return fits here. */
  images: readonly AtfImageInput[];
}

/** The GPU blocks of one level of one face. */
export interface AtfImageInput {
  /** Which family the blocks belong to. PVRTC has 4 bits a pixel, and at least 8x8 pixels. */
  codec: AtfGpuCodec;
  /** For a cube map, the position in the file: -X, +X, -Y, +Y, -Z, +Z. Default 0. */
  face?: number;
  /** Default 0. */
  level?: number;
  /** The blocks. */
  data: ByteSource;
  /** For ETC1 in format 5: the grey alpha image. Default: it follows the colour image in `data`. */
  alphaData?: ByteSource;
}

function checkFormat(format: number): void {
  if (format === RAW_COMPRESSED || format === RAW_COMPRESSED_ALPHA) return;
  throw invalid(
    `Only formats 3 (opaque) and 5 (with alpha) hold ready-made blocks, but the format is ${String(format)}.`,
  );
}

export function packBlocks(input: AtfBlocksInput, version: number): Uint8Array<ArrayBuffer> {
  const { format, width, height, images, cubemap = images.some(({ face = 0 }) => face > 0) } = input;
  checkFormat(format);
  checkDimensions(input, version, { cubemap });
  if (images.length === 0) throw invalid("There are no images to store.");

  const faces = cubemap ? CUBE_FACES : 1;
  const contents = new Map<string, Uint8Array[]>();
  for (const image of images) {
    const { codec, face = 0, level = 0 } = image;
    checkRange("face", face, 0, faces - 1);
    checkRange("level", level, 0, fullMipCount(input) - 1);
    if (contents.has(keyOf(face, level, codec))) throw invalidImage(face, level, codec, "it is given twice.");
    contents.set(keyOf(face, level, codec), piecesOf(image, input, version));
  }
  for (const { codec, level = 0 } of images) {
    for (let face = 0; face < faces; face++) {
      if (!contents.has(keyOf(face, level, codec))) throw invalidImage(face, level, codec, "a cube needs six faces.");
    }
  }

  const levelsUsed = Math.max(...images.map(({ level = 0 }) => level)) + 1;
  const { mipCount = levelsUsed } = input;
  checkRange("mipCount", mipCount, levelsUsed, fullMipCount(input));
  const outline = { version, format, width, height, cubemap, mipCount };
  return writeAtf(outline, levelsUsed, (face, level, codec) => contents.get(keyOf(face, level, codec)) ?? []);
}

function piecesOf(image: AtfImageInput, input: AtfBlocksInput, version: number): Uint8Array[] {
  const { codec, face = 0, level = 0, data, alphaData } = image;
  const refuse = (problem: string): AtfError => invalidImage(face, level, codec, problem);
  if (!isGpuCodec(codec)) throw refuse("the codec must be dxt, etc1, etc2 or pvrtc.");
  if (codec === "etc2" && version < FIRST_VERSION_WITH_ETC2) throw refuse(`version ${version} cannot hold ETC2.`);
  const format = gpuFormatOf(codec, FORMATS[input.format]);
  if (alphaData && !format.hasAlphaImage) throw refuse(`${format.name} takes no alphaData.`);

  const pieces = (alphaData ? [data, alphaData] : [data]).map(asBytes);
  const size = sizeOfLevel(input, level);
  const expected = storedSizeOf(format, size);
  if (pieces.some(({ length }) => length * pieces.length !== expected)) {
    const found = pieces.map(({ length }) => length).join(" + ");
    throw refuse(`it has ${found} bytes, but ${size.width}x${size.height} pixels of ${format.name} take ${expected}.`);
  }
  return pieces;
}

function keyOf(face: number, level: number, codec: string): string {
  return `${face} ${level} ${codec}`;
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalid(`The ${name} must be ${least} to ${most} for this texture, but is ${String(value)}.`);
}

function invalidImage(face: number, level: number, block: string, problem: string): AtfError {
  const message = `Face ${face}, level ${level}, block ${block}: ${problem}`;
  return new AtfError("INVALID_ARGUMENT", message, { face, level, block });
}
