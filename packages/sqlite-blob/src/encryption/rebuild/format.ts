// B-tree pages and their cells: "Database File Format", section 1.6.

export const INDEX_INTERIOR = 2;
export const TABLE_INTERIOR = 5;
export const INDEX_LEAF = 10;
export const TABLE_LEAF = 13;

export const LEAF_HEADER_BYTES = 8;
export const INTERIOR_HEADER_BYTES = 12;
/** Offsets in a page's header. */
export const CELL_COUNT_AT = 3;
export const CONTENT_START_AT = 5;
export const LAST_CHILD_AT = 8;

/** A row of a table, or an entry of an index. */
export interface Entry {
  /** A row's rowid, as a varint. */
  rowid: Uint8Array | undefined;
  /** The record's length. */
  size: number;
  /** Fills `target` with the record's next bytes. */
  take(target: Uint8Array): void;
}

/** How much of a record of `size` bytes is in its cell. The rest goes to a chain of overflow pages. */
export function localSize(size: number, usable: number, isTable: boolean): number {
  const most = isTable ? usable - 35 : Math.floor(((usable - 12) * 64) / 255) - 23;
  if (size <= most) return size;
  const least = Math.floor(((usable - 12) * 32) / 255) - 23;
  const fillingTheChain = least + ((size - least) % (usable - 4));
  return fillingTheChain <= most ? fillingTheChain : least;
}

/** Where the varint at `start` ends. That is past the end of `bytes` if it is cut off. */
export function varintEnd(bytes: Uint8Array, start: number): number {
  let end = start + 1;
  while (end - start < 9 && bytes[end - 1] >= 0x80) end++;
  return end;
}

/** Decodes a varint that holds a length or a type. Such values never need the special ninth byte. */
export function varintValue(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 0x80 + (bytes[at] & 0x7f);
  return value;
}

export function varintOf(value: number): number[] {
  const bytes = [value % 0x80];
  for (let rest = Math.floor(value / 0x80); rest > 0; rest = Math.floor(rest / 0x80)) {
    bytes.unshift(0x80 | (rest % 0x80));
  }
  return bytes;
}
