// "Database File Format", section 1.3, as far as it takes to say what a file is not.
import { Failure } from "../../failure.ts";
import type { DraftFile } from "./engine/draft-file.ts";

const MAGIC = "SQLite format 3\0";
const SMALLEST_PAGE = 512;
/** 512 random bytes have about 221 different values. */
const LOOKS_RANDOM = 200;

/** Throws unless `file` can be a plain SQLite database. `isWhole` says that no journal may yet repair its end. */
export function checkHeader(name: string, file: DraftFile, isWhole: boolean): void {
  if (file.size === 0) throw new Failure(`${name} is empty.`);
  const head = file.slice(0, SMALLEST_PAGE);
  const pageSize = head[16] === 0 && head[17] === 1 ? 65536 : (head[16] << 8) | head[17];
  // AIR's encryption leaves bytes 16 to 23 clear, and reserves the end of each page (byte 20).
  const hasPageLayout = pageSize >= SMALLEST_PAGE && head[21] === 64 && head[22] === 32 && head[23] === 32;
  const advice = "amfkit does not decrypt: have the program that holds the key export a plain copy.";
  if (!MAGIC.startsWith(String.fromCharCode(...head.subarray(0, MAGIC.length)))) {
    const looksRandom = new Set(head).size >= LOOKS_RANDOM;
    if (hasPageLayout && (looksRandom || head[20] > 0))
      throw new Failure(`${name} is an encrypted SQLite database. ${advice}`);
    const mayBeEncrypted = file.size % SMALLEST_PAGE === 0 && looksRandom;
    throw new Failure(
      `${name} is not a SQLite database${mayBeEncrypted ? `, or is an encrypted one. ${advice}` : "."}`,
    );
  }
  // SQLite would fill the rest of a last page with zeros, and say nothing.
  if (file.size < SMALLEST_PAGE || (isWhole && hasPageLayout && file.size % pageSize !== 0)) {
    throw new Failure(`${name} is a damaged SQLite database: it ends in the middle of a page, at byte ${file.size}.`);
  }
}
