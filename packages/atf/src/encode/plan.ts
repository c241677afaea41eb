// Settles what a texture will hold, from the options, the texture that it replaces and the picture.
import { type AtfCodec, CODECS, FORMATS } from "../container/formats.ts";
import { LATEST_VERSION } from "../container/header.ts";
import { fullMipCount, type Size } from "../container/levels.ts";
import type { AtfTexture } from "../container/texture.ts";
import type { Outline } from "../container/write-atf.ts";
import { checkDimensions, invalid, roundUp } from "./dimensions.ts";
import { checkCodecs, chooseFormat, isFormat, qualityOf } from "./format-choice.ts";
import { codecsLike, levelsLike, readModel, reportDifferences } from "./like.ts";
import type { EncodeAtfOptions } from "./options.ts";

export interface Plan extends Outline {
  codecs: AtfCodec[];
  /** The levels that get a picture, largest first. */
  levels: number[];
  quality: number;
}

/** What a texture is made from. */
export interface Material extends Size {
  cubemap: boolean;
  hasAlpha: boolean;
  /** The GPU codec to use if neither the options nor the `like` texture names one. */
  codec: AtfCodec;
}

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
  const format = chooseFormat({ codecs, hasAlpha, version, oldFormat: model?.format }, options);
  checkCodecs(codecs, format, version);
  const count = mipmaps === false ? 1 : fullMipCount(size);
  const chain = model && mipmaps === undefined ? levelsLike(model, size) : { mipCount: count, levels: upTo(count) };
  const plan = { version, format, width, height, cubemap, codecs, ...chain, quality: qualityOf(options, format) };
  if (model) reportDifferences(model, plan, options);
  return plan;
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function isJxrWanted({ format, codecs, split }: EncodeAtfOptions, model?: AtfTexture): boolean {
  if (format !== undefined && !isFormat(format)) {
    throw invalid(`The format must be 0 to 5, 0x0C or 0x0D, but is ${String(format)}.`);
  }
  if (codecs !== undefined && !(Array.isArray(codecs) && codecs.length > 0)) {
    throw invalid(`The codecs must be a list of one or more of: ${CODECS.join(", ")}.`);
  }
  if (format !== undefined) return FORMATS[format].storage === "jxr";
  return (codecs ?? (split ? [] : (model?.codecs ?? []))).includes("jxr");
}

function paddedSize({ width, height }: Size, codecs: AtfCodec[]): Size {
  const least = codecs.includes("pvrtc") ? Math.max(width, height) : 1;
  return { width: roundUp(Math.max(least, width)), height: roundUp(Math.max(least, height)) };
}
