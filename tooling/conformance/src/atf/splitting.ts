// Adobe's split textures, written again from their blocks.
import assert from "node:assert/strict";
import { type AtfBlocksInput, type AtfTexture, decodeAtfBlocks, encodeAtf, readAtf } from "@amfkit/atf";
// The JPEG XR decoder is private to its package.
import { readContainer } from "../../../../packages/atf/src/jxr/container.ts";
import { readImageHeader } from "../../../../packages/atf/src/jxr/image-header.ts";
import type { Case } from "../suite.ts";
import type { Entry } from "./manifest.ts";

const SPLIT_FORMATS = [2, 4, 0x0c, 0x0d];
const MOST_GROWTH = 1.1;

export function* splittingCases({ file, header }: Entry, bytes: Uint8Array): Iterable<Case> {
  if (!SPLIT_FORMATS.includes(header.format)) return;
  const texture = readAtf(bytes);
  const blocksIn = (atf: Uint8Array): AtfBlocksInput["images"] =>
    texture.images.map((image) => decodeAtfBlocks(atf, image));
  const rewritten = (): Uint8Array =>
    encodeAtf({ ...texture, images: blocksIn(bytes) } as AtfBlocksInput, { version: texture.version as 0 });
  yield [`${file}: its blocks survive our split`, () => assert.deepEqual(blocksIn(rewritten()), blocksIn(bytes))];
  if (!hasLosslessPlanes(texture)) return;
  yield [
    `${file}: our split is at most ${MOST_GROWTH} times as large`,
    () => {
      const { length } = rewritten();
      assert.ok(length <= MOST_GROWTH * bytes.length, `${length} bytes against ${bytes.length}`);
    },
  ];
}

/** Adobe's encoder uses scaled arithmetic for every plane that it quantises or subsamples. */
function hasLosslessPlanes({ images }: AtfTexture): boolean {
  const planes = images.flatMap(({ blocks }) => blocks).filter(({ name }) => /plane$/i.test(name));
  return planes.every(({ data }) => !readImageHeader(readContainer(data)).colour.isScaled);
}
