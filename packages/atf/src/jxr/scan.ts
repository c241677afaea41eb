// The order in which a block's levels are coded (ITU-T T.832 8.11).
//
// Throughout this codec, coefficient 4 * u + v of a block has horizontal frequency u and vertical frequency v. That
// is the transpose of the standard's numbering, and it is the order of the refinement bits, the commonest thing read.

export const USUAL_ORDER: readonly number[] = [1, 4, 5, 2, 8, 6, 9, 3, 12, 10, 7, 13, 11, 14, 15];
export const ORDER_WHEN_PREDICTED_FROM_ABOVE: readonly number[] = [4, 8, 5, 1, 12, 9, 6, 2, 13, 3, 15, 7, 10, 14, 11];

export const LAST_POSITION = 15;

/** Maps scan positions to coefficients. In an adaptive scan, a coefficient that is often coded moves forward. */
export class Scan {
  /** Every scan ends at `LAST_POSITION`, so a short one starts late. */
  readonly firstPosition: number;
  /** The coefficient at each position. `take` changes it only up to the position taken. */
  readonly order = new Int32Array(LAST_POSITION + 1);
  readonly #counts = new Int32Array(LAST_POSITION + 1);
  readonly #increment: number;

  constructor(order: readonly number[], kind: "adaptive" | "fixed") {
    this.firstPosition = LAST_POSITION + 1 - order.length;
    this.order.set(order, this.firstPosition);
    this.#increment = kind === "adaptive" ? 1 : 0;
    // Nothing overtakes the DC coefficient.
    this.#counts[0] = 0x7fff_ffff;
  }

  resetCounts(): void {
    for (let position = 1; position <= LAST_POSITION; position++) this.#counts[position] = 34 - 2 * position;
  }

  /** Returns the coefficient at `position`, and counts it as coded. */
  take(position: number): number {
    const order = this.order;
    const counts = this.#counts;
    const coefficient = order[position];
    const count = (counts[position] + this.#increment) | 0;
    const countAhead = counts[position - 1];
    if (count > countAhead) {
      counts[position] = countAhead;
      counts[position - 1] = count;
      order[position] = order[position - 1];
      order[position - 1] = coefficient;
    } else {
      counts[position] = count;
    }
    return coefficient;
  }
}
