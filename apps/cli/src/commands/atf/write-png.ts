// Writes 8-bit RGBA as PNG. Bands of rows are compressed independently, so that threads can share a large picture, and
// then joined into one zlib stream. pngjs can only compress a picture whole.
import { crc32 } from "node:zlib";
import type { AtfPixels } from "@amfkit/atf";
import { joinAdler32 } from "./png-bands.ts";
import { PNG_SIGNATURE } from "./read-png.ts";
import type { Pool } from "./threads/pool.ts";

const BAND_BYTES = 1 << 20;
const ZLIB_HEADER = Buffer.of(0x78, 0x01);
/** The bit depth and colour type, and the default compression, filtering and interlacing. */
const RGBA_8 = Buffer.of(8, 6, 0, 0, 0);

export async function writePng({ width, height, data }: AtfPixels, pool: Pool): Promise<Uint8Array> {
  const rowBytes = width * 4;
  const rows = Math.ceil(BAND_BYTES / rowBytes);
  const tops = Array.from({ length: Math.ceil(height / rows) }, (_, band) => band * rows);
  const bands = await Promise.all(
    tops.map((top) => {
      const own = data.subarray(Math.max(0, top - 1) * rowBytes, (top + rows) * rowBytes);
      return pool.run("compressRows", { data: own, rowBytes, isFirst: top === 0, isLast: top + rows >= height });
    }),
  );
  const checksum = bands.reduce((sum, band) => joinAdler32(sum, band.checksum, band.plainLength), 1);
  return Buffer.concat([
    PNG_SIGNATURE,
    ...chunkOf("IHDR", [uint32(width), uint32(height), RGBA_8]),
    ...chunkOf("IDAT", [ZLIB_HEADER, ...bands.map((band) => band.data), uint32(checksum)]),
    ...chunkOf("IEND", []),
  ]);
}

function chunkOf(type: string, pieces: Uint8Array[]): Uint8Array[] {
  const checked = [Buffer.from(type), ...pieces];
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return [uint32(length), ...checked, uint32(checked.reduce((sum, piece) => crc32(piece, sum), 0))];
}

function uint32(value: number): Uint8Array {
  const bytes = Buffer.alloc(4);
  bytes.writeUint32BE(value);
  return bytes;
}
