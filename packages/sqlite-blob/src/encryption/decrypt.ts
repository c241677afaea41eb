import { asBytes, type ByteSource, viewOf } from "@amfkit/bytes/core";
import { SqliteBlobError } from "../error.ts";
import type { Aes } from "./aes.ts";
import {
  bytesAt,
  checkWhole,
  cutOff,
  damaged,
  type FileReader,
  FREE_LIST_AT,
  HEADER_BYTES,
  hasMagic,
  lockPageOf,
  PAGE_SIZES,
  pageSizeIn,
  RESERVE_AT,
  readerOf,
  readPages,
} from "./file.ts";
import { aesForKey, BATCH_BYTES, PageCipher, RESERVE } from "./page-cipher.ts";

/** How many pages are tried, when page 1 fails, to tell a wrong key from a damaged file. */
const WITNESS_PAGES = 16;
/** Bytes 72 to 91 of a header are always zero. */
const [ZEROS_FROM, ZEROS_TO] = [72, 92];
const NOT_AUTHENTIC = "the key is right, but the page fails authentication";

/**
 * True if a file starts like one of AIR's encrypted databases. The first 24 bytes are enough.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { isEncryptedDatabase } from "@amfkit/sqlite-blob/encryption";
 *
 * if (isEncryptedDatabase(readFileSync("app.db"))) console.log("This database needs its key.");
 * ```
 */
export function isEncryptedDatabase(bytes: ByteSource): boolean {
  const head = asBytes(bytes);
  return !hasMagic(head) && pageSizeIn(head) !== undefined && head[RESERVE_AT] === RESERVE;
}

/**
 * Decrypts one of AIR's encrypted databases into an ordinary SQLite file. `key` is 16 bytes. Every page is
 * authenticated, and its 32 reserved bytes become zeros.
 *
 * The key counts as wrong if none of the first 16 pages authenticates and the header does not decrypt. Otherwise a page
 * that fails counts as damaged. A page of zeros is accepted only where SQLite may never have written: on the free list,
 * or as the lock page at 1 GiB.
 * @throws SqliteBlobError `WRONG_KEY`; `DAMAGED_PAGE` or `TRUNCATED_DATABASE`, with the `page`; `NOT_ENCRYPTED`;
 * `INVALID_KEY`.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { decryptDatabase } from "@amfkit/sqlite-blob/encryption";
 *
 * const key = readFileSync("app.key"); // 16 bytes
 * writeFileSync("plain.db", decryptDatabase(readFileSync("app.db"), key), { mode: 0o600 });
 * ```
 */
export function decryptDatabase(bytes: ByteSource, key: ByteSource): Uint8Array<ArrayBuffer> {
  const reader = decryptingReader(readerOf(bytes), key);
  const plain = new Uint8Array(reader.size);
  reader.read(plain, 0);
  return plain;
}

/**
 * Returns a reader that decrypts a file of any size on demand. The key and the file's length are checked at once, and
 * each page is authenticated whenever it is read.
 * @throws SqliteBlobError as {@link decryptDatabase} does, from this function or from `read`.
 * @example
 * ```ts
 * import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
 * import { decryptingReader } from "@amfkit/sqlite-blob/encryption";
 *
 * const file = openSync("app.db", "r");
 * const read = (target: Uint8Array, position: number) => readSync(file, target, { position });
 * const plain = decryptingReader({ size: fstatSync(file).size, read }, readFileSync("app.key"));
 * const header = new Uint8Array(100);
 * plain.read(header, 0);
 * ```
 */
export function decryptingReader(file: FileReader, key: ByteSource): FileReader {
  const aes = aesForKey(key);
  const head = bytesAt(file, 0, HEADER_BYTES);
  if (hasMagic(head)) throw new SqliteBlobError("NOT_ENCRYPTED", "This SQLite database is not encrypted.");
  const pageSize = isEncryptedDatabase(head) ? pageSizeIn(head) : undefined;
  if (pageSize !== undefined && pageSize <= file.size) {
    const cipher = new PageCipher(aes, pageSize);
    const first = readPages(file, new Uint8Array(pageSize), 1, pageSize);
    if (cipher.decrypt(first, true) === 1) {
      checkWhole(file.size, first, pageSize);
      return new DecryptingReader(file, cipher, first);
    }
  }
  throw whyFirstPageFails(file, aes, pageSize);
}

