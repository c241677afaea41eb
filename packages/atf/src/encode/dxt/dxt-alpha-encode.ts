// Chooses the alpha half of a DXT5 block: eight values between two ends, or six and the constants 0 and 255.
import { fillAlphaPalette } from "../../gpu/dxt-palette.ts";

/** Encodes the alpha half of DXT5 blocks, and reuses its arrays between blocks. */
export class AlphaEncoder {
  private readonly pixels: Int32Array;
  private readonly palette = new Int32Array(8);
  /** The palette index of each pixel, from the last `assign`. */
  private readonly indexes = new Int32Array(16);

  /** `pixels` will hold each block in turn, as 16 times red, green, blue, alpha. */
  constructor(pixels: Int32Array) {
    this.pixels = pixels;
  }

  /** Writes the 8 bytes for `pixels` into zeroed output. */
  encode(output: DataView, offset: number): void {
    let lowest = 255;
    let highest = 0;
    let lowestPartial = 255;
    let highestPartial = 0;
    for (let at = 3; at < 64; at += 4) {
      const alpha = this.pixels[at];
      lowest = Math.min(lowest, alpha);
      highest = Math.max(highest, alpha);
      if (alpha > 0) lowestPartial = Math.min(lowestPartial, alpha);
      if (alpha < 255) highestPartial = Math.max(highestPartial, alpha);
    }
    output.setUint8(offset, highest);
    output.setUint8(offset + 1, lowest);
    if (lowest === highest) return;

    // The ends are values that occur, so fully clear and fully opaque pixels stay exactly so in either mode.
    const sixValueError =
      lowestPartial <= highestPartial ? this.assign(lowestPartial, highestPartial) : Number.POSITIVE_INFINITY;
    if (sixValueError < this.assign(highest, lowest)) {
      this.assign(lowestPartial, highestPartial);
      output.setUint8(offset, lowestPartial);
      output.setUint8(offset + 1, highestPartial);
    }
    for (let half = 0; half < 2; half++) {
      let bits = 0;
      for (let pixel = 0; pixel < 8; pixel++) bits |= this.indexes[half * 8 + pixel] << (pixel * 3);
      output.setUint16(offset + 2 + half * 3, bits, true);
      output.setUint8(offset + 4 + half * 3, bits >> 16);
    }
  }

  /** Gives each pixel its nearest palette entry and returns the squared error. */
  private assign(first: number, second: number): number {
    const { pixels, palette, indexes } = this;
    fillAlphaPalette(palette, first, second);
    let error = 0;
    for (let pixel = 0; pixel < 16; pixel++) {
      const alpha = pixels[pixel * 4 + 3];
      // The index is packed into the low bits of the error, so that one minimum finds both.
      let nearest = 0x7fffffff;
      for (let index = 0; index < 8; index++) {
        const difference = alpha - palette[index];
        nearest = Math.min(nearest, ((difference * difference) << 3) | index);
      }
      indexes[pixel] = nearest & 7;
      error += nearest >> 3;
    }
    return error;
  }
}
