// Takes a macroblock from pixels to quantised coefficients: the colour transform, then both stages of the core transform.
import { expand5 } from "../../gpu/texels.ts";
import type { JxrImage } from "../decode-jxr.ts";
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
  readonly #image: JxrImage;
  readonly #qp: number;
  /** The bits of extra precision. */
  readonly #shift: number;

  /** A `qp` of 0 is lossless. Any other uses scaled arithmetic, as Adobe's encoder does. */
  constructor(image: JxrImage, qp: number) {
    this.#image = image;
    this.#qp = qp;
    this.#shift = qp === 0 ? 0 : SCALED_BITS;
  }

  /** Beyond the image's edge, its last column and row repeat. */
  load(column: number, row: number): void {
    const { width, height, pixelFormat } = this.#image;
    const lastX = Math.min(15, width - 1 - column * 16);
    for (let y = 0; y < 16; y++) {
      const start = Math.min(row * 16 + y, height - 1) * width + column * 16;
      if (pixelFormat === "gray8") this.#loadGray(start, lastX, y * 16);
      else if (pixelFormat === "bgr555") this.#load16(start, lastX, y * 16, 5);
      else if (pixelFormat === "bgr565") this.#load16(start, lastX, y * 16, 6);
      else this.#loadRgba(start, lastX, y * 16);
    }
  }

  #loadGray(start: number, lastX: number, to: number): void {
    const { data } = this.#image;
    for (let x = 0; x < 16; x++) this.#samples[to + x] = (data[start + Math.min(x, lastX)] - 128) << this.#shift;
  }

  #loadRgba(start: number, lastX: number, to: number): void {
    const { data } = this.#image;
    for (let x = 0; x < 16; x++) {
      const from = 4 * (start + Math.min(x, lastX));
      this.#setColour(to + x, data[from] - 128, data[from + 1] - 128, data[from + 2] - 128);
      this.#samples[to + x + ALPHA * COMPONENT_PLACES] = (data[from + 3] - 128) << this.#shift;
    }
  }

  /** The inverse of `pack16`: blue comes first, and in 565 red and blue are widened to the 6 bits of green. */
  #load16(start: number, lastX: number, to: number, greenBits: number): void {
    const { data } = this.#image;
    const middle = 1 << (greenBits - 1);
    for (let x = 0; x < 16; x++) {
      const from = 2 * (start + Math.min(x, lastX));
      const pixel = data[from] | (data[from + 1] << 8);
      const blue = expand5(pixel & 31) >> (8 - greenBits);
      const red = expand5((pixel >> (5 + greenBits)) & 31) >> (8 - greenBits);
      this.#setColour(to + x, blue - middle, ((pixel >> 5) & (2 * middle - 1)) - middle, red - middle);
    }
  }

  /** Takes three channels that are centred on zero, and stores their Y, U and V. */
  #setColour(at: number, first: number, green: number, last: number): void {
    const shift = this.#shift;
    const v = (last - first) << shift;
    const u = ((green - first) << shift) - ((v + 1) >> 1);
    this.#samples[at] = (green << shift) - ((u + 1) >> 1);
    this.#samples[at + COMPONENT_PLACES] = u;
    this.#samples[at + 2 * COMPONENT_PLACES] = v;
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
