import { decodeAtf, decodeAtfBlocks, encodeAtf, fromDds, readAtf, toDds } from "@amfkit/atf";
import { decodeLzma } from "@amfkit/bytes/lzma";
import { describe, expect, test } from "vitest";
import { samplePicture } from "../../../samples/src/atf.ts";
import { decodeJxr } from "../src/jxr/decode-jxr.ts";
import { drawPicture } from "./jxr/support/pictures.ts";
import { errorOf, hex, noise, pictureOf } from "./support/textures.ts";

const CODECS = ["dxt", "etc1", "pvrtc"];
const blocksIn = (atf) => readAtf(atf).images.map((image) => decodeAtfBlocks(atf, image));
const errorAgainst = ({ data }, atf) =>
  Math.sqrt(decodeAtf(atf).data.reduce((sum, value, at) => sum + (value - data[at]) ** 2, 0) / data.length);

describe("lossless", () => {
  test.each([
    [2, 3, 0],
    [2, 3, 3],
    [4, 5, 2],
    [4, 5, 3],
    [0x0c, 3, 3],
    [0x0d, 5, 3],
  ])("format %i holds the blocks of format %i in version %i", (format, raw, version) => {
    const write = (format) => encodeAtf(samplePicture(32), { format, version, codecs: CODECS });
    expect(readAtf(write(format))).toMatchObject({ format, version, codecs: CODECS, mipCount: 6 });
    expect(blocksIn(write(format))).toEqual(blocksIn(write(raw)));
  });

  test("any bits of DXT5 and PVRTC blocks survive, in a texture that is not square", () => {
    const images = [
      { codec: "dxt", data: noise(256 * 128) },
      { codec: "pvrtc", data: noise(128 * 128) },
    ];
    const atf = encodeAtf({ format: 5, width: 256, height: 128, images }, { format: 4 });
    expect(blocksIn(atf)).toMatchObject(images);
  });

  // The expected parts are worked out from the format. Planes are little-endian words with red in the high bits.
  test.each([
    ["dxt", "c840 010203040506 00f8 1f00 0a0b0c0d", 4, ["010203040506", "c8 40", "0a0b0c0d", "00f8 1f00"]],
    // Differential: red 31 and -4, green 1 and +3, blue 0 and 0.
    ["etc1", "fc0b00 26 0a0b0c0d", 2, ["26", "0a0b0c0d", "207c 806c"]],
    // Individual: the nibbles 15 and 0, 8 and 1, 0 and 15 widen to 31 and 0, 17 and 2, 0 and 31.
    ["etc1", "f0810f 25 0a0b0c0d", 2, ["25", "0a0b0c0d", "207e 5f00"]],
    [
      "pvrtc",
      "01010101 0180 0200 02020202 0400 0580 03030303 0600 0700 04040404 0880 0980",
      4,
      ["03040006", "01010101 02020202 03030303 04040404", "0100 0600 0400 0800 0200 0700 0500 0900"],
    ],
  ])("the %s block %s is taken apart as the format says", (codec, block, format, parts) => {
    const atf = encodeAtf({ format, width: 4, height: 4, images: [{ codec, data: hex(block) }] });
    const found = readAtf(atf).images[0].blocks.map(({ name, data }, index) =>
      /plane/i.test(name) ? decodeJxr(data).data : decodeLzma(data, { size: hex(parts[index]).length }),
    );
    expect(found).toEqual(parts.map(hex));
  });

  test("the split option picks format 2 or 4, for a cube and for a DDS file too", () => {
    const faces = [0, 1, 2, 3, 4, 5].map((face) => pictureOf(8, 8, (at) => [face * 50, at, 0, 255]));
    const cube = encodeAtf(faces, { split: true });
    expect([readAtf(cube).format, blocksIn(cube)]).toEqual([2, blocksIn(encodeAtf(faces))]);
    const raw = encodeAtf(samplePicture(8));
    const imported = fromDds(toDds(raw), { split: true });
    expect([readAtf(imported).format, blocksIn(imported)]).toEqual([4, blocksIn(raw)]);
  });
});

