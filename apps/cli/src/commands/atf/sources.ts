// From the command line's paths to the files that hold textures.
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { isAtf } from "@amfkit/atf";
import { cannot, Failure } from "../../failure.ts";

const HEADER_BYTES = 16;

export interface Source {
  /** What to read. */
  file: string;
  /** Its path below the folder that was named, or its own name. */
  relative: string;
  /** Set for a folder that gave nothing to read. */
  failure?: Failure;
}

export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading or writing the path will tell what is wrong with it.
    return false;
  }
}

export function listSources(paths: string[]): Source[] {
  return paths.flatMap((file): Source[] => {
    if (!isFolder(file)) return [{ file, relative: file === "-" ? "texture" : basename(file) }];
    const sources = [...sourcesBelow(file, "")];
    return sources.length > 0 ? sources : [{ file, relative: "", failure: new Failure(`${file} holds no ATF files.`) }];
  });
}

/** Links to folders are not followed, so there are no cycles. */
function* sourcesBelow(root: string, folder: string): Generator<Source> {
  try {
    const entries = readdirSync(join(root, folder), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const relative = join(folder, entry.name);
      if (entry.isDirectory()) yield* sourcesBelow(root, relative);
      else if (isTextureFile(join(root, relative))) yield { file: join(root, relative), relative };
    }
  } catch (error) {
    yield { file: join(root, folder), relative: folder, failure: cannot(`read ${join(root, folder)}`, error) };
  }
}

/** By content, or else by extension, so that a damaged .atf file is reported rather than passed over. */
function isTextureFile(file: string): boolean {
  // macOS leaves a "._" companion beside each file on a foreign disk.
  const hasExtension = /\.atf$/i.test(file) && !basename(file).startsWith("._");
  try {
    return statSync(file).isFile() && (hasExtension || isAtf(startOf(file)));
  } catch {
    return hasExtension;
  }
}

function startOf(file: string): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = new Uint8Array(HEADER_BYTES);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, HEADER_BYTES, 0));
  } finally {
    closeSync(descriptor);
  }
}
