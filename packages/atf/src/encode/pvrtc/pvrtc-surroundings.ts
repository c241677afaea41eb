// Works on the 7x7 pixels that one block's colours affect. It chooses each pixel's blend of A and B, and builds the
// least-squares equations for improving the block's colours.
import { log2 } from "../../container/levels.ts";
import type { Grid } from "../../gpu/gpu-formats.ts";
import { PUNCH_THROUGH_WEIGHTS, PUNCHED_OUT, STANDARD_WEIGHTS } from "../../gpu/pvrtc-decode.ts";
import { alphaWeightOf, type Picture } from "../picture.ts";
import { END_PLACES, wrapped } from "./pvrtc-guess.ts";

/** A texture while it is being improved. Blocks are in row order. */
export interface Draft extends Grid {
  picture: Picture;
  hasAlpha: boolean;
  ends: Float32Array;
  isPunchThrough: Uint8Array;
}

/**
 * The indexes of the terms in a channel's least-squares equations. Moving its A by `a` and its B by `b` changes the
 * error by `AA a² + 2 AB a b + BB b² - 2 PULL_A a - 2 PULL_B b`.
 */
export const AA = 0;
export const AB = 1;
export const BB = 2;
export const PULL_A = 3;
export const PULL_B = 4;
export const EQUATION_PLACES = 5;

/**
 * The weight of a transparent pixel's colour error. It is not 0, because filtering mixes that colour into the
 * neighbours.
 */
const HIDDEN_COLOUR_WEIGHT = 0.5;

