import type { ByteSource } from "@amfkit/bytes/core";
import type { AtfHeader } from "./container/header.ts";
import { readAtf } from "./container/read-atf.ts";
import { type AtfSelection, selectImage } from "./container/select-image.ts";
import type { AtfGpuImage, AtfImage } from "./container/texture.ts";
import { AtfError } from "./errors.ts";
import { decodeGpuImage } from "./gpu/decode-gpu-image.ts";
import { gpuFormatOf, gpuImageOf, storedSizeOf } from "./gpu/gpu-formats.ts";
import { type AtfLimits, checkOutputSize } from "./output-limit.ts";
import { joinBlocks } from "./split/join-blocks.ts";
import { unpackJxr } from "./split/unpack-block.ts";
import type { AtfWarningOptions } from "./warning.ts";

/** Which image to decode, and how large it may be. */
export interface DecodeAtfOptions extends AtfSelection, AtfLimits, AtfWarningOptions {}

/** One decoded image. */
export interface AtfPixels {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** Straight (not premultiplied) RGBA, four bytes a pixel, top row first. */
  data: Uint8Array<ArrayBuffer>;
}

/**
 * Decodes one mip level of one face to RGBA pixels.
 * @throws AtfError if the file is damaged, or the image is absent, unsupported or larger than `maxOutputBytes`.
 * @example
 * ```ts
 * import { decodeAtf, encodeAtf } from "@amfkit/atf";
 *
 * const red = new Uint8Array(8 * 8 * 4).map((_, at) => [255, 0, 0, 255][at % 4]);
 * const atf = encodeAtf({ width: 8, height: 8, data: red });
 * const { width, data } = decodeAtf(atf, { level: 1 });
 * console.log(width, data.subarray(0, 4).join()); // => 4 255,0,0,255
 * // In a browser: new ImageData(new Uint8ClampedArray(data.buffer), width)
 * ```
 */
export function decodeAtf(source: ByteSource, options: DecodeAtfOptions = {}): AtfPixels {
  const texture = readAtf(source, options);
  const image = selectImage(texture, options);
  const { width, height } = image;
  checkOutputSize(width * height * 4, options, image);
  return { width, height, data: pixelsOf(texture, image) };
}

/**
 * Returns the GPU blocks of one mip level of one face, ready to upload. In formats 3 and 5 the blocks are a view of the
 * input. In the split formats they are rebuilt from LZMA streams and JPEG XR planes.
 * @throws AtfError as {@link decodeAtf} does, and for formats 0 and 1, which hold no GPU blocks.
 * @example
 * ```ts
 * import { decodeAtfBlocks, encodeAtf } from "@amfkit/atf";
 *
 * const atf = encodeAtf({ width: 8, height: 8, data: new Uint8Array(8 * 8 * 4) });
 * const { glExtension, data } = decodeAtfBlocks(atf, { codec: "dxt", level: 0 });
 * console.log(glExtension, data.length); // => WEBGL_compressed_texture_s3tc 64
 * ```
 */
export function decodeAtfBlocks(source: ByteSource, options: DecodeAtfOptions = {}): AtfGpuImage {
  const texture = readAtf(source, options);
  return blocksOf(texture, selectImage(texture, options), options);
}

export function pixelsOf(header: AtfHeader, image: AtfImage): Uint8Array<ArrayBuffer> {
  if (image.codec !== "jxr") return decodeGpuImage(blocksOf(header, image), header);
  return unpackJxr(image, "jxr", image, ["bgr24", "bgra32"]) as Uint8Array<ArrayBuffer>;
}

export function blocksOf(header: AtfHeader, image: AtfImage, limits: AtfLimits = {}): AtfGpuImage {
  if (image.gpu) return image.gpu;
  if (image.codec === "jxr") {
    const message = `Format ${header.format} holds JPEG XR pictures, not GPU blocks. Use decodeAtf().`;
    throw new AtfError("NOT_PRESENT", message);
  }
  const format = gpuFormatOf(image.codec, header);
  checkOutputSize(storedSizeOf(format, image), limits, image);
  return gpuImageOf(image, format, joinBlocks(image, format, header));
}
