import type { PathStep } from "@amfkit/amf/document";
import { type Address, type Item, walk } from "../../core/item.ts";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { stepsIn } from "../../core/references.ts";
import { costOf, type Finding, type Summary, summaryOf } from "./finding.ts";
import { follow } from "./follow.ts";
import { innerTreeOf, mayHoldAmf, WorkLimits } from "./inner-outlines.ts";

export const MOST_MATCHES = 100_000;
/** A shorter query would be found by chance in every large ByteArray. */
const SHORTEST_HEX_QUERY = 8;
/** A file can store a text once and use it everywhere, so the rank of a text this long is remembered. */
const LONG_TEXT = 1024;

/** How well a name or value matches. Lower is better. */
const Rank = { PATH: 0, EXACT: 1, OTHER_CASE: 2, START: 3, PART: 4, NONE: 5 } as const;

export interface Match extends Finding {
  value: Summary;
  /** Lower is better. */
  rank: number;
}

/**
 * Finds the values whose name, text or class name contains the query. If the query is a path, it also finds the value
 * at that path.
 */
export class Search {
  readonly query: string;
  readonly root: Item;
  /** The best first, and equals in file order. */
  readonly matches: Match[];
  /** Whether the worst matches were left out. */
  readonly isCapped: boolean;
  readonly #text: string;
  readonly #worstRank: number;
  readonly #pattern: RegExp;
  readonly #hex: string | undefined;
  readonly #options: FileOptions;
  readonly #memory: WorkLimits;
  /** The matches of each rank. Each rank has its own cap, so that partial matches never crowd out an exact one. */
  readonly #byRank: Match[][] = Array.from({ length: Rank.NONE }, () => []);
  readonly #longRanks = new Map<string, number>();

  constructor(root: Item, query: string, options: FileOptions = {}) {
    this.root = root;
    this.query = query;
    this.#options = options;
    this.#memory = new WorkLimits("Searching it", options);
    const whole = /^"(.*)"$/s.exec(query)?.[1];
    this.#text = whole ?? query;
    this.#worstRank = whole === undefined ? Rank.PART : Rank.OTHER_CASE;
    this.#pattern = new RegExp(this.#text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");
    const hex = query.replaceAll(" ", "").toUpperCase();
    this.#hex = hex.length >= SHORTEST_HEX_QUERY ? hex : undefined;

    this.#searchAsPath();
    this.#searchIn(root.node, { path: [], addresses: [] });
    const all = this.#byRank.flat();
    this.matches = all.slice(0, MOST_MATCHES);
    this.isCapped = all.length > MOST_MATCHES;
  }

  isMatch(node: OutlineNode): boolean {
    return this.#rankOf(node) <= this.#worstRank;
  }

  #searchAsPath(): void {
    const steps = /[.[]/.test(this.query) ? stepsIn(this.query) : undefined;
    if (!steps?.length) return;
    const { items, path, way } = follow(this.root, steps, this.#options);
    const { node } = items.at(-1) as Item;
    if (path.length < steps.length || this.isMatch(node)) return;
    const addresses = items.map(({ address }) => address);
    this.#byRank[Rank.PATH].push({ path, addresses, value: summaryOf(node, way), rank: Rank.PATH });
  }

  /** `outer` has the path of `root`, and the addresses of the values that it lies in. */
  #searchIn(root: OutlineNode, outer: Finding): void {
    const at = (address: Address, path: readonly PathStep[]): Finding => ({
      path: [...outer.path, ...path],
      addresses: [...outer.addresses, [...address]],
    });
    walk(root, (node, address, path) => {
      const rank = this.#rankOf(node);
      if (rank <= this.#worstRank && this.#byRank[rank].length <= MOST_MATCHES) {
        const match = { ...at(address, path), value: summaryOf(node, outer.path), rank };
        this.#memory.spend(costOf(match));
        this.#byRank[rank].push(match);
      }
      if (!mayHoldAmf(node)) return false;
      const holder = at(address, path);
      const inner = innerTreeOf(
        node,
        { path: holder.path, level: outer.addresses.length },
        this.#options,
        this.#memory,
      );
      if (inner) this.#searchIn(inner.root, { ...holder, path: inner.way });
      return false;
    });
  }

  #rankOf({ key, type, text }: OutlineNode): number {
    const ofKey = typeof key === "string" ? this.#rankOfText(key) : Rank.NONE;
    // A reference's text is a path, which says nothing of its value.
    if (text === undefined || type === "reference") return ofKey;
    if (type !== "bytes") return Math.min(ofKey, this.#rankOfText(text));
    if (this.#hex === undefined || !text.includes(this.#hex)) return ofKey;
    return Math.min(ofKey, text === this.#hex ? Rank.EXACT : Rank.PART);
  }

  #rankOfText(text: string): number {
    if (text.length < LONG_TEXT) return this.#scan(text);
    const rank = this.#longRanks.get(text) ?? this.#scan(text);
    this.#longRanks.set(text, rank);
    return rank;
  }

  #scan(text: string): number {
    if (text === this.#text) return Rank.EXACT;
    const start = text.search(this.#pattern);
    if (start !== 0) return start < 0 ? Rank.NONE : Rank.PART;
    return text.length === this.#text.length ? Rank.OTHER_CASE : Rank.START;
  }
}
