// Opens the LZMA and JPEG XR blocks of an image, and adds the face, level and block to whatever goes wrong.
import { BytesError, decodeLzma } from "@amfkit/bytes/lzma";
import type { Size } from "../container/levels.ts";
import { errorAt, type Place } from "../container/place.ts";
import type { AtfBlock, AtfImage } from "../container/texture.ts";
import { AtfError } from "../errors.ts";
import { decodeJxr, type JxrPixelFormat, readJxrInfo } from "../jxr/decode-jxr.ts";

/** The stream records no size and has no end marker, so `size` comes from the level's dimensions. */
export function unpackLzma(image: AtfImage, name: string, size: number): Uint8Array {
  const block = blockNamed(image, name);
  try {
    return decodeLzma(block.data, { size });
  } catch (error) {
    if (!(error instanceof BytesError)) throw error;
    const code = error.code === "TRUNCATED" ? "TRUNCATED" : "MALFORMED";
    throw errorAt(placeOf(image, block), code, error.message, error);
  }
}

/** The image's own header is compared with `size` first, so it cannot make us allocate more than the level needs. */
export function unpackJxr(image: AtfImage, name: string, size: Size, pixelFormats: JxrPixelFormat[]): Uint8Array {
  const block = blockNamed(image, name);
  try {
    const { width, height, pixelFormat } = readJxrInfo(block.data);
    if (width !== size.width || height !== size.height || !pixelFormats.includes(pixelFormat)) {
      const wanted = `${size.width}x${size.height} ${pixelFormats.join(" or ")}`;
      throw new AtfError("MALFORMED", `the JPEG XR image is ${width}x${height} ${pixelFormat}, but must be ${wanted}.`);
    }
    return decodeJxr(block.data).data;
  } catch (error) {
    throw error instanceof AtfError ? errorAt(placeOf(image, block), error.code, error.message, error) : error;
  }
}

function blockNamed({ blocks }: AtfImage, name: string): AtfBlock {
  return blocks.find((block) => block.name === name) as AtfBlock;
}

function placeOf({ face, level }: AtfImage, { name, offset }: AtfBlock): Place {
  return { face, level, block: name, offset };
}
