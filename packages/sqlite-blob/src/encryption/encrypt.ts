import type { ByteSource } from "@amfkit/bytes/core";
import { SqliteBlobError } from "../error.ts";
import { isEncryptedDatabase } from "./decrypt.ts";
import {
  bytesAt,
  checkWhole,
  cutOff,
  damaged,
  type FileReader,
  HEADER_BYTES,
  hasMagic,
  PAGE_SIZES,
  pageSizeIn,
  RESERVE_AT,
  readerOf,
  readPages,
} from "./file.ts";
import { aesForKey, BATCH_BYTES, PageCipher, RESERVE } from "./page-cipher.ts";
import { rebuild } from "./rebuild/rebuild.ts";

/**
 * Encrypts a plain SQLite file in AIR's format, with a new random nonce for each page. `key` is 16 bytes.
 *
 * A file that does not reserve 32 bytes on each page is rebuilt first. Its rows, rowids, schema text, page size and
 * auto-vacuum setting are kept, and its free pages are dropped.
 * @throws SqliteBlobError `NOT_A_DATABASE`; `DAMAGED_PAGE` or `TRUNCATED_DATABASE`, with the `page`; `INVALID_KEY`.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { encryptDatabase } from "@amfkit/sqlite-blob/encryption";
 *
 * const key = readFileSync("app.key"); // 16 bytes
 * writeFileSync("app.db", encryptDatabase(readFileSync("plain.db"), key));
 * ```
 */
export function encryptDatabase(bytes: ByteSource, key: ByteSource): Uint8Array<ArrayBuffer> {
  const pieces: [position: number, pages: Uint8Array][] = [];
  encryptFile(readerOf(bytes), key, (pages, position) => pieces.push([position, pages.slice()]));
  const size = pieces.reduce((end, [position, pages]) => Math.max(end, position + pages.length), 0);
  const encrypted = new Uint8Array(size);
  for (const [position, pages] of pieces) encrypted.set(pages, position);
  return encrypted;
}

/**
 * Like {@link encryptDatabase}, for a file of any size. `write` receives the encrypted pages out of order, and must
 * copy or write them before it returns. Any range of the output that it is not given must read as zeros. Memory use
 * does not grow with the file, except for 5 bytes a page when an auto-vacuum file is rebuilt.
 * @example
 * ```ts
 * import { fstatSync, openSync, readFileSync, readSync, writeSync } from "node:fs";
 * import { encryptFile } from "@amfkit/sqlite-blob/encryption";
 *
 * const [input, output] = [openSync("plain.db", "r"), openSync("app.db", "wx")];
 * const read = (target: Uint8Array, position: number) => readSync(input, target, { position });
 * encryptFile({ size: fstatSync(input).size, read }, readFileSync("app.key"), (pages, position) => {
 *   writeSync(output, pages, 0, pages.length, position);
 * });
 * ```
 */
export function encryptFile(
  file: FileReader,
  key: ByteSource,
  write: (pages: Uint8Array, position: number) => void,
): void {
  const aes = aesForKey(key);
  const header = bytesAt(file, 0, HEADER_BYTES);
  const pageSize = checkedPageSize(file, header);
  const cipher = new PageCipher(aes, pageSize);
  const emit = (pages: Uint8Array, first: number): void => {
    cipher.encrypt(pages, first === 1);
    write(pages, (first - 1) * pageSize);
  };
  if (header[RESERVE_AT] !== RESERVE) {
    rebuild(file, pageSize, RESERVE, emit);
    return;
  }
  const batch = new Uint8Array(BATCH_BYTES);
  for (let position = 0; position < file.size; position += BATCH_BYTES) {
    const first = position / pageSize + 1;
    emit(readPages(file, batch.subarray(0, file.size - position), first, pageSize), first);
  }
}

function checkedPageSize(file: FileReader, header: Uint8Array): number {
  if (!hasMagic(header)) {
    const problem = isEncryptedDatabase(header) ? "This database is already encrypted." : "This is not a SQLite file.";
    throw new SqliteBlobError("NOT_A_DATABASE", problem);
  }
  if (header.length < HEADER_BYTES) throw cutOff(header.length, PAGE_SIZES[0]);
  const pageSize = pageSizeIn(header);
  if (pageSize === undefined) throw damaged(1, "its header gives no valid page layout");
  checkWhole(file.size, header, pageSize);
  return pageSize;
}
