// Chooses the two end colours of a DXT block. From a first guess along the colours' main axis, two steps alternate
// until neither helps: give each pixel its nearest palette entry, then solve for the ends that suit those choices.
import { third } from "../../gpu/dxt-palette.ts";
import { expand5, expand6 } from "../../gpu/texels.ts";

const MAX_ROUNDS = 6;
/** Where red, green and blue sit in RGB565, and their largest values. */
const SHIFTS = [11, 5, 0];
const LARGEST = [31, 63, 31];
/** The index that DXT gives each step from the first end to the second, two bits each. */
const INDEX_OF_STEP = { four: 0b01_11_10_00, three: 0b01_10_00 };

/**
 * Encodes the colour half of DXT blocks, and reuses its arrays between blocks. A "step" is a palette entry's position
 * from the first end colour to the second. `steps` is the last position: 3 for a four-colour palette, and 2 for a
 * three-colour one.
 */
export class ColourEncoder {
  /** The block's 16 pixels: red, green, blue, alpha. The caller fills it. */
  readonly pixels: Int32Array = new Int32Array(64);
  /** For each step of the palette: the sums of its pixels' red, green and blue, and their number. */
  private readonly sums = new Int32Array(16);
  private readonly palette = new Int32Array(16);
  private readonly allowsThreeColours: boolean;
  /** Each pixel's step, two bits each, from the last `assign`. */
  private choices = 0;
  private bestError = 0;
  private bestEnds = 0;
  private bestSteps = 0;
  private bestChoices = 0;

  constructor(format: "dxt1" | "dxt5") {
    this.allowsThreeColours = format === "dxt1";
  }

  /** Writes the 8 bytes for `pixels`. */
  encode(output: DataView, offset: number): void {
    this.bestError = 0x7fffffff;
    const extremes = this.extremesAlongMainAxis();
    const first = extremes & 0xff;
    const last = extremes >> 8;
    const ends = this.nearest565(first) | (this.nearest565(last) << 16);
    this.refine(ends, 3);
    // If the pixels differ by less than RGB565 can resolve, end colours on either side of their mean fit better.
    if (this.bestError > 0 && this.distance(first, last) < 24) this.refine(this.endsAroundMean(), 3);
    if (this.bestError > 0 && this.allowsThreeColours) this.refine(ends, 2);
    this.write(output, offset);
  }

