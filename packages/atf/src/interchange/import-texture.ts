// Makes a texture of what a DDS or KTX file holds, without recompression wherever the options allow.
import { viewOf } from "@amfkit/bytes/core";
import { type AtfGpuCodec, FORMATS } from "../container/formats.ts";
import { LATEST_VERSION } from "../container/header.ts";
import { fullMipCount, type Size, sizeOfLevel } from "../container/levels.ts";
import { compressPictures, warnOfDroppedAlpha, writePlan } from "../encode/compress-pictures.ts";
import { checkDimensions, checkSides, invalid } from "../encode/dimensions.ts";
import type { EncodeAtfOptions } from "../encode/options.ts";
import { isOpaque, type Picture } from "../encode/picture.ts";
import { type Plan, planOf, upTo } from "../encode/plan.ts";
import { AtfError } from "../errors.ts";
import { decodeGpuImage } from "../gpu/decode-gpu-image.ts";
import { gpuFormatOf, storedSizeOf } from "../gpu/gpu-formats.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { DOCUMENTED_ORDER } from "./cube-order.ts";

export interface BlockLayout {
  kind: "blocks";
  codec: AtfGpuCodec;
  hasAlpha: boolean;
}

export interface PixelLayout {
  kind: "pixels";
  pixelBytes: number;
  /** The offsets of red, green, blue and, if there is one, alpha within a pixel. */
  channelsAt: number[];
  /** Each row takes a multiple of this many bytes. */
  rowAlignment: number;
}

export type Layout = BlockLayout | PixelLayout;

export interface Imported extends Size {
  layout: Layout;
  /** Views of the input, by face (+X, -X, +Y, -Y, +Z, -Z) and level. */
  faces: Uint8Array[][];
  isBottomUp?: boolean;
}

/** The bytes of one level of one face. */
export function lengthOf(layout: Layout, size: Size): number {
  if (layout.kind === "blocks") return storedSizeOf(gpuFormatOf(layout.codec, layout), size);
  return rowBytesOf(layout, size) * size.height;
}

/** Refuses a size that cannot become a texture, before the data is looked for. */
export function checkSize(size: Size, { pad }: EncodeAtfOptions): void {
  if (pad) checkSides(size);
  else checkDimensions(size, LATEST_VERSION, { cubemap: false });
}

/** Throws if the header lists more levels than the size allows. `offset` is the position of that count in the file. */
export function checkMipCount(container: string, size: Size, mipCount: number, offset: number): void {
  if (mipCount <= fullMipCount(size)) return;
  const message = `The ${container} header lists ${mipCount} levels, more than ${size.width}x${size.height} pixels can have.`;
  throw new AtfError("MALFORMED", message, { offset });
}

export function importTexture(file: Imported, options: EncodeAtfOptions): AtfSteps<Uint8Array<ArrayBuffer>> {
  const ordered = file.faces.length > 1 ? DOCUMENTED_ORDER.map((face) => file.faces[face]) : file.faces;
  const source = { ...file, faces: options.mipmaps === false ? ordered.map(([top]) => [top]) : ordered };
  const { layout } = source;
  return layout.kind === "pixels"
    ? compressPictures(picturesOf(source), options)
    : importBlocks(source, layout, options);
}

function importBlocks(
  source: Imported,
  layout: BlockLayout,
  options: EncodeAtfOptions,
): AtfSteps<Uint8Array<ArrayBuffer>> {
  const { width, height, faces } = source;
  const { codec, hasAlpha } = layout;
  let plan = planOf({ width, height, cubemap: faces.length > 1, hasAlpha, codec }, options);
  const isSameSize = plan.width === width && plan.height === height;
  const isSameFormat = FORMATS[plan.format].hasAlpha === hasAlpha;
  if (!isSameFormat && isSameSize && plan.codecs.includes(codec) && !options.codecs && !options.like) {
    throw invalid(`The blocks are of format ${hasAlpha ? 5 : 3}, and cannot be stored as format ${plan.format}.`);
  }
  const keepsBlocks = plan.codecs.includes(codec) && isSameFormat && isSameSize && !source.isBottomUp;
  if (keepsBlocks && !options.like) plan = { ...plan, mipCount: faces[0].length, levels: upTo(faces[0].length) };
  if (codec === "dxt" && !hasAlpha && faces.some(([top]) => hasTransparentIndex(top))) {
    const message = `The DXT1 data has transparent pixels. Format ${plan.format} has no alpha, so they decode as black.`;
    options.onWarning?.({ code: "ALPHA_DROPPED", message });
  }
  const kept = keepsBlocks ? { codec, faces } : undefined;
  if (kept && plan.codecs.length === 1 && plan.levels.every((level) => level < faces[0].length)) {
    return writePlan(plan, [], kept);
  }
  const pictures = picturesOf(source);
  if (!pictures.flat().every(isOpaque)) warnOfDroppedAlpha(plan, options);
  options.onWarning?.({ code: "RECOMPRESSED", message: recompressionOf(plan, layout, keepsBlocks) });
  return writePlan(plan, pictures, kept);
}

function recompressionOf({ codecs }: Plan, layout: BlockLayout, keepsBlocks: boolean): string {
  const made = keepsBlocks ? codecs.filter((codec) => codec !== layout.codec) : codecs;
  const what = made.length > 0 ? `The ${made.join(", ")} data is` : "The missing levels are";
  const { name } = gpuFormatOf(layout.codec, layout);
  return `${what} made from decoded ${name} blocks. The original picture would give a better result.`;
}

function picturesOf(source: Imported): Picture[][] {
  const { layout, faces, isBottomUp } = source;
  return faces.map((levels) =>
    levels.map((data, level) => {
      const size = sizeOfLevel(source, level);
      const pixels =
        layout.kind === "pixels" ? rgbaOf(data, layout, size) : decodeGpuImage({ ...layout, ...size, data }, layout);
      return { ...size, data: isBottomUp ? withRowsReversed(pixels, size) : pixels };
    }),
  );
}

function rowBytesOf({ pixelBytes, rowAlignment }: PixelLayout, { width }: Size): number {
  return Math.ceil((width * pixelBytes) / rowAlignment) * rowAlignment;
}

function rgbaOf(source: Uint8Array, layout: PixelLayout, size: Size): Uint8Array {
  const data = new Uint8Array(size.width * size.height * 4).fill(255);
  for (const [channel, first] of layout.channelsAt.entries()) {
    for (let y = 0, to = channel; y < size.height; y++) {
      let from = y * rowBytesOf(layout, size) + first;
      for (let x = 0; x < size.width; x++, from += layout.pixelBytes, to += 4) data[to] = source[from];
    }
  }
  return data;
}

function withRowsReversed(pixels: Uint8Array, { width, height }: Size): Uint8Array {
  const reversed = new Uint8Array(pixels.length);
  const rowBytes = width * 4;
  for (let y = 0; y < height; y++) {
    reversed.set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes), (height - 1 - y) * rowBytes);
  }
  return reversed;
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
