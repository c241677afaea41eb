import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { CUBE_FACES } from "../container/levels.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { compressPictures } from "./compress-pictures.ts";
import { checkSides, invalid } from "./dimensions.ts";
import type { EncodeAtfOptions } from "./options.ts";
import { type AtfBlocksInput, packBlocks } from "./pack-blocks.ts";
import type { Picture } from "./picture.ts";
import { runHere } from "./run-task.ts";

/** A picture to compress. An `ImageData`, or the result of `decodeAtf`, fits. */
export interface AtfPixelsInput {
  /** Up to 4096, and a power of two unless the `pad` option is set. */
  width: number;
  /** Up to 4096, and a power of two unless the `pad` option is set. */
  height: number;
  /** Straight RGBA, four bytes a pixel, top row first. */
  data: ByteSource;
}

/**
 * Writes a texture: from one picture or a cube's six (-X, +X, -Y, +Y, -Z, +Z), which are compressed to each of
 * `codecs`, or from ready-made GPU blocks, which are stored as they are or split.
 * @throws AtfError with the code `INVALID_ARGUMENT` if a side is not a power of two, data has the wrong length, or the
 * options contradict each other.
 */
export function encodeAtf(
  input: AtfPixelsInput | readonly AtfPixelsInput[] | AtfBlocksInput,
  options: EncodeAtfOptions = {},
): Uint8Array<ArrayBuffer> {
  return runHere(encodeAtfInSteps(input, options));
}

/**
 * `encodeAtf`, with the slow work left to the caller. The input must not change until the last step is done.
 * @example
 * ```ts
 * const steps = encodeAtfInSteps(pixels, { codecs: ["dxt", "etc1"] });
 * let step = steps.next();
 * // `onWorker` is your own function. It sends a task to a thread, which calls `runAtfTask`.
 * while (!step.done) step = steps.next(await Promise.all(step.value.map(onWorker)));
 * const atf = step.value;
 * ```
 */
export function encodeAtfInSteps(
  input: AtfPixelsInput | readonly AtfPixelsInput[] | AtfBlocksInput,
  options: EncodeAtfOptions = {},
): AtfSteps<Uint8Array<ArrayBuffer>> {
  if ("images" in input) return packBlocks(input, options);
  const faces = facesOf([input].flat()).map((picture) => [picture]);
  return compressPictures(faces, options);
}

function facesOf(inputs: AtfPixelsInput[]): Picture[] {
  if (inputs.length !== 1 && inputs.length !== CUBE_FACES) {
    throw invalid(`A texture needs one picture, or six for a cube map, but there are ${inputs.length}.`);
  }
  const [first] = inputs;
  checkSides(first);
  return inputs.map(({ width, height, data: source }, face) => {
    if (width !== first.width || height !== first.height) {
      throw invalid(`Face ${face} is ${width}x${height}, but face 0 is ${first.width}x${first.height}.`);
    }
    const data = asBytes(source);
    if (data.length !== width * height * 4) {
      throw invalid(
        `${width}x${height} pixels of RGBA take ${width * height * 4} bytes, but there are ${data.length}.`,
      );
    }
    return { width, height, data };
  });
}
