import type { AmfWarning } from "../errors.ts";
import * as Cost from "../values/costs.ts";
import type { Meter } from "../values/meter.ts";
import type { MemberSource } from "./definition.ts";

/**
 * Warnings are deduplicated and capped, because every row of a table can have the same unknown member, and a request
 * can have any number of different ones.
 */
const MOST_WARNINGS = 20;

/** The services that a class definition needs from a decoder while it sets members: warnings and deferred steps. */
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
