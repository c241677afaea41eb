// From the command line's paths to the files that hold textures or pictures.
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { constants, inflateRawSync, unzipSync } from "node:zlib";
import { isAtf } from "@amfkit/atf";
import { cannot, Failure } from "../../failure.ts";

/** Enough for a compressed stream's own header and codes, and the texture's header after them. */
const START_BYTES = 1024;

export const COMPRESSED_NAME = /\.atf\.(gz|gzip|z|zlib|deflate|lzma)$/i;

/** What to look for in a folder. */
interface Kind {
  title: string;
  /** A file with such a name is always taken, so that a damaged one is reported rather than passed over. */
  names: RegExp[];
  isStart?(start: Uint8Array): boolean;
}

const TEXTURES: Kind = { title: "ATF", names: [/\.atf$/i, COMPRESSED_NAME], isStart: startsTexture };
export const PICTURES: Kind = { title: "PNG, DDS or KTX", names: [/\.(png|dds|ktx)$/i] };

export interface Source {
  /** What to read. */
  file: string;
  /** Its path below the folder that was named, or its own name. */
  relative: string;
  /** Set for a folder that cannot be read or has no matching files. */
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

export function listSources(paths: string[], kind = TEXTURES): Source[] {
  return paths.flatMap((file): Source[] => {
    if (!isFolder(file)) return [{ file, relative: file === "-" ? "texture" : basename(file) }];
    const sources = [...sourcesBelow(file, "", kind)];
    return sources.length > 0
      ? sources
      : [{ file, relative: "", failure: new Failure(`${file} holds no ${kind.title} files.`) }];
  });
}

/** Links to folders are not followed, so there are no cycles. */
function* sourcesBelow(root: string, folder: string, kind: Kind): Generator<Source> {
  try {
    const entries = readdirSync(join(root, folder), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const relative = join(folder, entry.name);
      if (entry.isDirectory()) yield* sourcesBelow(root, relative, kind);
      else if (isOfKind(join(root, relative), kind)) yield { file: join(root, relative), relative };
    }
  } catch (error) {
    yield { file: join(root, folder), relative: folder, failure: cannot(`read ${join(root, folder)}`, error) };
  }
}

function isOfKind(file: string, { names, isStart }: Kind): boolean {
  // macOS leaves a "._" companion beside each file on a foreign disk.
  const hasExtension = names.some((name) => name.test(file)) && !basename(file).startsWith("._");
  try {
    return statSync(file).isFile() && (hasExtension || (isStart?.(startOf(file)) ?? false));
  } catch {
    return hasExtension;
  }
}

/** True if these bytes start a texture, either plain or inside gzip, zlib or raw deflate. */
function startsTexture(start: Uint8Array): boolean {
  const inflatesToTexture = (inflate: typeof unzipSync): boolean => {
    try {
      return isAtf(inflate(start, { finishFlush: constants.Z_SYNC_FLUSH }));
    } catch {
      return false;
    }
  };
  return isAtf(start) || [unzipSync, inflateRawSync].some(inflatesToTexture);
}

function startOf(file: string): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const bytes = new Uint8Array(START_BYTES);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, START_BYTES, 0));
  } finally {
    closeSync(descriptor);
  }
}
