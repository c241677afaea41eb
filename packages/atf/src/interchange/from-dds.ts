import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { CUBE_FACES, sizeOfLevel } from "../container/levels.ts";
import type { EncodeAtfOptions } from "../encode/options.ts";
import { runHere } from "../encode/run-task.ts";
import { AtfError } from "../errors.ts";
import type { AtfSteps } from "../tasks/steps.ts";
import { AT, BGRA_MASKS, CAPS2, DDS_HEADER_BYTES, FOUR_CC, PIXEL_FLAGS } from "./dds.ts";
import {
  checkMipCount,
  checkSize,
  type Imported,
  importTexture,
  type Layout,
  lengthOf,
  type PixelLayout,
} from "./import-texture.ts";

const DX10_HEADER_BYTES = 148;
const DX10_TEXTURE_2D = 3;
const DX10_CUBE = 4;
const BYTE_MASKS = [0xff, 0xff00, 0xff0000, 0xff000000];

/**
 * Converts a DDS file, with a classic or a DX10 header, to a texture.
 *
 * DXT1 and DXT5 blocks are copied without recompression, with the levels that the file has (only the first if `mipmaps`
 * is false). If the options ask for another codec or for padding, the blocks are decoded and compressed again, with a
 * `RECOMPRESSED` warning. Uncompressed 24-bit and 32-bit pixels are compressed as by `encodeAtf`.
 * @throws AtfError if the file is damaged, holds another pixel format, or has a side that is not a power of two.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { fromDds } from "@amfkit/atf";
 *
 * writeFileSync("hero.atf", fromDds(readFileSync("hero.dds")));
 * ```
 */
export function fromDds(source: ByteSource, options: EncodeAtfOptions = {}): Uint8Array<ArrayBuffer> {
  return runHere(fromDdsInSteps(source, options));
}

/**
 * `fromDds` as a generator that yields its slow work as tasks. `encodeAtfInSteps` shows how to run them on threads.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { fromDdsInSteps, runAtfTask } from "@amfkit/atf/tasks";
 *
 * const steps = fromDdsInSteps(readFileSync("hero.dds"), { split: true });
 * let step = steps.next();
 * while (!step.done) step = steps.next(step.value.map(runAtfTask));
 * writeFileSync("hero.atf", step.value);
 * ```
 */
export function fromDdsInSteps(source: ByteSource, options: EncodeAtfOptions = {}): AtfSteps<Uint8Array<ArrayBuffer>> {
  return importTexture(readDds(asBytes(source), options), options);
}

function readDds(bytes: Uint8Array, options: EncodeAtfOptions): Imported {
  if ([..."DDS "].some((letter, index) => index < bytes.length && bytes[index] !== letter.charCodeAt(0))) {
    throw new AtfError("BAD_SIGNATURE", 'This is not a DDS file: it does not start with "DDS ".', { offset: 0 });
  }
  const field = (offset: number): number => {
    if (offset + 4 <= bytes.length) return viewOf(bytes).getUint32(offset, true);
    const message = `The data ends after ${bytes.length} bytes, inside the DDS header.`;
    throw new AtfError("TRUNCATED", message, { offset: bytes.length });
  };
  const isDx10 = (field(AT.pixelFlags) & PIXEL_FLAGS.fourCc) !== 0 && field(AT.fourCc) === FOUR_CC.dx10;
  const cubemap = isDx10 ? isDx10Cube(field) : isCube(field(AT.caps2));
  const layout = isDx10 ? dxgiPixels(field(AT.dxgiFormat)) : classicPixels(field);
  const size = { width: field(AT.width), height: field(AT.height) };
  // Writers disagree on the flag that marks the count as valid, so only the count is read.
  const mipCount = Math.max(1, field(AT.mipCount));
  checkSize(size, options);
  checkMipCount("DDS", size, mipCount, AT.mipCount);

  let offset = isDx10 ? DX10_HEADER_BYTES : DDS_HEADER_BYTES;
  const faces = Array.from({ length: cubemap ? CUBE_FACES : 1 }, (_, face) =>
    Array.from({ length: mipCount }, (_, level) => {
      const start = offset;
      offset += lengthOf(layout, sizeOfLevel(size, level));
      if (offset <= bytes.length) return bytes.subarray(start, offset);
      const message = `The DDS data ends after ${bytes.length} bytes, inside face ${face}, level ${level}.`;
      throw new AtfError("TRUNCATED", message, { face, level, offset: start });
    }),
  );
  return { ...size, layout, faces };
}

function isCube(caps2: number): boolean {
  if (caps2 & CAPS2.volume) throw unsupported("a volume texture");
  if (!(caps2 & CAPS2.cubemap)) return false;
  if ((caps2 & CAPS2.allFaces) !== CAPS2.allFaces) throw unsupported("a cube map with fewer than six faces");
  return true;
}

function isDx10Cube(field: (offset: number) => number): boolean {
  if (field(AT.dimension) !== DX10_TEXTURE_2D) throw unsupported("a texture that is not two-dimensional");
  if (field(AT.arraySize) > 1) throw unsupported("a texture array");
  return (field(AT.miscFlags) & DX10_CUBE) !== 0;
}

function classicPixels(field: (offset: number) => number): Layout {
  const flags = field(AT.pixelFlags);
  if (flags & PIXEL_FLAGS.fourCc) {
    const fourCc = field(AT.fourCc);
    if (fourCc === FOUR_CC.dxt1 || fourCc === FOUR_CC.dxt5)
      return { kind: "blocks", codec: "dxt", hasAlpha: fourCc === FOUR_CC.dxt5 };
    const name = String.fromCharCode(...[0, 8, 16, 24].map((shift) => (fourCc >> shift) & 0xff));
    throw unsupported(/^[\w ]+$/.test(name) ? `${name.trim()} data` : `pixel format ${fourCc}`);
  }
  const bits = field(AT.bitCount);
  const masks = (flags & PIXEL_FLAGS.alpha ? [0, 4, 8, 12] : [0, 4, 8]).map((offset) => field(AT.masks + offset));
  const pixels = rgbPixels(bits / 8, masks);
  const isWholeBytes = (bits === 24 || bits === 32) && pixels.channelsAt.every((at) => at >= 0 && at < bits / 8);
  if (!(flags & PIXEL_FLAGS.rgb) || !isWholeBytes) throw unsupported(`${bits}-bit pixels that are not 8-bit RGB`);
  return pixels;
}

/** Each case lists the typeless, linear and sRGB numbers of one layout. */
function dxgiPixels(format: number): Layout {
  if ([70, 71, 72].includes(format)) return { kind: "blocks", codec: "dxt", hasAlpha: false };
  if ([76, 77, 78].includes(format)) return { kind: "blocks", codec: "dxt", hasAlpha: true };
  if ([27, 28, 29].includes(format)) return rgbPixels(4, BYTE_MASKS);
  if ([90, 87, 91].includes(format)) return rgbPixels(4, BGRA_MASKS);
  if ([92, 88, 93].includes(format)) return rgbPixels(4, BGRA_MASKS.slice(0, 3));
  throw unsupported(`DXGI format ${format}`);
}

function rgbPixels(pixelBytes: number, masks: readonly number[]): PixelLayout {
  return { kind: "pixels", pixelBytes, rowAlignment: 1, channelsAt: masks.map((mask) => BYTE_MASKS.indexOf(mask)) };
}

function unsupported(what: string): AtfError {
  const advice = "ATF takes a 2D texture or a cube map of DXT1, DXT5 or uncompressed 24- or 32-bit pixels.";
  return new AtfError("UNSUPPORTED", `The DDS file holds ${what}. ${advice}`);
}
