/** Gathers each kind of loss, so that it is told once however many rows of a table have it. */
export class Losses {
  readonly #found = new Map<string, { place: string | undefined; count: number }>();

  /** `loss` is a sentence without its full stop. */
  add(loss: string, placeOf?: () => string): void {
    const known = this.#found.get(loss);
    if (known) known.count++;
    else this.#found.set(loss, { place: placeOf?.(), count: 1 });
  }

  report(onLoss: (message: string) => void): void {
    for (const [loss, { place, count }] of this.#found) {
      const others = count === 1 ? "" : ` and ${count - 1} more ${count === 2 ? "place" : "places"}`;
      onLoss(place === undefined ? `${loss}.` : `At ${place || "the top"}${others}: ${loss}.`);
    }
  }
}
