import { type ByteSource, viewOf } from "@amfkit/bytes/core";
import { readAtf } from "../container/read-atf.ts";
import type { AtfImage, AtfTexture } from "../container/texture.ts";
import { blocksOf, pixelsOf } from "../decode-atf.ts";
import { gpuFormatOf, storedSizeOf } from "../gpu/gpu-formats.ts";
import { checkOutputSize } from "../output-limit.ts";
import { AT, BGRA_MASKS, CAPS, CAPS2, DDS_HEADER_BYTES, FLAGS, FOUR_CC, PIXEL_FLAGS } from "./dds.ts";
import { type ExportAtfOptions, mipChainsOf } from "./mip-chain.ts";

/**
 * Converts one codec of a texture to a DDS file. DXT blocks are copied without recompression. DDS cannot hold the other
 * codecs, so they become uncompressed 32-bit pixels.
 *
 * The mip levels start at the largest one present and stop at the first missing one. A cube's faces are written in the
 * order +X, -X, +Y, -Y, +Z, -Z.
 * @throws AtfError as `decodeAtf` does.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { toDds } from "@amfkit/atf";
 *
 * writeFileSync("hero.dds", toDds(readFileSync("hero.atf")));
 * ```
 */
export function toDds(source: ByteSource, options: ExportAtfOptions = {}): Uint8Array<ArrayBuffer> {
  const texture = readAtf(source, options);
  const chains = mipChainsOf(texture, options);
  const images = chains.flat();
  const [{ codec }] = images;
  const size = images.reduce((sum, image) => sum + sizeOf(texture, image), DDS_HEADER_BYTES);
  checkOutputSize(size, options);
  if (codec !== "dxt" && codec !== "jxr") {
    const message = `DDS cannot hold ${codec} blocks, so the file holds uncompressed pixels.`;
    options.onWarning?.({ code: "UNCOMPRESSED", message });
  }

  const bytes = new Uint8Array(size);
  writeHeader(viewOf(bytes), texture, chains[0]);
  let offset = DDS_HEADER_BYTES;
  for (const image of images) {
    bytes.set(codec === "dxt" ? blocksOf(texture, image).data : swapRedAndBlue(pixelsOf(texture, image)), offset);
    offset += sizeOf(texture, image);
  }
  return bytes;
}

function sizeOf(texture: AtfTexture, image: AtfImage): number {
  return image.codec === "dxt" ? storedSizeOf(gpuFormatOf("dxt", texture), image) : image.width * image.height * 4;
}

function writeHeader(view: DataView, texture: AtfTexture, chain: AtfImage[]): void {
  const set = (offset: number, value: number): void => view.setUint32(offset, value, true);
  const [top] = chain;
  const isDxt = top.codec === "dxt";
  const hasMips = chain.length > 1;
  set(AT.magic, FOUR_CC.magic);
  set(AT.size, DDS_HEADER_BYTES - 4);
  set(AT.flags, FLAGS.required | (isDxt ? FLAGS.linearSize : FLAGS.pitch) | (hasMips ? FLAGS.mipCount : 0));
  set(AT.height, top.height);
  set(AT.width, top.width);
  set(AT.pitch, isDxt ? sizeOf(texture, top) : top.width * 4);
  set(AT.mipCount, chain.length);
  set(AT.pixelSize, 32);
  if (isDxt) {
    set(AT.pixelFlags, PIXEL_FLAGS.fourCc);
    set(AT.fourCc, texture.hasAlpha ? FOUR_CC.dxt5 : FOUR_CC.dxt1);
  } else {
    set(AT.pixelFlags, PIXEL_FLAGS.rgb | PIXEL_FLAGS.alpha);
    set(AT.bitCount, 32);
    for (const [channel, mask] of BGRA_MASKS.entries()) set(AT.masks + channel * 4, mask);
  }
  set(AT.caps, CAPS.texture | (hasMips ? CAPS.mipmap : 0) | (hasMips || texture.cubemap ? CAPS.complex : 0));
  if (texture.cubemap) set(AT.caps2, CAPS2.cubemap | CAPS2.allFaces);
}

/** Blue first is the one order that every DDS reader knows. */
function swapRedAndBlue(pixels: Uint8Array): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const red = pixels[at];
    pixels[at] = pixels[at + 2];
    pixels[at + 2] = red;
  }
  return pixels;
}
