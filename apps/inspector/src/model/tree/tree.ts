import type { Move } from "../../views.ts";
import type { Item } from "./item.ts";

/** About one screen. */
const ROWS_AT_FIRST = 40;
const MOST_ROWS_OPENED_AT_ONCE = 200_000;

/** Which items are on show, and which one is selected. */
export class Tree {
  readonly root: Item;
  selected: Item;
  #rows: Item[] | undefined;

  /** With `previous`, the tree of the file before an edit, the same items are open and selected. */
  constructor(root: Item, previous?: Tree) {
    this.root = root;
    this.selected = root;
    if (previous) {
      copyOpenness(previous.root, root);
      this.select(root.descend(previous.selected.address));
    } else {
      openLevels(root, ROWS_AT_FIRST);
    }
  }

  get rows(): Item[] {
    if (!this.#rows) {
      this.#rows = [];
      addRows(this.root, this.#rows);
    }
    return this.#rows;
  }

  get selectedRow(): number {
    return this.rows.indexOf(this.selected, this.selected.row);
  }

  select(item: Item): void {
    this.selected = item;
    for (let above = item.parent; above; above = above.parent) this.#setOpen(above, true);
  }

  move(move: Move): void {
    const item = this.selected;
    const isOpen = item.isOpen && item.children.length > 0;
    if (typeof move === "number") this.selectRow(this.selectedRow + move);
    else if (move === "first") this.selectRow(0);
    else if (move === "last") this.selectRow(Infinity);
    else if (move === "toggle") this.#setOpen(item, !isOpen);
    else if (move === "left" && !isOpen) this.select(item.parent ?? item);
    else if (move === "right" && isOpen) this.select(item.children[0]);
    else if (move === "left" || move === "right") this.#setOpen(item, move === "right");
    else this.#setAll(move);
  }

  selectRow(row: number): void {
    this.selected = this.rows[Math.max(0, Math.min(row, this.rows.length - 1))];
  }

  #setOpen(item: Item, isOpen: boolean): void {
    if (item.isOpen !== isOpen) this.#rows = undefined;
    item.isOpen = isOpen;
  }

  #setAll(move: "openAll" | "closeAll"): void {
    if (move === "openAll") {
      openLevels(this.root, MOST_ROWS_OPENED_AT_ONCE);
    } else {
      for (const item of this.rows) item.isOpen = item === this.root;
      this.selected = this.selected.lineage[0] ?? this.root;
    }
    this.#rows = undefined;
  }
}

function addRows(item: Item, rows: Item[]): void {
  item.row = rows.push(item) - 1;
  if (item.isOpen) for (const child of item.children) addRows(child, rows);
}

/** Opens the root, and then what fits in `budget` rows, outer levels first. */
function openLevels(root: Item, budget: number): void {
  const queue = [root];
  for (const item of queue) {
    if (queue.length >= budget && item !== root) return;
    if (queue.length + item.children.length > budget && item !== root) continue;
    item.isOpen = true;
    for (const child of item.children) queue.push(child);
  }
}

function copyOpenness(from: Item, to: Item): void {
  to.isOpen = from.isOpen;
  if (!from.isOpen) return;
  for (const child of from.children) {
    const counterpart = child.isOpen && to.childLike(child);
    if (counterpart) copyOpenness(child, counterpart);
  }
}
