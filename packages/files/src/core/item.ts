import type { PathStep } from "@amfkit/amf/document";
import type { OutlineNode } from "./outline.ts";

/** Locates an item by the child index at each level, from the root down. */
export type Address = readonly number[];

/** An outline node with its parent and position. Items are created lazily, for the parts of a file that are visited. */
export class Item {
  readonly node: OutlineNode;
  readonly parent: Item | undefined;
  readonly index: number;
  readonly depth: number;
  #children: Item[] | undefined;
  #byKey: Map<string, Item> | undefined;

  constructor(node: OutlineNode, parent?: Item, index = 0) {
    this.node = node;
    this.parent = parent;
    this.index = index;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get children(): Item[] {
    if (!this.#children) {
      const nodes = this.node.children;
      this.#children = Array.from({ length: nodes.length }, (_, at) => new Item(nodes.at(at) as OutlineNode, this, at));
    }
    return this.#children;
  }

  /** The item's ancestors, without the root, followed by the item itself. */
  get lineage(): Item[] {
    const items: Item[] = [];
    for (let item: Item = this; item.parent; item = item.parent) items.push(item);
    return items.reverse();
  }

  get root(): Item {
    return this.lineage[0]?.parent ?? this;
  }

  get address(): Address {
    return this.lineage.map(({ index }) => index);
  }

  /** The last step of the item's path: its key, or its index if it has no key. */
  get step(): PathStep {
    return this.node.key ?? this.index;
  }

  get path(): PathStep[] {
    return this.lineage.map(({ step }) => step);
  }

  childNamed(key: PathStep): Item | undefined {
    this.#byKey ??= new Map(this.children.map((child) => [String(child.step), child]));
    return this.#byKey.get(String(key));
  }

  /** The child with the same key as `other`, which is an item from another revision of the file. */
  childLike(other: Item): Item | undefined {
    const inSamePlace = this.children[other.index];
    return inSamePlace?.node.key === other.node.key ? inSamePlace : this.childNamed(other.step);
  }

  /** The item below this root that has the path of `other`. */
  counterpartOf(other: Item): Item | undefined {
    return other.lineage.reduce<Item | undefined>((item, step) => item?.childLike(step), this);
  }

  /** The item at `address`, or the nearest to it. */
  descend(address: Address): Item {
    let item: Item = this;
    for (const index of address) {
      const child = item.children[index];
      if (!child) return item.children.at(-1) ?? item;
      item = child;
    }
    return item;
  }

  /** The innermost item whose range holds `offset`. */
  at(offset: number): Item {
    const child = this.children.find(({ node }) => node.start <= offset && offset < node.end);
    return child ? child.at(offset) : this;
  }
}

/**
 * Visits nodes in file order, without creating items, until `visit` returns true. The arrays passed to `visit` are
 * reused, so it must copy any that it keeps.
 */
export function walk(
  root: OutlineNode,
  visit: (node: OutlineNode, address: Address, path: readonly PathStep[]) => boolean,
): Address | undefined {
  const address: number[] = [];
  const path: PathStep[] = [];
  const descend = (node: OutlineNode): boolean => {
    if (visit(node, address, path)) return true;
    const { children } = node;
    for (let index = 0; index < children.length; index++) {
      const child = children.at(index) as OutlineNode;
      address.push(index);
      path.push(child.key ?? index);
      if (descend(child)) return true;
      address.pop();
      path.pop();
    }
    return false;
  };
  return descend(root) ? address : undefined;
}
