import { asBytes, type ByteSource, concatBytes } from "@amfkit/bytes/core";
import { type AtfGpuCodec, FORMATS } from "../container/formats.ts";
import { LATEST_VERSION } from "../container/header.ts";
import { CUBE_FACES, fullMipCount, sizeOfLevel } from "../container/levels.ts";
import type { AtfError } from "../errors.ts";
import { gpuFormatOf, isGpuCodec, storedSizeOf } from "../gpu/gpu-formats.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { checkDimensions, invalid, invalidImage } from "./dimensions.ts";
import { checkCodecs, isFormat, qualityOf } from "./format-choice.ts";
import type { EncodeAtfOptions } from "./options.ts";
import { type ImageToStore, storeImages } from "./store-images.ts";

/** Ready-made GPU blocks to store without compressing them again. */
export interface AtfBlocksInput {
  /**
   * 3, or the split 2 or 0x0C, for opaque blocks (DXT1, ETC2 RGB). 5, or the split 4 or 0x0D, for blocks with alpha
   * (DXT5, ETC2 RGBA, two ETC1 images).
   */
  format: 2 | 3 | 4 | 5 | 0x0c | 0x0d;
  /** The width of level 0: a power of two up to 4096. */
  width: number;
  /** The height of level 0: a power of two up to 4096. */
  height: number;
  /** Default: whether any image has a face above 0. */
  cubemap?: boolean;
  /** How many levels the file lists. Default: up to the last that has an image. */
  mipCount?: number;
  /**
   * The images, in any order. You can pass results of `decodeAtfBlocks`, or the `gpu` fields of the images from
   * `readAtf`.
   */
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
  /** For ETC1 with alpha: the grey alpha image. Default: it follows the colour image in `data`. */
  alphaData?: ByteSource;
}

export function packBlocks(input: AtfBlocksInput, options: EncodeAtfOptions): AtfSteps<Uint8Array<ArrayBuffer>> {
  const { width, height, images, cubemap = images.some(({ face = 0 }) => face > 0) } = input;
  const { version = LATEST_VERSION } = options;
  const format = formatOf(input, options);
  checkDimensions(input, version, { cubemap });
  if (images.length === 0) throw invalid("There are no images to store.");

  const faces = cubemap ? CUBE_FACES : 1;
  const contents = new Map<string, ImageToStore>();
  for (const image of images) {
    const { codec, face = 0, level = 0 } = image;
    checkRange("face", face, 0, faces - 1);
    checkRange("level", level, 0, fullMipCount(input) - 1);
    if (contents.has(keyOf(face, level, codec))) throw invalidImage(face, level, codec, "it is given twice.");
    contents.set(keyOf(face, level, codec), { face, level, codec, content: blocksOf(image, input) });
  }
  checkCodecs(
    images.map(({ codec }) => codec),
    format,
    version,
  );
  for (const { codec, level = 0 } of images) {
    for (let face = 0; face < faces; face++) {
      if (!contents.has(keyOf(face, level, codec))) throw invalidImage(face, level, codec, "a cube needs six faces.");
    }
  }

  const levelsUsed = Math.max(...images.map(({ level = 0 }) => level)) + 1;
  const { mipCount = levelsUsed } = input;
  checkRange("mipCount", mipCount, levelsUsed, fullMipCount(input));
  const outline = { version, format, width, height, cubemap, mipCount };
  return storeImages(outline, [...contents.values()], qualityOf(options, format));
}

function formatOf(input: AtfBlocksInput, options: EncodeAtfOptions): number {
  const holdsBlocks = (format: number): boolean => isFormat(format) && FORMATS[format].storage !== "jxr";
  if (!holdsBlocks(input.format)) {
    throw invalid(
      `Only formats 2 to 5, 0x0C and 0x0D hold ready-made blocks, but the format is ${String(input.format)}.`,
    );
  }
  const misplaced = (["codecs", "pad", "like", "split"] as const).find((name) => (options[name] ?? false) !== false);
  if (misplaced) throw invalid(`Ready-made blocks are stored as they are, so the ${misplaced} option does not apply.`);
  const { format = input.format } = options;
  if (holdsBlocks(format) && FORMATS[format].hasAlpha === FORMATS[input.format].hasAlpha) return format;
  throw invalid(`The blocks are of format ${input.format}, and cannot be stored as format ${format}.`);
}

function blocksOf(image: AtfImageInput, input: AtfBlocksInput): Uint8Array {
  const { codec, face = 0, level = 0, data, alphaData } = image;
  const refuse = (problem: string): AtfError => invalidImage(face, level, codec, problem);
  if (!isGpuCodec(codec)) throw refuse("the codec must be dxt, etc1, etc2 or pvrtc.");
  const format = gpuFormatOf(codec, FORMATS[input.format]);
  if (alphaData && !format.hasAlphaImage) throw refuse(`${format.name} takes no alphaData.`);

  const pieces = (alphaData ? [data, alphaData] : [data]).map(asBytes);
  const size = sizeOfLevel(input, level);
  const expected = storedSizeOf(format, size);
  if (pieces.some(({ length }) => length * pieces.length !== expected)) {
    const found = pieces.map(({ length }) => length).join(" + ");
    throw refuse(`it has ${found} bytes, but ${size.width}x${size.height} pixels of ${format.name} take ${expected}.`);
  }
  return alphaData ? concatBytes(pieces) : pieces[0];
}

function keyOf(face: number, level: number, codec: string): string {
  return `${face} ${level} ${codec}`;
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalid(`The ${name} must be ${least} to ${most} for this texture, but is ${String(value)}.`);
}
