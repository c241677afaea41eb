import {
  type Address,
  type Difference,
  differencesBetween,
  type Item,
  itemOfPart,
  type PartOutline,
  partLike,
  pathText,
  sidesOf,
  valueText,
} from "@amfkit/files/outline";
import type { Notice } from "@amfkit/files/text";
import type { ComparedSide, ComparisonView, Row } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { LIMITS } from "./read-content.ts";
import { LONGEST_IN_LIST, MOST_LISTED, shown } from "./shown-text.ts";
import type { Tree } from "./tree/tree.ts";

/** One side of a comparison: a whole file, or the readable part with index `part`. */
export interface Side {
  file: OpenFile;
  part?: number;
}

/**
 * Chooses what to compare. A container compared with a single file uses its best-matching part. A container compared
 * with itself uses two of its parts.
 */
export function sidesFor(own: OpenFile, other: OpenFile): [Side, Side] {
  for (const { tree, problem, name } of [own, other]) {
    if (problem || !tree) throw new Error(`${name} cannot be compared. ${problem?.message ?? "It has no values."}`);
  }
  const partOf = (file: OpenFile, beside: OpenFile): number | undefined => {
    const parts = partsOf(file);
    if (parts.length === 0 || (file !== beside && partsOf(beside).length > 0)) return undefined;
    const likeliest = file.selectedPart ?? partLike(parts, (beside.tree as Tree).root.node, beside.name);
    return Math.max(parts.indexOf(likeliest as PartOutline), 0);
  };
  const first = { file: own, part: partOf(own, other) };
  if (own !== other) return [first, { file: other, part: partOf(other, own) }];
  // The next part of the same kind, such as the next reply of a HAR.
  const parts = partsOf(own);
  const at = first.part ?? 0;
  const rest = [...parts.slice(at + 1), ...parts.slice(0, at)];
  const next = rest.find(({ path }) => path.at(-1) === parts[at].path.at(-1)) ?? rest[0];
  return [first, { file: own, part: Math.max(parts.indexOf(next), 0) }];
}

export function partsOf({ outline }: OpenFile): PartOutline[] {
  return outline?.parts?.filter(({ problem }) => !problem) ?? [];
}

/** The differences between the present revisions of two sides. */
export class Comparison {
  readonly sides: [Side, Side];
  /** The level of the first side's file in the FileStack. */
  readonly level: number;
  readonly differences: Difference[];
  readonly warnings: Notice[] = [];
  readonly #root: Item | undefined;
  /** A key for each difference. The key of a nested value starts with the key of its parent. */
  readonly #keys: string[];

  constructor(sides: [Side, Side], level: number) {
    this.sides = sides;
    this.level = level;
    this.#root = sides[0].file.tree?.root;
    const [first, second] = sides.map(({ file, part }) => {
      return itemOfPart((file.tree as Tree).root, part === undefined ? [] : partsOf(file)[part].path) as Item;
    });
    const onWarning = (warning: Notice): void => {
      if (warning.code === "NOT_ENTERED") this.warnings.push(warning);
    };
    this.differences = differencesBetween(first, second, { ...LIMITS, onWarning });
    this.#keys = this.differences.map(({ addresses }) => keyOf(addresses));
    const { name, notes } = sides[1].file;
    if (sides[1].file !== sides[0].file) {
      for (const note of notes) this.warnings.push({ ...note, message: `${name}: ${note.message}` });
    }
  }

  /** This, or a new comparison if the first side has been edited. */
  get current(): Comparison {
    return this.#root === this.sides[0].file.tree?.root ? this : new Comparison(this.sides, this.level);
  }

  get view(): ComparisonView {
    const entries = this.differences.slice(0, MOST_LISTED).map((each) => {
      return { path: pathText(each.path), values: sidesOf(each, LONGEST_IN_LIST) };
    });
    const [own, other] = this.sides.map(({ file, part }): ComparedSide => {
      const parts = partsOf(file).map(({ path }) => shown(path.length === 1 ? `${path[0]}` : pathText(path)));
      return { name: part === undefined ? shown(file.name) : parts[part], fileName: shown(file.name), parts, part };
    });
    if (own.name === other.name) [own.name, other.name] = [`${own.name} (open)`, `${other.name} (other)`];
    return { own, other, count: this.differences.length, entries };
  }

  /** Whether the value at `addresses` differs, or something inside it does. */
  markOf(addresses: Address[]): Row["difference"] {
    if (this.indexAt(addresses) >= 0) return "here";
    const key = keyOf(addresses);
    return this.#keys.some((each) => each.startsWith(key)) ? "inside" : undefined;
  }

  /** What the other side has in place of the value at `addresses`, if that differs. */
  otherValueAt(addresses: Address[]): string | undefined {
    const difference: Difference | undefined = this.differences[this.indexAt(addresses)];
    if (difference?.inPlaceOfReference) return valueText(difference.inPlaceOfReference, LONGEST_IN_LIST);
    return difference && sidesOf(difference, LONGEST_IN_LIST)[1];
  }

  /**
   * Returns the index of the difference at `addresses`, or -1. A value that only the other side has uses its parent's
   * address, and does not count as a difference of the parent.
   */
  indexAt(addresses: Address[]): number {
    const key = keyOf(addresses);
    return this.differences.findIndex(
      (each, index) => (each.first ?? each.inPlaceOfReference) && this.#keys[index] === key,
    );
  }
}

function keyOf(addresses: Address[]): string {
  return addresses.map((address) => address.map((index) => `${index}.`).join("")).join("/");
}
