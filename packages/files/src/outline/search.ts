import { parsePath } from "@amfkit/amf/document";
import { type Address, type Item, walk } from "./item.ts";
import type { OutlineNode } from "./outline.ts";

export const MOST_MATCHES = 100_000;
/** A shorter query would be found by chance in every large ByteArray. */
const SHORTEST_HEX_QUERY = 8;

/** The values whose name, text or class name has the query in it, and the value whose path it is. */
export class Search {
  readonly query: string;
  readonly root: Item;
  /** In file order. */
  readonly matches: Address[] = [];
  readonly #pattern: RegExp;
  readonly #hex: string | undefined;

  constructor(root: Item, query: string) {
    this.root = root;
    this.query = query;
    const whole = /^"(.*)"$/s.exec(query)?.[1];
    const literal = (whole ?? query).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    this.#pattern = new RegExp(whole === undefined ? literal : `^${literal}$`, "i");
    const hex = query.replaceAll(" ", "").toUpperCase();
    this.#hex = hex.length >= SHORTEST_HEX_QUERY ? hex : undefined;

    const atPath = itemAtPath(root, query)?.address;
    walk(root.node, (node, address) => {
      if (this.isMatch(node) || (atPath && compare(address, atPath) === 0)) this.matches.push([...address]);
      return this.matches.length === MOST_MATCHES;
    });
  }

  isMatch({ key, type, text }: OutlineNode): boolean {
    if (typeof key === "string" && this.#pattern.test(key)) return true;
    if (text === undefined) return false;
    return type === "bytes" ? this.#hex !== undefined && text.includes(this.#hex) : this.#pattern.test(text);
  }

  /** The index of the match after or before `address`, going round at the ends. */
  indexFrom(address: Address, direction: 1 | -1): number {
    if (direction === 1)
      return Math.max(
        this.matches.findIndex((match) => compare(match, address) > 0),
        0,
      );
    const index = this.matches.findLastIndex((match) => compare(match, address) < 0);
    return index < 0 ? this.matches.length - 1 : index;
  }
}

function compare(a: Address, b: Address): number {
  const shared = Math.min(a.length, b.length);
  for (let depth = 0; depth < shared; depth++) if (a[depth] !== b[depth]) return a[depth] - b[depth];
  return a.length - b.length;
}

function itemAtPath(root: Item, query: string): Item | undefined {
  if (!/[.[]/.test(query)) return undefined;
  try {
    return parsePath(query).reduce<Item | undefined>((item, step) => item?.childNamed(step), root);
  } catch {
    // Most queries are not paths.
    return undefined;
  }
}
