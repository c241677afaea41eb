import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { cannot, type Failure } from "../../failure.ts";

export interface Candidate {
  file: string;
  /** Found in a folder, where files of other kinds are to be expected. */
  isInFolder: boolean;
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading it will tell what is wrong.
    return false;
  }
}

/** The files that were named, and those at any depth in the folders that were. Links to folders are not followed. */
export function filesIn(paths: string[], onFailure: (failure: Failure) => void): Candidate[] {
  const inFolder = (folder: string): Candidate[] => {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      onFailure(cannot(`read ${folder}`, error));
      return [];
    }
    entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const file = join(folder, entry.name);
      if (entry.isDirectory()) return inFolder(file);
      return isOrdinaryFile(file) ? [{ file, isInFolder: true }] : [];
    });
  };
  return paths.flatMap((file) => (isFolder(file) ? inFolder(file) : [{ file, isInFolder: false }]));
}

/** True for a regular file that is not empty. Reading a pipe might never end. */
function isOrdinaryFile(file: string): boolean {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size > 0;
  } catch {
    // A broken link.
    return false;
  }
}
