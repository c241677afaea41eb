// A POSIX shell replaces *.sol with the names that match. cmd.exe and PowerShell leave that to the program.
import { existsSync } from "node:fs";

/** On Windows, replaces each pattern with its matches in order. One without any stays, and is then a missing file. */
export async function expandWildcards(names: string[]): Promise<string[]> {
  // A real name may have brackets, as "save[1].sol" does.
  const isPattern = (name: string): boolean => /[*?[]/.test(name) && !existsSync(name);
  if (process.platform !== "win32" || !names.some(isPattern)) return names;
  const { globSync } = await import("glob");
  const options = { windowsPathsNoEscape: true, nobrace: true, noext: true, noglobstar: true };
  return names.flatMap((name) => {
    if (!isPattern(name)) return name;
    // Brackets are first taken as they stand, for a pattern in a folder such as "Game [2009]".
    const plain = globSync(name.replaceAll("[", "[[]"), options);
    const matches = plain.length > 0 ? plain : globSync(name, options);
    return matches.length > 0 ? matches.sort() : name;
  });
}
