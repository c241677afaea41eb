// Compresses a picture to GPU blocks in bands of rows, each of which is a task.
import { concatBytes } from "@amfkit/bytes/core";
import type { AtfGpuCodec } from "../container/formats.ts";
import { gpuFormatOf } from "../gpu/gpu-formats.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { encodeDxt } from "./dxt/dxt-encode.ts";
import { encodeEtc1, encodeEtc2 } from "./etc/etc-encode.ts";
import { type Picture, rowsOf } from "./picture.ts";
import { joinPvrtcBands, pvrtcBandsOf } from "./pvrtc/pvrtc-bands.ts";
import { encodePvrtc } from "./pvrtc/pvrtc-encode.ts";

export interface BandTask extends Picture {
  kind: "band";
  codec: AtfGpuCodec;
  hasAlpha: boolean;
}

const ENCODERS = { dxt: encodeDxt, etc1: encodeEtc1, etc2: encodeEtc2, pvrtc: encodePvrtc };
/** A band of this size takes about a tenth of a second in ETC, so no thread waits long for the last band. */
const BAND_PIXELS = 131_072;

/** Returns the bytes that a raw format stores. */
export function* compressBlocks(picture: Picture, codec: AtfGpuCodec, hasAlpha: boolean): AtfSteps<Uint8Array> {
  const bands = codec === "pvrtc" ? pvrtcBandsOf(picture) : bandsOf(picture);
  const results = yield bands.map((band): BandTask => ({ kind: "band", codec, hasAlpha, ...band }));
  if (codec === "pvrtc") return joinPvrtcBands(results, picture, { hasAlpha });
  if (!gpuFormatOf(codec, { hasAlpha }).hasAlphaImage) return concatBytes(results);
  const colours = results.map((band) => band.subarray(0, band.length / 2));
  const alphas = results.map((band) => band.subarray(band.length / 2));
  return concatBytes([...colours, ...alphas]);
}

export function compressBand(task: BandTask): Uint8Array {
  return ENCODERS[task.codec](task, task);
}

function bandsOf(picture: Picture): Picture[] {
  const height = Math.min(picture.height, BAND_PIXELS / picture.width);
  return Array.from({ length: picture.height / height }, (_, band) => rowsOf(picture, band * height, height));
}
