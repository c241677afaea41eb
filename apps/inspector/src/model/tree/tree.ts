import type { Item } from "@amfkit/files/outline";
import type { Move } from "../../views.ts";

/** About one screen. */
const ROWS_AT_FIRST = 40;
const MOST_ROWS_OPENED_AT_ONCE = 200_000;

/** An item that is shown without its ancestors, under its own label. */
export interface Branch {
  item: Item;
  name: string;
}

/** Which items are on show, and which one is selected. */
export class Tree {
  readonly root: Item;
  selected: Item;
  readonly #open = new Set<Item>();
  #rows: Item[] | undefined;
  /** If this is not empty, only these branches are displayed. */
  #branches: Branch[] = [];

  /** With `previous`, the tree of the file before an edit, the same items are open and selected. */
  constructor(root: Item, previous?: Tree) {
    this.root = root;
    this.selected = root;
    if (previous) {
      this.#openAs(previous, previous.root, root);
      this.#branches = previous.#branches.flatMap(({ item, name }) => {
        const counterpart = root.counterpartOf(item);
        return counterpart ? [{ item: counterpart, name }] : [];
      });
      this.select(root.descend(previous.selected.address));
    } else {
      this.#openLevels(ROWS_AT_FIRST);
    }
  }

  get rows(): Item[] {
    if (!this.#rows) {
      this.#rows = [];
      const tops = this.isPartial ? this.#branches.map(({ item }) => item) : [this.root];
      for (const top of tops) this.#addRows(top, this.#rows);
    }
    return this.#rows;
  }

  get selectedRow(): number {
    return this.rows.indexOf(this.selected);
  }

  isOpen(item: Item): boolean {
    return this.#open.has(item);
  }

  get isPartial(): boolean {
    return this.#branches.length > 0;
  }

  branchOf(item: Item): Branch | undefined {
    const lineage = this.isPartial ? item.lineage : [];
    return this.#branches.find((branch) => lineage[branch.item.depth - 1] === branch.item);
  }

  /** Selecting an item outside the branches brings the whole tree back. */
  select(item: Item): void {
    this.selected = item;
    if (!this.branchOf(item)) this.#showWhole();
    for (let above = item.parent; above; above = above.parent) this.#setOpen(above, true);
  }

  /** Shows nothing but `branches`, which share about a screen between them, and selects the first. */
  showOnly(branches: Branch[]): void {
    this.#open.clear();
    this.#rows = undefined;
    this.#branches = branches;
    for (const { item } of branches.toReversed()) {
      this.select(item);
      this.#openLevels(ROWS_AT_FIRST / branches.length, item);
    }
  }

  move(move: Move): void {
    const item = this.selected;
    const isOpen = this.isOpen(item) && item.children.length > 0;
    if (typeof move === "number") this.selectRow(this.selectedRow + move);
    else if (move === "first") this.selectRow(0);
    else if (move === "last") this.selectRow(Infinity);
    else if (move === "whole") this.#showWhole();
    else if (move === "toggle") this.#setOpen(item, !isOpen);
    else if (move === "left" && !isOpen) this.select(item.parent ?? item);
    else if (move === "right" && isOpen) this.select(item.children[0]);
    else if (move === "left" || move === "right") this.#setOpen(item, move === "right");
    else this.#setAll(move);
  }

  selectRow(row: number): void {
    this.selected = this.rows[Math.max(0, Math.min(row, this.rows.length - 1))];
  }

  #showWhole(): void {
    if (this.isPartial) this.#rows = undefined;
    this.#branches = [];
  }

  #setOpen(item: Item, isOpen: boolean): void {
    if (this.isOpen(item) !== isOpen) this.#rows = undefined;
    if (isOpen) this.#open.add(item);
    else this.#open.delete(item);
  }

  #setAll(move: "openAll" | "closeAll"): void {
    this.#showWhole();
    if (move === "openAll") {
      this.#openLevels(MOST_ROWS_OPENED_AT_ONCE);
    } else {
      for (const item of this.rows) this.#setOpen(item, item === this.root);
      this.selected = this.selected.lineage[0] ?? this.root;
    }
    this.#rows = undefined;
  }

  #addRows(item: Item, rows: Item[]): void {
    rows.push(item);
    if (this.isOpen(item)) for (const child of item.children) this.#addRows(child, rows);
  }

  /** Opens `top`, and then what fits in `budget` rows, outer levels first. */
  #openLevels(budget: number, top = this.root): void {
    const queue = [top];
    for (const item of queue) {
      if (queue.length >= budget && item !== top) return;
      if (queue.length + item.children.length > budget && item !== top) continue;
      this.#open.add(item);
      for (const child of item.children) queue.push(child);
    }
  }

  /** Expands `to` and its descendants to match the state of `from` in `previous`. */
  #openAs(previous: Tree, from: Item, to: Item): void {
    if (!previous.isOpen(from)) return;
    this.#open.add(to);
    for (const child of from.children) {
      const counterpart = previous.isOpen(child) && to.childLike(child);
      if (counterpart) this.#openAs(previous, child, counterpart);
    }
  }
}
