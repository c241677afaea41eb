// Writes a whole database, for the commands whose output is a database.
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { encryptFile, type FileReader } from "@amfkit/sqlite-blob/encryption";
import { Failure, UsageError } from "../../failure.ts";
import { checkDestination, type Destination, writeOutput } from "../../io/output.ts";
import { checkNotInUse } from "../../io/replace/other-users.ts";
import { showProgress } from "../../terminal/messages.ts";
import { isWindowsDevice } from "../../windows/output-names.ts";
import { DraftFile } from "./engine/draft-file.ts";
import { hasContent, type Input } from "./input.ts";
import type { KeyFlags } from "./key.ts";
import type { Source } from "./source.ts";

const MIB = 1 << 20;

export interface CopyFlags extends KeyFlags {
  output?: string;
  inPlace?: boolean;
  dryRun?: boolean;
}

/** The output's name, checked before any slow work. */
export function targetOf(file: string, { output, inPlace, dryRun }: CopyFlags): string | undefined {
  if (output === undefined && !inPlace && !dryRun)
    throw new UsageError("Name the new database with -o, or use --in-place.");
  if (existsSync(file)) checkDestination({ output, inPlace, inputs: [file] });
  if (output === "-" && process.stdout.isTTY) throw new UsageError("The output is binary. Name a file with -o.");
  const target = output ?? (inPlace ? file : undefined);
  if (target === undefined || target === "-") return target;
  const path = existsSync(target) && statSync(target).isFile() ? realpathSync(target) : target;
  // SQLite would apply the old file's -wal or -journal to the new file. Even an empty -wal suggests that it is open.
  const companion = existsSync(`${path}-wal`) ? "-wal" : hasContent(`${path}-journal`) && "-journal";
  if (companion) {
    throw new Failure(
      `Cannot write ${target}: its ${companion} file would damage the new database. Choose another name with -o.`,
    );
  }
  // A program that only reads a database would go on reading the old one.
  if (!dryRun && hasContent(path)) checkNotInUse(target, { evenReading: true });
  return target;
}

/**
 * The folder for scratch files: the output's, which has room for a database. The system's temporary folder may be in
 * memory, so it is used (by returning undefined) only when the output is not an ordinary file.
 */
export function scratchFolderFor(target: string | undefined, { dryRun }: CopyFlags): string | undefined {
  if (target === undefined || dryRun) return undefined;
  return isWindowsDevice(target) || /^(-$|\/dev\/|\/proc\/)/.test(target) ? undefined : dirname(target);
}

/**
 * Reads `file` in chunks, and then checks that `input` has not changed. The chunks share one buffer, so each must be
 * used before the next is requested.
 */
export function* chunksOf(file: FileReader, input: Input, doing: string): Generator<Uint8Array> {
  const chunk = new Uint8Array(MIB);
  for (let position = 0; position < file.size; position += MIB) {
    showProgress(`${doing} MiB`, position / MIB, Math.ceil(file.size / MIB));
    yield chunk.subarray(0, file.read(chunk, position));
  }
  input.checkUnchanged();
}

/** An encrypted copy in scratch space, because its pages are not made in order and the output may be a pipe. */
export function encrypted(file: FileReader, key: Uint8Array, { scratch }: Input): FileReader {
  const copy = new DraftFile({ folder: scratch.folder });
  const total = Math.ceil(file.size / MIB);
  encryptFile(file, key, (pages, position) => {
    copy.write(pages, position);
    showProgress("Encrypting MiB", Math.min(Math.floor(copy.size / MIB), total), total);
  });
  return copy;
}

/** Writes the database with the changes made so far, encrypted if there is a key. */
export function writeDraft(source: Source, destination: Destination, key: Uint8Array | undefined): Promise<void> {
  source.engine.run("PRAGMA main.wal_checkpoint");
  const file = key ? encrypted(source.draft, key, source) : source.draft;
  return writeOutput(chunksOf(file, source, "Writing"), { ...destination, isEncrypted: key !== undefined });
}
