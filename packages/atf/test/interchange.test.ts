import { execFileSync, spawnSync } from "node:child_process";
import { decodeAtf, decodeAtfBlocks, encodeAtf, fromDds, readAtf, toDds, toKtx } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import * as samples from "../../../samples/src/atf.ts";
import { errorOf, filled, hex, noise, rawAtf, rowsOf, withWarnings } from "./support/textures.ts";

const wordsOf = (bytes: Uint8Array, from: number, count: number) => [
  ...new Uint32Array(bytes.slice(from, from + count * 4).buffer),
];
const textOf = (bytes: Uint8Array, from: number, length: number) =>
  String.fromCharCode(...bytes.subarray(from, from + length));

/** A copy with little-endian words replaced, by offset. */
function patched(bytes: Uint8Array, words: Record<number, number>) {
  const copy = bytes.slice();
  for (const [offset, word] of Object.entries(words)) new DataView(copy.buffer).setUint32(+offset, word, true);
  return copy;
}

/** A 4x4 cube whose grey faces get lighter in the given order. */
function cubeOf(shades: Partial<Record<"dxt" | "etc1", number[]>>) {
  const blockOf = (codec: string, shade: number) =>
    codec === "dxt"
      ? new Uint8Array(Uint16Array.of(shade * 6 * 0x841, 0, 0, 0).buffer)
      : Uint8Array.of(shade * 48, shade * 48, shade * 48, 2, 0, 0, 0, 0);
  const images = Object.entries(shades).flatMap(([codec, order]) =>
    order.map((shade, face) => ({ codec: codec as "dxt", face, data: blockOf(codec, shade) })),
  );
  return encodeAtf({ format: 3, width: 4, height: 4, images });
}

describe("toDds", () => {
  test("DXT blocks follow the header unchanged", () => {
    const atf = samples.legacyAtf();
    const dds = toDds(atf);
    expect([textOf(dds, 0, 4), textOf(dds, 84, 4)]).toEqual(["DDS ", "DXT1"]);
    expect(wordsOf(dds, 4, 7)).toEqual([124, 0xa1007, 16, 64, 512, 0, 7]);
    expect(wordsOf(dds, 108, 2)).toEqual([0x401008, 0]);
    expect([...dds.subarray(128)]).toEqual(readAtf(atf).images.flatMap(({ blocks }) => [...blocks[0].data]));
  });

  test("a cube's faces swap in pairs", () => {
    const dds = toDds(cubeOf({ dxt: [0, 1, 2, 3, 4, 5] }));
    expect(wordsOf(dds, 112, 1)).toEqual([0xfe00]);
    expect([0, 1, 2, 3, 4, 5].map((side) => (dds[128 + side * 8] & 31) / 6)).toEqual([1, 0, 3, 2, 5, 4]);
  });

  test("other codecs become pixels, blue first", () => {
    const { result, codes } = withWarnings((options) => toDds(rawAtf(3, "etc1", hex("FF0000 00 00000000")), options));
    expect([[...result.subarray(128, 132)], result.length, codes]).toEqual([[2, 2, 255, 255], 192, ["UNCOMPRESSED"]]);
  });

  test("the chain runs from the largest level present to the first gap", () => {
    const images = [1, 2, 4].map((level) => ({ codec: "dxt" as const, level, data: filled(level === 1 ? 32 : 8) }));
    const { result, codes } = withWarnings((options) =>
      toDds(encodeAtf({ format: 3, width: 16, height: 16, images }), options),
    );
    expect([wordsOf(result, 12, 5), codes]).toEqual([[8, 8, 32, 0, 2], ["LEVELS_DROPPED"]]);
  });

  test.skipIf(spawnSync("convert", ["-version"]).status !== 0).each([
    ["DXT1", samples.legacyAtf()],
    ["DXT5", samples.spriteAtf()],
    ["random DXT5", rawAtf(5, "dxt", noise(4096), 64)],
    ["split DXT5", samples.splitAlphaAtf()],
    ["JPEG XR", samples.jxrAlphaAtf()],
  ])("ImageMagick sees the same pixels in %s", (_name, atf) => {
    const opened = execFileSync("convert", ["dds:-", "-depth", "8", "rgba:-"], { input: toDds(atf) });
    expect(new Uint8Array(opened)).toEqual(decodeAtf(atf).data);
  });
});

