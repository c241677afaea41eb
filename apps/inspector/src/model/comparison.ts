import { type Address, type Difference, differencesBetween, type Item, pathText, sidesOf } from "@amfkit/files/outline";
import type { ComparisonView, Row } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { LIMITS } from "./read-content.ts";
import { LONGEST_IN_LIST, MOST_LISTED, shown } from "./shown-text.ts";

/** The differences between one revision of the open file and another file. */
export class Comparison {
  readonly root: Item;
  readonly other: OpenFile;
  readonly differences: Difference[];
  /** For each difference, in a form in which what lies inside a value starts with that value's key. */
  readonly #keys: string[];

  constructor(root: Item, other: OpenFile) {
    const { originalRoot, problem, name } = other;
    if (problem || !originalRoot) {
      throw new Error(`${name} cannot be compared. ${problem?.message ?? "It has no values."}`);
    }
    this.root = root;
    this.other = other;
    this.differences = differencesBetween(root, originalRoot, LIMITS);
    this.#keys = this.differences.map(({ addresses }) => keyOf(addresses));
  }

  get view(): ComparisonView {
    const entries = this.differences.slice(0, MOST_LISTED).map((each) => {
      return { path: pathText(each.path), values: sidesOf(each, LONGEST_IN_LIST) };
    });
    return { name: shown(this.other.name), count: this.differences.length, entries };
  }

  /** Whether the value at `addresses` differs, or something inside it does. */
  markOf(addresses: Address[]): Row["difference"] {
    if (this.#differenceAt(addresses)) return "here";
    const key = keyOf(addresses);
    return this.#keys.some((each) => each.startsWith(key)) ? "inside" : undefined;
  }

  /** What the other file has in place of the value at `addresses`, if that differs. */
  otherValueAt(addresses: Address[]): string | undefined {
    const difference = this.#differenceAt(addresses);
    return difference && sidesOf(difference, LONGEST_IN_LIST)[1];
  }

  /** A value that only the other file has stands at its parent's address, and is no difference of the parent. */
  #differenceAt(addresses: Address[]): Difference | undefined {
    const key = keyOf(addresses);
    return this.differences.find(({ first }, index) => first && this.#keys[index] === key);
  }
}

function keyOf(addresses: Address[]): string {
  return addresses.map((address) => address.map((index) => `${index}.`).join("")).join("/");
}
