// Programs that we did not write must read the planes and streams of our split textures.
import { execFileSync, spawnSync } from "node:child_process";
import { encodeAtf, readAtf } from "@amfkit/atf";
import { describe, expect, it } from "vitest";
import { colourPartsOf, dxtAlphaPartsOf } from "../../../src/encode/split/take-apart.ts";
import { decodeJxr } from "../../../src/jxr/decode-jxr.ts";
import { decodeWithJxrlib, hasJxrlib } from "../support/jxrlib.ts";
import { drawPicture } from "../support/pictures.ts";
import { hashOf } from "../support/recipes.ts";

const picture = drawPicture("scene", "bgra32", 256, 256);
const codecs = ["dxt", "etc1", "pvrtc"];

/** ATF leaves out the size, which a .lzma file has after the first five bytes. */
function decodeWithXz(stream, size) {
  const sizeField = Buffer.alloc(8);
  sizeField.writeUint32LE(size);
  const input = Buffer.concat([stream.subarray(0, 5), sizeField, stream.subarray(5)]);
  return execFileSync("xz", ["--decompress", "--format=lzma"], { input });
}

describe.skipIf(!hasJxrlib() || spawnSync("xz", ["--version"]).error)("beside jxrlib and xz", () => {
  it.each([
    [2, 3],
    [4, 5],
  ])("they find in format %i the parts of the blocks of format %i", (format, rawFormat) => {
    const raw = readAtf(encodeAtf(picture, { format: rawFormat, codecs }));
    for (const [index, { blocks }] of readAtf(encodeAtf(picture, { format, codecs })).images.entries()) {
      const image = { ...raw.images[index], hasAlpha: raw.hasAlpha, data: raw.images[index].blocks[0].data };
      const alpha = image.codec === "dxt" && raw.hasAlpha ? [dxtAlphaPartsOf(image)] : [];
      const parts = [...alpha, colourPartsOf(image)].flatMap(({ streams, plane }) => [...streams, plane]);
      for (const [place, part] of parts.entries()) {
        const { name, data } = blocks[place];
        const where = `level ${image.level}, ${name}`;
        if (part instanceof Uint8Array) expect(decodeWithXz(data, part.length).equals(part), where).toBe(true);
        else expect(hashOf(decodeWithJxrlib(data, part.pixelFormat)), where).toBe(hashOf(part));
      }
    }
  });

  it.each([90, 0])("JxrDecApp gives the same lossy planes as we do, at quality %i", (quality) => {
    for (const { blocks } of readAtf(encodeAtf(picture, { format: 0x0c, codecs, quality })).images) {
      const ours = decodeJxr(blocks.at(-1).data);
      expect(hashOf(decodeWithJxrlib(blocks.at(-1).data, ours.pixelFormat))).toBe(hashOf(ours));
    }
  });
});
