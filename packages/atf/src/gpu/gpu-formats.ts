// The GPU formats that ATF holds, with their constants from the Khronos WebGL extension registry.
import type { AtfGpuCodec } from "../container/formats.ts";
import type { Size } from "../container/levels.ts";
import type { AtfGpuImage, AtfImage } from "../container/texture.ts";

export interface GpuFormat {
  codec: AtfGpuCodec;
  name: string;
  glFormat: number;
  glExtension: string;
  /** Bytes for 4x4 pixels. */
  blockBytes: number;
  /** ETC1 has no alpha channel, so ATF stores a second image after the first. */
  hasAlphaImage?: true;
}

/** How many 4x4 blocks lie across and down. */
export interface Grid {
  columns: number;
  rows: number;
}

export const BLOCK_SIDE = 4;

const S3TC = "WEBGL_compressed_texture_s3tc";
const ETC1 = "WEBGL_compressed_texture_etc1";
const ETC2 = "WEBGL_compressed_texture_etc";
const PVRTC = "WEBGL_compressed_texture_pvrtc";

const GPU_FORMATS: Record<AtfGpuCodec, [opaque: GpuFormat, withAlpha: GpuFormat]> = {
  dxt: [
    { codec: "dxt", name: "DXT1", glFormat: 0x83f0, glExtension: S3TC, blockBytes: 8 },
    { codec: "dxt", name: "DXT5", glFormat: 0x83f3, glExtension: S3TC, blockBytes: 16 },
  ],
  etc1: [
    { codec: "etc1", name: "ETC1", glFormat: 0x8d64, glExtension: ETC1, blockBytes: 8 },
    { codec: "etc1", name: "ETC1 with alpha", glFormat: 0x8d64, glExtension: ETC1, blockBytes: 8, hasAlphaImage: true },
  ],
  etc2: [
    { codec: "etc2", name: "ETC2 RGB", glFormat: 0x9274, glExtension: ETC2, blockBytes: 8 },
    { codec: "etc2", name: "ETC2 RGBA", glFormat: 0x9278, glExtension: ETC2, blockBytes: 16 },
  ],
  pvrtc: [
    { codec: "pvrtc", name: "PVRTC RGB", glFormat: 0x8c00, glExtension: PVRTC, blockBytes: 8 },
    { codec: "pvrtc", name: "PVRTC RGBA", glFormat: 0x8c02, glExtension: PVRTC, blockBytes: 8 },
  ],
};

export function isGpuCodec(codec: string): codec is AtfGpuCodec {
  return Object.hasOwn(GPU_FORMATS, codec);
}

export function gpuFormatOf(codec: AtfGpuCodec, { hasAlpha }: { hasAlpha: boolean }): GpuFormat {
  return GPU_FORMATS[codec][hasAlpha ? 1 : 0];
}

export function gridOf(codec: AtfGpuCodec, { width, height }: Size): Grid {
  // PVRTC blends neighbouring blocks, so it needs two each way.
  const least = codec === "pvrtc" ? 2 : 1;
  return { columns: Math.max(least, (width + 3) >> 2), rows: Math.max(least, (height + 3) >> 2) };
}

/** The bytes that one level takes in a raw ATF block, an alpha image included. */
export function storedSizeOf({ codec, blockBytes, hasAlphaImage }: GpuFormat, size: Size): number {
  const { columns, rows } = gridOf(codec, size);
  return columns * rows * blockBytes * (hasAlphaImage ? 2 : 1);
}

export function gpuImageOf(image: AtfImage, format: GpuFormat, stored: Uint8Array): AtfGpuImage {
  const { face, level, width, height } = image;
  const { codec, glFormat, glExtension } = format;
  const half = stored.length / 2;
  const content = format.hasAlphaImage
    ? { data: stored.subarray(0, half), alphaData: stored.subarray(half) }
    : { data: stored };
  return { face, level, codec, width, height, glFormat, glExtension, ...content };
}
