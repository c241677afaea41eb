// Writes what dc-band.ts and lowpass-band.ts read. `residuals` has 16 places for each component, the DC first.
import { DC_PRESENCE, LEVEL_RANGE, LOWPASS_PRESENCE_444 } from "../code-tables.ts";
import { PresenceHistory } from "../lowpass-band.ts";
import { DC_BAND, LOWPASS_BAND, type Normalisation, normalisationsOf } from "../normalisation.ts";
import { U, V } from "../prediction.ts";
import type { Sampling } from "../sampling.ts";
import { Scan, USUAL_ORDER } from "../scan.ts";
import { AdaptiveWriter, type BitWriter, wordsOf } from "./bit-writer.ts";
import { BandLevelWriters, hasLevels, writeLargeLevel, writePlainBits } from "./level-writer.ts";

const ALL_PRESENT = 7;

export class DcWriter {
  readonly #hasChroma: boolean;
  readonly #presenceWords = wordsOf(DC_PRESENCE);
  readonly #lumaRange = new AdaptiveWriter(LEVEL_RANGE);
  readonly #chromaRange = new AdaptiveWriter(LEVEL_RANGE);
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;

  constructor(sampling: Sampling) {
    this.#hasChroma = sampling.components > 1;
    [this.#luma, this.#chroma] = normalisationsOf(DC_BAND, sampling);
  }

  write(writer: BitWriter, residuals: Int32Array): void {
    const hasY = levelCountOf(residuals[0], this.#luma);
    if (this.#hasChroma) {
      const hasU = levelCountOf(residuals[U], this.#chroma);
      const hasV = levelCountOf(residuals[V], this.#chroma);
      writer.writeSymbol(this.#presenceWords, (hasY << 2) | (hasU << 1) | hasV);
      writeDc(writer, residuals[0], this.#lumaRange, this.#luma);
      writeDc(writer, residuals[U], this.#chromaRange, this.#chroma);
      writeDc(writer, residuals[V], this.#chromaRange, this.#chroma);
      this.#chroma.update(hasU + hasV);
    } else {
      writer.write(hasY, 1);
      writeDc(writer, residuals[0], this.#lumaRange, this.#luma);
    }
    this.#luma.update(hasY);
  }

  adapt(): void {
    this.#lumaRange.adapt();
    this.#chromaRange.adapt();
  }
}

function levelCountOf(dc: number, { plainBits }: Normalisation): number {
  return Math.abs(dc) >> plainBits === 0 ? 0 : 1;
}

function writeDc(writer: BitWriter, dc: number, range: AdaptiveWriter, { plainBits }: Normalisation): void {
  const magnitude = Math.abs(dc);
  if (magnitude >> plainBits !== 0) writeLargeLevel(writer, range, (magnitude >> plainBits) + 1);
  writer.write(magnitude & ((1 << plainBits) - 1), plainBits);
  if (dc !== 0) writer.write(dc >>> 31, 1);
}

export class LowpassWriter {
  readonly #components: number;
  readonly #presenceWords = wordsOf(LOWPASS_PRESENCE_444);
  readonly #history = new PresenceHistory();
  readonly #levels = new BandLevelWriters();
  readonly #scan = new Scan(USUAL_ORDER, "adaptive");
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;

  constructor(sampling: Sampling) {
    this.#components = sampling.components;
    [this.#luma, this.#chroma] = normalisationsOf(LOWPASS_BAND, sampling);
  }

  write(writer: BitWriter, residuals: Int32Array): void {
    let presence = 0;
    for (let index = 0; index < this.#components; index++) {
      if (hasLevels(residuals, 16 * index, (index === 0 ? this.#luma : this.#chroma).plainBits)) presence |= 1 << index;
    }
    this.#writePresence(writer, presence);
    this.#luma.update(this.#writeBlock(writer, residuals, 0, presence & 1));
    if (this.#components === 1) return;
    const inU = this.#writeBlock(writer, residuals, U, presence & 2);
    this.#chroma.update(inU + this.#writeBlock(writer, residuals, V, presence & 4));
  }

  resetScanCounts(): void {
    this.#scan.resetCounts();
  }

  adapt(): void {
    this.#levels.adapt();
  }

  #writePresence(writer: BitWriter, presence: number): void {
    const history = this.#history;
    if (this.#components === 1 || !history.hasCode()) writer.write(presence, this.#components);
    else writer.writeSymbol(this.#presenceWords, history.favoursAll() ? presence ^ ALL_PRESENT : presence);
    history.record(presence, ALL_PRESENT);
  }

  #writeBlock(writer: BitWriter, residuals: Int32Array, block: number, isPresent: number): number {
    const { plainBits } = block === 0 ? this.#luma : this.#chroma;
    const levels = block === 0 ? this.#levels.luma : this.#levels.chroma;
    const count = isPresent ? levels.writeBlock(writer, this.#scan, residuals, block, plainBits) : 0;
    if (plainBits > 0) writePlainBits(writer, residuals, block, plainBits);
    return count;
  }
}
