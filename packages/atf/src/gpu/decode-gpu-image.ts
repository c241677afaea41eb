import type { AtfGpuImage } from "../container/texture.ts";
import { decodeDxt1, decodeDxt5 } from "./dxt-decode.ts";
import { applyEacAlpha } from "./eac-decode.ts";
import { decodeEtc } from "./etc-decode.ts";
import { type Grid, gridOf } from "./gpu-formats.ts";
import { decodePvrtc } from "./pvrtc-decode.ts";
import { COLOUR_BITS, rgbaOf, type Texels } from "./texels.ts";

interface Channels {
  hasAlpha: boolean;
}

type Blocks = Pick<AtfGpuImage, "codec" | "width" | "height" | "data" | "alphaData">;

export function decodeGpuImage(image: Blocks, channels: Channels): Uint8Array<ArrayBuffer> {
  const grid = gridOf(image.codec, image);
  return rgbaOf(texelsOf(image, grid, channels), grid, image);
}

function texelsOf({ codec, data, alphaData }: Blocks, grid: Grid, channels: Channels): Texels {
  switch (codec) {
    case "dxt":
      return channels.hasAlpha ? decodeDxt5(data, grid) : decodeDxt1(data, grid);
    case "pvrtc":
      return decodePvrtc(data, grid, channels);
    case "etc1": {
      const texels = decodeEtc(data, grid, codec, 8);
      if (alphaData) applyGreenAsAlpha(decodeEtc(alphaData, grid, codec, 8), texels);
      return texels;
    }
    case "etc2": {
      const texels = decodeEtc(data, grid, codec, channels.hasAlpha ? 16 : 8);
      if (channels.hasAlpha) applyEacAlpha(data, grid, texels);
      return texels;
    }
  }
}

function applyGreenAsAlpha(grey: Texels, texels: Texels): void {
  for (let index = 0; index < texels.length; index++) {
    texels[index] = (texels[index] & COLOUR_BITS) | ((grey[index] >> 8) << 24);
  }
}
