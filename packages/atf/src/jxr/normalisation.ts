// Adaptive coefficient normalisation (ITU-T T.832 8.12). A coefficient's high bits are its level, which is entropy
// coded; its low bits are stored plainly. The split moves so that a steady share of the levels is not zero.
import type { Sampling } from "./sampling.ts";

export const DC_BAND = 0;
export const LOWPASS_BAND = 1;
export const HIGHPASS_BAND = 2;

/** The weight of a coded Y coefficient in each band, in sixteenths. */
const LUMA_WEIGHTS = [3840, 192, 16];
const TARGET = 70;
const MAX_PLAIN_BITS = 15;

/** The split for Y, or the one that U and V share, in one band. */
export class Normalisation {
  plainBits: number;
  readonly #weight: number;
  #pressure = 0;

  constructor(band: number, weight: number) {
    this.plainBits = 8 - 4 * band;
    this.#weight = weight;
  }

  /** Takes the number of levels other than zero in the macroblock just read. */
  update(levelCount: number): void {
    const excess = (((levelCount * this.#weight) >> 4) - TARGET) >> 2;
    if (excess <= -8) this.#pressure += Math.max(excess + 4, -16);
    else if (excess >= 8) this.#pressure += Math.min(excess - 4, 15);
    if (Math.abs(this.#pressure) <= 8) return;
    const direction = this.#pressure < 0 ? -1 : 1;
    const wanted = this.plainBits + direction;
    if (wanted < 0 || wanted > MAX_PLAIN_BITS) {
      this.#pressure = 8 * direction;
    } else {
      this.#pressure = 0;
      this.plainBits = wanted;
    }
  }
}

export function normalisationsOf(band: number, sampling: Sampling): [luma: Normalisation, chroma: Normalisation] {
  return [new Normalisation(band, LUMA_WEIGHTS[band]), new Normalisation(band, sampling.chromaWeights[band])];
}
