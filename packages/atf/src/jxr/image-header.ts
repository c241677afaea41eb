// The headers at the start of a codestream (CODED_IMAGE, ITU-T T.832 8.2), and the subset of them that we accept.
import { BitReader, MAX_READER_BYTES } from "./bit-reader.ts";
import type { Container } from "./container.ts";
import { malformed, unsupported } from "./failures.ts";
import { PIXEL_FORMATS } from "./pixel-formats.ts";
import { type PlaneHeader, readPlaneHeader } from "./plane-header.ts";

export interface ImageHeader {
  /** The width in macroblocks of 16x16 pixels. */
  columns: number;
  /** The height of each tile in macroblocks, top to bottom. */
  tileHeights: number[];
  hasIndexTable: boolean;
  trimsFlexbits: boolean;
  colour: PlaneHeader;
  alpha: PlaneHeader | undefined;
  /** The rest of the codestream. */
  body: Uint8Array;
}

export const SIGNATURE = "WMPHOTO\0";
/** What the short header can hold, and 16 times the largest texture. It bounds the memory for one row of macroblocks. */
const MAX_SIDE = 65_536;

// The 16 bits of flags that follow the version.
export const TILING = 0x8000;
export const INDEX_TABLE = 0x0400;
export const SHORT_HEADER = 0x0080;
const TRIM_FLEXBITS = 0x0010;
const RED_BLUE_NOT_SWAPPED = 0x0004;
export const ALPHA_PLANE = 0x0001;
const REFUSED_FLAGS: readonly [mask: number, feature: string][] = [
  [0x4000, "frequency order"],
  [0x3800, "rotation or flipping"],
  [0x0300, "the overlap filter"],
  [0x0020, "windowing"],
  [0x0002, "premultiplied alpha"],
];

export function readImageHeader(container: Container): ImageHeader {
  const { codestream, pixelFormat } = container;
  if (codestream.length > MAX_READER_BYTES) throw unsupported(`a codestream of ${codestream.length} bytes`);
  const reader = new BitReader(codestream, "image header");
  const flags = readFlags(reader);
  const outputFormat = reader.read(8);
  const sideBits = flags & SHORT_HEADER ? 16 : 32;
  const width = reader.readLong(sideBits) + 1;
  const height = reader.readLong(sideBits) + 1;
  reader.checkEnd();
  checkAgreement(container, { width, height, outputFormat, flags });
  if (width > MAX_SIDE || height > MAX_SIDE) throw unsupported(`a size of ${width}x${height} pixels`);

  const rows = Math.ceil(height / 16);
  const tileHeights = flags & TILING ? readTileHeights(reader, rows, sideBits / 2) : [rows];
  const colour = readPlaneHeader(reader);
  const alpha = flags & ALPHA_PLANE ? readPlaneHeader(reader) : undefined;
  if (alpha && alpha.sampling.components > 1) throw malformed("its alpha plane has colour");
  if (pixelFormat === "gray8" && colour.sampling.components > 1) throw unsupported("colour coded in a gray image");
  return {
    columns: Math.ceil(width / 16),
    tileHeights,
    hasIndexTable: (flags & INDEX_TABLE) !== 0,
    trimsFlexbits: (flags & TRIM_FLEXBITS) !== 0,
    colour,
    alpha,
    body: codestream.subarray(reader.align()),
  };
}

function readFlags(reader: BitReader): number {
  for (const letter of SIGNATURE) {
    if (reader.read(8) !== letter.charCodeAt(0)) throw reader.failure("no WMPHOTO signature");
  }
  const version = reader.read(4);
  // Hard and soft tiles differ only in the overlap filter, so that flag and the subversion beside it do not matter.
  reader.read(4);
  const flags = reader.read(16);
  reader.checkEnd();
  if (version !== 1) throw unsupported(`codestream version ${version}`);
  const refused = REFUSED_FLAGS.filter(([mask]) => flags & mask).map(([, feature]) => feature);
  if (refused.length > 0) throw unsupported(refused.join(" and "));
  return flags;
}

function checkAgreement(
  { width, height, pixelFormat }: Container,
  coded: { width: number; height: number; outputFormat: number; flags: number },
): void {
  if (coded.width !== width || coded.height !== height) {
    throw malformed(`its tags say ${width}x${height} pixels and its codestream ${coded.width}x${coded.height}`);
  }
  const { outputFormat, bytesPerPixel } = PIXEL_FORMATS[pixelFormat];
  if (coded.outputFormat !== outputFormat)
    throw malformed(`its codestream does not hold the ${pixelFormat} of its tags`);
  const hasAlpha = (coded.flags & ALPHA_PLANE) !== 0;
  if (hasAlpha !== (pixelFormat === "bgra32")) {
    throw malformed(`it is ${pixelFormat} ${hasAlpha ? "with" : "without"} an alpha plane`);
  }
  if (bytesPerPixel === 2 && coded.flags & RED_BLUE_NOT_SWAPPED) throw unsupported("16-bit pixels coded red first");
}

/** The last tile has no entry: it takes the rows that are left. */
function readTileHeights(reader: BitReader, rows: number, entryBits: number): number[] {
  const tileColumns = reader.read(12) + 1;
  if (tileColumns > 1) throw unsupported(`${tileColumns} columns of tiles`);
  const heights = Array.from({ length: reader.read(12) }, () => reader.read(entryBits));
  heights.push(heights.reduce((left, height) => left - height, rows));
  if (heights.some((height) => height <= 0)) throw reader.failure("tile heights that do not add up to the image's");
  return heights;
}
