import { decodeAtf, encodeAtf, readAtf } from "@amfkit/atf";
import { expect, it } from "vitest";
import { psnr, withWarnings } from "../support/textures.ts";
import { FORMATS, fileIn, PICTURES } from "./support/encoded.ts";
import { drawPicture } from "./support/pictures.ts";
import { hashOf } from "./support/recipes.ts";

it.each(FORMATS)("format %i is lossless by default", (format, pixelFormat) => {
  for (const [subject, width, height] of PICTURES) {
    const picture = drawPicture(subject, pixelFormat, width, height);
    const atf = encodeAtf(picture, { format });
    expect(hashOf({ ...decodeAtf(atf), pixelFormat }), subject).toBe(hashOf(picture));
    expect(decodeAtf(atf, { level: readAtf(atf).mipCount - 1 }).width).toBe(1);
  }
});

it("a lower quality never gives a larger file, or a better picture", () => {
  const picture = drawPicture("scene", "bgra32", 64, 64);
  const files = [100, 99, 90, 70, 0].map((quality) => encodeAtf(picture, { format: 1, mipmaps: false, quality }));
  const sizes = files.map(({ length }) => length);
  const decibels = files.map((atf) => psnr(decodeAtf(atf).data, picture.data));
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  expect(decibels).toEqual(decibels.toSorted((a, b) => b - a));
  expect(sizes[3]).toBeLessThan(sizes[0] / 2);
  expect(decibels[3]).toBeGreaterThan(38);
});

it("format 0 warns that it drops alpha", () => {
  const picture = drawPicture("noise", "bgra32", 4, 4);
  const { result, codes } = withWarnings((options) => encodeAtf(picture, { ...options, format: 0 }));
  expect([decodeAtf(result).data, codes]).toEqual([drawPicture("noise", "bgr24", 4, 4).data, ["ALPHA_DROPPED"]]);
});

it("finds tiles that start beyond what two bytes of the index table can hold", () => {
  const picture = drawPicture("noise", "bgra32", 128, 256);
  const atf = encodeAtf(picture, { format: 1, mipmaps: false });
  // The header's count of tile rows, less 1.
  expect([atf.length > 0x1_8000, fileIn(atf)[108]]).toEqual([true, 7]);
  expect(hashOf({ ...picture, data: decodeAtf(atf).data })).toBe(hashOf(picture));
});
