// A decoder for the subset of JPEG XR (ITU-T T.832) that ATF uses: spatial order, no overlap filter, one column of
// tiles, one set of quantisers for the whole image, and five pixel formats. Anything else is refused by name.
import { type AtfLimits, checkOutputSize } from "../output-limit.ts";
import { readContainer } from "./container.ts";
import { type ImageHeader, readImageHeader } from "./image-header.ts";
import { ImageWriter } from "./image-writer.ts";
import { type JxrPixelFormat, PIXEL_FORMATS } from "./pixel-formats.ts";
import { TileDecoder } from "./tile-decoder.ts";
import { closeTile, locateTiles, openTile, type Tile } from "./tiles.ts";

export type { JxrPixelFormat };

/** A decoded JPEG XR image. */
export interface JxrImage {
  width: number;
  height: number;
  pixelFormat: JxrPixelFormat;
  /**
   * Tightly packed rows, top to bottom. A pixel is straight RGBA for `bgr24` (alpha 255) and `bgra32`, a little-endian
   * 16-bit word with red in the high bits for `bgr565` and `bgr555`, and one byte for `gray8`.
   */
  data: Uint8Array;
}

/** Reads the headers only. Throws an `AtfError` if they are cut short, damaged or outside the subset. */
export function readJxrInfo(bytes: Uint8Array): Omit<JxrImage, "data"> {
  const container = readContainer(bytes);
  readImageHeader(container);
  const { width, height, pixelFormat } = container;
  return { width, height, pixelFormat };
}

/**
 * Decodes a JPEG XR file, or throws an `AtfError`. An image larger than `maxOutputBytes` (default 256 MiB), or than its
 * data could possibly describe, is refused before anything is allocated for it.
 */
export function decodeJxr(bytes: Uint8Array, options: AtfLimits = {}): JxrImage {
  const container = readContainer(bytes);
  const header = readImageHeader(container);
  const { width, height, pixelFormat } = container;
  checkOutputSize(width * height * PIXEL_FORMATS[pixelFormat].bytesPerPixel, options);
  const tiles = locateTiles(header);
  const writer = new ImageWriter(container, header);
  for (const tile of tiles) decodeTile(tile, header, writer);
  return { width, height, pixelFormat, data: writer.data };
}

function decodeTile(tile: Tile, header: ImageHeader, writer: ImageWriter): void {
  const { columns } = header;
  const { reader, trim } = openTile(tile, header);
  const colour = new TileDecoder(header.colour, writer.colour, columns, trim);
  const alpha = header.alpha && new TileDecoder(header.alpha, writer.alpha, columns, trim);
  for (let row = 0; row < tile.rows; row++) {
    for (let column = 0; column < columns; column++) {
      colour.decodeMacroblock(reader, column, row);
      alpha?.decodeMacroblock(reader, column, row);
      reader.checkEnd();
    }
    writer.writeMacroblockRow();
  }
  closeTile(tile, reader);
}
