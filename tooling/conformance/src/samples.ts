// The corpus's files as the command opens them: by their content alone.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FileOptions, type OpenedFile, openFile } from "@amfkit/files";

const NOT_SAMPLES = /\.(md|json|txt|png)$|licen[cs]es/;

/** Their paths start at the corpus. */
export function samplesIn(corpus: string, folder: string): string[] {
  const files = readdirSync(join(corpus, folder), { recursive: true }).map((file) => join(folder, String(file)));
  return files.filter((file) => !NOT_SAMPLES.test(file) && statSync(join(corpus, file)).isFile()).sort();
}

/** The corpus also has files that are damaged on purpose, or that need classes. Other suites check those. */
export async function readable(file: Uint8Array, options?: FileOptions): Promise<OpenedFile | undefined> {
  try {
    const opened = await openFile(new Uint8Array(file), options);
    opened.content.placeOf?.([]).values();
    return opened;
  } catch (error) {
    if (error instanceof Error && "code" in error) return undefined;
    throw error;
  }
}
