// The order in which a block's levels are coded (ITU-T T.832 8.11).
//
// Throughout this codec, coefficient 4 * u + v of a block has horizontal frequency u and vertical frequency v. That
// is the transpose of the standard's numbering, and it is the order of the refinement bits, the commonest thing read.
import { LAST_POSITION } from "./level-codes.ts";

export const USUAL_ORDER: readonly number[] = [1, 4, 5, 2, 8, 6, 9, 3, 12, 10, 7, 13, 11, 14, 15];
export const ORDER_WHEN_PREDICTED_FROM_ABOVE: readonly number[] = [4, 8, 5, 1, 12, 9, 6, 2, 13, 3, 15, 7, 10, 14, 11];

/** Maps scan positions to coefficients. In an adaptive scan, a coefficient that is often coded moves forward. */
export class Scan {
  /** Every scan ends at `LAST_POSITION`, so a short one starts late. */
  readonly firstPosition: number;
  /** For each position: its coefficient in the low byte, and above that how often the coefficient has been coded. */
  readonly #entries = new Int32Array(LAST_POSITION + 1);
  readonly #increment: number;

  constructor(order: readonly number[], kind: "adaptive" | "fixed") {
    this.firstPosition = LAST_POSITION + 1 - order.length;
    this.#entries.set(order, this.firstPosition);
    this.#increment = kind === "adaptive" ? 1 << 8 : 0;
    // The DC coefficient gets a count so high that no other coefficient can move ahead of it.
    this.#entries[0] = 0x3fff_ff00;
  }

  resetCounts(): void {
    for (let position = 1; position <= LAST_POSITION; position++) {
      this.#entries[position] = ((34 - 2 * position) << 8) | this.coefficientAt(position);
    }
  }

  /** `take` changes the order only up to the position taken. */
  coefficientAt(position: number): number {
    return this.#entries[position] & 255;
  }

  /** Returns the coefficient at `position`, and counts it as coded. */
  take(position: number): number {
    const entries = this.#entries;
    const entry = (entries[position] + this.#increment) | 0;
    const ahead = entries[(position - 1) | 0];
    if (entry > (ahead | 255)) {
      entries[position] = ahead;
      entries[(position - 1) | 0] = entry;
    } else {
      entries[position] = entry;
    }
    return entry & 255;
  }
}
