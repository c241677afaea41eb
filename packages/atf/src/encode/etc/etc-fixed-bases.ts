// Encodes an ETC1 block whose two base colours are given, as they are after a lossy plane has moved them.
import { EtcBlock, expandBase, headOf, modifierOf, NO_FIT, PixelGroup, pixelsOfHalf, TABLES } from "./etc-block.ts";
import { channelOf } from "./etc-half-fit.ts";
import { areClose } from "./etc1-modes.ts";

export class FixedBasesEncoder {
  /** The block's 16 pixels: red, green, blue, alpha. The caller fills it. */
  readonly pixels: Int32Array = new Int32Array(64);
  readonly #halves = [0, 1].map((flip) => [0, 1].map((half) => new PixelGroup(pixelsOfHalf(flip, half))));
  readonly #block = new EtcBlock();

  /**
   * `colours` holds two RGB555 colours, the first in the low half. `flags` is byte 3 of the original block. Its flip is
   * kept, and so are its tables unless others are better, because unchanged bytes compress well.
   */
  encode(colours: number, flags: number, output: DataView, offset: number): void {
    const flip = flags & 1;
    const [firstHalf, secondHalf] = this.#halves[flip];
    firstHalf.load(this.pixels);
    secondHalf.load(this.pixels);
    const bits = areClose(baseOf(colours, 5), baseOf(colours >> 16, 5)) ? 5 : 4;
    const first = withBestTable(firstHalf, baseOf(colours, bits), bits, flags >> 5);
    const second = withBestTable(secondHalf, baseOf(colours >> 16, bits), bits, (flags >> 2) & 7);
    this.#block.set(0, headOf(first, second, bits, flip), firstHalf.indexes | secondHalf.indexes);
    this.#block.write(output, offset);
  }
}

/**
 * Packs a base colour as `headOf` takes it, with table 0. A 4-bit base is the upper four of each channel's five bits.
 */
function baseOf(colour: number, bits: number): number {
  const fieldAt = (shift: number): number => ((colour >> shift) & 31) >> (5 - bits);
  return (fieldAt(10) << 24) | (fieldAt(5) << 16) | (fieldAt(0) << 8);
}

/** Returns `base` combined with the table that fits best, and leaves the pixels' indexes in `half`. */
function withBestTable(half: PixelGroup, base: number, bits: number, preferred: number): number {
  let best = preferred;
  let least = NO_FIT;
  for (let turn = 0; turn < TABLES && least > 0; turn++) {
    setPalette(half, base | (preferred ^ turn), bits);
    const error = half.measure();
    if (error >= least) continue;
    least = error;
    best = preferred ^ turn;
  }
  setPalette(half, base | best, bits);
  half.assign();
  return base | best;
}

function setPalette(half: PixelGroup, choice: number, bits: number): void {
  const red = expandBase(channelOf(choice, 0), bits);
  const green = expandBase(channelOf(choice, 1), bits);
  const blue = expandBase(channelOf(choice, 2), bits);
  for (let entry = 0; entry < 4; entry++) half.setEntry(entry, red, green, blue, modifierOf(choice & 7, entry));
}
