// Decodes one plane (colour or alpha) of each macroblock in a tile. All adaptive and prediction state is local to the
// tile.
import type { BitReader } from "./bit-reader.ts";
import type { Component } from "./component.ts";
import { DcBand } from "./dc-band.ts";
import { HighpassBand } from "./highpass-band.ts";
import { LowpassBand } from "./lowpass-band.ts";
import type { PlaneHeader } from "./plane-header.ts";
import {
  dcDirection,
  FROM_ABOVE,
  FROM_LEFT,
  FROM_NEITHER,
  highpassDirection,
  MACROBLOCK_PLACES,
  predictLowpass,
} from "./prediction.ts";
import type { Sampling } from "./sampling.ts";

/** Scan counts restart, and codes may change, once in this many macroblocks of a row. */
export const ADAPTATION_PERIOD = 16;

export class TileDecoder {
  readonly #sampling: Sampling;
  readonly #components: Component[];
  readonly #columns: number;
  readonly #dc: DcBand;
  readonly #lowpass: LowpassBand;
  readonly #highpass: HighpassBand;
  /** The DC and lowpass coefficients of two rows of macroblocks, which take turns. */
  readonly #values: Int32Array;

  constructor(header: PlaneHeader, components: Component[], columns: number, trim: number) {
    this.#sampling = header.sampling;
    this.#components = components;
    this.#columns = columns;
    this.#dc = new DcBand(header.sampling);
    this.#lowpass = new LowpassBand(header.sampling);
    this.#highpass = new HighpassBand(header, trim);
    this.#values = new Int32Array(2 * columns * MACROBLOCK_PLACES);
  }

  /** `row` counts from the top of the tile. */
  decodeMacroblock(reader: BitReader, column: number, row: number): void {
    const values = this.#values;
    const components = this.#components;
    const here = ((row & 1) * this.#columns + column) * MACROBLOCK_PLACES;
    const above = ((~row & 1) * this.#columns + column) * MACROBLOCK_PLACES;
    if (column === 0) values.fill(0, here, here + this.#columns * MACROBLOCK_PLACES);
    const startsPeriod = column % ADAPTATION_PERIOD === 0;
    if (startsPeriod) {
      this.#lowpass.resetScanCounts();
      this.#highpass.resetScanCounts();
    }

    this.#dc.read(reader, values, here);
    this.#lowpass.read(reader, values, here);
    let direction = row === 0 ? FROM_NEITHER : FROM_ABOVE;
    if (column > 0) direction = row === 0 ? FROM_LEFT : dcDirection(values, here, above, this.#sampling);
    for (let index = 0; index < components.length; index++) {
      predictLowpass(values, here + 16 * index, above + 16 * index, components[index].blocks, direction);
    }
    this.#highpass.read(reader, components, column, highpassDirection(values, here, this.#sampling));
    for (let index = 0; index < components.length; index++) {
      components[index].reconstruct(values, here + 16 * index, column);
    }

    if (startsPeriod || column === this.#columns - 1) {
      this.#dc.adapt();
      this.#lowpass.adapt();
      this.#highpass.adapt();
    }
  }
}
