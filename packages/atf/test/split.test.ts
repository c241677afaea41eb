import { decodeAtf, decodeAtfBlocks, readAtf } from "@amfkit/atf";
import { encodeLzma } from "@amfkit/bytes/lzma";
import { describe, expect, test } from "vitest";
import { atfOfBlocks, jxrAlphaAtf, jxrAtf, splitAlphaAtf, splitAtf } from "../../../samples/src/atf.ts";
import { jxrBgr24, jxrBgr555, jxrBgr565, jxrBgra32Tiled, jxrGray8 } from "../../../samples/src/jxr.ts";
import { decodeJxr } from "../src/jxr/decode-jxr.ts";
import { errorOf, filled, hex, noise } from "./support/textures.ts";

/** A texture of `count` fields, with `blocks` from field `first` on. */
function textureOf(format: number, count: number, first: number, blocks: ArrayLike<number>[], height = 16) {
  const fields = Array.from({ length: count }, (_, index) => blocks[index - first] ?? []);
  return atfOfBlocks({ version: count > 10 ? 3 : 0, format, width: 16, height, mipCount: 1 }, fields);
}

const lzmaBlock = (bytes: Uint8Array) => encodeLzma(bytes, { omitSize: true });
const wordsOf = (bytes: Uint8Array) => [...new Uint16Array(bytes.slice().buffer)];
const blockAt = (data: Uint8Array, index: number, size = 8) => data.subarray(index * size, (index + 1) * size);
const plane565 = wordsOf(decodeJxr(jxrBgr565()).data);
const plane555 = wordsOf(decodeJxr(jxrBgr555()).data);
const bits = noise(64);

test("formats 0 and 1 are JPEG XR pictures", () => {
  expect(decodeAtf(jxrAtf())).toEqual({ width: 16, height: 16, data: decodeJxr(jxrBgr24()).data });
  expect(decodeAtf(jxrAlphaAtf())).toEqual({ width: 32, height: 64, data: decodeJxr(jxrBgra32Tiled()).data });
});

describe("rebuilding blocks", () => {
  test("DXT5 is two alpha ends, their indexes, two colours and theirs", () => {
    const [alphaBits, alphas] = [noise(96, 2), decodeJxr(jxrGray8()).data];
    const { data } = decodeAtfBlocks(
      textureOf(4, 10, 0, [lzmaBlock(alphaBits), jxrGray8(), lzmaBlock(bits), jxrBgr565()]),
    );
    for (let index = 0; index < 16; index++) {
      const block = blockAt(data, index, 16);
      expect([...block.subarray(0, 8)]).toEqual([alphas[index], alphas[16 + index], ...blockAt(alphaBits, index, 6)]);
      expect(wordsOf(block.subarray(8, 12))).toEqual([plane565[index], plane565[16 + index]]);
      expect(block.subarray(12)).toEqual(blockAt(bits, index, 4));
    }
  });

  test.each([
    ["two 4-bit colours", 0x24, "1F A2 43 24"],
    ["one 5-bit colour and a difference, clamped to -4..3", 0x27, "13 A4 4E 27"],
  ])("ETC1 stores %s", (_name, mode, head) => {
    // A lossless 1x2 plane: red, green and blue are 2, 20, 9 above and 30, 5, 7 below.
    const plane = Buffer.from(
      [
        "SUm8ASAAAAAkw91vA07+S7GFPXd2jckJAAAAAAAAAAAIAAG8AQAQAAAACAAAAAK8BAABAAAAAAAAAIC8BAABAAAAAQAAAIG8BAABAAAAAgAA",
        "AIK8CwABAAAAJQbAQoO8CwABAAAAJQbAQsC8BAABAAAAhgAAAMG8BAABAAAAWgAAAAAAAABXTVBIT1RPABEAwHgAAAABYADAAAAMAAAAwAAA",
        "AAAEb/8AAQAAAQAn/EqkwhCAAAAAAAApcSLBAAAAAAAAteTXjAAAAAAAAQyskOJUEQJBCiADsIjTCGEEICA=",
      ].join(""),
      "base64",
    );
    const fields = [[], [], [], [], [], lzmaBlock(filled(1, mode)), lzmaBlock(hex("01020304")), plane];
    const atf = atfOfBlocks({ version: 0, format: 2, width: 4, height: 4, mipCount: 1 }, fields);
    expect(decodeAtfBlocks(atf).data).toEqual(hex(`${head} 01020304`));
  });

  test("ETC1 with alpha continues below the colour blocks", () => {
    const blocks = [lzmaBlock(noise(16)), lzmaBlock(bits), jxrBgr555()];
    const { data, alphaData = [] } = decodeAtfBlocks(textureOf(4, 10, 7, blocks, 8));
    expect(data).toHaveLength(64);
    expect([...data, ...alphaData]).toEqual([...decodeAtfBlocks(textureOf(2, 8, 5, blocks)).data]);
  });

  test("PVRTC has its streams in Morton order and its plane in row order", () => {
    const blocks = [
      lzmaBlock(Uint8Array.from({ length: 16 }, (_, index) => (index === 6 ? 3 : 4))),
      lzmaBlock(bits),
      jxrBgr555(),
    ];
    // Block 6 is in column 1 of row 2, which is pixel 9 of the plane.
    const [a, b] = [plane555[9] | 0x8001, plane555[16 + 9]];
    const modulation = wordsOf(blockAt(bits, 6, 4));
    expect(wordsOf(blockAt(decodeAtfBlocks(textureOf(4, 10, 4, blocks)).data, 6))).toEqual([...modulation, a, b]);
    expect(wordsOf(blockAt(decodeAtfBlocks(textureOf(2, 8, 2, blocks)).data, 6))).toEqual([
      ...modulation,
      a,
      b | 0x8000,
    ]);
  });
});

