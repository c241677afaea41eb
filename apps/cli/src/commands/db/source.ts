import { createReadStream, existsSync, realpathSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { toHex } from "@amfkit/bytes/core";
import type { AirDatabase } from "@amfkit/sqlite-blob";
import { airDatabase } from "@amfkit/sqlite-blob/sql-js";
import { about, cannot, Failure } from "../../failure.ts";
import { nameOfInput } from "../../io/input.ts";
import { endProgress, warn } from "../../terminal/messages.ts";
import { DraftFile } from "./engine/draft-file.ts";
import { Engine } from "./engine/engine.ts";
import { checkHeader } from "./header.ts";

export const COMPANION_SUFFIXES = ["-wal", "-journal"];
const JOURNAL_MAGIC = "D9D505F920A163D7";

/** An open database. Nothing done through it can change the files that it came from, or add one beside them. */
export interface Source {
  name: string;
  /** Its files, which no output may replace. */
  paths: string[];
  /** The database file, with the changes made so far. */
  draft: DraftFile;
  engine: Engine;
  air: AirDatabase;
  /** Throws if another program has written to it since it was opened. Node cannot take SQLite's locks. */
  checkUnchanged(): void;
}

/** Opens a database for `work`, and names the file and the real cause in whatever that throws. */
export async function withSource(
  file: string,
  work: (source: Source) => Promise<void>,
  scratchFolder: string = tmpdir(),
): Promise<void> {
  const name = nameOfInput(file);
  const { draft, companions, paths, stamp } = await openFiles(file, scratchFolder).catch((error) => {
    throw error instanceof Failure ? error : cannot(`read ${name}`, error);
  });
  checkHeader(name, draft, companions.size === 0);
  checkJournal(name, companions.get("-journal"));
  const checkUnchanged = (): void => {
    if (stampOf(paths) === stamp) return;
    throw new Failure(`${name} changed while it was being read. Close the program that uses it, and try again.`);
  };
  await about(name, async () => {
    const engine = await Engine.open({ main: draft, companions, createFile: () => new DraftFile(scratchFolder) });
    try {
      await work({ name, paths: [file, ...paths], draft, engine, air: airDatabase(engine), checkUnchanged });
    } catch (error) {
      if (error instanceof Failure) throw error;
      // A database that is being written looks damaged.
      checkUnchanged();
      throw engine.failure ?? error;
    } finally {
      endProgress();
    }
  });
}

interface OpenFiles {
  draft: DraftFile;
  companions: Map<string, DraftFile>;
  paths: string[];
  stamp: string;
}

async function openFiles(file: string, scratchFolder: string): Promise<OpenFiles> {
  const companions = new Map<string, DraftFile>();
  if (file === "-" || !statSync(file).isFile()) {
    const draft = new DraftFile(scratchFolder);
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) draft.write(chunk, draft.size);
    // Bytes 18 and 19 are 2 in WAL mode.
    if (draft.slice(18, 2).join() === "2,2") warn("Rows that are still in a -wal file cannot come by a pipe.");
    return { draft, companions, paths: [], stamp: stampOf([]) };
  }
  // SQLite keeps the companions beside the file that a link leads to.
  const path = realpathSync(file);
  const paths = ["", ...COMPANION_SUFFIXES].map((suffix) => path + suffix);
  const stamp = stampOf(paths);
  for (const suffix of COMPANION_SUFFIXES) {
    try {
      if (hasContent(path + suffix)) companions.set(suffix, new DraftFile(scratchFolder, path + suffix));
    } catch (error) {
      throw cannot(`read ${path}${suffix}, which is part of the database`, error);
    }
  }
  return { draft: new DraftFile(scratchFolder, path), companions, paths, stamp };
}

export function hasContent(path: string): boolean {
  return existsSync(path) && statSync(path).size > 0;
}

function stampOf(paths: string[]): string {
  const stats = paths.map((path) => (existsSync(path) ? statSync(path, { bigint: true }) : undefined));
  return stats.map((stat) => (stat?.size ? `${stat.ino} ${stat.size} ${stat.mtimeNs}` : "")).join();
}

function checkJournal(name: string, journal: DraftFile | undefined): void {
  if (!journal || toHex(journal.slice(0, 8)) !== JOURNAL_MAGIC) return;
  // Such a journal ends with the name of a super-journal, and whether it counts depends on other databases.
  if (journal.size > 8 && toHex(journal.slice(journal.size - 8, 8)) === JOURNAL_MAGIC) {
    throw new Failure(
      `${name} has an unfinished transaction with other databases. Open it once with SQLite to settle it.`,
    );
  }
  warn(`${name} has an unfinished transaction in its -journal file, and is read as it was before that.`);
}
