// An encoder for the JPEG XR (ITU-T T.832) of ATF: the decoder's five pixel formats, in 4:4:4 and with one quantiser.
// Its modules mirror the decoder's, and it reuses the decoder's code tables and adaptive models. It divides an image
// into tiles as Adobe's tools do, and its lossless tiles have the same bytes as theirs.
import type { Size } from "../../container/levels.ts";
import type { AtfSteps } from "../../tasks/steps.ts";
import type { JxrImage } from "../decode-jxr.ts";
import { START_CODE } from "../tiles.ts";
import { BitWriter } from "./bit-writer.ts";
import { samplingsOf, writeFile } from "./file-writer.ts";
import { ALPHA, Macroblock } from "./macroblock.ts";
import { TileEncoder } from "./tile-encoder.ts";

/** The rows of one tile, which is coded without regard to the others. */
export interface TileTask extends JxrImage {
  kind: "tile";
  qp: number;
}

/** A smaller quantiser has steps finer than a pixel value, and would give a larger file than lossless coding. */
const LEAST_USEFUL_QP = 4;
const SMALL_TILE_BYTES = 16_384;
const MOST_COST_OF_TILES = 1.05;
/** A generous upper bound: 1,024 coefficients of 64 bits each. */
const MAX_MACROBLOCK_BYTES = 8192;

/** The sides of `image` are powers of two up to 4096. The quantisation parameter goes from 0 (lossless) to 255. */
export function* encodeJxr(image: JxrImage, wantedQp: number): AtfSteps<Uint8Array> {
  const qp = wantedQp < LEAST_USEFUL_QP ? 0 : wantedQp;
  const count = tileCountOf(image);
  const tiled = yield* encodeTiles(image, qp, count);
  if (count === 1 || tiled.length > count * SMALL_TILE_BYTES) return tiled;
  // Each tile restarts the adaptive codes, which costs much in a small file. If the tiles add over 5%, write a single
  // tile, as some real files do.
  const whole = yield* encodeTiles(image, qp, 1);
  return tiled.length > whole.length * MOST_COST_OF_TILES ? whole : tiled;
}

function* encodeTiles(image: JxrImage, qp: number, count: number): AtfSteps<Uint8Array> {
  const height = image.height / count;
  const length = image.data.length / count;
  const tiles = yield Array.from({ length: count }, (_, tile): TileTask => {
    return { kind: "tile", ...image, height, qp, data: image.data.subarray(tile * length, (tile + 1) * length) };
  });
  return writeFile({ ...image, qp, tiles: tiles.map((bytes) => ({ rows: Math.ceil(height / 16), bytes })) });
}

/** Returns the number of tiles that Adobe's tools use for this size. */
function tileCountOf({ width, height }: Size): number {
  if (width < 32 || height < 64 || width * height < 4096) return 1;
  return height < 256 ? 4 : 8;
}

export function encodeTile(tile: TileTask): Uint8Array {
  const columns = Math.ceil(tile.width / 16);
  const rows = Math.ceil(tile.height / 16);
  const macroblock = new Macroblock(tile, tile.qp);
  const samplings = samplingsOf(tile.pixelFormat);
  const colour = new TileEncoder(samplings.colour, macroblock, 0, columns);
  const alpha = samplings.alpha && new TileEncoder(samplings.alpha, macroblock, ALPHA, columns);
  const writer = new BitWriter();
  writer.writeLong(START_CODE, 24);
  writer.write(0, 8);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      writer.reserve(MAX_MACROBLOCK_BYTES);
      macroblock.load(column, row);
      colour.encodeMacroblock(writer, column, row);
      alpha?.encodeMacroblock(writer, column, row);
    }
  }
  return writer.finish();
}