export class Surroundings {
  /** The 3x3 blocks around the current one, in row order. They wrap at the edges. */
  readonly blocks: Int32Array = new Int32Array(9);
  /** The equations for red, green, blue and alpha that the last `gatherEquations` built. */
  readonly equations: Float64Array = new Float64Array(4 * EQUATION_PLACES);
  readonly #draft: Draft;
  readonly #data: Uint8Array;
  readonly #lastX: number;
  readonly #forcedAlpha: number;
  /** A and B - A for each of the three columns of blocks, interpolated vertically for the current row of pixels. */
  readonly #line = new Float64Array(3 * END_PLACES);
  /** For the current pixel: its value minus A, and then B minus A. */
  readonly #pixel = new Float64Array(END_PLACES);
  /** The weights of the current pixel's colour error and alpha error, and its alpha. */
  #colourWeight = 0.5;
  #alphaWeight = 1;
  #alpha = 0;
  /** The current pixel lies `#along / #length` of the way from A to B. */
  #along = 0.5;
  #length = 0.5;
  #rowStart = 0;
  #centreX = 0;
  #centreY = 0;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#data = draft.picture.data;
    this.#lastX = draft.picture.width - 1;
    this.#forcedAlpha = draft.hasAlpha ? 0 : 255;
  }

  load(block: number): void {
    const { columns, rows } = this.#draft;
    const column = block & (columns - 1);
    const row = block >> log2(columns);
    for (let down = 0; down < 3; down++) {
      const start = wrapped(row + down - 1, rows) * columns;
      for (let across = 0; across < 3; across++) {
        this.blocks[down * 3 + across] = start + ((column + across - 1) & (columns - 1));
      }
    }
    this.#centreX = column * 4 + 2;
    this.#centreY = row * 4 + 2;
  }

  /** Chooses the block's mode, standard or punch-through, and returns the modulation bits of its 16 pixels. */
  modulate(): number {
    let standardBits = 0;
    let punchThroughBits = 0;
    let gain = 0;
    for (let y = -2, shift = 0; y < 2; y++) {
      this.#blendRow(y);
      for (let x = -2; x < 2; x++, shift += 2) {
        this.#loadPixel(x);
        const standard = this.#standardBits();
        const punchThrough = this.#punchThroughBits();
        gain += this.#errorOf(eighthsOfB(standard, 0)) - this.#errorOf(eighthsOfB(punchThrough, 1));
        if (punchThrough === PUNCHED_OUT) gain += this.#gainOfPunchingOut();
        standardBits |= standard << shift;
        punchThroughBits |= punchThrough << shift;
      }
    }
    this.#draft.isPunchThrough[this.blocks[4]] = gain > 0 ? 1 : 0;
    return gain > 0 ? punchThroughBits : standardBits;
  }

  gatherEquations(): void {
    const { equations, blocks } = this;
    const { isPunchThrough, hasAlpha } = this.#draft;
    equations.fill(0);
    for (let y = -3; y <= 3; y++) {
      this.#blendRow(y);
      for (let x = -3; x <= 3; x++) {
        this.#loadPixel(x);
        const mode = isPunchThrough[blocks[((y + 6) >> 2) * 3 + ((x + 6) >> 2)]];
        const bits = mode === 0 ? this.#standardBits() : this.#punchThroughBits();
        const eighths = eighthsOfB(bits, mode);
        const reach = (4 - Math.abs(x)) * (4 - Math.abs(y));
        this.#gatherColour(reach, eighths);
        if (hasAlpha && (mode === 0 || bits !== PUNCHED_OUT)) this.#gatherAlpha(reach, eighths);
      }
    }
    for (let place = AA; place <= BB; place++) {
      equations[EQUATION_PLACES + place] = equations[place];
      equations[2 * EQUATION_PLACES + place] = equations[place];
    }
  }

  /** `reach` is the block's share in the pixel's two colours, in sixteenths. */
  #gatherColour(reach: number, eighths: number): void {
    const { equations } = this;
    const pixel = this.#pixel;
    const a = (reach * (8 - eighths)) / 128;
    const b = (reach * eighths) / 128;
    const weightedA = a * this.#colourWeight;
    const weightedB = b * this.#colourWeight;
    equations[AA] += weightedA * a;
    equations[AB] += weightedA * b;
    equations[BB] += weightedB * b;
    const red = pixel[0] - (eighths / 8) * pixel[4];
    const green = pixel[1] - (eighths / 8) * pixel[5];
    const blue = pixel[2] - (eighths / 8) * pixel[6];
    equations[PULL_A] += weightedA * red;
    equations[PULL_B] += weightedB * red;
    equations[EQUATION_PLACES + PULL_A] += weightedA * green;
    equations[EQUATION_PLACES + PULL_B] += weightedB * green;
    equations[2 * EQUATION_PLACES + PULL_A] += weightedA * blue;
    equations[2 * EQUATION_PLACES + PULL_B] += weightedB * blue;
  }

  #gatherAlpha(reach: number, eighths: number): void {
    const { equations } = this;
    const at = 3 * EQUATION_PLACES;
    const a = (reach * (8 - eighths)) / 128;
    const b = (reach * eighths) / 128;
    const weight = this.#alphaWeight;
    const miss = weight * (this.#pixel[3] - (eighths / 8) * this.#pixel[7]);
    equations[at + AA] += weight * a * a;
    equations[at + AB] += weight * a * b;
    equations[at + BB] += weight * b * b;
    equations[at + PULL_A] += a * miss;
    equations[at + PULL_B] += b * miss;
  }

  /**
   * Fills `#line` for pixel row `y`. Here and in `#loadPixel`, coordinates are relative to the block's pixel (2, 2),
   * where its colours are not mixed with a neighbour's.
   */
  #blendRow(y: number): void {
    const { ends, picture } = this.#draft;
    const line = this.#line;
    const share = Math.abs(y) / 4;
    for (let across = 0; across < 3; across++) {
      const own = this.blocks[3 + across] * END_PLACES;
      const other = this.blocks[(y < 0 ? 0 : 6) + across] * END_PLACES;
      for (let channel = 0; channel < 4; channel++) {
        const a = ends[own + channel] * (1 - share) + ends[other + channel] * share;
        const b = ends[own + channel + 4] * (1 - share) + ends[other + channel + 4] * share;
        line[across * END_PLACES + channel] = a;
        line[across * END_PLACES + channel + 4] = b - a;
      }
    }
    this.#rowStart = wrapped(this.#centreY + y, picture.height) * picture.width;
  }

  /**
   * Loads one pixel of the current row. The channels are unrolled, because most of the encoder's time is spent here.
   * Without alpha, all alphas are 255 and cancel out.
   */
  #loadPixel(x: number): void {
    const data = this.#data;
    const line = this.#line;
    const pixel = this.#pixel;
    const from = (this.#rowStart + ((this.#centreX + x) & this.#lastX)) * 4;
    const other = x < 0 ? 0 : 2 * END_PLACES;
    const share = (x < 0 ? -x : x) / 4;
    const alpha = data[from + 3] | this.#forcedAlpha;
    const red = data[from] - blend(line, other, 0, share);
    const green = data[from + 1] - blend(line, other, 1, share);
    const blue = data[from + 2] - blend(line, other, 2, share);
    const opacity = alpha - blend(line, other, 3, share);
    const redSpan = blend(line, other, 4, share);
    const greenSpan = blend(line, other, 5, share);
    const blueSpan = blend(line, other, 6, share);
    const opacitySpan = blend(line, other, 7, share);
    pixel[0] = red;
    pixel[1] = green;
    pixel[2] = blue;
    pixel[3] = opacity;
    pixel[4] = redSpan;
    pixel[5] = greenSpan;
    pixel[6] = blueSpan;
    pixel[7] = opacitySpan;
    const colourWeight = HIDDEN_COLOUR_WEIGHT + alpha * ((1 - HIDDEN_COLOUR_WEIGHT) / 255);
    const alphaWeight = alphaWeightOf(alpha);
    const along = red * redSpan + green * greenSpan + blue * blueSpan;
    const length = redSpan * redSpan + greenSpan * greenSpan + blueSpan * blueSpan;
    this.#alpha = alpha;
    this.#colourWeight = colourWeight;
    this.#alphaWeight = alphaWeight;
    this.#along = colourWeight * along + alphaWeight * opacity * opacitySpan;
    this.#length = colourWeight * length + alphaWeight * opacitySpan * opacitySpan;
  }

  /** Returns the current pixel's modulation bits. The thresholds lie halfway between B's shares 0, 3/8, 5/8 and 1. */
  #standardBits(): number {
    const along = 16 * this.#along;
    return Number(along > 3 * this.#length) + Number(along > 8 * this.#length) + Number(along > 13 * this.#length);
  }

  #punchThroughBits(): number {
    const along = 4 * this.#along;
    const bits = Number(along > this.#length) + 2 * Number(along > 3 * this.#length);
    if (this.#alpha >= 128) return bits;
    return this.#errorOf(4) - this.#gainOfPunchingOut() < this.#errorOf(eighthsOfB(bits, 1)) ? PUNCHED_OUT : bits;
  }

  /** The pixel's error with so many eighths of B, less its error with none. */
  #errorOf(eighths: number): number {
    return (eighths / 8) * ((eighths / 8) * this.#length - 2 * this.#along);
  }

  /**
   * How much punching out the current pixel reduces its error. A punched-out pixel has the mean colour of A and B, and
   * an alpha of 0.
   */
  #gainOfPunchingOut(): number {
    const miss = this.#pixel[3] - this.#pixel[7] / 2;
    return this.#alphaWeight * (miss * miss - this.#alpha * this.#alpha);
  }
}

/** A value of the middle column of `line`, with `share` of the `other` column's mixed in. */
function blend(line: Float64Array, other: number, place: number, share: number): number {
  const own = line[END_PLACES + place];
  return own + share * (line[other + place] - own);
}

function eighthsOfB(bits: number, isPunchThrough: number): number {
  return ((isPunchThrough ? PUNCH_THROUGH_WEIGHTS : STANDARD_WEIGHTS) >> (bits << 2)) & 15;
}
