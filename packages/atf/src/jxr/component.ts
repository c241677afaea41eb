// One component (Y, U, V or alpha) on its way from coefficients to samples, a row of macroblocks at a time.
import type { PlaneHeader } from "./plane-header.ts";
import { YUV_420, YUV_422 } from "./sampling.ts";
import { inverseTransform, inverseTransform2x2, inverseTransform2x4, inverseTransformFlat } from "./transform.ts";

/** Textures are a power of two wide, and rows that far apart would compete for the same few cache lines. */
const ROW_PADDING = 16;

/** The room that a component takes in `samples`. */
export function roomOfComponent(macroblockColumns: number): number {
  return (macroblockColumns * 16 + ROW_PADDING) * 17;
}

export class Component {
  /** A macroblock's 4x4 blocks: across, and in all. */
  readonly columns: number;
  readonly blocks: number;
  /** The samples in a row, up to the edge of the last macroblock. */
  readonly width: number;
  /** The highpass coefficients of the current macroblock: 16 places for each block, in row order. */
  readonly coefficients = new Int32Array(256);
  /** A bit for each block whose highpass coefficients may differ from zero. */
  detailedBlocks = 0;
  /**
   * Shared by the image's components. This one has, from `#start` on, the last row of the previous row of macroblocks, and
   * then the rows of the current one.
   */
  readonly samples: Int32Array;
  readonly #start: number;
  readonly #stride: number;
  readonly #rows: number;
  readonly #dcStep: number;
  readonly #lowpassStep: number;
  readonly #dcShift: number;
  readonly #lowpass = new Int32Array(16);
  readonly #blockDcs = new Int32Array(16);

  constructor(header: PlaneHeader, index: number, macroblockColumns: number, samples: Int32Array, start: number) {
    this.columns = index === 0 ? 4 : header.sampling.chromaColumns;
    this.#rows = index === 0 ? 4 : header.sampling.chromaRows;
    this.blocks = this.columns * this.#rows;
    this.width = macroblockColumns * this.columns * 4;
    this.#stride = this.width + ROW_PADDING;
    this.samples = samples;
    this.#start = start;
    this.#dcStep = header.dcSteps[index];
    this.#lowpassStep = header.lowpassSteps[index];
    this.#dcShift = header.isScaled && index > 0 ? 1 : 0;
  }

  /** Where a row of the current macroblocks starts in `samples`. Row -1 is the last of those above. */
  rowStart(row: number): number {
    return this.#start + (row + 1) * this.#stride;
  }

  /** Keeps the last row of samples as row -1, before the next row of macroblocks is decoded. */
  keepLastRow(): void {
    this.samples.copyWithin(this.#start, this.rowStart(this.#rows * 4 - 1), this.rowStart(this.#rows * 4));
  }

  /** Turns the quantised DC and lowpass `values` at `here`, and `coefficients`, into the samples of a macroblock. */
  reconstruct(values: Int32Array, here: number, column: number): void {
    const blockDcs = this.#transformLowpass(values, here);
    const { coefficients, samples, columns, detailedBlocks } = this;
    const stride = this.#stride;
    for (let row = 0, block = 0; row < this.#rows; row++) {
      let corner = this.rowStart(row * 4) + column * columns * 4;
      for (const end = block + columns; block < end; block++, corner += 4) {
        const dc = blockDcs[block] << this.#dcShift;
        if ((detailedBlocks >> block) & 1) {
          coefficients[block * 16] = dc;
          inverseTransform(coefficients, block * 16, samples, corner, stride);
        } else {
          inverseTransformFlat(dc, samples, corner, stride);
        }
      }
    }
    if (detailedBlocks !== 0) coefficients.fill(0);
  }

  #transformLowpass(values: Int32Array, here: number): Int32Array {
    const lowpass = this.#lowpass;
    lowpass[0] = Math.imul(values[here], this.#dcStep);
    for (let place = 1; place < this.blocks; place++)
      lowpass[place] = Math.imul(values[here + place], this.#lowpassStep);
    if (this.blocks === YUV_420) inverseTransform2x2(lowpass, this.#blockDcs);
    else if (this.blocks === YUV_422) inverseTransform2x4(lowpass, this.#blockDcs);
    else inverseTransform(lowpass, 0, this.#blockDcs, 0, 4);
    return this.#blockDcs;
  }
}
