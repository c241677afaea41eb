import { createHash } from "node:crypto";
import { decodeAtf, decodeAtfBlocks, encodeAtf, readAtf } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import { samplePicture } from "../../../samples/src/atf.ts";
import { drawPicture } from "./jxr/support/pictures.ts";
import { hex, noise, pictureOf, psnr } from "./support/textures.ts";

const MOBILE = ["etc1", "etc2", "pvrtc"] as const;
const through = (picture, codec, options = {}) =>
  decodeAtf(encodeAtf(picture, { codecs: [codec], mipmaps: false, ...options })).data;
const largestError = (one, other) => Math.max(...Array.from(one, (value, at) => Math.abs(value - other[at])));

test.each([
  ["bgr24", "5c3f93a0047bc342"],
  ["bgra32", "ea4635d580a2179a"],
])("without options, %s pixels give the bytes that version 0.1.0 wrote", (pixelFormat, hash) => {
  const atf = encodeAtf(drawPicture("patchwork", pixelFormat, 128, 64));
  expect(createHash("sha256").update(atf).digest("hex").slice(0, 16)).toBe(hash);
});

test("each codec that is asked for gets every level, whatever the order", () => {
  const atf = encodeAtf(samplePicture(8), { codecs: ["pvrtc", "etc1", "dxt", "etc2", "etc1"] });
  const { format, images } = readAtf(atf);
  const lengths = (codec) => images.filter((image) => image.codec === codec).map(({ blocks }) => blocks[0].data.length);
  expect(format).toBe(5);
  for (const codec of ["dxt", "etc1", "etc2"]) expect(lengths(codec)).toEqual([64, 16, 16, 16]);
  expect(lengths("pvrtc")).toEqual([32, 32, 32, 32]);
});

describe.each(MOBILE)("%s", (codec) => {
  test("keeps a shaded sprite, and a busy picture", () => {
    const sprite = samplePicture(64);
    const scene = drawPicture("scene", "bgr24", 64, 64);
    expect(psnr(through(sprite, codec), sprite.data)).toBeGreaterThan({ etc1: 36, etc2: 39, pvrtc: 30 }[codec]);
    expect(psnr(through(scene, codec), scene.data)).toBeGreaterThan({ etc1: 26, etc2: 30, pvrtc: 28 }[codec]);
  });

  test.each([1, 2, 4, 16])("keeps flat colours at %i pixels a side", (side) => {
    const colours = noise(3 * 12, side);
    for (let at = 0; at < colours.length; at += 3) {
      const picture = pictureOf(side, side, () => [...colours.subarray(at, at + 3), 255]);
      expect(largestError(through(picture, codec), picture.data)).toBeLessThanOrEqual(codec === "etc1" ? 4 : 2);
    }
  });

  test("keeps a hard edge between clear and opaque pixels exactly", () => {
    const isInside = (index) => Math.hypot((index & 31) - 14, (index >> 5) - 17) < 11;
    const picture = pictureOf(32, 32, (index) => [200, 90, 30, isInside(index) ? 255 : 0]);
    const alphaOf = (data) => data.filter((_, at) => at % 4 === 3);
    expect(alphaOf(through(picture, codec))).toEqual(alphaOf(picture.data));
  });

  test("in format 3, ignores alpha", () => {
    const data = noise(16 * 16 * 4);
    const opaque = data.map((value, at) => (at % 4 === 3 ? 255 : value));
    const options = { format: 3, codecs: [codec] };
    expect(encodeAtf({ width: 16, height: 16, data }, options)).toEqual(
      encodeAtf({ width: 16, height: 16, data: opaque }, options),
    );
  });
});

test.each([
  [16, 2],
  [1, 32],
])("ETC takes %ix%i pixels", (width, height) => {
  const picture = pictureOf(width, height, (index) => [60 + index, 70 + index, 80 + index, 255 - index]);
  for (const codec of ["etc1", "etc2"]) expect(psnr(through(picture, codec), picture.data)).toBeGreaterThan(38);
});