describe("lossy", () => {
  const scene = drawPicture("scene", "bgr24", 256, 256);

  test.each(CODECS)("a lower quality makes %s smaller, and only a little worse", (codec) => {
    const input = { format: 3, ...scene, images: blocksIn(encodeAtf(scene, { codecs: [codec], mipmaps: false })) };
    const [best, usual, worst] = [100, 70, 0].map((quality) => encodeAtf(input, { format: 0x0c, quality }));
    expect(usual.length).toBeLessThan(0.9 * best.length);
    expect(worst.length).toBeLessThan(usual.length);
    expect(errorAgainst(scene, usual)).toBeLessThan(errorAgainst(scene, best) + 4);
  });

  test("DXT1 never gets the transparent index", () => {
    const blocks = Buffer.from(decodeAtfBlocks(encodeAtf(scene, { format: 0x0c, quality: 50 })).data);
    const starts = Array.from({ length: blocks.length / 8 }, (_, block) => block * 8);
    const indexes = starts
      .filter((at) => blocks.readUint16LE(at) <= blocks.readUint16LE(at + 2))
      .map((at) => blocks.readInt32LE(at + 4));
    expect(indexes.length).toBeGreaterThan(10);
    expect(indexes.filter((bits) => bits & (bits >> 1) & 0x55555555)).toEqual([]);
  });

  test("ETC1 colours in a differential block are never too far apart", () => {
    const [top, , plane] = readAtf(encodeAtf(scene, { format: 0x0c, codecs: ["etc1"], quality: 90 })).images[0].blocks;
    const flags = decodeLzma(top.data, { size: 64 * 64 });
    const colours = new Uint16Array(decodeJxr(plane.data).data.buffer);
    const differences = [...flags.keys()]
      .filter((block) => flags[block] & 2)
      .flatMap((at) => [0, 5, 10].map((shift) => ((colours[4096 + at] >> shift) & 31) - ((colours[at] >> shift) & 31)));
    expect([Math.min(...differences), Math.max(...differences)]).toEqual([-4, 3]);
  });

  test.each(["dxt", "pvrtc"])("the alpha of %s does not change", (codec) => {
    const picture = drawPicture("scene", "bgra32", 128, 128);
    const alphaAt = (quality) =>
      decodeAtf(encodeAtf(picture, { format: 0x0d, codecs: [codec], quality })).data.filter((_, at) => at % 4 === 3);
    expect(alphaAt(20)).toEqual(alphaAt(100));
  });
});

describe("refusals", () => {
  const one = (format, codec, block) => ({ format, width: 4, height: 4, images: [{ codec, data: hex(block) }] });

  test.each([
    [samplePicture(4), { format: 4, codecs: ["dxt", "etc2"] }],
    [samplePicture(4), { split: true, codecs: ["etc2"] }],
    [one(0x0c, "etc2", "0000000000000000"), {}],
  ])("split ETC2 is refused by name, with what to use: %#", (input, options) => {
    const { code, message } = errorOf(() => encodeAtf(input, options));
    expect([code, message]).toEqual(["UNSUPPORTED", expect.stringMatching(/^Split ETC2 .* format 3 or 5 .* etc1/)]);
  });

  test.each([
    [samplePicture(4), { format: 0x0d, version: 2 }, "Use version 3, or format 4."],
    [samplePicture(4), { format: 5, split: true }, "Format 5 is not split"],
    [one(2, "etc1", "fb0000 02 00000000"), {}, "a mode that only ETC2 has"],
    [one(2, "pvrtc", "00".repeat(32)), {}, "translucent colours"],
    [one(3, "dxt", "00".repeat(8)), { format: 4 }, "cannot be stored as format 4"],
    [one(3, "dxt", "00".repeat(8)), { quality: 70 }, "the format is 3"],
  ])("what a format cannot hold is refused: %#", (input, options, message) => {
    expect(() => encodeAtf(input, options)).toThrow(message);
  });
});
