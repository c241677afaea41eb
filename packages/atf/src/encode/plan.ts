// Settles what a texture will hold, from the options, the texture that it replaces and the picture.
import {
  type AtfCodec,
  CODECS,
  FIRST_VERSION_WITH_ETC2,
  FORMATS,
  RAW_COMPRESSED,
  RAW_COMPRESSED_ALPHA,
  RGB888,
  RGBA8888,
} from "../container/formats.ts";
import { LATEST_VERSION } from "../container/header.ts";
import { fullMipCount, type Size } from "../container/levels.ts";
import type { AtfTexture } from "../container/texture.ts";
import type { Outline } from "../container/write-atf.ts";
import { checkDimensions, invalid, roundUp } from "./dimensions.ts";
import { codecsLike, levelsLike, readModel, reportDifferences } from "./like.ts";
import type { EncodeAtfOptions } from "./options.ts";

export interface Plan extends Outline {
  codecs: AtfCodec[];
  /** The levels that get a picture, largest first. */
  levels: number[];
  /** JPEG XR's quantisation parameter. */
  qp: number;
}

/** What a texture is made from. */
export interface Material extends Size {
  cubemap: boolean;
  hasAlpha: boolean;
  /** The GPU codec to use if nothing names one. */
  codec: AtfCodec;
}

const BEST_QUALITY = 100;

export function planOf(material: Material, options: EncodeAtfOptions): Plan {
  const model = options.like === undefined ? undefined : readModel(options.like);
  const { version = model?.version ?? LATEST_VERSION, mipmaps } = options;
  const { cubemap } = material;
  const isJxr = isJxrWanted(options, model);
  const defaults: AtfCodec[] = isJxr ? ["jxr"] : ((model && codecsLike(model, material, options)) ?? [material.codec]);
  const codecs = [...new Set(options.codecs ?? defaults)];
  const size = options.pad && !cubemap ? paddedSize(material, codecs) : material;
  const { width, height } = size;
  checkDimensions(size, version, { cubemap });

  const hasAlpha = model?.hasAlpha ?? (material.hasAlpha || width > material.width || height > material.height);
  const [opaque, withAlpha] = isJxr ? [RGB888, RGBA8888] : [RAW_COMPRESSED, RAW_COMPRESSED_ALPHA];
  const { format = hasAlpha ? withAlpha : opaque } = options;
  checkCodecs(codecs, format, version);
  const count = mipmaps === false ? 1 : fullMipCount(size);
  const chain = model && mipmaps === undefined ? levelsLike(model, size) : { mipCount: count, levels: upTo(count) };
  const plan = { version, format, width, height, cubemap, codecs, ...chain, qp: qpOf(options, format) };
  if (model) reportDifferences(model, plan, options);
  return plan;
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function isJxrWanted({ format, codecs }: EncodeAtfOptions, model?: AtfTexture): boolean {
  if (format !== undefined && ![RGB888, RGBA8888, RAW_COMPRESSED, RAW_COMPRESSED_ALPHA].includes(format)) {
    throw invalid(`Only formats 0, 1, 3 and 5 can be written, but the format is ${String(format)}.`);
  }
  if (codecs !== undefined && !(Array.isArray(codecs) && codecs.length > 0)) {
    throw invalid(`The codecs must be a list of one or more of: ${CODECS.join(", ")}.`);
  }
  if (format !== undefined) return FORMATS[format].storage === "jxr";
  return (codecs ?? model?.codecs ?? []).includes("jxr");
}

function checkCodecs(codecs: AtfCodec[], format: number, version: number): void {
  for (const codec of codecs) {
    if (!CODECS.includes(codec)) throw invalid(`Unknown codec "${String(codec)}". Choose from: ${CODECS.join(", ")}.`);
    if ((codec === "jxr") !== (FORMATS[format].storage === "jxr")) {
      throw invalid(`Format ${format} cannot hold ${codec}. Formats 0 and 1 hold jxr alone, and 3 and 5 the others.`);
    }
    if (codec === "etc2" && version < FIRST_VERSION_WITH_ETC2) {
      throw invalid(`Version ${version} cannot hold ETC2. Use version ${FIRST_VERSION_WITH_ETC2}.`);
    }
  }
}

function paddedSize({ width, height }: Size, codecs: AtfCodec[]): Size {
  const least = codecs.includes("pvrtc") ? Math.max(width, height) : 1;
  return { width: roundUp(Math.max(least, width)), height: roundUp(Math.max(least, height)) };
}

function qpOf({ quality }: EncodeAtfOptions, format: number): number {
  if (quality === undefined) return 0;
  if (!Number.isInteger(quality) || quality < 0 || quality > BEST_QUALITY) {
    throw invalid(`The quality must be a whole number from 0 to ${BEST_QUALITY}, but is ${String(quality)}.`);
  }
  if (FORMATS[format].storage !== "jxr") {
    throw invalid(`A quality is for formats 0 and 1 (JPEG XR), but the format is ${format}.`);
  }
  return BEST_QUALITY - quality;
}
