// Solves one block's equations for its two colours, freely or among the values that the format can store.
import { OPAQUE_FLAG, widen4 } from "../../gpu/pvrtc-decode.ts";
import { expand5 } from "../../gpu/texels.ts";
import { alphaWeightOf } from "../picture.ts";
import { AA, AB, BB, EQUATION_PLACES, PULL_A, PULL_B } from "./pvrtc-surroundings.ts";

/** One channel of a packed colour: what each of its codes stands for, from 0 to 255, and where the code goes. */
interface Field {
  values: Float64Array;
  shift: number;
}

/** One way to pack a block's colours: the fields of A and of B by channel, and the flags that select it. */
interface Packing {
  a: Field[];
  b: Field[];
  flags: number;
}

/** Holds a colour in place when no pixel uses it, where the equations would have no single answer. */
const DAMPING = 0.005;
/** If a channel changes by no more than this, the neighbouring blocks are not refined again. */
const LEAST_MOVE = 2;
/**
 * A translucent colour has an alpha of at most 238. Between these bounds both the translucent and the opaque packing
 * are tried, and outside them only one.
 */
const SURELY_TRANSLUCENT = 170;
const SURELY_OPAQUE = 252;

const PACKINGS = /* @__PURE__ */ packings();

/** Writes a block's packed colours to `ends` at `at`. */
export function unpackEnds(colours: number, ends: Float32Array, at: number): void {
  const { a, b } = PACKINGS[(colours & OPAQUE_FLAG ? 0 : 1) + (colours & (OPAQUE_FLAG << 16) ? 0 : 2)];
  for (let channel = 0; channel < 4; channel++) {
    ends[at + channel] = unpack(colours, a[channel]);
    ends[at + channel + 4] = unpack(colours, b[channel]);
  }
}

export class ColourSolver {
  /** Whether the last solution changed the block. */
  hasMoved = false;
  readonly #ends: Float32Array;
  readonly #equations: Float64Array;
  readonly #channels: number;
  /** The unrounded solution for colours A and B, laid out as in `ends`. */
  readonly #free = new Float64Array(8).fill(255);
  #codes = 0;
  /** How the last `solveRounded` changed the error. */
  #cost = 0.5;
  /** A cache for `solveFlat`: the last flat colour, and the colours A and B that were found for it. */
  readonly #flat = new Float32Array(12).fill(-1);
  #flatColours = 0;

  constructor(ends: Float32Array, equations: Float64Array, { hasAlpha }: { hasAlpha: boolean }) {
    this.#ends = ends;
    this.#equations = equations;
    this.#channels = hasAlpha ? 4 : 3;
  }

  /** Replaces the block's colours, at `at` in `ends`, with the unrounded solution of the equations. */
  solve(at: number): void {
    this.hasMoved = false;
    for (let channel = 0; channel < this.#channels; channel++) {
      this.#solveChannel(at, channel);
      this.#move(at + channel, this.#free[channel]);
      this.#move(at + channel + 4, this.#free[channel + 4]);
    }
  }

