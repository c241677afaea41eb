import { type AtfCodec, type AtfGpuCodec, FORMATS } from "../container/formats.ts";
import { writeAtf } from "../container/write-atf.ts";
import { encodeJxr } from "../jxr/encode/encode-jxr.ts";
import type { AtfWarningOptions } from "../warning.ts";
import { needsPadding } from "./dimensions.ts";
import { encodeDxt } from "./dxt/dxt-encode.ts";
import { encodeEtc1, encodeEtc2 } from "./etc/etc-encode.ts";
import { halve } from "./mipmaps.ts";
import type { EncodeAtfOptions } from "./options.ts";
import { isOpaque, type Picture, padded } from "./picture.ts";
import { type Plan, planOf } from "./plan.ts";
import { encodePvrtc } from "./pvrtc/pvrtc-encode.ts";

type Encoder = (picture: Picture, settings: { hasAlpha: boolean; qp: number }) => Uint8Array;

const ENCODERS: Record<AtfCodec, Encoder> = {
  jxr: encodeJxr,
  dxt: encodeDxt,
  etc1: encodeEtc1,
  etc2: encodeEtc2,
  pvrtc: encodePvrtc,
};

/** Blocks that are stored as they are, by face and level. */
export interface KeptBlocks {
  codec: AtfGpuCodec;
  faces: Uint8Array[][];
}

/** `faces` holds the given levels of each face, at least the first. The rest are made from the last one given. */
export function compressPictures(faces: Picture[][], options: EncodeAtfOptions): Uint8Array<ArrayBuffer> {
  const [[{ width, height }]] = faces;
  const hasAlpha = !faces.flat().every(isOpaque);
  const plan = planOf({ width, height, cubemap: faces.length > 1, hasAlpha, codec: "dxt" }, options);
  if (hasAlpha) warnOfDroppedAlpha(plan, options);
  return writePlan(plan, faces);
}

export function warnOfDroppedAlpha({ format }: Plan, { onWarning }: AtfWarningOptions): void {
  if (FORMATS[format].hasAlpha) return;
  const keeper = FORMATS[format].storage === "jxr" ? 1 : 5;
  const message = `The picture has transparency, which format ${format} drops. Format ${keeper} keeps it.`;
  onWarning?.({ code: "ALPHA_DROPPED", message });
}

/** `faces` may be empty if `kept` has all that the plan needs. */
export function writePlan(plan: Plan, faces: Picture[][], kept?: KeptBlocks): Uint8Array<ArrayBuffer> {
  const { width, height, codecs, levels, qp } = plan;
  if (faces.length > 0 && codecs.includes("pvrtc") && width !== height) {
    const side = Math.max(width, height);
    throw needsPadding(`The picture is ${width}x${height}, but PVRTC needs a square.`, { width: side, height: side });
  }
  const { hasAlpha } = FORMATS[plan.format];
  const chains = faces.map((given) => chainOf(given, plan));
  return writeAtf(plan, levels[levels.length - 1] + 1, (face, level, codec) => {
    if (!codecs.includes(codec) || !levels.includes(level)) return [];
    const blocks = kept?.codec === codec ? kept.faces[face][level] : undefined;
    return [blocks ?? ENCODERS[codec](chains[face][level], { hasAlpha, qp })];
  });
}

function chainOf(given: Picture[], plan: Plan): Picture[] {
  const [top] = given;
  const chain = top.width === plan.width && top.height === plan.height ? [...given] : [padded(top, plan)];
  while (chain.length <= plan.levels[plan.levels.length - 1]) {
    chain.push(halve(chain[chain.length - 1], FORMATS[plan.format]));
  }
  return chain;
}
