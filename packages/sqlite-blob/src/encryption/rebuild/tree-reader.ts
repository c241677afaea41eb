import { viewOf } from "@amfkit/bytes/core";
import { damaged, type FileReader, HEADER_BYTES, readPages } from "../file.ts";
import {
  CELL_COUNT_AT,
  type Entry,
  INDEX_INTERIOR,
  INDEX_LEAF,
  INTERIOR_HEADER_BYTES,
  LAST_CHILD_AT,
  LEAF_HEADER_BYTES,
  localSize,
  TABLE_INTERIOR,
  TABLE_LEAF,
  varintEnd,
  varintValue,
} from "./format.ts";

/** SQLite's own limit on the depth of a b-tree. */
const DEEPEST_TREE = 20;

interface Page {
  number: number;
  /** The page without its reserved bytes. */
  bytes: Uint8Array;
  view: DataView;
}

/** Reads the b-trees of a file. It reads no page twice, so a damaged file cannot make it loop. */
export class TreeReader {
  readonly #file: FileReader;
  readonly #pageSize: number;
  readonly #usable: number;
  /** One bit for each page, set once the page has been read. */
  readonly #seen: Uint8Array;

  constructor(file: FileReader, pageSize: number, reserve: number) {
    this.#file = file;
    this.#pageSize = pageSize;
    this.#usable = pageSize - reserve;
    this.#seen = new Uint8Array(Math.floor(file.size / pageSize / 8) + 1);
  }

  /** The tree at page `root`. Its entries come in order, and each must be taken before the next is asked for. */
  open(root: number): { isTable: boolean; entries: Iterable<Entry> } {
    const page = this.#load(root, 1);
    const isTable = [TABLE_LEAF, TABLE_INTERIOR].includes(page.bytes[headerOf(page)]);
    return { isTable, entries: this.#walk(page, isTable, 1) };
  }

  *#walk(page: Page, isTable: boolean, depth: number): Generator<Entry> {
    const header = headerOf(page);
    const isLeaf = page.bytes[header] === (isTable ? TABLE_LEAF : INDEX_LEAF);
    if (!isLeaf && page.bytes[header] !== (isTable ? TABLE_INTERIOR : INDEX_INTERIOR)) {
      throw damaged(page.number, "it is not the kind of page that belongs there");
    }
    if (depth > DEEPEST_TREE) throw damaged(page.number, "its tree is too deep");
    const childAt = (at: number): Generator<Entry> =>
      this.#walk(this.#load(page.view.getUint32(at), page.number), isTable, depth + 1);
    for (const cell of cellsOf(page, header + (isLeaf ? LEAF_HEADER_BYTES : INTERIOR_HEADER_BYTES))) {
      if (!isLeaf) yield* childAt(cell);
      // An index keeps entries on its interior pages too, where a table has only copies of rowids.
      if (isLeaf || !isTable) yield this.#entryAt(page, isLeaf ? cell : cell + 4, isTable);
    }
    if (!isLeaf) yield* childAt(header + LAST_CHILD_AT);
  }

  #entryAt({ number, bytes, view }: Page, start: number, isTable: boolean): Entry {
    const sizeEnd = varintEnd(bytes, start);
    const size = varintValue(bytes, start, sizeEnd);
    const recordStart = isTable ? varintEnd(bytes, sizeEnd) : sizeEnd;
    const end = recordStart + localSize(size, this.#usable, isTable);
    const overflows = end - recordStart < size;
    if (size > this.#file.size || end + (overflows ? 4 : 0) > bytes.length) {
      throw damaged(number, "a cell runs past its end");
    }
    let rest = bytes.subarray(recordStart, end);
    let link = { from: number, to: overflows ? view.getUint32(end) : 0 };
    const take = (target: Uint8Array): void => {
      for (let done = 0; done < target.length; ) {
        if (rest.length === 0) {
          const overflow = this.#load(link.to, link.from);
          link = { from: overflow.number, to: overflow.view.getUint32(0) };
          rest = overflow.bytes.subarray(4);
        }
        const piece = rest.subarray(0, target.length - done);
        target.set(piece, done);
        done += piece.length;
        rest = rest.subarray(piece.length);
      }
    };
    return { rowid: isTable ? bytes.subarray(sizeEnd, recordStart) : undefined, size, take };
  }

  #load(number: number, referrer: number): Page {
    if (number < 1 || number * this.#pageSize > this.#file.size) {
      throw damaged(referrer, `it leads to page ${number}, which the file does not have`);
    }
    const [slot, bit] = [number >>> 3, 1 << (number & 7)];
    if (this.#seen[slot] & bit) throw damaged(referrer, `it leads to page ${number}, which is in use elsewhere`);
    this.#seen[slot] |= bit;
    const bytes = readPages(this.#file, new Uint8Array(this.#usable), number, this.#pageSize);
    return { number, bytes, view: viewOf(bytes) };
  }
}

function headerOf({ number }: Page): number {
  return number === 1 ? HEADER_BYTES : 0;
}

/** Where each cell starts, from the list of pointers at `start`. */
function* cellsOf(page: Page, start: number): Generator<number> {
  const end = start + 2 * page.view.getUint16(headerOf(page) + CELL_COUNT_AT);
  if (end > page.bytes.length) throw damaged(page.number, "it counts more cells than it can hold");
  for (let at = start; at < end; at += 2) {
    const cell = page.view.getUint16(at);
    if (cell < end || cell + 4 > page.bytes.length) throw damaged(page.number, "a cell lies outside its content");
    yield cell;
  }
}