test("ETC1 never writes a sum that ETC2 hardware would take for another mode, and its alpha image is grey", () => {
  const size = { width: 32, height: 32 };
  const { data, alphaData } = decodeAtfBlocks(encodeAtf({ ...size, data: noise(4096) }, { codecs: ["etc1"] }));
  const decodeAs = (codec, blocks) =>
    decodeAtf(encodeAtf({ ...size, format: 3, images: [{ codec, data: blocks }] })).data;
  for (const blocks of [data, alphaData]) expect(decodeAs("etc2", blocks)).toEqual(decodeAs("etc1", blocks));
  const grey = decodeAs("etc1", alphaData);
  expect(grey.every((value, at) => at % 4 === 3 || value === grey[at & ~3])).toBe(true);
});

test("a block that ETC1 can hold exactly gets the bits that the format defines", () => {
  // Bases 10, 20, 5 and 11, 18, 8 of 31, side by side. Tables 1 and 2, and each row has one of the four modifiers.
  const halves = [
    [
      [82, 165, 41],
      [5, 17, -5, -17],
    ],
    [
      [90, 148, 66],
      [9, 29, -9, -29],
    ],
  ];
  const picture = pictureOf(4, 4, (index) => {
    const [base, modifiers] = halves[(index >> 1) & 1];
    return [...base.map((value) => value + modifiers[index >> 2]), 255];
  });
  expect(decodeAtfBlocks(encodeAtf(picture, { codecs: ["etc1"] })).data).toEqual(hex("51A62B2A CCCCAAAA"));
});

describe("ETC2's own modes", () => {
  const colours = noise(6 * 40).map((value) => 17 * (3 + (value % 10)));
  const pairs = Array.from({ length: 40 }, (_, index) =>
    [0, 3].map((start) => [...colours.subarray(index * 6 + start, index * 6 + start + 3)]),
  ).filter(([one, other]) => Math.abs(one[0] - one[2] - other[0] + other[2]) > 80);
  const shifted = (colour, shift) => [...colour.map((value) => value + shift), 255];

  test.each([
    ["T", (one, other) => [shifted(one, 0), shifted(other, 11), shifted(other, 0), shifted(other, -11)]],
    ["H", (one, other) => [shifted(one, 6), shifted(one, -6), shifted(other, 6), shifted(other, -6)]],
    ["H, even", (one, other) => [shifted(one, 11), shifted(one, -11), shifted(other, 11), shifted(other, -11)]],
  ])("%s holds two unlike colours exactly", (_mode, paletteOf) => {
    expect(pairs.length).toBeGreaterThan(10);
    for (const [one, other] of pairs) {
      const picture = pictureOf(4, 4, (index) => paletteOf(one, other)[[0, 1, 2, 3, 2, 0, 3, 1][index & 7]]);
      expect(through(picture, "etc2")).toEqual(picture.data);
    }
  });

  test("planar holds gradients of hue", () => {
    const picture = pictureOf(32, 32, (index) => [(index & 31) * 7, 240 - (index >> 5) * 7, index >> 3, 255]);
    expect(largestError(through(picture, "etc2"), picture.data)).toBeLessThanOrEqual(3);
  });

  test("EAC holds any six alphas in a row exactly", () => {
    const alphaAt = (index) => Math.min(255, ((index & 255) >> 2) * 4 + ((index + (index >> 8)) % 6));
    const picture = pictureOf(256, 4, (index) => [0, 0, 0, alphaAt(index)]);
    expect(through(picture, "etc2")).toEqual(picture.data);
  });
});

test("PVRTC keeps opposite edges apart, although its blocks wrap around", () => {
  const picture = pictureOf(64, 64, (index) => [(index >> 6) * 4, 40 + (index >> 6) * 2, 120, 255]);
  expect(largestError(through(picture, "pvrtc"), picture.data)).toBeLessThanOrEqual(12);
});
