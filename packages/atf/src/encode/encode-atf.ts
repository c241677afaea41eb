import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { CUBE_FACES } from "../container/levels.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { compressPictures } from "./compress-pictures.ts";
import { checkSides, invalid } from "./dimensions.ts";
import type { EncodeAtfOptions } from "./options.ts";
import { type AtfBlocksInput, packBlocks } from "./pack-blocks.ts";
import type { Picture } from "./picture.ts";
import { runHere } from "./run-task.ts";

/** A picture to compress. You can pass an `ImageData` or the result of `decodeAtf`. */
export interface AtfPixelsInput {
  /** Up to 4096, and a power of two unless the `pad` option is set. */
  width: number;
  /** Up to 4096, and a power of two unless the `pad` option is set. */
  height: number;
  /** Straight RGBA, four bytes a pixel, top row first. */
  data: ByteSource;
}

/**
 * Writes a texture. The input is one picture, the six pictures of a cube map (-X, +X, -Y, +Y, -Z, +Z), or existing GPU
 * blocks. Pictures are compressed with each of `codecs`. Existing blocks are not compressed again.
 * @throws AtfError with the code `INVALID_ARGUMENT` if a side is not a power of two, data has the wrong length, or the
 * options contradict each other.
 * @example
 * ```ts
 * import { encodeAtf, readAtf } from "@amfkit/atf";
 *
 * const white = { width: 16, height: 16, data: new Uint8Array(16 * 16 * 4).fill(255) };
 * const atf = encodeAtf(white, { codecs: ["dxt", "etc1", "pvrtc"] });
 * const { format, codecs, mipCount } = readAtf(atf);
 * console.log(format, codecs.join(), mipCount); // => 3 dxt,etc1,pvrtc 5
 * ```
 */
export function encodeAtf(
  input: AtfPixelsInput | readonly AtfPixelsInput[] | AtfBlocksInput,
  options: EncodeAtfOptions = {},
): Uint8Array<ArrayBuffer> {
  return runHere(encodeAtfInSteps(input, options));
}

/**
 * `encodeAtf` as a generator that yields its slow work as tasks, which you can run on your own threads. The result has
 * the same bytes as that of `encodeAtf`. The input must not change until the generator is done.
 * @example
 * ```ts
 * import { type AtfTask, encodeAtfInSteps } from "@amfkit/atf/tasks";
 *
 * declare function runOnWorker(task: AtfTask): Promise<Uint8Array>; // The worker replies with runAtfTask(task).
 * const steps = encodeAtfInSteps({ width: 512, height: 512, data: new Uint8Array(512 * 512 * 4) });
 * let step = steps.next();
 * while (!step.done) {
 *   // A task's data may be a view of the whole picture, all of which postMessage would copy.
 *   const tasks = step.value.map((task) => ({ ...task, data: task.data.slice() }));
 *   step = steps.next(await Promise.all(tasks.map(runOnWorker)));
 * }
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
