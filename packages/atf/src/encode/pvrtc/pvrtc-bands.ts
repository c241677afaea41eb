// A large picture is encoded in bands, so that several threads can share it. A block's colours depend on its neighbours',
// so each band is encoded with a margin from the bands around it. The margins are then dropped, and the pixels along each
// seam pick their blends again from the colours that finally lie on both sides.
import { concatBytes, viewOf } from "@amfkit/bytes/core";
import { BLOCK_SIDE, gridOf } from "../../gpu/gpu-formats.ts";
import { mortonOrderOf } from "../../gpu/morton.ts";
import { type Picture, rowsOf } from "../picture.ts";
import { unpackEnds } from "./pvrtc-colours.ts";
import { END_PLACES } from "./pvrtc-guess.ts";
import { Surroundings } from "./pvrtc-surroundings.ts";

// The height of a band and of its margin, in rows of blocks. A band is 512 rows of pixels.
const BAND_ROWS = 128;
const MARGIN_ROWS = 4;
const BLOCK_BYTES = 8;

export function pvrtcBandsOf(picture: Picture): Picture[] {
  const count = picture.height / (BAND_ROWS * BLOCK_SIDE);
  if (count <= 1) return [picture];
  return Array.from({ length: count }, (_, band) =>
    rowsOf(picture, (band * BAND_ROWS - MARGIN_ROWS) * BLOCK_SIDE, (BAND_ROWS + 2 * MARGIN_ROWS) * BLOCK_SIDE),
  );
}

/** Takes the blocks of each band in row order, and returns those of the picture in Morton order. */
export function joinPvrtcBands(bands: Uint8Array[], picture: Picture, channels: { hasAlpha: boolean }): Uint8Array {
  const grid = gridOf("pvrtc", picture);
  const margin = bands.length > 1 ? MARGIN_ROWS * grid.columns * BLOCK_BYTES : 0;
  const inRows = viewOf(concatBytes(bands.map((band) => band.subarray(margin, band.length - margin))));
  const blocks = new Uint8Array(inRows.byteLength);
  const view = viewOf(blocks);
  const { across, down } = mortonOrderOf(grid);
  for (let row = 0, from = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++, from += BLOCK_BYTES) {
      const to = (across[column] | down[row]) * BLOCK_BYTES;
      view.setInt32(to, inRows.getInt32(from));
      view.setInt32(to + 4, inRows.getInt32(from + 4));
    }
  }
  const seams = bands.flatMap((_, band) => [band * BAND_ROWS, (band + 1) * BAND_ROWS - 1]);
  if (bands.length > 1) modulateAgain(blocks, picture, seams, channels);
  return blocks;
}

/** Keeps all colours, and gives the blocks in `rows` the mode and the blends that come nearest to `picture`. */
export function modulateAgain(
  blocks: Uint8Array,
  picture: Picture,
  rows: number[],
  { hasAlpha }: { hasAlpha: boolean },
): void {
  const grid = gridOf("pvrtc", picture);
  const { columns } = grid;
  const { across, down } = mortonOrderOf(grid);
  const view = viewOf(blocks);
  const ends = new Float32Array(columns * grid.rows * END_PLACES);
  for (const row of new Set(rows.flatMap((row) => [row - 1, row, row + 1].map((near) => near & (grid.rows - 1))))) {
    for (let column = 0; column < columns; column++) {
      const colours = view.getInt32((across[column] | down[row]) * BLOCK_BYTES + 4, true);
      unpackEnds(colours, ends, (row * columns + column) * END_PLACES);
    }
  }
  const isPunchThrough = new Uint8Array(columns * grid.rows);
  const surroundings = new Surroundings({ ...grid, picture, hasAlpha, ends, isPunchThrough });
  for (const row of rows) {
    for (let column = 0, block = row * columns; column < columns; column++, block++) {
      const at = (across[column] | down[row]) * BLOCK_BYTES;
      surroundings.load(block);
      view.setInt32(at, surroundings.modulate(), true);
      blocks[at + 4] = (blocks[at + 4] & ~1) | isPunchThrough[block];
    }
  }
}