  /** Like `solve`, but rounds to values that the format can store. Returns A and B, packed. */
  solveRounded(at: number): number {
    for (let channel = 0; channel < this.#channels; channel++) this.#solveChannel(at, channel);
    let least = Number.POSITIVE_INFINITY;
    let best = PACKINGS[0];
    let bestColours = 0;
    for (const packing of PACKINGS) {
      if (!suits(packing.a, this.#free[3]) || !suits(packing.b, this.#free[7])) continue;
      let cost = 0;
      let colours = packing.flags;
      for (let channel = 0; channel < this.#channels; channel++) {
        cost += this.#roundChannel(at, channel, packing.a[channel], packing.b[channel]);
        colours |= this.#codes;
      }
      if (cost >= least) continue;
      least = cost;
      best = packing;
      bestColours = colours;
    }
    this.#cost = least;
    this.hasMoved = false;
    for (let channel = 0; channel < this.#channels; channel++) {
      this.#move(at + channel, unpack(bestColours, best.a[channel]));
      this.#move(at + channel + 4, unpack(bestColours, best.b[channel]));
    }
    return bestColours;
  }

  /**
   * Like `solveRounded`, for a block in an area of one flat colour. It tries each blend of A and B, because a blend of
   * two storable colours is often closer than any single one.
   */
  solveFlat(at: number): number {
    const ends = this.#ends;
    const flat = this.#flat;
    if (ends[at] !== flat[0] || ends[at + 1] !== flat[1] || ends[at + 2] !== flat[2] || ends[at + 3] !== flat[3]) {
      flat.set(ends.subarray(at, at + 4));
      let least = Number.POSITIVE_INFINITY;
      for (const share of [1, 5 / 8, 3 / 8, 0]) {
        const colours = this.#solveBlend(at, share);
        if (this.#cost >= least) continue;
        least = this.#cost;
        this.#flatColours = colours;
        flat.set(ends.subarray(at, at + 8), 4);
      }
    }
    for (let place = 0; place < 8; place++) ends[at + place] = flat[4 + place];
    return this.#flatColours;
  }

  /** Solves for A and B on the assumption that every pixel has the flat colour and takes `share` of B. */
  #solveBlend(at: number, share: number): number {
    this.#equations.fill(0);
    for (let channel = 0; channel < 4; channel++) {
      const value = this.#flat[channel];
      const weight = channel < 3 ? 1 : alphaWeightOf(value);
      this.#ends[at + channel] = value;
      this.#ends[at + channel + 4] = value;
      this.#equations[channel * EQUATION_PLACES + AA] = weight * (1 - share) * (1 - share);
      this.#equations[channel * EQUATION_PLACES + AB] = weight * (1 - share) * share;
      this.#equations[channel * EQUATION_PLACES + BB] = weight * share * share;
    }
    return this.solveRounded(at);
  }

  #move(place: number, value: number): void {
    if (Math.abs(value - this.#ends[place]) > LEAST_MOVE) this.hasMoved = true;
    this.#ends[place] = value;
  }

  #solveChannel(at: number, channel: number): void {
    const equations = this.#equations;
    const from = channel * EQUATION_PLACES;
    equations[from + AA] += DAMPING;
    equations[from + BB] += DAMPING;
    const determinant = equations[from + AA] * equations[from + BB] - equations[from + AB] * equations[from + AB];
    const step = equations[from + PULL_A] * equations[from + BB] - equations[from + PULL_B] * equations[from + AB];
    const startA = this.#ends[at + channel];
    const startB = this.#ends[at + channel + 4];
    // If one colour is clamped to 0 or 255, the other is solved again to compensate.
    const b = clamp(startB + this.#stepOfB(from, clamp(startA + step / determinant) - startA));
    this.#free[channel] = clamp(
      startA + (equations[from + PULL_A] - equations[from + AB] * (b - startB)) / equations[from + AA],
    );
    this.#free[channel + 4] = b;
  }

  #stepOfB(from: number, stepOfA: number): number {
    const equations = this.#equations;
    return (equations[from + PULL_B] - equations[from + AB] * stepOfA) / equations[from + BB];
  }

  /** Rounds A both ways, and B both ways for each. Leaves the best in `#codes`, and returns its change of the error. */
  #roundChannel(at: number, channel: number, fieldA: Field, fieldB: Field): number {
    const equations = this.#equations;
    const from = channel * EQUATION_PLACES;
    const startB = this.#ends[at + channel + 4];
    const lowA = codeBelow(this.#free[channel], fieldA);
    let least = Number.POSITIVE_INFINITY;
    for (let codeA = lowA; codeA <= lowA + 1 && codeA < fieldA.values.length; codeA++) {
      const a = fieldA.values[codeA] - this.#ends[at + channel];
      const costOfA = a * (equations[from + AA] * a - 2 * equations[from + PULL_A]);
      const lowB = codeBelow(startB + this.#stepOfB(from, a), fieldB);
      for (let codeB = lowB; codeB <= lowB + 1 && codeB < fieldB.values.length; codeB++) {
        const b = fieldB.values[codeB] - startB;
        const cost =
          costOfA + b * (equations[from + BB] * b + 2 * (equations[from + AB] * a - equations[from + PULL_B]));
        if (cost >= least) continue;
        least = cost;
        this.#codes = (codeA << fieldA.shift) | (codeB << fieldB.shift);
      }
    }
    return least;
  }
}

function clamp(value: number): number {
  return Math.max(0, Math.min(255, value));
}

/**
 * Returns the code just below `value`. Scaling is enough to find it, because a field's values are nearly evenly spaced.
 */
function codeBelow(value: number, { values }: Field): number {
  const last = values.length - 1;
  return Math.max(0, Math.min(last - 1, ((value * last) / values[last]) | 0));
}

function unpack(colours: number, { values, shift }: Field): number {
  return values[(colours >> shift) & (values.length - 1)];
}

function suits(fields: Field[], alpha: number): boolean {
  const isOpaque = fields[3].values.length === 1;
  return isOpaque ? alpha > SURELY_TRANSLUCENT : alpha < SURELY_OPAQUE;
}

/** Each colour is RGB555 or ARGB3444. A's blue is one bit short, and B lies in the upper 16 bits. */
function packings(): Packing[] {
  const scale = (length: number, expand: (code: number) => number): Float64Array =>
    Float64Array.from({ length }, (_, code) => expand(code));
  const five = scale(32, expand5);
  const four = scale(16, (code) => expand5(widen4(code)));
  const three = scale(8, (code) => expand5((code << 2) | (code >> 1)));
  const alpha = scale(8, (code) => code * 34);
  const opaque = Float64Array.of(255);
  const fieldsOf = (scales: Float64Array[], shifts: number[]): Field[] =>
    scales.map((values, channel) => ({ values, shift: shifts[channel] }));
  const opaqueA = fieldsOf([five, five, four, opaque], [10, 5, 1, 0]);
  const opaqueB = fieldsOf([five, five, five, opaque], [26, 21, 16, 0]);
  const translucentA = fieldsOf([four, four, three, alpha], [8, 4, 1, 12]);
  const translucentB = fieldsOf([four, four, four, alpha], [24, 20, 16, 28]);
  return [
    { a: opaqueA, b: opaqueB, flags: OPAQUE_FLAG | (OPAQUE_FLAG << 16) },
    { a: translucentA, b: opaqueB, flags: OPAQUE_FLAG << 16 },
    { a: opaqueA, b: translucentB, flags: OPAQUE_FLAG },
    { a: translucentA, b: translucentB, flags: 0 },
  ];
}
