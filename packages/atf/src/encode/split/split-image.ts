// Compresses the parts of one image to the fields of a split format.
import { encodeJxr } from "../../jxr/encode/encode-jxr.ts";
import { type AtfSteps, type AtfTask, resultOf, together } from "../../tasks/steps.ts";
import { BEST_QUALITY } from "../options.ts";
import type { RefitTask } from "./refit-blocks.ts";
import { colourPartsOf, dxtAlphaPartsOf, hasOnlyOpaqueColours, type Parts, type RawImage } from "./take-apart.ts";

/** Bytes to compress with LZMA. */
export interface StreamTask extends AtfTask {
  kind: "stream";
}

/** The finest quantiser that is used. Its step size is one unit of a sample. */
const FINEST_QP = 4;
/** A plane's samples have only 5 or 6 bits, so its quantiser must grow more slowly than an 8-bit picture's. */
const QUALITY_PER_QP = 5;
/** If a lossy plane is larger than this fraction of the lossless one, the lossless plane is used. */
const MOST_LOSSY_SHARE = 0.9;

/** Returns the image's fields in file order. DXT5's alpha is always lossless, since noise there shows as a haze. */
export function* splitImage(image: RawImage, quality: number): AtfSteps<Uint8Array[]> {
  const qp = planeQpOf(image, quality);
  const colour = qp === 0 ? losslessFields(colourPartsOf(image)) : lossyFields(image, qp);
  const alpha = image.codec === "dxt" && image.hasAlpha ? [losslessFields(dxtAlphaPartsOf(image))] : [];
  return (yield* together([...alpha, colour])).flat();
}

function planeQpOf({ codec, data }: RawImage, quality: number): number {
  // A translucent PVRTC colour is ARGB3444, but the plane holds it as RGB555, so a small change there can wreck its alpha.
  if (quality === BEST_QUALITY || (codec === "pvrtc" && !hasOnlyOpaqueColours(data))) return 0;
  const qp = FINEST_QP + Math.floor((BEST_QUALITY - 1 - quality) / QUALITY_PER_QP);
  // DXT's planes have 6 bits a sample and the others 5, so the same loss takes twice the step.
  return codec === "dxt" ? 2 * qp : qp;
}

function losslessFields({ streams, plane }: Parts): AtfSteps<Uint8Array[]> {
  return together([...streams.map(compressStream), encodeJxr(plane, 0)]);
}

function* lossyFields(image: RawImage, qp: number): AtfSteps<Uint8Array[]> {
  const parts = colourPartsOf(image);
  const [lossy, lossless] = yield* together([encodeJxr(parts.plane, qp), encodeJxr(parts.plane, 0)]);
  if (lossy.length > lossless.length * MOST_LOSSY_SHARE) {
    return [...(yield* together(parts.streams.map(compressStream))), lossless];
  }
  const data = yield* resultOf<RefitTask>({ kind: "refit", ...image, plane: lossy });
  return [...(yield* together(colourPartsOf({ ...image, data }).streams.map(compressStream))), lossy];
}

function compressStream(data: Uint8Array): AtfSteps<Uint8Array> {
  return resultOf<StreamTask>({ kind: "stream", data });
}
