// The first guess at each block's two colours: the ends of the line that runs through its pixels.
import { viewOf } from "@amfkit/bytes/core";
import type { Grid } from "../../gpu/gpu-formats.ts";
import type { Picture } from "../picture.ts";

/** Red, green, blue and alpha of a block's colour A, and then of B, each from 0 to 255. */
export const END_PLACES = 8;

const POWER_ROUNDS = 2;
const LEANING_TO_BRIGHT = 128;
/** The pixels just outside a block take part too. They show, among other things, the seam where the picture wraps. */
const SIDE = 6;
const PIXELS = 36;

export interface Guess {
  ends: Float32Array;
  /** For each block, whether all pixels in and next to it are the same. */
  isFlat: Uint8Array;
}

export function guessEnds(picture: Picture, grid: Grid, { hasAlpha }: { hasAlpha: boolean }): Guess {
  const { columns, rows } = grid;
  const ends = new Float32Array(columns * rows * END_PLACES);
  const isFlat = new Uint8Array(columns * rows);
  const line = new MainLine(picture, hasAlpha);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at += END_PLACES) {
      line.fit(column, row);
      if (line.lowest === line.highest) isFlat[row * columns + column] = 1;
      // Neighbours are blended, A with A and B with B, so their lines should point the same way. Failing that, B is the
      // brighter and more opaque.
      let agreement = 0;
      for (let channel = 0; channel < 4; channel++) {
        let wanted = LEANING_TO_BRIGHT;
        if (column > 0) wanted += spanOf(ends, at - END_PLACES + channel);
        if (row > 0) wanted += spanOf(ends, at - columns * END_PLACES + channel);
        agreement += wanted * line.axis[channel];
      }
      line.writeEnd(agreement < 0 ? line.highest : line.lowest, ends, at);
      line.writeEnd(agreement < 0 ? line.lowest : line.highest, ends, at + 4);
    }
  }
  return { ends, isFlat };
}

/** PVRTC wraps at the edges. A band's height is no power of two, so rows cannot be masked as columns are. */
export function wrapped(row: number, count: number): number {
  return row < 0 ? row + count : row < count ? row : row % count;
}

function spanOf(ends: Float32Array, at: number): number {
  return ends[at + 4] - ends[at];
}

/** The direction in which a block's pixels vary most, and how far along it they reach. */
class MainLine {
  readonly axis = new Float64Array(4);
  lowest = 0;
  highest = 0;
  readonly #picture: Picture;
  readonly #view: DataView;
  readonly #hasAlpha: boolean;
  readonly #mean = new Float64Array(4);
  /** The pixels, less their mean. */
  readonly #offsets = new Float64Array(PIXELS * 4);

  constructor(picture: Picture, hasAlpha: boolean) {
    this.#picture = picture;
    this.#view = viewOf(picture.data);
    this.#hasAlpha = hasAlpha;
  }

  fit(column: number, row: number): void {
    const { axis } = this;
    const offsets = this.#offsets;
    this.lowest = 0;
    this.highest = 0;
    if (this.#loadIfFlat(column, row)) return;
    this.#load(column, row);
    // Power iteration, from the pixel that lies furthest out.
    let furthest = 0;
    for (let at = 0; at < PIXELS * 4; at += 4) {
      const distance = dot(offsets, at, offsets, at);
      if (distance <= furthest) continue;
      furthest = distance;
      for (let channel = 0; channel < 4; channel++) axis[channel] = offsets[at + channel];
    }
    if (furthest === 0) return;
    for (let round = 0; round < POWER_ROUNDS; round++) this.#turnAxis();
    for (let at = 0; at < PIXELS * 4; at += 4) {
      const position = dot(offsets, at, axis, 0);
      if (position < this.lowest) this.lowest = position;
      if (position > this.highest) this.highest = position;
    }
  }

  writeEnd(position: number, ends: Float32Array, at: number): void {
    for (let channel = 0; channel < 4; channel++) {
      ends[at + channel] = Math.max(0, Math.min(255, this.#mean[channel] + position * this.axis[channel]));
    }
  }

  /** A short cut for the empty space of sprite sheets. */
  #loadIfFlat(column: number, row: number): boolean {
    const { width, height } = this.#picture;
    const first = this.#view.getInt32((wrapped(row * 4, height) * width + ((column * 4) & (width - 1))) * 4, true);
    for (let y = row * 4 - 1; y < row * 4 - 1 + SIDE; y++) {
      const start = wrapped(y, height) * width;
      for (let x = column * 4 - 1; x < column * 4 - 1 + SIDE; x++) {
        if (this.#view.getInt32((start + (x & (width - 1))) * 4, true) !== first) return false;
      }
    }
    for (let channel = 0; channel < 4; channel++) this.#mean[channel] = (first >> (8 * channel)) & 255;
    if (!this.#hasAlpha) this.#mean[3] = 255;
    return true;
  }

  /**
   * Loads the pixels in and around a block. A picture smaller than PVRTC's minimum of 2x2 blocks is repeated to fill
   * them.
   */
  #load(column: number, row: number): void {
    const { width, height, data } = this.#picture;
    const offsets = this.#offsets;
    for (let y = 0, at = 0; y < SIDE; y++) {
      const start = wrapped(row * 4 + y - 1, height) * width;
      for (let x = 0; x < SIDE; x++, at += 4) {
        const from = (start + ((column * 4 + x - 1) & (width - 1))) * 4;
        for (let channel = 0; channel < 3; channel++) offsets[at + channel] = data[from + channel];
        offsets[at + 3] = this.#hasAlpha ? data[from + 3] : 255;
      }
    }
    for (let channel = 0; channel < 4; channel++) {
      let sum = 0;
      for (let at = channel; at < PIXELS * 4; at += 4) sum += offsets[at];
      const mean = sum / PIXELS;
      this.#mean[channel] = mean;
      for (let at = channel; at < PIXELS * 4; at += 4) offsets[at] -= mean;
    }
  }

  #turnAxis(): void {
    const { axis } = this;
    const offsets = this.#offsets;
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let at = 0; at < PIXELS * 4; at += 4) {
      const position = dot(offsets, at, axis, 0);
      red += position * offsets[at];
      green += position * offsets[at + 1];
      blue += position * offsets[at + 2];
      alpha += position * offsets[at + 3];
    }
    const length = Math.sqrt(red * red + green * green + blue * blue + alpha * alpha);
    axis[0] = red / length;
    axis[1] = green / length;
    axis[2] = blue / length;
    axis[3] = alpha / length;
  }
}

function dot(one: Float64Array, at: number, other: Float64Array, from: number): number {
  const some = one[at] * other[from] + one[at + 1] * other[from + 1];
  return some + one[at + 2] * other[from + 2] + one[at + 3] * other[from + 3];
}
