// Reads a macroblock's DC coefficients (ITU-T T.832 8.7.11).
import { AdaptiveCode } from "./adaptive-code.ts";
import type { BitReader } from "./bit-reader.ts";
import { DC_PRESENCE, LEVEL_RANGE } from "./code-tables.ts";
import { readLargeLevel } from "./levels.ts";
import { DC_BAND, type Normalisation, normalisationsOf } from "./normalisation.ts";
import { U, V } from "./prediction.ts";
import type { Sampling } from "./sampling.ts";

export class DcBand {
  readonly #hasChroma: boolean;
  readonly #lumaRange = new AdaptiveCode(LEVEL_RANGE);
  readonly #chromaRange = new AdaptiveCode(LEVEL_RANGE);
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;

  constructor(sampling: Sampling) {
    this.#hasChroma = sampling.components > 1;
    [this.#luma, this.#chroma] = normalisationsOf(DC_BAND, sampling);
  }

  read(reader: BitReader, values: Int32Array, here: number): void {
    const presence = this.#hasChroma ? reader.readSymbol(DC_PRESENCE) : reader.read(1) << 2;
    const hasY = presence >> 2;
    values[here] = readDc(reader, hasY, this.#lumaRange, this.#luma.plainBits);
    this.#luma.update(hasY);
    if (!this.#hasChroma) return;
    const hasU = (presence >> 1) & 1;
    const hasV = presence & 1;
    values[here + U] = readDc(reader, hasU, this.#chromaRange, this.#chroma.plainBits);
    values[here + V] = readDc(reader, hasV, this.#chromaRange, this.#chroma.plainBits);
    this.#chroma.update(hasU + hasV);
  }

  adapt(): void {
    this.#lumaRange.adapt();
    this.#chromaRange.adapt();
  }
}

function readDc(reader: BitReader, hasLevel: number, range: AdaptiveCode, plainBits: number): number {
  const level = hasLevel ? readLargeLevel(reader, range) - 1 : 0;
  const magnitude = (level << plainBits) | reader.read(plainBits);
  return magnitude !== 0 && reader.readFlag() ? -magnitude : magnitude;
}
