import { viewOf } from "@amfkit/bytes/core";
import { HEADER_BYTES } from "../file.ts";
import {
  CELL_COUNT_AT,
  CONTENT_START_AT,
  type Entry,
  INDEX_INTERIOR,
  INDEX_LEAF,
  INTERIOR_HEADER_BYTES,
  LAST_CHILD_AT,
  LEAF_HEADER_BYTES,
  localSize,
  TABLE_INTERIOR,
  TABLE_LEAF,
  varintOf,
} from "./format.ts";
import { CHILD, FIRST_OVERFLOW, LATER_OVERFLOW, type NewFile } from "./new-file.ts";

const SMALLEST_CELL = 4;
const POINTER_BYTES = 2;

interface Cell {
  /** The cell without its child's number. */
  body: Uint8Array;
  /** On an interior page, the page with the entries before this one. */
  child?: number;
  overflow?: number;
  rowid?: Uint8Array;
}

/** The cells of one level that are not on a page yet, and the room that they take. */
interface Level {
  cells: Cell[];
  bytes: number;
}

/** Builds a b-tree from the leaves up, out of entries that come in order. It holds about a page for each level. */
export class TreeWriter {
  readonly #file: NewFile;
  readonly #isTable: boolean;
  /** From the leaves to the root. */
  readonly #levels: Level[] = [{ cells: [], bytes: 0 }];

  constructor(file: NewFile, isTable: boolean) {
    this.#file = file;
    this.#isTable = isTable;
  }

  add({ rowid, size, take }: Entry): void {
    const prefix = [...varintOf(size), ...(rowid ?? [])];
    const local = localSize(size, this.#file.usable, this.#isTable);
    const body = new Uint8Array(prefix.length + local + (local < size ? 4 : 0));
    body.set(prefix);
    take(body.subarray(prefix.length, prefix.length + local));
    const overflow = local < size ? this.#writeOverflow(size - local, take) : undefined;
    if (overflow) viewOf(body).setUint32(body.length - 4, overflow);
    this.#push(0, { body, overflow, rowid });
  }

  /** Writes the last page of each level, the topmost as page `root`. Page 1 starts with the file's `header`. */
  finish(root: number, header?: () => Uint8Array): void {
    let child: number | undefined;
    for (let depth = 0; depth < this.#levels.length; depth++) {
      const { cells, bytes } = this.#levels[depth];
      const isTop = depth === this.#levels.length - 1;
      if (isTop && bytes + (header ? HEADER_BYTES : 0) <= this.#roomAt(depth)) {
        this.#writePage(root, cells, child, header?.());
        return;
      }
      child = this.#writePage(this.#file.allocate(), cells, child);
    }
    // The top level did not fit on page 1 beside the file header. Only page 1 may have a child and no cells.
    this.#writePage(root, [], child, header?.());
  }

  #writeOverflow(size: number, take: Entry["take"]): number {
    const file = this.#file;
    const first = file.allocate();
    const page = new Uint8Array(file.pageSize);
    for (let number = first, left = size; left > 0; ) {
      const length = Math.min(left, file.usable - 4);
      left -= length;
      const next = left > 0 ? file.allocate() : 0;
      viewOf(page.fill(0)).setUint32(0, next);
      take(page.subarray(4, 4 + length));
      file.write(page, number);
      if (next) file.link(next, LATER_OVERFLOW, number);
      number = next;
    }
    return first;
  }

  /** Adds a cell to a level. If it does not fit, the cells before it become a page, so no level is ever left empty. */
  #push(depth: number, cell: Cell): void {
    this.#levels[depth] ??= { cells: [], bytes: 0 };
    const level = this.#levels[depth];
    const bytes = sizeOf(cell) + POINTER_BYTES;
    if (level.bytes + bytes > this.#roomAt(depth)) {
      const last = level.cells[level.cells.length - 1];
      // A table's leaf keeps its cells, and its parent gets a copy of the last rowid. Any other page moves its last
      // cell up to the parent. At least four such cells fit on a page, so the page is never left empty.
      const keepsLast = this.#isTable && depth === 0;
      const child = this.#writePage(
        this.#file.allocate(),
        keepsLast ? level.cells : level.cells.slice(0, -1),
        last.child,
      );
      this.#push(depth + 1, keepsLast ? { body: last.rowid as Uint8Array, child } : { ...last, child });
      level.cells = [];
      level.bytes = 0;
    }
    level.cells.push(cell);
    level.bytes += bytes;
  }

  #roomAt(depth: number): number {
    return this.#file.usable - (depth === 0 ? LEAF_HEADER_BYTES : INTERIOR_HEADER_BYTES);
  }

  /** A page with a `lastChild` is an interior one. Returns `number`. */
  #writePage(number: number, cells: Cell[], lastChild: number | undefined, header?: Uint8Array): number {
    const file = this.#file;
    const page = new Uint8Array(file.pageSize);
    const view = viewOf(page);
    const start = header ? HEADER_BYTES : 0;
    if (header) page.set(header);
    const [leaf, interior] = this.#isTable ? [TABLE_LEAF, TABLE_INTERIOR] : [INDEX_LEAF, INDEX_INTERIOR];
    page[start] = lastChild ? interior : leaf;
    const adopt = (child: number, at: number): void => {
      view.setUint32(at, child);
      file.link(child, CHILD, number);
    };
    if (lastChild) adopt(lastChild, start + LAST_CHILD_AT);
    let pointer = start + (lastChild ? INTERIOR_HEADER_BYTES : LEAF_HEADER_BYTES);
    let content = file.usable;
    for (const cell of cells) {
      content -= sizeOf(cell);
      view.setUint16(pointer, content);
      pointer += POINTER_BYTES;
      if (cell.child) adopt(cell.child, content);
      page.set(cell.body, cell.child ? content + 4 : content);
      if (cell.overflow) file.link(cell.overflow, FIRST_OVERFLOW, number);
    }
    view.setUint16(start + CELL_COUNT_AT, cells.length);
    view.setUint16(start + CONTENT_START_AT, content);
    file.write(page, number);
    return number;
  }
}

function sizeOf({ body, child }: Cell): number {
  return Math.max(SMALLEST_CELL, body.length + (child ? 4 : 0));
}
