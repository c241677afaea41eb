// Takes a macroblock from pixels to quantised coefficients: the colour transform, then both stages of the core transform.
import type { Picture } from "../../encode/picture.ts";
import { scaledStep } from "../plane-header.ts";
import { forwardTransform } from "./forward-transform.ts";

/** A component's samples, or its highpass coefficients, in one macroblock. */
export const COMPONENT_PLACES = 256;
/** The components are Y, U, V and then alpha. */
export const ALPHA = 3;

const SCALED_BITS = 3;

export class Macroblock {
  /** For each component, 16 places for each block, in row order. A block's first place is not used. */
  readonly highpass: Int32Array = new Int32Array(4 * COMPONENT_PLACES);
  readonly #samples = new Int32Array(4 * COMPONENT_PLACES);
  readonly #blockDcs = new Int32Array(16);
  readonly #picture: Picture;
  readonly #qp: number;

  /** A `qp` of 0 is lossless. Any other uses scaled arithmetic, as Adobe's encoder does. */
  constructor(picture: Picture, qp: number) {
    this.#picture = picture;
    this.#qp = qp;
  }

  /** Beyond the picture's edge, its last column and row repeat. */
  load(column: number, row: number): void {
    const { width, height, data } = this.#picture;
    const samples = this.#samples;
    const shift = this.#qp === 0 ? 0 : SCALED_BITS;
    const lastX = Math.min(15, width - 1 - column * 16);
    for (let y = 0, to = 0; y < 16; y++) {
      const start = (Math.min(row * 16 + y, height - 1) * width + column * 16) * 4;
      for (let x = 0; x < 16; x++, to++) {
        const from = start + 4 * Math.min(x, lastX);
        const red = (data[from] - 128) << shift;
        const green = (data[from + 1] - 128) << shift;
        const v = ((data[from + 2] - 128) << shift) - red;
        const u = green - red - ((v + 1) >> 1);
        samples[to] = green - ((u + 1) >> 1);
        samples[to + COMPONENT_PLACES] = u;
        samples[to + 2 * COMPONENT_PLACES] = v;
        samples[to + ALPHA * COMPONENT_PLACES] = (data[from + 3] - 128) << shift;
      }
    }
  }

  /** Fills the component's part of `highpass`, and puts its DC and lowpass coefficients in `values` at `here`. */
  transform(component: number, values: Int32Array, here: number): void {
    const { highpass } = this;
    const start = component * COMPONENT_PLACES;
    const isHalved = this.#qp > 0 && component > 0 && component < ALPHA;
    for (let block = 0; block < 16; block++) {
      forwardTransform(this.#samples, start + (block >> 2) * 64 + (block & 3) * 4, 16, highpass, start + block * 16);
      this.#blockDcs[block] = highpass[start + block * 16] >> (isHalved ? 1 : 0);
    }
    forwardTransform(this.#blockDcs, 0, 4, values, here);
    if (this.#qp === 0) return;
    quantise(highpass, start, start + COMPONENT_PLACES, scaledStep(this.#qp, 1));
    const step = scaledStep(this.#qp, isHalved ? 0 : 1);
    values[here] = Math.round(values[here] / step);
    quantise(values, here + 1, here + 16, step);
  }
}

/** Rounds up from five eighths of a step: the extra zeros save more bits than their error costs. */
function quantise(values: Int32Array, start: number, end: number, step: number): void {
  const reciprocal = 1 / step;
  for (let index = start; index < end; index++) {
    const sign = values[index] >> 31;
    const magnitude = (((values[index] ^ sign) - sign) * reciprocal + 0.375) | 0;
    values[index] = (magnitude ^ sign) - sign;
  }
}
