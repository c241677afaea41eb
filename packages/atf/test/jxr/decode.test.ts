import { describe, expect, it } from "vitest";
import * as samples from "../../../../samples/src/jxr.ts";
import { decodeJxr, readJxrInfo } from "../../src/jxr/decode-jxr.ts";
import expected from "./fixtures/expected.json" with { type: "json" };
import { getTag, setTag, TAGS } from "./support/file-layout.ts";
import { drawPicture } from "./support/pictures.ts";
import { BEYOND_JXRDECAPP, fixture, hashOf, LOSSLESS, LOSSY, pictureOf } from "./support/recipes.ts";

describe("decodeJxr", () => {
  it.each(Object.entries(LOSSLESS))("gives back the picture in the lossless %s", (name, recipe) => {
    const [image, picture] = [decodeJxr(fixture(name)), pictureOf(recipe)];
    expect({ ...image, data: hashOf(image) }).toEqual({ ...picture, data: hashOf(picture) });
  });

  it.each(Object.keys(LOSSY))("gives JxrDecApp's pixels for the lossy %s", (name) => {
    expect(hashOf(decodeJxr(fixture(name)))).toBe(expected[name]);
  });

  it("keeps lossless alpha exact beside lossy colour", () => {
    const alphaOf = ({ data }) => data.filter((_, index) => index % 4 === 3);
    const name = "rgba-lossless-alpha";
    expect(alphaOf(decodeJxr(fixture(name)))).toEqual(alphaOf(pictureOf(BEYOND_JXRDECAPP[name])));
  });

  it("trims the flexbits of alpha as it does those of colour", () => {
    const source = pictureOf(BEYOND_JXRDECAPP["rgba-trim-2"]).data;
    const errors = decodeJxr(fixture("rgba-trim-2")).data.map((sample, index) => Math.abs(sample - source[index]));
    expect(Math.max(...errors)).toBeLessThan(12);
  });

  it("reads a view into a larger buffer, and leaves it unchanged", () => {
    const file = fixture("rgba-420");
    const buffer = Uint8Array.of(255, 255, 255, ...file, 255, 255);
    expect(hashOf(decodeJxr(buffer.subarray(3)))).toBe(expected["rgba-420"]);
    expect(buffer.subarray(3, -2)).toEqual(file);
  });

  it.each([
    ["the arbitrary filler byte of Adobe's encoder", [0xa5]],
    ["zero padding", Array(40).fill(0)],
  ])("accepts %s at the end of the codestream", (_, padding) => {
    const file = Uint8Array.of(...fixture("gray"), ...padding);
    setTag(file, TAGS.byteCount, getTag(file, TAGS.byteCount) + padding.length);
    expect(hashOf(decodeJxr(file))).toBe(expected.gray);
  });
});

describe("readJxrInfo", () => {
  it.each(Object.entries(LOSSLESS))("gives the size and format of %s", (name, [, pixelFormat, width, height]) => {
    expect(readJxrInfo(fixture(name))).toEqual({ width, height, pixelFormat });
  });
});

describe("the samples", () => {
  it.each([
    ["jxrBgr24", "bgr24", 16, 16],
    ["jxrBgra32", "bgra32", 16, 16],
    ["jxrBgr565", "bgr565", 4, 8],
    ["jxrBgr555", "bgr555", 4, 8],
    ["jxrGray8", "gray8", 4, 8],
  ])("hold the scene in %s", (name, pixelFormat, width, height) => {
    expect(decodeJxr({ ...samples }[name]())).toEqual(drawPicture("scene", pixelFormat, width, height));
  });

  it("include lossy images", () => {
    expect(decodeJxr(samples.jxrBgra32Tiled())).toMatchObject({ width: 32, height: 64, pixelFormat: "bgra32" });
    expect(decodeJxr(samples.jxrBgr24Trimmed())).toMatchObject({ width: 32, height: 32, pixelFormat: "bgr24" });
  });
});
