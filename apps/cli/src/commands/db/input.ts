// Opens a database and its journal files as plain bytes, without SQLite.
import { createReadStream, existsSync, realpathSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { toHex } from "@amfkit/bytes/core";
import { decryptingReader, type FileReader } from "@amfkit/sqlite-blob/encryption";
import { about, cannot, Failure, UsageError } from "../../failure.ts";
import { bytesAt, DiskFile } from "../../io/disk-file.ts";
import { nameOfInput } from "../../io/input.ts";
import { recordInput } from "../../io/input-files.ts";
import { endProgress, warn } from "../../terminal/messages.ts";
import { DraftFile } from "./engine/draft-file.ts";
import type { ScratchSpace } from "./engine/scratch-file.ts";
import { checkHeader, startsAsPlain } from "./header.ts";
import { isKeyGiven, type KeyFlags, keyOf } from "./key.ts";

const COMPANION_SUFFIXES = ["-wal", "-journal"];
const JOURNAL_MAGIC = "D9D505F920A163D7";

export interface InputOptions extends KeyFlags {
  /** Default: the system's temporary folder. */
  scratchFolder?: string;
}

/** An open database. Nothing done through it can change the files that it came from, or add one beside them. */
export interface Input {
  name: string;
  /** The database's files and the key file, which no output may replace. */
  paths: string[];
  /** The database file, decrypted as it is read if need be. */
  content: FileReader;
  /** The journal and the write-ahead log, by suffix. */
  companions: Map<string, FileReader>;
  /** The key, if the database is encrypted. */
  key: Uint8Array | undefined;
  scratch: ScratchSpace;
  /** Throws if another program has written to the database since it was opened. Node cannot take SQLite's locks. */
  checkUnchanged(): void;
}

/**
 * Opens a database and runs `work` on it. Any error from `work` is reported with the file's name and the real cause.
 */
export async function withInput(
  file: string,
  options: InputOptions,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  const name = nameOfInput(file);
  const record = recordInput(file);
  const scratch = { folder: options.scratchFolder ?? tmpdir(), isSealed: isKeyGiven(options) };
  const { stored, companions, paths, stamp } = await openFiles(file, scratch).catch((error) => {
    throw error instanceof Failure ? error : cannot(`read ${name}`, error);
  });
  const checkUnchanged = (): void => {
    if (stampOf(paths) === stamp) return;
    throw new Failure(`${name} changed while it was being read. Close the program that uses it, and try again.`);
  };
  const key = isKeyGiven(options) && !startsAsPlain(stored) ? await keyOf(options) : undefined;
  if (key) dropEncryptedCompanions(name, companions);
  else checkHeader(name, stored, companions.size === 0);
  record.isDecrypted = key !== undefined;
  checkJournal(name, companions.get("-journal"));
  const inputs = [file, ...paths, ...(options.keyFile === undefined ? [] : [options.keyFile])];
  await about(name, async () => {
    try {
      const content = key ? decryptingReader(stored, key) : stored;
      await work({ name, paths: inputs, content, companions, key, scratch, checkUnchanged });
    } catch (error) {
      // A database that another program is writing looks damaged, so report that cause first.
      if (!(error instanceof Failure || error instanceof UsageError)) checkUnchanged();
      throw error;
    } finally {
      endProgress();
    }
  });
}

interface OpenFiles {
  stored: FileReader;
  companions: Map<string, FileReader>;
  paths: string[];
  stamp: string;
}

async function openFiles(file: string, scratch: ScratchSpace): Promise<OpenFiles> {
  const companions = new Map<string, FileReader>();
  if (file === "-" || !statSync(file).isFile()) {
    const stored = new DraftFile(scratch);
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) stored.write(chunk, stored.size);
    // Bytes 18 and 19 are 2 in WAL mode.
    if (bytesAt(stored, 18, 2).join() === "2,2") warn("Rows that are still in a -wal file cannot come by a pipe.");
    return { stored, companions, paths: [], stamp: stampOf([]) };
  }
  // SQLite keeps the companions beside the file that a link leads to.
  const path = realpathSync(file);
  const paths = ["", ...COMPANION_SUFFIXES].map((suffix) => path + suffix);
  const stamp = stampOf(paths);
  for (const suffix of COMPANION_SUFFIXES) {
    try {
      if (hasContent(path + suffix)) companions.set(suffix, new DiskFile(path + suffix));
    } catch (error) {
      throw cannot(`read ${path}${suffix}, which is part of the database`, error);
    }
  }
  return { stored: new DiskFile(path), companions, paths, stamp };
}

export function hasContent(path: string): boolean {
  return existsSync(path) && statSync(path).size > 0;
}

function stampOf(paths: string[]): string {
  const stats = paths.map((path) => (existsSync(path) ? statSync(path, { bigint: true }) : undefined));
  return stats.map((stat) => (stat?.size ? `${stat.ino} ${stat.size} ${stat.mtimeNs}` : "")).join();
}

/**
 * Ignores the journal and log of an encrypted database if they are blank, and throws otherwise. How AIR encrypts them
 * is unknown, and without them the database may be half written.
 */
function dropEncryptedCompanions(name: string, companions: Map<string, FileReader>): void {
  for (const [suffix, file] of companions) {
    // A journal that starts with zeros holds no transaction.
    if (bytesAt(file, 0, 8).every((byte) => byte === 0)) continue;
    throw new Failure(
      `${name} is encrypted, and its ${suffix} file cannot be read. Open it once in its application, and close that.`,
    );
  }
  companions.clear();
}

function checkJournal(name: string, journal: FileReader | undefined): void {
  if (!journal || toHex(bytesAt(journal, 0, 8)) !== JOURNAL_MAGIC) return;
  // Such a journal ends with the name of a super-journal, and whether it counts depends on other databases.
  if (journal.size > 8 && toHex(bytesAt(journal, journal.size - 8, 8)) === JOURNAL_MAGIC) {
    throw new Failure(
      `${name} has an unfinished transaction with other databases. Open it once with SQLite to settle it.`,
    );
  }
  warn(`${name} has an unfinished transaction in its -journal file, and is read as it was before that.`);
}