/**
 * Tells a wrong key, which fails on every page, from damage, which fails on some. The header's page size may itself be
 * damaged, so every size is tried.
 */
function whyFirstPageFails(file: FileReader, aes: Aes, pageSize: number | undefined): SqliteBlobError {
  if (PAGE_SIZES.some((size) => keyFits(file, aes, size))) return damaged(1, NOT_AUTHENTIC);
  if (pageSize === undefined) {
    return new SqliteBlobError("NOT_ENCRYPTED", "This is not a database in AIR's encrypted format.");
  }
  if (file.size < pageSize) return cutOff(file.size, pageSize);
  return new SqliteBlobError("WRONG_KEY", "The key is wrong for this database.");
}

function keyFits(file: FileReader, aes: Aes, pageSize: number): boolean {
  const cipher = new PageCipher(aes, pageSize);
  const page = new Uint8Array(pageSize);
  for (let number = 1; number <= Math.min(WITNESS_PAGES, file.size / pageSize); number++) {
    if (cipher.decrypt(readPages(file, page, number, pageSize), number === 1) === 1) return true;
    if (number === 1 && (hasMagic(page) || isBlank(page.subarray(ZEROS_FROM, ZEROS_TO)))) return true;
  }
  return false;
}

function isBlank(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}

class DecryptingReader implements FileReader {
  readonly size: number;
  readonly #file: FileReader;
  readonly #cipher: PageCipher;
  readonly #pageSize: number;
  readonly #firstFreeTrunk: number;
  readonly #batch = new Uint8Array(BATCH_BYTES);
  #freeLeaves: Set<number> | undefined;

  constructor(file: FileReader, cipher: PageCipher, firstPage: Uint8Array) {
    this.size = file.size;
    this.#file = file;
    this.#cipher = cipher;
    this.#pageSize = firstPage.length;
    this.#firstFreeTrunk = viewOf(firstPage).getUint32(FREE_LIST_AT);
  }

  read(target: Uint8Array, position: number): number {
    const length = Math.max(0, Math.min(target.length, this.size - position));
    for (let done = 0; done < length; ) {
      const skipped = (position + done) % this.#pageSize;
      const first = (position + done - skipped) / this.#pageSize + 1;
      const count = Math.ceil(Math.min(skipped + length - done, BATCH_BYTES) / this.#pageSize);
      const piece = this.#plainPages(first, count).subarray(skipped, skipped + length - done);
      target.set(piece, done);
      done += piece.length;
    }
    return length;
  }

  /** Decrypts up to `count` pages from page `first`, stopping before a bad one. Throws if the first page is bad. */
  #plainPages(first: number, count: number): Uint8Array {
    const pages = readPages(this.#file, this.#batch.subarray(0, count * this.#pageSize), first, this.#pageSize);
    const authentic = this.#cipher.decrypt(pages, first === 1);
    if (authentic > 0) return pages.subarray(0, authentic * this.#pageSize);
    // A page that SQLite never wrote is all zeros and has no MAC. Only the lock page and free pages can be like that.
    const stored = this.#stored(first);
    if (isBlank(stored) && (first === lockPageOf(this.#pageSize) || this.#isFreeLeaf(first))) return stored;
    throw damaged(first, NOT_AUTHENTIC);
  }

  #stored(page: number): Uint8Array {
    return readPages(this.#file, new Uint8Array(this.#pageSize), page, this.#pageSize);
  }

  /** The free list is a chain of trunk pages: the next trunk, a count, and that many leaves' numbers. */
  #isFreeLeaf(page: number): boolean {
    if (this.#freeLeaves) return this.#freeLeaves.has(page);
    const leaves = new Set<number>();
    const trunks = new Set<number>();
    for (let trunk = this.#firstFreeTrunk; trunk !== 0 && !trunks.has(trunk); ) {
      trunks.add(trunk);
      const content = this.#stored(trunk);
      if (this.#cipher.decrypt(content, trunk === 1) === 0) throw damaged(trunk, NOT_AUTHENTIC);
      const view = viewOf(content);
      const end = Math.min(8 + 4 * view.getUint32(4), this.#pageSize - RESERVE);
      for (let at = 8; at < end; at += 4) leaves.add(view.getUint32(at));
      trunk = view.getUint32(0);
    }
    this.#freeLeaves = leaves;
    return leaves.has(page);
  }
}
