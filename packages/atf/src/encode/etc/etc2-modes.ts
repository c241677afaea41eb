// The blocks that ETC2 adds: planar for gradients, and T and H for two unlike colours. Each is written as a differential
// block whose red, green or blue sum is out of range, which the bits that the mode leaves spare must bring about.
import { DIFFERENTIAL, DISTANCES, expand7, offsetBase } from "../../gpu/etc-decode.ts";
import { clampByte, expand6 } from "../../gpu/texels.ts";
import { type EtcBlock, NO_FIT, PixelGroup } from "./etc-block.ts";

/** Where each channel's 5-bit base is in the head. Its 3-bit difference lies below it. */
const RED = 27;
const GREEN = 19;
const BLUE = 11;

/** Keeps a channel's sum of base and difference in range, using the base's top bit, which the mode leaves unused. */
function keepInRange(head: number, shift: number): number {
  return offsetBase(head, shift) < 0 ? head | (16 << shift) : head;
}

/**
 * Pushes a channel's sum out of range, using the bits that the mode leaves unused: the top three of the base, and the
 * sign of the difference.
 */
function pushOutOfRange(head: number, shift: number): number {
  return offsetBase(head, shift) < 4 ? head | (1 << (shift - 1)) : head | (28 << shift);
}

export class PlanarMode {
  /** For each channel: its value at the origin, four pixels across and four down, a byte each from the lowest. */
  readonly #corners = new Int32Array(3);

  improve(pixels: Int32Array, block: EtcBlock): void {
    let error = 0;
    for (let channel = 0; channel < 3 && error < block.error; channel++) error += this.#fitChannel(pixels, channel);
    if (error >= block.error) return;
    const [red, green, blue] = this.#corners;
    const redAcross = (red >> 8) & 63;
    let head = ((red & 63) << 25) | ((green & 64) << 18) | ((green & 63) << 17);
    head |= ((blue & 32) << 11) | ((blue & 24) << 8) | ((blue & 7) << 7);
    head |= ((redAcross & 62) << 1) | (redAcross & 1) | DIFFERENTIAL;
    const across = (((green >> 8) & 127) << 25) | (((blue >> 8) & 63) << 19);
    const down = ((red >> 16) << 13) | ((green >> 16) << 6) | (blue >> 16);
    block.set(error, pushOutOfRange(keepInRange(keepInRange(head, RED), GREEN), BLUE), across | down);
  }

  /** Fits a plane by least squares, and tries both ways of rounding each of its three values. */
  #fitChannel(pixels: Int32Array, channel: number): number {
    let sum = 0;
    let momentAcross = 0;
    let momentDown = 0;
    for (let pixel = 0; pixel < 16; pixel++) {
      const value = pixels[pixel * 4 + channel];
      sum += value;
      momentAcross += value * (2 * (pixel & 3) - 3);
      momentDown += value * (2 * (pixel >> 2) - 3);
    }
    const origin = sum / 16 - (1.5 * (momentAcross + momentDown)) / 40;
    const largest = channel === 1 ? 127 : 63;
    const below = (value: number): number => Math.max(0, Math.min(largest - 1, Math.floor((value * largest) / 255)));
    const lowest = below(origin) | (below(origin + momentAcross / 10) << 8) | (below(origin + momentDown / 10) << 16);
    let least = NO_FIT;
    for (let roundings = 0; roundings < 8; roundings++) {
      const corners = lowest + ((roundings & 1) | ((roundings & 2) << 7) | ((roundings & 4) << 14));
      const error = planeError(pixels, channel, corners);
      if (error >= least) continue;
      least = error;
      this.#corners[channel] = corners;
    }
    return least;
  }
}

function planeError(pixels: Int32Array, channel: number, corners: number): number {
  const origin = expandCorner(corners & 255, channel);
  const across = expandCorner((corners >> 8) & 255, channel) - origin;
  const down = expandCorner(corners >> 16, channel) - origin;
  let error = 0;
  for (let pixel = 0; pixel < 16; pixel++) {
    const value = clampByte(origin + (((pixel & 3) * across + (pixel >> 2) * down + 2) >> 2));
    const miss = value - pixels[pixel * 4 + channel];
    error += miss * miss;
  }
  return error;
}

function expandCorner(value: number, channel: number): number {
  return channel === 1 ? expand7(value) : expand6(value);
}

/** For each entry of the palette: which of the two colours it comes from, and how many distances it adds. */
interface Shape {
  colourOf: readonly number[];
  stepsOf: readonly number[];
}

const T: Shape = { colourOf: [0, 1, 1, 1], stepsOf: [0, 1, 0, -1] };
const H: Shape = { colourOf: [0, 0, 1, 1], stepsOf: [1, -1, 1, -1] };
const CLUSTER_ROUNDS = 3;
const MAX_ROUNDS = 3;

/** Encodes ETC2's T and H modes. A pair of RGB444 colours is packed into one number, with the first in the low bits. */
export class TwoColourModes {
  readonly #group = new PixelGroup(Array.from({ length: 16 }, (_, pixel) => pixel));

