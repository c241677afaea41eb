import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { RAW_COMPRESSED, RAW_COMPRESSED_ALPHA } from "../container/formats.ts";
import { LATEST_VERSION } from "../container/header.ts";
import { type Size, sizeOfLevel } from "../container/levels.ts";
import { compressPictures, type EncodeAtfOptions } from "../encode/compress-pictures.ts";
import { encodeAtf } from "../encode/encode-atf.ts";
import type { Picture } from "../encode/picture.ts";
import { DOCUMENTED_ORDER } from "./cube-order.ts";
import { type DdsPixels, readDds } from "./read-dds.ts";

/**
 * Converts a DDS file to a texture. DXT1 and DXT5 blocks are copied without recompression, with the levels that the
 * file has (only the first if `mipmaps` is false). Uncompressed 24- and 32-bit pixels are compressed as by `encodeAtf`.
 * @throws AtfError if the file is damaged, holds another pixel format, or has a side that is not a power of two.
 */
export function fromDds(source: ByteSource, options: EncodeAtfOptions = {}): Uint8Array<ArrayBuffer> {
  const { version = LATEST_VERSION, mipmaps = true } = options;
  const { width, height, pixels, faces: ddsFaces } = readDds(asBytes(source), version);
  const ordered = ddsFaces.length > 1 ? DOCUMENTED_ORDER.map((face) => ddsFaces[face]) : ddsFaces;
  const faces = ordered.map((levels) => (mipmaps ? levels : levels.slice(0, 1)));

  if (pixels.kind === "rgb") {
    const pictures = faces.map((levels) =>
      levels.map((data, level) => pictureOf(data, pixels, sizeOfLevel({ width, height }, level))),
    );
    return encodeAtf(compressPictures(pictures, options), options);
  }
  if (!pixels.hasAlpha && faces.some(([top]) => hasTransparentIndex(top))) {
    const message = "The DXT1 data has transparent pixels. Format 3 has no alpha, so they decode as black.";
    options.onWarning?.({ code: "ALPHA_DROPPED", message });
  }
  const images = faces.flatMap((levels, face) =>
    levels.map((data, level) => ({ codec: "dxt" as const, face, level, data })),
  );
  return encodeAtf({ format: pixels.hasAlpha ? RAW_COMPRESSED_ALPHA : RAW_COMPRESSED, width, height, images }, options);
}

function pictureOf(source: Uint8Array, { pixelBytes, channelsAt }: DdsPixels & { kind: "rgb" }, size: Size): Picture {
  const data = new Uint8Array(size.width * size.height * 4).fill(255);
  for (const [channel, first] of channelsAt.entries()) {
    for (let from = first, to = channel; to < data.length; from += pixelBytes, to += 4) data[to] = source[from];
  }
  return { ...size, data };
}

/** Index 3 is transparent in a DXT1 block whose first colour is not the larger. */
function hasTransparentIndex(blocks: Uint8Array): boolean {
  const view = viewOf(blocks);
  for (let at = 0; at < blocks.length; at += 8) {
    const indexes = view.getInt32(at + 4, true);
    if (view.getUint16(at, true) <= view.getUint16(at + 2, true) && indexes & (indexes >> 1) & 0x55555555) return true;
  }
  return false;
}
