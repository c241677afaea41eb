import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { LATEST_VERSION } from "../container/header.ts";
import { CUBE_FACES } from "../container/levels.ts";
import { compressPictures, type EncodeAtfOptions } from "./compress-pictures.ts";
import { checkDimensions, invalid } from "./dimensions.ts";
import { type AtfBlocksInput, packBlocks } from "./pack-blocks.ts";
import type { Picture } from "./picture.ts";

/** A picture to compress. An `ImageData`, or the result of `decodeAtf`, fits. */
export interface AtfPixelsInput {
  /** A power of two up to 4096. */
  width: number;
  /** A power of two up to 4096. */
  height: number;
  /** Straight RGBA, four bytes a pixel, top row first. */
  data: ByteSource;
}

/**
 * Writes a texture of format 3 or 5: from one picture or a cube's six (-X, +X, -Y, +Y, -Z, +Z), which are compressed
 * to DXT, or from ready-made blocks of any codec, which are stored as they are.
 * @throws AtfError with the code `INVALID_ARGUMENT` if a side is not a power of two, or data has the wrong length.
 */
export function encodeAtf(
  input: AtfPixelsInput | readonly AtfPixelsInput[] | AtfBlocksInput,
  options: EncodeAtfOptions = {},
): Uint8Array<ArrayBuffer> {
  const { version = LATEST_VERSION } = options;
  if ("images" in input) {
    if (options.format !== undefined && options.format !== input.format) {
      throw invalid(`The blocks are of format ${input.format}, and cannot be stored as format ${options.format}.`);
    }
    return packBlocks(input, version);
  }
  const faces = facesOf([input].flat(), version).map((picture) => [picture]);
  return packBlocks(compressPictures(faces, options), version);
}

function facesOf(inputs: AtfPixelsInput[], version: number): Picture[] {
  if (inputs.length !== 1 && inputs.length !== CUBE_FACES) {
    throw invalid(`A texture needs one picture, or six for a cube map, but there are ${inputs.length}.`);
  }
  const [first] = inputs;
  checkDimensions(first, version, { cubemap: inputs.length === CUBE_FACES });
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
