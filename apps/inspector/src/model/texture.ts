import { type AtfPixels, type AtfTexture, decodeAtf } from "@amfkit/atf";
import { encode } from "fast-png";
import type { Channels, ImageChoice, TextureView } from "../views.ts";

export function pictureOf(bytes: Uint8Array, choice: ImageChoice, channels: Channels): AtfPixels {
  const picture = decodeAtf(bytes, choice);
  const { data } = picture;
  if (channels === "rgba") return picture;
  for (let at = 0; at < data.length; at += 4) {
    if (channels === "alpha") data[at] = data[at + 1] = data[at + 2] = data[at + 3];
    data[at + 3] = 255;
  }
  return picture;
}

/** Encodes a PNG without a canvas, which would premultiply alpha and lose the colour of translucent pixels. */
export function pngOf(bytes: Uint8Array, choice: ImageChoice): Uint8Array {
  return encode({ ...decodeAtf(bytes, choice), channels: 4, depth: 8 });
}

export function textureViewOf(texture: AtfTexture): TextureView {
  return {
    size: { width: texture.width, height: texture.height },
    isCube: texture.cubemap,
    facts: [
      ["Size", `${texture.width} × ${texture.height}${texture.cubemap ? ", cube map" : ""}`],
      ["Format", `${texture.format}, ${texture.formatName}`],
      ["Stage3D format", texture.context3dFormat],
      ["Version", String(texture.version)],
      ["Levels", `${texture.levels.length} stored of ${texture.mipCount} listed`],
    ],
    images: texture.images.map(({ face, level, codec, width, height, blocks }) => ({
      ...{ face, level, codec, width, height },
      blocks: blocks.map(({ name, offset, data }) => ({ meaning: name, start: offset, end: offset + data.length })),
    })),
  };
}
