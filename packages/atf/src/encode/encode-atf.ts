import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { LATEST_VERSION } from "../container/header.ts";
import { CUBE_FACES } from "../container/levels.ts";
import { compressPictures } from "./compress-pictures.ts";
import { checkSides, invalid } from "./dimensions.ts";
import type { EncodeAtfOptions } from "./options.ts";
import { type AtfBlocksInput, packBlocks } from "./pack-blocks.ts";
import type { Picture } from "./picture.ts";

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
 * `codecs`, or from ready-made GPU blocks, which are stored as they are.
 * @throws AtfError with the code `INVALID_ARGUMENT` if a side is not a power of two, data has the wrong length, or the
 * options contradict each other.
 */
export function encodeAtf(
  input: AtfPixelsInput | readonly AtfPixelsInput[] | AtfBlocksInput,
  options: EncodeAtfOptions = {},
): Uint8Array<ArrayBuffer> {
  if (!("images" in input)) {
    const faces = facesOf([input].flat()).map((picture) => [picture]);
    return compressPictures(faces, options);
  }
  const { format = input.format, version = LATEST_VERSION } = options;
  if (format !== input.format) {
    throw invalid(`The blocks are of format ${input.format}, and cannot be stored as format ${format}.`);
  }
  const misplaced = (["codecs", "quality", "pad", "like"] as const).find((name) => (options[name] ?? false) !== false);
  if (misplaced) throw invalid(`Ready-made blocks are stored as they are, so the ${misplaced} option does not apply.`);
  return packBlocks(input, version);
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
