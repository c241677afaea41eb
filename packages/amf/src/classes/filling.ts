import type { AmfWarning } from "../errors.ts";
import * as Cost from "../values/costs.ts";
import type { Meter } from "../values/meter.ts";
import type { MemberSource } from "./definition.ts";

/** A table can have the same stray member in every row, and a request any number of different ones. */
const MOST_WARNINGS = 20;

/** What a decoder lends to the classes whose members it sets. */
export class Filling implements MemberSource {
  readonly meter: Meter;
  readonly #onWarning: ((warning: AmfWarning) => void) | undefined;
  readonly #warned = new Set<string>();
  readonly #steps: (() => void)[] = [];

  constructor(meter: Meter, onWarning: ((warning: AmfWarning) => void) | undefined) {
    this.meter = meter;
    this.#onWarning = onWarning;
  }

  drop(message: string): void {
    if (this.#warned.size > MOST_WARNINGS || this.#warned.has(message)) return;
    const isLast = this.#warned.add(message).size > MOST_WARNINGS;
    this.#onWarning?.({ code: "DROPPED_PROPERTY", message: isLast ? "Further members were left out." : message });
  }

  later(step: () => void): void {
    this.meter.spend(Cost.LATER_STEP);
    this.#steps.push(step);
  }

  /** Call at the end of each outermost value. It completes the collections whose content was still being read. */
  finish(): void {
    while (this.#steps.length > 0) this.#steps.pop()?.();
  }
}
