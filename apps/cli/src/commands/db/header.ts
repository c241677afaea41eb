// Reads just enough of SQLite's header ("Database File Format", section 1.3) to get the page size, and to explain why a
// file is not a usable database.
import { type FileReader, isEncryptedDatabase } from "@amfkit/sqlite-blob/encryption";
import { Failure } from "../../failure.ts";
import { bytesAt } from "../../io/disk-file.ts";
import { warn } from "../../terminal/messages.ts";
import { KEY_ADVICE } from "./key.ts";

const MAGIC = "SQLite format 3\0";
const SMALLEST_PAGE = 512;
const LARGEST_AIR_PAGE = 32_768;
/** 512 random bytes have about 221 different values. */
const LOOKS_RANDOM = 200;

export function startsAsPlain(file: FileReader): boolean {
  return MAGIC.startsWith(String.fromCharCode(...bytesAt(file, 0, MAGIC.length)));
}

/** The page size in the header. An encrypted file stores it unencrypted, so this works there too. */
export function pageSizeOf(file: FileReader): number {
  const [high, low] = bytesAt(file, 16, 2);
  return high === 0 && low === 1 ? 65_536 : (high << 8) | low;
}

export function warnOfLargePages(file: FileReader): void {
  const size = pageSizeOf(file);
  if (size <= LARGEST_AIR_PAGE) return;
  warn(
    `AIR cannot open this database: its page size is ${size} bytes, and at most ${LARGEST_AIR_PAGE} works. ` +
      'Run "PRAGMA page_size = 4096; VACUUM" on the source.',
  );
}

/** Throws unless `file` can be a plain SQLite database. `isWhole` is true if no journal or log could complete it. */
export function checkHeader(name: string, file: FileReader, isWhole: boolean): void {
  if (file.size === 0) throw new Failure(`${name} is empty.`);
  const head = bytesAt(file, 0, SMALLEST_PAGE);
  const pageSize = pageSizeOf(file);
  const hasPageLayout = pageSize >= SMALLEST_PAGE && head[21] === 64 && head[22] === 32 && head[23] === 32;
  if (isEncryptedDatabase(head)) throw new Failure(`${name} is an encrypted SQLite database. ${KEY_ADVICE}`);
  if (!startsAsPlain(file)) {
    const looksRandom = new Set(head).size >= LOOKS_RANDOM;
    // Other encryption schemes also leave bytes 16 to 23 unencrypted, and reserve the end of each page (byte 20).
    if (hasPageLayout && (looksRandom || head[20] > 0)) {
      throw new Failure(`${name} is an encrypted SQLite database, but not in AIR's format.`);
    }
    const mayBeEncrypted = file.size % SMALLEST_PAGE === 0 && looksRandom;
    const otherwise = mayBeEncrypted ? ", or is an encrypted one in another format than AIR's" : "";
    throw new Failure(`${name} is not a SQLite database${otherwise}.`);
  }
  // SQLite would fill the rest of a last page with zeros, and say nothing.
  if (file.size < SMALLEST_PAGE || (isWhole && hasPageLayout && file.size % pageSize !== 0)) {
    throw new Failure(`${name} is a damaged SQLite database: it ends in the middle of a page, at byte ${file.size}.`);
  }
}