  improve(pixels: Int32Array, block: EtcBlock): void {
    this.#group.load(pixels);
    const pair = this.#twoMeans();
    this.#fit(T, pair, block);
    this.#fit(T, swapped(pair), block);
    this.#fit(H, pair, block);
  }

  /** Starts from the two pixels that differ most in hue, since the distance can make up for brightness. */
  #twoMeans(): number {
    const group = this.#group;
    const { colours, sums } = group;
    const one = this.#furthestFrom(0);
    const other = this.#furthestFrom(one);
    for (let entry = 0; entry < 4; entry++) {
      const at = entry < 2 ? one : other;
      group.setEntry(entry, colours[at], colours[at + 1], colours[at + 2], 0);
    }
    let pair = 0;
    for (let round = 0; round < CLUSTER_ROUNDS; round++) {
      group.assign();
      pair = 0;
      // Of two equal entries the first is picked, so entries 0 and 2 have all the pixels.
      for (let place = 0; place < 6; place++) {
        const at = place < 3 ? 0 : 8;
        const mean = sums[at + (place % 3)] / Math.max(1, sums[at + 3]);
        pair |= Math.round(mean / 17) << shiftOf(place < 3 ? 0 : 1, place % 3);
      }
      this.#setPalette(H, pair, 0);
    }
    return pair;
  }

  #furthestFrom(from: number): number {
    const { colours } = this.#group;
    let furthest = 0;
    for (let at = 0; at < 64; at += 4) {
      const red = colours[at] - colours[from];
      const green = colours[at + 1] - colours[from + 1];
      const blue = colours[at + 2] - colours[from + 2];
      const brightness = red + green + blue;
      const distance = 4 * (red * red + green * green + blue * blue) - brightness * brightness;
      furthest = Math.max(furthest, (distance << 6) | at);
    }
    return furthest & 63;
  }

  #fit(shape: Shape, start: number, block: EtcBlock): void {
    let pair = start;
    let distance = 0;
    let least = NO_FIT;
    for (let next = 0; next < DISTANCES.length; next++) {
      this.#setPalette(shape, pair, DISTANCES[next]);
      const error = this.#group.measure();
      if (error > least) break;
      least = error;
      distance = next;
    }
    for (let round = 0; round < MAX_ROUNDS && least < 2 * block.error; round++) {
      // The order of H's colours carries the lowest bit of its distance, so equal colours can only have an odd one.
      if (shape === H && isDescending(pair) !== ((distance & 1) === 1)) pair = swapped(pair);
      if (shape === H && isDescending(pair)) distance |= 1;
      this.#setPalette(shape, pair, DISTANCES[distance]);
      const error = this.#group.assign();
      if (error < block.error) block.set(error, (shape === T ? headOfT : headOfH)(pair, distance), this.#group.indexes);
      const solved = this.#solve(shape, pair, DISTANCES[distance]);
      if (solved === pair) return;
      pair = solved;
    }
  }

  /** Moves each channel of each colour by one, if that helps the pixels at their present entries. */
  #solve(shape: Shape, pair: number, distance: number): number {
    let solved = 0;
    for (let colour = 0; colour < 2; colour++) {
      for (let channel = 0; channel < 3; channel++) {
        const start = (pair >> shiftOf(colour, channel)) & 15;
        let least = NO_FIT;
        let best = start;
        for (let value = Math.max(0, start - 1); value <= Math.min(15, start + 1); value++) {
          let cost = value === start ? -1 : 0;
          for (let entry = 0; entry < 4; entry++) {
            if (shape.colourOf[entry] !== colour) continue;
            cost += this.#group.costOf(entry, channel, value * 17 + shape.stepsOf[entry] * distance);
          }
          if (cost >= least) continue;
          least = cost;
          best = value;
        }
        solved |= best << shiftOf(colour, channel);
      }
    }
    return solved;
  }

  #setPalette({ colourOf, stepsOf }: Shape, pair: number, distance: number): void {
    for (let entry = 0; entry < 4; entry++) {
      const colour = pair >> (12 * colourOf[entry]);
      const red = ((colour >> 8) & 15) * 17;
      this.#group.setEntry(entry, red, ((colour >> 4) & 15) * 17, (colour & 15) * 17, stepsOf[entry] * distance);
    }
  }
}

function shiftOf(colour: number, channel: number): number {
  return 12 * colour + 8 - 4 * channel;
}

function swapped(pair: number): number {
  return (pair >> 12) | ((pair & 0xfff) << 12);
}

function isDescending(pair: number): boolean {
  return (pair & 0xfff) >= pair >> 12;
}

function headOfT(pair: number, distance: number): number {
  const colours = ((pair & 0xc00) << 17) | ((pair & 0x3ff) << 16) | ((pair >> 12) << 4);
  return pushOutOfRange(colours | ((distance & 6) << 1) | (distance & 1) | DIFFERENTIAL, RED);
}

function headOfH(pair: number, distance: number): number {
  const colours = ((pair & 0xfe0) << 19) | ((pair & 0x18) << 16) | ((pair & 7) << 15) | ((pair >> 12) << 3);
  const head = colours | (distance & 4) | ((distance >> 1) & 1) | DIFFERENTIAL;
  return pushOutOfRange(keepInRange(head, RED), GREEN);
}
