// Every image here is a multiple of 4 bytes, so none is padded.
import { type ByteSource, encodeUtf8, viewOf } from "@amfkit/bytes/core";
import { readAtf } from "../container/read-atf.ts";
import type { AtfImage, AtfTexture } from "../container/texture.ts";
import { blocksOf, pixelsOf } from "../decode-atf.ts";
import { type GpuFormat, gpuFormatOf, storedSizeOf } from "../gpu/gpu-formats.ts";
import { checkOutputSize } from "../output-limit.ts";
import { ENDIANNESS, GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE, IDENTIFIER } from "./ktx.ts";
import { type ExportAtfOptions, mipChainsOf } from "./mip-chain.ts";

/** Says that the top row comes first, where OpenGL would assume the bottom one. */
const ORIENTATION = "KTXorientation\0S=r,T=d\0";
const ORIENTATION_AT = 68;
const IMAGES_AT = 92;

const GL_RGBA8 = 0x8058;

/**
 * Converts one codec of a texture to a KTX 1.1 file. GPU blocks are copied without recompression. KTX has no format for
 * JPEG XR or for ETC1 with an alpha image, so those become uncompressed RGBA. Mip levels and cube faces are written as
 * by `toDds`.
 * @throws AtfError as `decodeAtf` does.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { toKtx } from "@amfkit/atf";
 *
 * writeFileSync("hero.ktx", toKtx(readFileSync("hero.atf"), { codec: "etc2" }));
 * ```
 */
export function toKtx(source: ByteSource, options: ExportAtfOptions = {}): Uint8Array<ArrayBuffer> {
  const texture = readAtf(source, options);
  const chains = mipChainsOf(texture, options);
  const format = compressedFormatOf(texture, chains[0][0], options);
  const sizes = chains[0].map((image) => (format ? storedSizeOf(format, image) : image.width * image.height * 4));
  const total = sizes.reduce((sum, size) => sum + 4 + size * chains.length, IMAGES_AT);
  checkOutputSize(total, options);

  const bytes = new Uint8Array(total);
  writeHeader(bytes, texture, chains, format);
  let offset = IMAGES_AT;
  for (const [step, size] of sizes.entries()) {
    viewOf(bytes).setUint32(offset, size, true);
    offset += 4;
    for (const chain of chains) {
      bytes.set(format ? blocksOf(texture, chain[step]).data : pixelsOf(texture, chain[step]), offset);
      offset += size;
    }
  }
  return bytes;
}

function compressedFormatOf(
  texture: AtfTexture,
  { codec }: AtfImage,
  options: ExportAtfOptions,
): GpuFormat | undefined {
  if (codec === "jxr") return undefined;
  const format = gpuFormatOf(codec, texture);
  if (!format.hasAlphaImage) return format;
  const message = "KTX has no format for ETC1 with an alpha image, so the file holds uncompressed pixels.";
  options.onWarning?.({ code: "UNCOMPRESSED", message });
  return undefined;
}

function writeHeader(bytes: Uint8Array, texture: AtfTexture, chains: AtfImage[][], format?: GpuFormat): void {
  const [[{ width, height }]] = chains;
  // glType, glTypeSize, glFormat, glInternalFormat, glBaseInternalFormat
  const pixelFields = format
    ? [0, 1, 0, format.glFormat, texture.hasAlpha ? GL_RGBA : GL_RGB]
    : [GL_UNSIGNED_BYTE, 1, GL_RGBA, GL_RGBA8, GL_RGBA];
  // The two zeros are the depth and the array length.
  const shapeFields = [width, height, 0, 0, chains.length, chains[0].length];
  const fields = [ENDIANNESS, ...pixelFields, ...shapeFields, IMAGES_AT - ORIENTATION_AT + 4, ORIENTATION.length];
  bytes.set(IDENTIFIER);
  for (const [index, field] of fields.entries()) viewOf(bytes).setUint32(IDENTIFIER.length + index * 4, field, true);
  bytes.set(encodeUtf8(ORIENTATION), ORIENTATION_AT);
}
