import type { PathStep } from "@amfkit/amf/document";
import {
  type Address,
  type Item,
  type Match,
  pathText,
  Search,
  summaryOf,
  textBelow,
  valueText,
} from "@amfkit/files/outline";
import type { Notice } from "@amfkit/files/text";
import type { SearchView } from "../views.ts";
import { LIMITS } from "./read-content.ts";
import { LONGEST_IN_LIST, MOST_LISTED } from "./shown-text.ts";

/** A search of one file. It survives edits, and stays active while the user views a match inside a nested value. */
export class Finder {
  readonly query: string;
  /** The level of the searched file in the FileStack. */
  readonly level: number;
  index = 0;
  /** Warnings about values that could not be searched. */
  warnings: Notice[] = [];
  #search: Search;

  constructor(query: string, level: number, root: Item) {
    this.query = query;
    this.level = level;
    this.#search = this.#run(root);
  }

  get matches(): Match[] {
    return this.#search.matches;
  }

  isMatch({ node }: Item): boolean {
    return this.#search.isMatch(node);
  }

  step(direction: 1 | -1): void {
    this.index = (this.index + direction + this.matches.length) % this.matches.length || 0;
  }

  /** Repeats the search. Call it after an edit that may have moved values. */
  searchAgain(root: Item): void {
    this.#search = this.#run(root);
    this.index = Math.max(Math.min(this.index, this.matches.length - 1), 0);
  }

  /**
   * Updates a match after its leaf was edited. It stays listed with its new value, so that the user can work down the
   * list.
   */
  update(addresses: Address[], { node }: Item): void {
    const key = addresses.join("/");
    for (const match of this.matches) if (match.addresses.join("/") === key) match.value = summaryOf(node);
  }

  /** `way` is the path of the file that was searched. */
  viewFrom(way: PathStep[]): SearchView {
    const { matches, isCapped } = this.#search;
    const entries = matches.slice(0, MOST_LISTED).map(({ path, value }) => {
      const text = valueText({ ...value, text: textBelow(way, value) }, LONGEST_IN_LIST);
      return { path: pathText([...way, ...path]), values: [text] };
    });
    return { query: this.query, entries, count: matches.length, isCapped, position: this.index + 1 };
  }

  #run(root: Item): Search {
    this.warnings = [];
    const onWarning = (warning: Notice): void => {
      if (warning.code === "NOT_ENTERED") this.warnings.push(warning);
    };
    // A word that was copied or completed often has a space at its end. Quotes keep one.
    return new Search(root, this.query.trim() || this.query, { ...LIMITS, onWarning });
  }
}
