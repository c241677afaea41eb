import { encodeEachBlock } from "../each-block.ts";
import type { Picture } from "../picture.ts";
import { AlphaEncoder } from "./dxt-alpha-encode.ts";
import { ColourEncoder } from "./dxt-colour-encode.ts";

/** DXT1 ignores the picture's alpha, and never uses the transparent index. */
export function encodeDxt(picture: Picture, { hasAlpha }: { hasAlpha: boolean }): Uint8Array<ArrayBuffer> {
  const blockBytes = hasAlpha ? 16 : 8;
  const colour = new ColourEncoder(hasAlpha ? "dxt5" : "dxt1");
  const alpha = hasAlpha ? new AlphaEncoder(colour.pixels) : undefined;
  return encodeEachBlock(picture, blockBytes, colour.pixels, (output, offset) => {
    alpha?.encode(output, offset);
    colour.encode(output, offset + blockBytes - 8);
  });
}
