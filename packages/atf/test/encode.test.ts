import { decodeAtf, decodeAtfBlocks, encodeAtf, readAtf } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import { allCodecsAtf, samplePicture } from "../../../samples/src/atf.ts";
import { errorOf, filled, hex, noise, pictureOf, psnr, rowsOf, withWarnings } from "./support/textures.ts";

const solid = (side: number, colour: number[]) => pictureOf(side, side, () => colour);

describe("from pixels", () => {
  test("an opaque picture becomes DXT1, and one with alpha DXT5, with every level", () => {
    expect(readAtf(encodeAtf(solid(8, [1, 2, 3, 255])))).toMatchObject({ version: 3, format: 3, levels: [0, 1, 2, 3] });
    expect(readAtf(encodeAtf(solid(8, [1, 2, 3, 254]), { mipmaps: false }))).toMatchObject({ format: 5, mipCount: 1 });
  });

  test("the picture survives", () => {
    const picture = samplePicture(128);
    expect(psnr(decodeAtf(encodeAtf(picture)).data, picture.data)).toBeGreaterThan(40);
  });

  test.each([3, 5] as const)("format %i keeps any flat colour to within 1", (format) => {
    const picture = pictureOf(1024, 4, (index) => [(index >> 2) & 255, (index >> 2) & 255, ~(index >> 2) & 255, 255]);
    const { data } = decodeAtf(encodeAtf(picture, { format, mipmaps: false }));
    expect(Math.max(...data.map((value, at) => Math.abs(value - picture.data[at])))).toBeLessThanOrEqual(1);
  });

  test("two colours of equal brightness stay apart", () => {
    const picture = pictureOf(4, 4, (index) => (index % 3 ? [255, 0, 0, 255] : [0, 255, 0, 255]));
    expect(decodeAtf(encodeAtf(picture)).data).toEqual(picture.data);
  });

  test("clear and opaque pixels stay exactly so", () => {
    const data = noise(32 * 32 * 4).map((value) => (value < 40 ? 0 : value > 215 ? 255 : value));
    const decoded = decodeAtf(encodeAtf({ width: 32, height: 32, data })).data;
    const isExtremeAlpha = (_: number, at: number) => at % 4 === 3 && data[at] % 255 === 0;
    expect(decoded.filter(isExtremeAlpha)).toEqual(data.filter(isExtremeAlpha));
  });

  test("DXT1 never uses the index that some readers show as transparent", () => {
    const data = noise(64 * 64 * 4).map((value, at) => (at < 8192 ? value : value & 7));
    const blocks = decodeAtfBlocks(encodeAtf({ width: 64, height: 64, data }, { format: 3 })).data;
    const words = [...new Uint32Array(blocks.slice().buffer)];
    const threeColour = words.filter((_, at) => at % 2 === 1 && (words[at - 1] & 0xffff) <= words[at - 1] >>> 16);
    expect(threeColour.length).toBeGreaterThan(0);
    expect(threeColour.filter((indexes) => indexes & (indexes >> 1) & 0x55555555)).toEqual([]);
  });

  test("smaller levels ignore the colour of clear pixels", () => {
    const picture = pictureOf(2, 2, (index) => (index === 0 ? [255, 0, 0, 255] : [0, 255, 0, 0]));
    expect(rowsOf(encodeAtf(picture), { level: 1 })).toEqual([[[255, 0, 0, 64]]]);
  });

  test.each([
    [1, 8],
    [8, 1],
  ])("%ix%i pixels halve along their one long side", (width, height) => {
    const atf = encodeAtf(pictureOf(width, height, (index) => [0, 0, 0, index * 30]));
    expect(rowsOf(atf, { level: 2 }).flat().join(" ")).toBe("0,0,0,45 0,0,0,165");
  });

  test("six pictures make a cube, in the order given", () => {
    const atf = encodeAtf([0, 1, 2, 3, 4, 5].map((face) => solid(4, [0, 0, 0, face])));
    expect([0, 1, 2, 3, 4, 5].map((face) => rowsOf(atf, { face, level: 2 })[0][0][3])).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("dropping alpha gives a warning", () => {
    const { result, codes } = withWarnings((options) => encodeAtf(solid(4, [255, 0, 0, 9]), { ...options, format: 3 }));
    expect([rowsOf(result)[0][0], codes]).toEqual([[255, 0, 0, 255], ["ALPHA_DROPPED"]]);
  });

  test("the clamped array of an ImageData is accepted", () => {
    const picture = samplePicture(8);
    expect(encodeAtf({ ...picture, data: new Uint8ClampedArray(picture.data) })).toEqual(encodeAtf(picture));
  });
});

describe("from blocks", () => {
  const input = { format: 3, width: 4, height: 2, images: [{ codec: "etc1", data: hex("0102030405060708") }] } as const;

  test("each version has its own header and fields", () => {
    expect(encodeAtf(input, { version: 0 })).toEqual(
      hex("415446 000015 03020101 000000 000000 000008 0102030405060708"),
    );
    const fields = "03020101 00000000 00000000 00000008 0102030405060708";
    expect(encodeAtf(input, { version: 2 })).toEqual(hex(`415446 000000FF 02 00000018 ${fields}`));
    expect(encodeAtf(input)).toEqual(hex(`415446 000000FF 03 0000001C ${fields} 00000000`));
  });

  test("levels that are listed but empty are marked in the header, as Adobe's tools do", () => {
    const atf = encodeAtf({ ...input, mipCount: 3 });
    expect([atf[5], readAtf(atf).mipCount, readAtf(atf).levels]).toEqual([2, 3, [0]]);
  });

  test("what readAtf lists can be written back, in any order", () => {
    const atf = allCodecsAtf(16);
    const images = readAtf(atf).images.flatMap(({ gpu }) => gpu ?? []);
    expect(encodeAtf({ format: 5, width: 16, height: 16, images: images.reverse() })).toEqual(atf);
  });
});

const blocks = (images: object[], more = {}) => ({ format: 3, width: 4, height: 4, images, ...more });
const dxt = { codec: "dxt", data: filled(8) };
const large = ["dxt", "etc1"].map((codec) => ({ codec, data: filled(2048 * 1024) }));

test.each([
  [{ width: 100, height: 64, data: filled(25600) }, {}, "must be a power of two. Pad or resize it to 128x64."],
  [{ width: 0, height: 4, data: filled(0) }, {}, "from 1 to 4096"],
  [{ width: 8192, height: 1, data: filled(32768) }, {}, "from 1 to 4096"],
  [{ width: 4096, height: 1, data: filled(16384) }, { version: 0 }, "from 1 to 2048"],
  [{ width: 4, height: 4, data: filled(48) }, {}, "take 64 bytes, but there are 48"],
  [samplePicture(4), { format: 6 }, "The format must be 0 to 5, 0x0C or 0x0D"],
  [samplePicture(4), { version: 4 }, "version must be 0 to 3"],
  [[samplePicture(4), samplePicture(4)], {}, "but there are 2"],
  [Array(6).fill(samplePicture(4, 8)), {}, "must be square"],
  [[...Array(5).fill(samplePicture(4)), samplePicture(8)], {}, "Face 5 is 8x8"],
  [blocks([]), {}, "no images"],
  [blocks([dxt, dxt]), {}, "given twice"],
  [blocks([dxt]), { format: 5 }, "cannot be stored as format 5"],
  [blocks([dxt], { format: 5 }), {}, "8 bytes, but 4x4 pixels of DXT5 take 16"],
  [blocks([dxt], { cubemap: true }), {}, "Face 1, level 0, block dxt: a cube needs six faces"],
  [blocks([{ ...dxt, level: 3 }]), {}, "level must be 0 to 2"],
  [blocks([{ ...dxt, alphaData: filled(8) }]), {}, "takes no alphaData"],
  [blocks([{ ...dxt, codec: "jxr" }]), {}, "codec must be"],
  [blocks([{ ...dxt, codec: "etc2" }]), { version: 2 }, "cannot hold ETC2"],
  [
    blocks(
      [0, 1, 2, 3, 4, 5].flatMap((face) => large.map((image) => ({ ...image, face }))),
      { width: 2048, height: 2048 },
    ),
    { version: 0 },
    "more than version 0 can hold",
  ],
])("bad input %# is refused", (input, options, message) => {
  const error = errorOf(() => encodeAtf(input as never, options as never));
  expect(error.code).toBe("INVALID_ARGUMENT");
  expect(error.message).toContain(message);
});
