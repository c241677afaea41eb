import { indexNamedBy } from "../values/properties.ts";
import type { Reading, Survey } from "./amf0-survey.ts";

const SHORTEST_TELLING_NAME = 3;

/** Where a value stands in a save. */
interface Position {
  /** Its own key, unless that is an index. */
  key: string;
  /** The nearest key on the way to it that is not an index: `tanks` for `tanks[1]`. */
  name: string;
  /** Its number in a walk of the tree, and the first number after its members. */
  start: number;
  end: number;
}

/** How the targets and references of a surveyed save are nested and named. */
export class Family {
  readonly #survey: Survey;
  readonly #positions = new Map<unknown, Position>();

  constructor(survey: Survey) {
    this.#survey = survey;
    const known = new Set([...survey.targets, ...survey.references]);
    const visit = (value: object, key: string, name: string): void => {
      const position = { key, name, start: this.#positions.size, end: 0 };
      this.#positions.set(value, position);
      for (const [childKey, child] of Object.entries(value)) {
        const ownKey = indexNamedBy(childKey) < 0 ? childKey : "";
        if (known.has(child)) visit(child, ownKey, ownKey || name);
      }
      position.end = this.#positions.size;
    };
    visit(survey.targets[0] as object, "", "");
  }

  /** Whether there are several references, and each points back at an object that encloses it. */
  onlyPointsBack(reading: Reading): boolean {
    const count = this.#count(reading, (from, to) => to.start < from.start && from.start < to.end);
    return count > 1 && count === reading.places.length;
  }

  /** How many references have a key that is named after their target, as `tank` is after `tanks[1]`. */
  namesakes(reading: Reading): number {
    const echoes = ({ key }: Position, { name }: Position): boolean =>
      key.length >= SHORTEST_TELLING_NAME && name.length <= key.length + "es".length && name.startsWith(key);
    return this.#count(reading, echoes);
  }

  #count({ places }: Reading, holds: (reference: Position, target: Position) => boolean): number {
    return this.#survey.references.filter((reference, index) => {
      const from = this.#positions.get(reference);
      const to = this.#positions.get(this.#survey.targets[places[index]]);
      return from && to && holds(from, to);
    }).length;
  }
}
