// Reads a macroblock's lowpass coefficients (ITU-T T.832 8.7.16).
import type { BitReader } from "./bit-reader.ts";
import { LOWPASS_PRESENCE_444, LOWPASS_PRESENCE_SUBSAMPLED } from "./code-tables.ts";
import { CHROMA_SLOTS, LUMA_SLOTS } from "./level-codes.ts";
import { BandLevels } from "./levels.ts";
import { LOWPASS_BAND, type Normalisation, normalisationsOf } from "./normalisation.ts";
import { U, V } from "./prediction.ts";
import { refine } from "./refinement.ts";
import { type Sampling, Y_ONLY, YUV_422, YUV_444 } from "./sampling.ts";
import { Scan, USUAL_ORDER } from "./scan.ts";

// Subsampled U and V are coded as one block, taking turns. These are places counted from the start of U.
const JOINT_ORDER_420 = [1, 17, 2, 18, 3, 19];
const JOINT_ORDER_422 = [4, 20, 1, 17, 2, 18, 3, 19, 5, 21, 6, 22, 7, 23];

/** Tracks how often recent macroblocks had lowpass levels in no component, and how often in every component. */
export class PresenceHistory {
  #rarityOfNone = 1;
  #rarityOfAll = 1;

  /** Presence has a code of its own only while "none" or "all" is common. */
  hasCode(): boolean {
    return this.#rarityOfNone <= 0 || this.#rarityOfAll < 0;
  }

  /** Whether the code's bits are inverted, so that "all" has the shortest word. */
  favoursAll(): boolean {
    return this.#rarityOfAll < this.#rarityOfNone;
  }

  record(presence: number, all: number): void {
    this.#rarityOfNone = presence === 0 ? Math.max(this.#rarityOfNone - 3, -8) : Math.min(this.#rarityOfNone + 1, 7);
    this.#rarityOfAll = presence === all ? Math.max(this.#rarityOfAll - 3, -8) : Math.min(this.#rarityOfAll + 1, 7);
  }
}

export class LowpassBand {
  readonly #chromaBlocks: number;
  readonly #levels = new BandLevels();
  readonly #scan = new Scan(USUAL_ORDER, "adaptive");
  readonly #jointScan: Scan;
  readonly #luma: Normalisation;
  readonly #chroma: Normalisation;
  readonly #presence = new PresenceHistory();

  constructor(sampling: Sampling) {
    this.#chromaBlocks = sampling.chromaBlocks;
    this.#jointScan = new Scan(sampling.chromaBlocks === YUV_422 ? JOINT_ORDER_422 : JOINT_ORDER_420, "fixed");
    [this.#luma, this.#chroma] = normalisationsOf(LOWPASS_BAND, sampling);
  }

  /** The macroblock's places in `values` must hold zeros. */
  read(reader: BitReader, values: Int32Array, here: number): void {
    const presence = this.#chromaBlocks === Y_ONLY ? reader.read(1) : this.#readPresence(reader);
    this.#luma.update(this.#readBlock(reader, values, here, presence & 1, LUMA_SLOTS, this.#luma.plainBits));
    if (this.#chromaBlocks === YUV_444) {
      const { plainBits } = this.#chroma;
      const inU = this.#readBlock(reader, values, here + U, presence & 2, CHROMA_SLOTS, plainBits);
      const inV = this.#readBlock(reader, values, here + V, presence & 4, CHROMA_SLOTS, plainBits);
      this.#chroma.update(inU + inV);
    } else if (this.#chromaBlocks !== Y_ONLY) {
      this.#chroma.update(this.#readJointChroma(reader, values, here, presence & 2));
    }
  }

  resetScanCounts(): void {
    this.#scan.resetCounts();
  }

  adapt(): void {
    this.#levels.adapt();
  }

  /** One bit for each coded block, Y lowest. */
  #readPresence(reader: BitReader): number {
    const isFull = this.#chromaBlocks === YUV_444;
    const all = isFull ? 7 : 3;
    let presence: number;
    if (this.#presence.hasCode()) {
      presence = reader.readSymbol(isFull ? LOWPASS_PRESENCE_444 : LOWPASS_PRESENCE_SUBSAMPLED);
      if (this.#presence.favoursAll()) presence ^= all;
    } else {
      presence = reader.read(isFull ? 3 : 2);
    }
    this.#presence.record(presence, all);
    return presence;
  }

  #readBlock(
    reader: BitReader,
    values: Int32Array,
    block: number,
    hasLevels: number,
    slots: number,
    plainBits: number,
  ): number {
    const count = hasLevels ? this.#levels.readBlock(reader, slots, this.#scan, values, block, 1 << plainBits) : 0;
    if (plainBits > 0) refine(reader, values, block + 1, block + 16, plainBits, 1);
    return count;
  }

  #readJointChroma(reader: BitReader, values: Int32Array, here: number, hasLevels: number): number {
    const { plainBits } = this.#chroma;
    const count = hasLevels
      ? this.#levels.readBlock(reader, CHROMA_SLOTS, this.#jointScan, values, here + U, 1 << plainBits)
      : 0;
    for (let place = here + 1; plainBits > 0 && place < here + this.#chromaBlocks; place++) {
      refine(reader, values, place + U, place + U + 1, plainBits, 1);
      refine(reader, values, place + V, place + V + 1, plainBits, 1);
    }
    return count;
  }
}
