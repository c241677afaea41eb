// The `like` option: copies settings from the texture that is being replaced, which is called the model here.
import type { ByteSource } from "@amfkit/bytes/core";
import { type AtfCodec, FORMATS } from "../container/formats.ts";
import { fullMipCount, type Size } from "../container/levels.ts";
import { readAtf } from "../container/read-atf.ts";
import type { AtfTexture } from "../container/texture.ts";
import type { EncodeAtfOptions } from "./options.ts";

/** The properties of the new texture that are compared with the model's. */
type Plan = Pick<AtfTexture, "format" | "width" | "height" | "cubemap" | "mipCount" | "codecs" | "levels">;

export function readModel(source: ByteSource): AtfTexture {
  let isUnfinished = false;
  const model = readAtf(source, {
    onWarning() {
      isUnfinished = true;
    },
  });
  // An unfinished model lacks levels by accident, so the new texture should have all of them.
  return isUnfinished ? { ...model, levels: [] } : model;
}

/**
 * Returns the model's GPU codecs, if it has any. PVRTC is left out if the picture will not be square and there is
 * another codec.
 */
export function codecsLike(model: AtfTexture, size: Size, { pad }: EncodeAtfOptions): AtfCodec[] | undefined {
  const codecs = model.codecs.filter((codec) => codec !== "jxr");
  const canBeSquare = size.width === size.height || pad;
  if (codecs.length > 1 && !canBeSquare) return codecs.filter((codec) => codec !== "pvrtc");
  return codecs.length > 0 ? codecs : undefined;
}

/**
 * Chooses the mip levels. If the model's levels go down to 1x1, so do the new ones, even at another size, because a
 * program that samples mip levels needs them all.
 */
export function levelsLike(model: AtfTexture, size: Size): Pick<Plan, "mipCount" | "levels"> {
  const isFullChain = model.mipCount > 1 && model.mipCount === fullMipCount(model);
  const mipCount = isFullChain ? fullMipCount(size) : Math.min(model.mipCount, fullMipCount(size));
  const all = Array.from({ length: mipCount }, (_, level) => level);
  const shared = all.filter((level) => model.levels.includes(level));
  return { mipCount, levels: model.levels.length < model.mipCount && shared.length > 0 ? shared : all };
}

/** Warns about each way in which the new texture differs from the model, unless an option asked for the difference. */
export function reportDifferences(model: AtfTexture, plan: Plan, options: EncodeAtfOptions): void {
  const report = (difference: string): void =>
    options.onWarning?.({ code: "NOT_MATCHED", message: `The old texture ${difference}.` });
  if (options.format === undefined && FORMATS[model.format].storage === "split" && plan.codecs.includes("etc2")) {
    const reason = `format ${model.format} (${model.formatName}), in which ETC2 cannot be written`;
    report(`has ${reason}. The new one has ${plan.format}: a larger file, for the same Context3D format`);
  }
  if (!options.codecs && options.format === undefined && model.codecs.some((codec) => !plan.codecs.includes(codec))) {
    report("has PVRTC, which needs a square picture, so the new one has none");
  }
  if (model.codecs.length === 0) report("is empty, so it has no codecs to match");
  if (model.cubemap !== plan.cubemap) report(`is ${model.cubemap ? "a" : "no"} cube map, unlike the new one`);
  if (model.width !== plan.width || model.height !== plan.height) {
    const counts = options.mipmaps === undefined && model.mipCount !== plan.mipCount;
    const levels = counts ? `, so its mip count is ${plan.mipCount} instead of ${model.mipCount}` : "";
    report(`is ${model.width}x${model.height}, but the new one is ${plan.width}x${plan.height}${levels}`);
  }
  if (model.fillerMips && plan.levels.length > 1) report("has black filler for mip levels. The new one has real ones");
}
