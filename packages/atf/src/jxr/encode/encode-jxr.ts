// An encoder for the JPEG XR (ITU-T T.832) of ATF's formats 0 and 1: 8-bit RGB or RGBA in 4:4:4, with one quantiser.
// It mirrors the decoder a file at a time, and takes from it the code tables and everything that adapts.
import type { Size } from "../../container/levels.ts";
import type { Picture } from "../../encode/picture.ts";
import { SAMPLINGS } from "../sampling.ts";
import { START_CODE } from "../tiles.ts";
import { BitWriter } from "./bit-writer.ts";
import { type CodedImage, writeFile } from "./file-writer.ts";
import { ALPHA, Macroblock } from "./macroblock.ts";
import { TileEncoder } from "./tile-encoder.ts";

export interface JxrSettings {
  hasAlpha: boolean;
  /** The quantisation parameter, from 0 (lossless) to 255. */
  qp: number;
}

type Coding = Omit<CodedImage, "tiles">;

/** Below this a step is finer than the pixels', and the file would be larger than a lossless one. */
const LEAST_USEFUL_QP = 4;
const SMALL_TILE_BYTES = 16_384;
const MOST_COST_OF_TILES = 1.05;
/** Generous: 1,024 coefficients of 64 bits each. */
const MAX_MACROBLOCK_BYTES = 8192;

/** The sides of `picture` are powers of two up to 4096. */
export function encodeJxr(picture: Picture, { hasAlpha, qp }: JxrSettings): Uint8Array<ArrayBuffer> {
  const [yOnly, , , yuv444] = SAMPLINGS;
  const { width, height } = picture;
  const coding = {
    width,
    height,
    colour: yuv444,
    alpha: hasAlpha ? yOnly : undefined,
    qp: qp < LEAST_USEFUL_QP ? 0 : qp,
  };
  const count = tileCountOf(picture);
  const tiled = encodeTiles(picture, coding, count);
  if (count === 1 || tiled.length > count * SMALL_TILE_BYTES) return tiled;
  // Each tile learns the picture's statistics anew, which is a large share of a small file.
  const whole = encodeTiles(picture, coding, 1);
  return tiled.length > whole.length * MOST_COST_OF_TILES ? whole : tiled;
}

function encodeTiles(picture: Picture, coding: Coding, count: number): Uint8Array<ArrayBuffer> {
  const rows = Math.ceil(picture.height / 16) / count;
  const encode = (tile: number): Uint8Array => encodeTile(picture, coding, tile * rows, rows);
  return writeFile({ ...coding, tiles: Array.from({ length: count }, (_, tile) => ({ rows, bytes: encode(tile) })) });
}

/** As in the files of Adobe's tools. */
function tileCountOf({ width, height }: Size): number {
  if (width < 32 || height < 64 || width * height < 4096) return 1;
  return height < 256 ? 4 : 8;
}

function encodeTile(picture: Picture, image: Coding, firstRow: number, rows: number): Uint8Array {
  const columns = Math.ceil(picture.width / 16);
  const macroblock = new Macroblock(picture, image.qp);
  const colour = new TileEncoder(image.colour, macroblock, 0, columns);
  const alpha = image.alpha && new TileEncoder(image.alpha, macroblock, ALPHA, columns);
  const writer = new BitWriter();
  writer.writeLong(START_CODE, 24);
  writer.write(0, 8);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      writer.reserve(MAX_MACROBLOCK_BYTES);
      macroblock.load(column, firstRow + row);
      colour.encodeMacroblock(writer, column, row);
      alpha?.encodeMacroblock(writer, column, row);
    }
  }
  return writer.finish();
}
