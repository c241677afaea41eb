// The one way in which the command writes a file: under a temporary name beside it, which is then renamed.
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import { codeOf, Failure } from "../../failure.ts";
import { say } from "../../terminal/messages.ts";
import { type InputFile, stampOf } from "../input-files.ts";
import { copyAccess, copyOwner, EVERYONE_READS, isReadableBeyond, PRIVATE_MODE } from "./access.ts";
import { checkNotInUse } from "./other-users.ts";
import { claimTarget, removeOnSignal, temporaryNameFor } from "./temporary-file.ts";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Virus scanners and the search indexer of Windows open a new file for a moment, and it cannot be renamed meanwhile. */
const RENAME_PAUSES_MS = [10, 40, 150, 300, 500, 1000];
const BUSY_CODES = ["EPERM", "EACCES", "EBUSY"];

export interface Replacing {
  /**
   * If the file is also an input, the records made when it was read. It is then replaced only if it has not changed
   * since.
   */
  readAs?: InputFile[];
  /** Who besides the owner may read the content, as a mode's read bits for the group and for others. Default: both. */
  readers?: number;
}

/** The file appears whole or not at all. Symbolic links to it stay links. */
export async function replaceFile(
  file: string,
  chunks: Chunks,
  { readAs = [], readers = EVERYONE_READS }: Replacing = {},
): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A rename needs no permission on the file itself, and would override its owner's wish to protect it.
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  const target = existing ? fs.realpathSync(file) : endOfLinks(file);
  const isMadePrivate = existing && isReadableBeyond(existing, readers);
  const temporary = temporaryNameFor(target);
  const checkInput = (): void => {
    if (readAs.length === 0) return;
    checkNotInUse(file);
    if (readAs.every(({ stamp }) => stamp === stampOf(file))) return;
    throw new Failure(`Cannot replace ${file}: it changed after it was read. Close what writes to it, and try again.`);
  };

  const stopWatching = removeOnSignal(temporary);
  try {
    const descriptor = fs.openSync(temporary, "wx", existing || readers !== EVERYONE_READS ? PRIVATE_MODE : 0o666);
    try {
      if (!claimTarget(target, temporary)) throw takenByAnotherRun(file);
      // The decisive check comes just before the rename. This early one avoids writing a large file in vain.
      checkInput();
      await writeChunks(descriptor, chunks);
      if (existing) (isMadePrivate ? copyOwner : copyAccess)(file, existing, { path: temporary, descriptor });
      // Otherwise a power cut just after the rename can leave an empty file where the old one was.
      if (existing) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    for (const input of readAs) input.close?.();
    await rename(file, { temporary, target, checkInput });
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw error;
  } finally {
    stopWatching();
  }
  if (isMadePrivate) say(`Only its owner can read ${file} now, because it holds private or decrypted data.`);
}

async function writeChunks(descriptor: number, chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    fs.writeFileSync(descriptor, chunk);
    // Lets a signal's handler run.
    await new Promise((done) => setImmediate(done));
  }
}

async function rename(
  file: string,
  { temporary, target, checkInput }: { temporary: string; target: string; checkInput(): void },
): Promise<void> {
  for (const pause of [...RENAME_PAUSES_MS, 0]) {
    checkInput();
    try {
      return fs.renameSync(temporary, target);
    } catch (error) {
      if (!fs.existsSync(temporary)) throw takenByAnotherRun(file);
      if (process.platform !== "win32" || !BUSY_CODES.includes(codeOf(error) ?? "")) throw error;
    }
    await new Promise((done) => setTimeout(done, pause));
  }
  throw new Failure(`Cannot replace ${file}: another program has it open, or you may not delete it.`);
}

function takenByAnotherRun(file: string): Failure {
  return new Failure(`Cannot write ${file}: another amfkit is changing it. Try again when that has ended.`);
}

/** Follows dangling symbolic links, and returns the path at which the new file must be created. */
function endOfLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return endOfLinks(resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file)));
}
