import { type AtfCodec, type AtfGpuCodec, FORMATS, formatWith } from "../container/formats.ts";
import { CUBE_FACES } from "../container/levels.ts";
import { encodeJxr } from "../jxr/encode/encode-jxr.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import type { AtfWarningOptions } from "../warning.ts";
import { compressBlocks } from "./compress-blocks.ts";
import { needsPadding } from "./dimensions.ts";
import { halve } from "./mipmaps.ts";
import { BEST_QUALITY, type EncodeAtfOptions } from "./options.ts";
import { isOpaque, type Picture, padded } from "./picture.ts";
import { type Plan, planOf, upTo } from "./plan.ts";
import { storeImages } from "./store-images.ts";

/** Imported GPU blocks that are stored without recompression, by face and level. */
export interface KeptBlocks {
  codec: AtfGpuCodec;
  faces: Uint8Array[][];
}

/** `faces` holds one or more mip levels for each face. Missing levels are generated from the last one given. */
export function compressPictures(faces: Picture[][], options: EncodeAtfOptions): AtfSteps<Uint8Array<ArrayBuffer>> {
  const [[{ width, height }]] = faces;
  const hasAlpha = !faces.flat().every(isOpaque);
  const plan = planOf({ width, height, cubemap: faces.length > 1, hasAlpha, codec: "dxt" }, options);
  if (hasAlpha) warnOfDroppedAlpha(plan, options);
  return writePlan(plan, faces);
}

export function warnOfDroppedAlpha({ format }: Plan, { onWarning }: AtfWarningOptions): void {
  if (FORMATS[format].hasAlpha) return;
  const keeper = formatWith({ ...FORMATS[format], hasAlpha: true });
  const message = `The picture has transparency, which format ${format} drops. Format ${keeper} keeps it.`;
  onWarning?.({ code: "ALPHA_DROPPED", message });
}

/** `faces` may be empty if `kept` has all that the plan needs. */
export function writePlan(plan: Plan, faces: Picture[][], kept?: KeptBlocks): AtfSteps<Uint8Array<ArrayBuffer>> {
  const { width, height, codecs, levels } = plan;
  if (faces.length > 0 && codecs.includes("pvrtc") && width !== height) {
    const side = Math.max(width, height);
    throw needsPadding(`The picture is ${width}x${height}, but PVRTC needs a square.`, { width: side, height: side });
  }
  const chains = faces.map((given) => chainOf(given, plan));
  const images = levels.flatMap((level) =>
    upTo(plan.cubemap ? CUBE_FACES : 1).flatMap((face) =>
      codecs.map((codec) => {
        const blocks = kept?.codec === codec ? kept.faces[face][level] : undefined;
        return { face, level, codec, content: blocks ?? compress(chains[face][level], codec, plan) };
      }),
    ),
  );
  return storeImages(plan, images, plan.quality);
}

function compress(picture: Picture, codec: AtfCodec, { format, quality }: Plan): AtfSteps<Uint8Array> {
  const { hasAlpha } = FORMATS[format];
  if (codec !== "jxr") return compressBlocks(picture, codec, hasAlpha);
  return encodeJxr({ ...picture, pixelFormat: hasAlpha ? "bgra32" : "bgr24" }, BEST_QUALITY - quality);
}

function chainOf(given: Picture[], plan: Plan): Picture[] {
  const [top] = given;
  const chain = top.width === plan.width && top.height === plan.height ? [...given] : [padded(top, plan)];
  while (chain.length <= plan.levels[plan.levels.length - 1]) {
    chain.push(halve(chain[chain.length - 1], FORMATS[plan.format]));
  }
  return chain;
}
