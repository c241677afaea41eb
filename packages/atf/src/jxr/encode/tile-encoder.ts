// Encodes one plane's share of each macroblock in a tile, in step with tile-decoder.ts.
import {
  dcDirection,
  FROM_ABOVE,
  FROM_BOTH,
  FROM_LEFT,
  FROM_NEITHER,
  highpassDirection,
  MACROBLOCK_PLACES,
} from "../prediction.ts";
import type { Sampling } from "../sampling.ts";
import { ADAPTATION_PERIOD } from "../tile-decoder.ts";
import type { BitWriter } from "./bit-writer.ts";
import { HighpassWriter, subtractEdge } from "./highpass-writer.ts";
import { DcWriter, LowpassWriter } from "./low-bands.ts";
import { COMPONENT_PLACES, type Macroblock } from "./macroblock.ts";

export class TileEncoder {
  readonly #sampling: Sampling;
  readonly #macroblock: Macroblock;
  readonly #firstComponent: number;
  readonly #columns: number;
  readonly #dc: DcWriter;
  readonly #lowpass: LowpassWriter;
  readonly #highpass: HighpassWriter;
  readonly #coefficients: Int32Array;
  /** The DC and lowpass coefficients of two rows of macroblocks, which take turns. */
  readonly #values: Int32Array;
  readonly #residuals = new Int32Array(MACROBLOCK_PLACES);

  /** The plane is Y only or 4:4:4, and has the components of `macroblock` from `firstComponent` on. */
  constructor(sampling: Sampling, macroblock: Macroblock, firstComponent: number, columns: number) {
    this.#sampling = sampling;
    this.#macroblock = macroblock;
    this.#firstComponent = firstComponent;
    this.#columns = columns;
    this.#dc = new DcWriter(sampling);
    this.#lowpass = new LowpassWriter(sampling);
    this.#highpass = new HighpassWriter(sampling);
    this.#coefficients = macroblock.highpass.subarray(firstComponent * COMPONENT_PLACES);
    this.#values = new Int32Array(2 * columns * MACROBLOCK_PLACES);
  }

  /** Writes the macroblock that was last loaded. `row` counts from the top of the tile. */
  encodeMacroblock(writer: BitWriter, column: number, row: number): void {
    const values = this.#values;
    const sampling = this.#sampling;
    const here = ((row & 1) * this.#columns + column) * MACROBLOCK_PLACES;
    const above = ((~row & 1) * this.#columns + column) * MACROBLOCK_PLACES;
    let direction = row === 0 ? FROM_NEITHER : FROM_ABOVE;
    if (column > 0) direction = row === 0 ? FROM_LEFT : dcDirection(values, here, above, sampling);
    for (let index = 0; index < sampling.components; index++) {
      this.#macroblock.transform(this.#firstComponent + index, values, here + 16 * index);
      this.#findResiduals(16 * index, here + 16 * index, above + 16 * index, direction);
    }

    const startsPeriod = column % ADAPTATION_PERIOD === 0;
    if (startsPeriod) for (const band of [this.#lowpass, this.#highpass]) band.resetScanCounts();
    this.#dc.write(writer, this.#residuals);
    this.#lowpass.write(writer, this.#residuals);
    this.#highpass.write(writer, this.#coefficients, column, highpassDirection(values, here, sampling));
    if (startsPeriod || column === this.#columns - 1) {
      for (const band of [this.#dc, this.#lowpass, this.#highpass]) band.adapt();
    }
  }

  /** Computes one component's residuals, from which the decoder's `predictLowpass` restores its values. */
  #findResiduals(block: number, here: number, above: number, direction: number): void {
    const values = this.#values;
    const residuals = this.#residuals;
    const left = here - MACROBLOCK_PLACES;
    for (let place = 0; place < 16; place++) residuals[block + place] = values[here + place];
    if (direction === FROM_BOTH) {
      residuals[block] -= (values[left] + values[above]) >> 1;
    } else if (direction !== FROM_NEITHER) {
      const neighbour = direction === FROM_LEFT ? left : above;
      residuals[block] -= values[neighbour];
      subtractEdge(residuals, block, values, neighbour, direction === FROM_LEFT ? 1 : 4);
    }
  }
}