describe("the layouts of version 3", () => {
  test.each([
    [2, 11, splitAtf],
    [12, 12, splitAtf],
    [4, 16, splitAlphaAtf],
    [13, 17, splitAlphaAtf],
  ])("format %i has %i fields, and its ETC2 is refused without blocking the rest", (format, count, sample) => {
    const { images } = readAtf(sample());
    const shared = images.flatMap(({ blocks }) => blocks).sort((a, b) => a.offset - b.offset);
    const etc2From = format === 2 || format === 12 ? 8 : 10;
    const fields = Array.from({ length: count }, (_, index) => (index < etc2From ? (shared[index]?.data ?? []) : [1]));
    const atf = textureOf(format, count, 0, fields);
    for (const { codec } of images) expect(decodeAtf(atf, { codec })).toEqual(decodeAtf(sample(), { codec }));
    const error = errorOf(() => decodeAtf(atf, { codec: "etc2" }));
    expect(error.code).toBe("UNSUPPORTED");
    expect(error.message).toContain("split ETC2");
  });

  test("the default codec passes over split ETC2", () => {
    const atf = textureOf(2, 11, 5, [lzmaBlock(filled(16)), lzmaBlock(bits), jxrBgr555(), [1], [1], [1]]);
    expect(decodeAtfBlocks(atf).codec).toBe("etc1");
  });
});

test.each([
  [
    "a plane of the wrong kind",
    [lzmaBlock(bits), jxrBgr24()],
    "MALFORMED",
    "dxt.plane",
    "16x16 bgr24, but must be 4x8",
  ],
  ["a cut plane", [lzmaBlock(bits), jxrBgr565().subarray(0, 200)], "TRUNCATED", "dxt.plane", "JPEG XR"],
  ["a cut stream", [lzmaBlock(bits).subarray(0, 30), jxrBgr565()], "TRUNCATED", "dxt.bits", "LZMA"],
  ["a stream with bad properties", [filled(80, 255), jxrBgr565()], "MALFORMED", "dxt.bits", "LZMA"],
  ["a missing stream", [[], jxrBgr565()], "MALFORMED", "dxt.bits", "empty"],
])("%s is reported with its place", (_name, blocks, code, block, message) => {
  const error = errorOf(() => decodeAtf(textureOf(2, 8, 0, blocks)));
  expect(error).toMatchObject({ code, face: 0, level: 0, block });
  expect(error.message).toContain(message);
});
