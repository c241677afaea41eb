// What this run knows about the files that it has read. Writing an output depends on it, whichever command does so.
import { fstatSync, statSync } from "node:fs";

export interface InputFile {
  /** The file's {@link stampOf} just before it was first read. */
  stamp: string | undefined;
  /** True if the command decrypts it, so that what is made from it must be private. */
  isDecrypted?: boolean;
  /** Set for a file that is kept open. Windows cannot replace a file until it is closed. */
  close?: () => void;
}

const inputFiles = new Map<string, InputFile>();

/** Call this before reading a file. Returns its record, to which the caller may add. */
export function recordInput(name: string): InputFile {
  const record = inputFiles.get(name) ?? { stamp: stampOf(name) };
  inputFiles.set(name, record);
  return record;
}

/** The records of those of `names` that have been read. */
export function recordsOf(names: readonly string[]): InputFile[] {
  return names.flatMap((name) => inputFiles.get(name) ?? []);
}

/** A text that changes when the file is written or replaced, or gets other permissions. `undefined` for no file. */
export function stampOf(name: string): string | undefined {
  try {
    const stats = name === "-" ? fstatSync(0, { bigint: true }) : statSync(name, { bigint: true });
    return [stats.dev, stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
  } catch {
    // Opening the file will tell what is wrong with it.
    return undefined;
  }
}
