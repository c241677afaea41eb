// A SQLite file as pages under a header: "Database File Format", sections 1.2 to 1.5.
import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { SqliteBlobError } from "../error.ts";

/** A file that can be read at any position, so that it need not be in memory. */
export interface FileReader {
  /** The file's length in bytes. */
  readonly size: number;
  /** Reads bytes from `position` until `target` is full or the file ends, and returns how many it read. */
  read(target: Uint8Array, position: number): number;
}

export const MAGIC = "SQLite format 3\0";
export const HEADER_BYTES = 100;
export const PAGE_SIZES = [512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536];

/** Offsets in the header. */
export const PAGE_SIZE_AT = 16;
export const RESERVE_AT = 20;
export const CHANGE_COUNTER_AT = 24;
export const PAGE_COUNT_AT = 28;
export const FREE_LIST_AT = 32;
export const FREE_COUNT_AT = 36;
export const LARGEST_ROOT_AT = 52;
export const COUNT_VALID_FOR_AT = 92;

/** SQLite reserves the page at this offset for file locks, and never writes it. */
const LOCK_BYTE = 2 ** 30;

export function readerOf(source: ByteSource): FileReader {
  const bytes = asBytes(source);
  return {
    size: bytes.length,
    read(target, position) {
      const part = bytes.subarray(position, position + target.length);
      target.set(part);
      return part.length;
    },
  };
}

/** Up to `length` bytes from `position` on. */
export function bytesAt(file: FileReader, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, file.read(bytes, position));
}

/** Fills `pages` from page `first` on. Pages are numbered from 1. */
export function readPages(file: FileReader, pages: Uint8Array, first: number, pageSize: number): Uint8Array {
  const position = (first - 1) * pageSize;
  const length = file.read(pages, position);
  if (length < pages.length) throw cutOff(position + length, pageSize);
  return pages;
}

export function hasMagic(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, MAGIC.length)) === MAGIC;
}

/** The page size that bytes 16 to 23 give, or `undefined` if they are not those of a database. */
export function pageSizeIn(head: Uint8Array): number | undefined {
  const field = (head[PAGE_SIZE_AT] << 8) | head[PAGE_SIZE_AT + 1];
  const size = field === 1 ? 65_536 : field;
  const hasFixedFractions = head[21] === 64 && head[22] === 32 && head[23] === 32;
  return hasFixedFractions && PAGE_SIZES.includes(size) ? size : undefined;
}

export function lockPageOf(pageSize: number): number {
  return LOCK_BYTE / pageSize + 1;
}

/** Throws unless a file of `size` bytes has all the pages that its plain header counts. */
export function checkWhole(size: number, header: Uint8Array, pageSize: number): void {
  if (size % pageSize !== 0) throw cutOff(size, pageSize);
  const view = viewOf(header);
  // SQLite before 3.7.0 did not update the page count. The count is valid only if these two counters agree.
  const isCounted = view.getUint32(CHANGE_COUNTER_AT) === view.getUint32(COUNT_VALID_FOR_AT);
  if (isCounted && view.getUint32(PAGE_COUNT_AT) * pageSize > size) throw cutOff(size, pageSize);
}

export function cutOff(size: number, pageSize: number): SqliteBlobError {
  const page = Math.floor(size / pageSize) + 1;
  const where = size % pageSize === 0 ? "before" : "in the middle of";
  const message = `The database is cut off: it ends ${where} page ${page}, at byte ${size}.`;
  return new SqliteBlobError("TRUNCATED_DATABASE", message, { page });
}

export function damaged(page: number, problem: string): SqliteBlobError {
  return new SqliteBlobError("DAMAGED_PAGE", `Page ${page} is damaged: ${problem}.`, { page });
}
