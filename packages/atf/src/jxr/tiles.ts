// Finds each tile's bytes, and reads what comes before and after its macroblocks.
import { BitReader } from "./bit-reader.ts";
import { malformed, truncated } from "./failures.ts";
import type { ImageHeader } from "./image-header.ts";

export interface Tile {
  /** For error messages, such as "tile 2 of 8". */
  name: string;
  /** In macroblocks. */
  rows: number;
  bytes: Uint8Array;
}

export const START_CODE = 1;
const TILE_HEADER_BITS = 32;
/** The DC band, the lowpass pattern and the highpass pattern each take a bit, even in a flat macroblock. */
const MIN_MACROBLOCK_BITS = 3;
/** Adobe's encoder rounds the codestream up to an even length, with a byte of any value. This allows for whole words. */
const MAX_FILLER_BYTES = 3;

/**
 * Finds each tile's bytes. It throws if a tile is too short for the pixels that it claims, so call it before allocating
 * the image.
 */
export function locateTiles({ body, columns, tileHeights, hasIndexTable }: ImageHeader): Tile[] {
  const reader = new BitReader(body, "index table");
  let offsets = [0];
  if (hasIndexTable) {
    if (reader.read(16) !== START_CODE) throw reader.failure("no start code");
    offsets = tileHeights.map(() => readVariableLength(reader));
  } else if (tileHeights.length > 1) {
    throw malformed("it has tiles but no index table");
  }
  const profileBytes = readVariableLength(reader);
  reader.checkEnd();
  const data = body.subarray(reader.align() + profileBytes);
  return tileHeights.map((rows, index) => {
    const name = `tile ${index + 1} of ${tileHeights.length}`;
    const end = offsets[index + 1] ?? data.length;
    if (end < offsets[index] && index + 1 < offsets.length) throw malformed("its index table is out of order");
    if (end > data.length) throw truncated(name);
    const bytes = data.subarray(offsets[index], end);
    if (bytes.length * 8 < TILE_HEADER_BITS + rows * columns * MIN_MACROBLOCK_BITS) throw truncated(name);
    return { name, rows, bytes };
  });
}

/** Returns a reader at the tile's first macroblock, and how many of the lowest flexbits the encoder dropped. */
export function openTile(tile: Tile, header: ImageHeader): { reader: BitReader; trim: number } {
  const reader = new BitReader(tile.bytes, tile.name);
  if (reader.read(24) !== START_CODE) throw reader.failure("no start code");
  reader.read(8);
  return { reader, trim: header.trimsFlexbits ? reader.read(4) : 0 };
}

/** The format has no checksum, but damage nearly always puts the decoder out of step, so that it ends elsewhere. */
export function closeTile(tile: Tile, reader: BitReader): void {
  const rest = tile.bytes.subarray(reader.align() + MAX_FILLER_BYTES);
  if (rest.some((byte) => byte !== 0)) throw reader.failure("data after the last macroblock");
}

/** VLW_ESC: two bytes, or an escape byte and then four, eight or none. */
function readVariableLength(reader: BitReader): number {
  const first = reader.read(8);
  if (first < 0xfb) return first * 256 + reader.read(8);
  if (first === 0xfb) return reader.readLong(32);
  return first === 0xfc ? reader.readLong(32) * 2 ** 32 + reader.readLong(32) : 0;
}
