// What to do with the files that were dropped, pasted or picked.

import { looksLikeAtlas } from "@amfkit/files/atlas";
import { safeText, shortened } from "@amfkit/files/text";
import type { FileView } from "../views.ts";
import { attachAtlas, droppedAtlasOf } from "./atlas.tsx";
import { compareWith } from "./comparison-list.tsx";
import { bytesOf } from "./read-file.ts";
import type { Session } from "./session.ts";

const LONGEST_LIST = 300;
const SNIFFED_BYTES = 4096;

/**
 * Opens the first file that is no atlas, and compares it with the second. An atlas goes with that file, or else with
 * the one that is open.
 */
export async function openFiles(session: Session, files: File[]): Promise<void> {
  const areAtlases = await Promise.all(files.map(isAtlas));
  const [atlas, ...otherAtlases] = files.filter((_, index) => areAtlases[index]);
  const [chosen, other, ...rest] = files.filter((_, index) => !areAtlases[index]);
  let { file } = session;
  if (chosen) {
    file = undefined;
    await session.replace(async (worker) => {
      const update = await worker.open(chosen.name, await bytesOf(chosen));
      file = update.file;
      return update;
    });
  }
  if (chosen && !file) return;
  const isCompared = other !== undefined && !file?.texture;
  const unused = [...(other && !isCompared ? [other] : []), ...rest, ...otherAtlases].map(({ name }) => name);
  if (isCompared) await compareWith(session, other);
  if (atlas) await session.run(() => attach(atlas, file).then(() => ({})));
  if (unused.length === 0) return;
  const names = shortened(unused.join(", "), LONGEST_LIST);
  session.complain(`Not opened: ${names}. The page takes one file, with its atlas or a second file to compare.`);
}

async function attach(atlas: File, file: FileView | undefined): Promise<void> {
  const name = safeText(atlas.name);
  if (!file?.texture)
    throw new Error(`${name} is an atlas. Drop it together with its texture, or onto the open texture.`);
  try {
    attachAtlas(file, droppedAtlasOf(name, await bytesOf(atlas), file.texture));
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
  }
}

/**
 * True if the file starts like an atlas. An unreadable file, such as a folder, gives false, and its error is reported
 * when it is opened.
 */
function isAtlas(file: File): Promise<boolean> {
  return bytesOf(new File([file.slice(0, SNIFFED_BYTES)], file.name)).then(looksLikeAtlas, () => false);
}