describe("toKtx", () => {
  test("the header names the GPU format, and each level follows its size", () => {
    const atf = samples.allCodecsAtf(8);
    const ktx = toKtx(atf, { codec: "etc2" });
    expect(ktx.subarray(0, 12)).toEqual(hex("AB4B5458203131BB0D0A1A0A"));
    expect(wordsOf(ktx, 12, 14)).toEqual([0x04030201, 0, 1, 0, 0x9278, 0x1908, 8, 8, 0, 0, 1, 4, 28, 23]);
    expect(textOf(ktx, 68, 24)).toBe("KTXorientation\0S=r,T=d\0\0");
    const levels = [0, 1, 2, 3].map((level) => decodeAtfBlocks(atf, { codec: "etc2", level }).data);
    expect([...ktx.subarray(92)]).toEqual(levels.flatMap((data) => [data.length, 0, 0, 0, ...data]));
  });

  test("ETC1 with alpha becomes RGBA, so that the alpha is kept", () => {
    const atf = rawAtf(5, "etc1", noise(16));
    const { result, codes } = withWarnings((options) => toKtx(atf, options));
    expect([wordsOf(result, 16, 5), codes]).toEqual([[0x1401, 1, 0x1908, 0x8058, 0x1908], ["UNCOMPRESSED"]]);
    expect(result.subarray(96)).toEqual(decodeAtf(atf).data);
  });

  test.each([
    ["the documented order", { dxt: [0, 1, 2, 3, 4, 5], etc1: [0, 1, 2, 3, 4, 5] }, []],
    ["the order of real files", { dxt: [0, 1, 2, 3, 4, 5], etc1: [4, 5, 0, 1, 3, 2] }, []],
    ["an order that nothing confirms", { etc1: [0, 1, 2, 3, 4, 5] }, ["CUBE_FACE_ORDER"]],
  ])("ETC1 faces in %s come out as +X, -X, +Y, -Y, +Z, -Z", (_name, shades, warnings) => {
    const { result, codes } = withWarnings((options) => toKtx(cubeOf(shades), { ...options, codec: "etc1" }));
    expect([0, 1, 2, 3, 4, 5].map((side) => result[96 + side * 8] / 48)).toEqual([1, 0, 3, 2, 5, 4]);
    expect(codes).toEqual(warnings);
  });
});

test.each([toDds, toKtx])("%o keeps to maxOutputBytes", (convert) => {
  expect(errorOf(() => convert(samples.spriteAtf(8), { maxOutputBytes: 200 })).code).toBe("LIMIT_EXCEEDED");
});

describe("fromDds", () => {
  const dds = samples.spriteDds(8);
  const asDx10 = (fields: number[]) =>
    Uint8Array.of(
      ...patched(dds, { 84: 0x30315844 }).subarray(0, 128),
      ...new Uint8Array(Uint32Array.from(fields).buffer),
      ...dds.subarray(128),
    );

  test("blocks, levels and faces come back exactly", () => {
    for (const atf of [samples.spriteAtf(), samples.cubeAtf()]) expect(fromDds(toDds(atf))).toEqual(atf);
    expect(fromDds(toDds(samples.legacyAtf()), { version: 0 })).toEqual(samples.legacyAtf());
  });

  test("the DX10 header gives the same texture", () => {
    expect(fromDds(asDx10([77, 3, 0, 1, 0]))).toEqual(fromDds(dds));
  });

  test("a level count of 0 means 1, and so does mipmaps: false", () => {
    expect(readAtf(fromDds(dds, { mipmaps: false })).levels).toEqual([0]);
    expect(fromDds(patched(dds, { 28: 0 }))).toEqual(fromDds(dds, { mipmaps: false }));
  });

  test("uncompressed pixels are compressed, whatever their byte order", () => {
    const bgra = toDds(samples.jxrAlphaAtf());
    expect(fromDds(bgra)).toEqual(encodeAtf(decodeAtf(samples.jxrAlphaAtf())));
    const rgb24 = patched(bgra, { 12: 1, 16: 2, 80: 0x40, 88: 24, 92: 0xff, 100: 0xff0000, 128: 0xff, 132: 0xff });
    expect(rowsOf(fromDds(rgb24))[0].join(" ")).toBe("255,0,0,255 0,255,0,255");
  });

  test("transparent DXT1 pixels give a warning", () => {
    const codesFor = (block: string) =>
      withWarnings((options) => fromDds(toDds(rawAtf(3, "dxt", hex(block))), options)).codes;
    expect(codesFor("0000 FFFF 00000003")).toEqual(["ALPHA_DROPPED"]);
    expect(codesFor("0000 FFFF 06060606")).toEqual([]);
  });

  test.each([
    [samples.spriteAtf(8), "BAD_SIGNATURE", "not a DDS"],
    [dds.subarray(0, 200), "TRUNCATED", "face 0, level 1"],
    [patched(dds, { 84: 0x33545844 }), "UNSUPPORTED", "DXT3"],
    [patched(dds, { 80: 0x40, 88: 16 }), "UNSUPPORTED", "16-bit"],
    [patched(dds, { 112: 0x600 }), "UNSUPPORTED", "fewer than six"],
    [patched(dds, { 112: 0x200000 }), "UNSUPPORTED", "volume"],
    [asDx10([98, 3, 0, 1, 0]), "UNSUPPORTED", "DXGI format 98"],
    [asDx10([77, 3, 0, 2, 0]), "UNSUPPORTED", "array"],
    [patched(dds, { 16: 12 }), "INVALID_ARGUMENT", "power of two"],
    [patched(dds, { 28: 5 }), "MALFORMED", "5 levels"],
  ])("bad input %# is refused", (bytes, code, message) => {
    const error = errorOf(() => fromDds(bytes));
    expect(error.code).toBe(code);
    expect(error.message).toContain(message);
  });
});
