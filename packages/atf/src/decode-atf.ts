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
 * Decodes one level of one face to RGBA.
 * @throws AtfError if the file is damaged, or the image is absent, unsupported or over `maxOutputBytes`.
 */
export function decodeAtf(source: ByteSource, options: DecodeAtfOptions = {}): AtfPixels {
  const texture = readAtf(source, options);
  const image = selectImage(texture, options);
  const { width, height } = image;
  checkOutputSize(width * height * 4, options, image);
  return { width, height, data: pixelsOf(texture, image) };
}

/**
 * The GPU blocks of one level of one face, ready to upload. Formats 3 and 5 give a view of the input; the split
 * formats are rebuilt from their LZMA streams and JPEG XR planes.
 * @throws AtfError as {@link decodeAtf} does, and for formats 0 and 1, which hold no GPU blocks.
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