  /**
   * Improves a pair of end colours, and records the best fit. `start` holds two RGB565 colours, the first in the low
   * half.
   */
  private refine(start: number, steps: number): void {
    let ends = start;
    let previousError = 0x7fffffff;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const error = this.assign(ends, steps);
      if (error >= previousError) return;
      previousError = error;
      if (error < this.bestError) {
        this.bestError = error;
        this.bestEnds = ends;
        this.bestSteps = steps;
        this.bestChoices = this.choices;
      }
      if (error === 0) return;
      const solved = this.solve(steps, ends);
      if (solved === ends) return;
      ends = solved;
    }
  }

  /** Gives each pixel its step, gathers `sums`, and returns the squared error. */
  private assign(ends: number, steps: number): number {
    const { pixels, palette, sums } = this;
    for (let channel = 0; channel < 3; channel++) {
      const from = expand((ends >> SHIFTS[channel]) & LARGEST[channel], channel);
      const to = expand((ends >> (SHIFTS[channel] + 16)) & LARGEST[channel], channel);
      palette[channel] = from;
      palette[4 + channel] = steps === 3 ? third(from, to) : (from + to) >> 1;
      palette[8 + channel] = steps === 3 ? third(to, from) : to;
      palette[12 + channel] = to;
    }
    const redSpan = palette[12] - palette[0];
    const greenSpan = palette[13] - palette[1];
    const blueSpan = palette[14] - palette[2];
    const along = (at: number): number =>
      palette[at] * redSpan + palette[at + 1] * greenSpan + palette[at + 2] * blueSpan;
    // Halfway between neighbouring entries, measured along the line between the ends.
    const border1 = (along(0) + along(4)) >> 1;
    const border2 = (along(4) + along(8)) >> 1;
    const border3 = steps === 3 ? (along(8) + along(12)) >> 1 : 0x3fffffff;
    for (let index = 0; index < 16; index++) sums[index] = 0;
    let error = 0;
    let choices = 0;
    for (let pixel = 0; pixel < 16; pixel++) {
      const red = pixels[pixel * 4];
      const green = pixels[pixel * 4 + 1];
      const blue = pixels[pixel * 4 + 2];
      const position = red * redSpan + green * greenSpan + blue * blueSpan;
      // Adds up sign bits instead of comparing, because branches on noisy pixels are mispredicted.
      const step = ((border1 - position) >>> 31) + ((border2 - position) >>> 31) + ((border3 - position) >>> 31);
      const at = step * 4;
      error += square(red - palette[at]) + square(green - palette[at + 1]) + square(blue - palette[at + 2]);
      sums[at] += red;
      sums[at + 1] += green;
      sums[at + 2] += blue;
      sums[at + 3]++;
      choices |= step << (pixel * 2);
    }
    this.choices = choices;
    return error;
  }

  /** The best ends for `sums`, by least squares. With every pixel on one step there is no single answer. */
  private solve(steps: number, fallback: number): number {
    const { sums } = this;
    let nearNear = 0;
    let nearFar = 0;
    let farFar = 0;
    for (let step = 0; step <= steps; step++) {
      const count = sums[step * 4 + 3];
      nearNear += count * square(steps - step);
      nearFar += count * (steps - step) * step;
      farFar += count * square(step);
    }
    const determinant = nearNear * farFar - square(nearFar);
    if (determinant === 0) return fallback;
    let ends = 0;
    for (let channel = 0; channel < 3; channel++) {
      const far = sums[4 + channel] + 2 * sums[8 + channel] + 3 * sums[12 + channel];
      const near = steps * (sums[channel] + sums[4 + channel] + sums[8 + channel] + sums[12 + channel]) - far;
      const scale = (steps * LARGEST[channel]) / (255 * determinant);
      const from = Math.floor((near * farFar - far * nearFar) * scale);
      const to = Math.floor((far * nearNear - near * nearFar) * scale);
      ends |= this.roundEnds(channel, steps, from, to, 1);
    }
    return ends;
  }

  /** Tries every pair from `from` and `to` up to `reach` above them against the decoder's exact values. */
  private roundEnds(channel: number, steps: number, from: number, to: number, reach: number): number {
    const { sums } = this;
    const highest = LARGEST[channel] - reach;
    const firstFrom = Math.max(0, Math.min(highest, from));
    const firstTo = Math.max(0, Math.min(highest, to));
    let best = 0;
    let leastCost = 0x7fffffff;
    for (let near = firstFrom; near <= firstFrom + reach; near++) {
      const start = expand(near, channel);
      for (let far = firstTo; far <= firstTo + reach; far++) {
        const end = expand(far, channel);
        const second = steps === 3 ? third(start, end) : (start + end) >> 1;
        const next = steps === 3 ? third(end, start) : end;
        // The squared error, less the part that is the same for every pair.
        const cost =
          start * (start * sums[3] - 2 * sums[channel]) +
          second * (second * sums[7] - 2 * sums[4 + channel]) +
          next * (next * sums[11] - 2 * sums[8 + channel]) +
          end * (end * sums[15] - 2 * sums[12 + channel]);
        if (cost < leastCost) {
          leastCost = cost;
          best = near | (far << 16);
        }
      }
    }
    return best << SHIFTS[channel];
  }

  /** The ends whose second palette entry comes closest to the block's mean colour. */
  private endsAroundMean(): number {
    const { pixels, sums } = this;
    for (let index = 0; index < 16; index++) sums[index] = 0;
    for (let index = 0; index < 64; index++) sums[4 + (index & 3)] += pixels[index];
    sums[7] = 16;
    let ends = 0;
    for (let channel = 0; channel < 3; channel++) {
      const below = Math.floor((sums[4 + channel] * LARGEST[channel]) / (16 * 255)) - 1;
      ends |= this.roundEnds(channel, 3, below, below, 3);
    }
    return ends;
  }

  /** The offsets in `pixels` of the two outermost pixels, one in each byte. */
  private extremesAlongMainAxis(): number {
    const { pixels } = this;
    let [r, g, b, rr, rg, rb, gg, gb, bb] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
    for (let at = 0; at < 64; at += 4) {
      const red = pixels[at];
      const green = pixels[at + 1];
      const blue = pixels[at + 2];
      r += red;
      g += green;
      b += blue;
      rr += red * red;
      rg += red * green;
      rb += red * blue;
      gg += green * green;
      gb += green * blue;
      bb += blue * blue;
    }
    rr = 16 * rr - r * r;
    rg = 16 * rg - r * g;
    rb = 16 * rb - r * b;
    gg = 16 * gg - g * g;
    gb = 16 * gb - g * b;
    bb = 16 * bb - b * b;
    // Power iteration on the covariance, from the channel that varies most. Doubles have the range to skip normalising.
    const widest = Math.max(rr, gg, bb);
    let x = rr === widest ? 0.5 : 0;
    let y = x === 0 && gg === widest ? 0.5 : 0;
    let z = 0.5 - x - y;
    for (let round = 0; round < 4; round++) {
      const nextX = x * rr + y * rg + z * rb;
      const nextY = x * rg + y * gg + z * gb;
      z = x * rb + y * gb + z * bb;
      x = nextX;
      y = nextY;
    }
    return this.extremesAlong(x, y, z);
  }

  private extremesAlong(x: number, y: number, z: number): number {
    const { pixels } = this;
    let lowest = Number.POSITIVE_INFINITY;
    let highest = Number.NEGATIVE_INFINITY;
    let first = 0;
    let last = 0;
    for (let at = 0; at < 64; at += 4) {
      const position = pixels[at] * x + pixels[at + 1] * y + pixels[at + 2] * z;
      if (position < lowest) {
        lowest = position;
        first = at;
      }
      if (position > highest) {
        highest = position;
        last = at;
      }
    }
    return first | (last << 8);
  }

  private nearest565(at: number): number {
    let colour = 0;
    for (let channel = 0; channel < 3; channel++) {
      colour |= (((this.pixels[at + channel] * LARGEST[channel] + 127) / 255) | 0) << SHIFTS[channel];
    }
    return colour;
  }

  /** The largest difference in any channel between two pixels. */
  private distance(one: number, other: number): number {
    let largest = 0;
    for (let channel = 0; channel < 3; channel++) {
      largest = Math.max(largest, Math.abs(this.pixels[one + channel] - this.pixels[other + channel]));
    }
    return largest;
  }

  /** The order of the ends tells a decoder the mode: larger first for four colours, else three. */
  private write(output: DataView, offset: number): void {
    const steps = this.bestSteps;
    const first = this.bestEnds & 0xffff;
    const second = this.bestEnds >>> 16;
    const isReversed = steps === 3 ? first < second : first > second;
    const indexOfStep = steps === 3 ? INDEX_OF_STEP.four : INDEX_OF_STEP.three;
    let indexes = 0;
    // Equal ends mean three colours, where index 3 would be transparent, so all indexes stay 0.
    for (let shift = 0; shift < 32 && first !== second; shift += 2) {
      const step = (this.bestChoices >> shift) & 3;
      indexes |= ((indexOfStep >> (2 * (isReversed ? steps - step : step))) & 3) << shift;
    }
    output.setUint16(offset, isReversed ? second : first, true);
    output.setUint16(offset + 2, isReversed ? first : second, true);
    output.setInt32(offset + 4, indexes, true);
  }
}

function expand(value: number, channel: number): number {
  return channel === 1 ? expand6(value) : expand5(value);
}

function square(value: number): number {
  return value * value;
}
