import { AtfError, decodeAtf, decodeAtfBlocks, findAtf, isAtf, readAtf, readAtfHeader } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import {
  allCodecsAtf,
  atfOfBlocks,
  cubeAtf,
  jxrAtf,
  legacyAtf,
  splitAtf,
  spriteAtf,
} from "../../../samples/src/atf.ts";
import { errorOf, filled, hex, noise, rawAtf } from "./support/textures.ts";

describe("the header", () => {
  test("version 0 has a 24-bit length that excludes the first six bytes", () => {
    expect(readAtfHeader(hex("415446 010203 02 08 04 09"))).toEqual({
      version: 0,
      format: 2,
      formatName: "Compressed",
      context3dFormat: "compressed",
      hasAlpha: false,
      width: 256,
      height: 16,
      cubemap: false,
      mipCount: 9,
      fillerMips: false,
      byteLength: 0x010203 + 6,
    });
  });

  test.each([1, 2, 3])("version %i has a 32-bit length, and the cube bit is not part of the format", (version) => {
    expect(readAtfHeader(hex(`415446 000001FF 0${version} 81020304 85 0C 0C 0D`))).toMatchObject({
      version,
      format: 5,
      cubemap: true,
      width: 4096,
      mipCount: 13,
      fillerMips: true,
      byteLength: 0x81020304 + 12,
    });
  });

  test("each format has its Context3D name", () => {
    const names = ["00", "01", "02", "03", "04", "05", "0C", "0D"].map(
      (format) => readAtfHeader(hex(`415446 000004 ${format} 00 00 01`)).context3dFormat,
    );
    expect(names.join(" ")).toBe(
      "bgra bgra compressed compressed compressedAlpha compressedAlpha compressed compressedAlpha",
    );
  });

  test.each([
    ["89504E47", "BAD_SIGNATURE"],
    ["", "TRUNCATED"],
    ["415446 000000FF 03 00000004 03", "TRUNCATED"],
    ["415446 000000FF 04 00000004 03 00 00 01", "UNSUPPORTED"],
    ["415446 000004 06 00 00 01", "UNSUPPORTED"],
    ["415446 000004 03 1F 00 01", "MALFORMED"],
    ["415446 000004 03 02 02 00", "MALFORMED"],
    ["415446 000004 03 02 02 04", "MALFORMED"],
  ])("%s is %s", (bytes, code) => {
    expect(errorOf(() => readAtfHeader(hex(bytes))).code).toBe(code);
  });

  test("isAtf needs a whole header, and is not fooled by text", () => {
    expect(isAtf(legacyAtf().subarray(0, 10))).toBe(true);
    expect(isAtf(spriteAtf().buffer)).toBe(true);
    expect(isAtf(spriteAtf().subarray(0, 15))).toBe(false);
    expect(isAtf(new TextEncoder().encode("ATF is a texture format."))).toBe(false);
    expect(isAtf(null as never)).toBe(false);
  });
});

describe("the table of contents", () => {
  test("lists each face, level and codec", () => {
    const { codecs, levels, images } = readAtf(allCodecsAtf(4));
    expect(codecs).toEqual(["dxt", "etc2", "etc1", "pvrtc"]);
    expect(levels).toEqual([0, 1, 2]);
    expect(images.map(({ level, codec, width }) => `${level} ${codec} ${width}`).slice(3, 6)).toEqual([
      "0 pvrtc 4",
      "1 dxt 2",
      "1 etc2 2",
    ]);
    expect(readAtf(cubeAtf(2)).images.map(({ face }) => face)).toEqual([0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5]);
  });

  test.each([
    [3, "dxt", 32, 0x83f0, "s3tc"],
    [5, "dxt", 64, 0x83f3, "s3tc"],
    [3, "etc1", 32, 0x8d64, "etc1"],
    [3, "etc2", 32, 0x9274, "etc"],
    [5, "etc2", 64, 0x9278, "etc"],
    [3, "pvrtc", 32, 0x8c00, "pvrtc"],
    [5, "pvrtc", 32, 0x8c02, "pvrtc"],
  ] as const)("format %i gives %s blocks as a view, with the WebGL constant", (format, codec, size, glFormat, name) => {
    const atf = rawAtf(format, codec, noise(size), 8);
    const { gpu } = readAtf(atf).images[0];
    expect(gpu).toMatchObject({ glFormat, glExtension: `WEBGL_compressed_texture_${name}`, data: noise(size) });
    expect(gpu?.data.buffer).toBe(atf.buffer);
    expect(decodeAtfBlocks(atf).data.buffer).toBe(atf.buffer);
  });

  test("ETC1 with alpha is two images", () => {
    const { data, alphaData } = decodeAtfBlocks(rawAtf(5, "etc1", noise(16)));
    expect([data, alphaData]).toEqual([noise(16).subarray(0, 8), noise(16).subarray(8)]);
  });

  test("a view at an odd offset, with bytes after it, reads the same", () => {
    const atf = allCodecsAtf(8);
    const view = Uint8Array.of(9, ...atf, 9, 9).subarray(1);
    for (const codec of readAtf(atf).codecs) expect(decodeAtf(view, { codec })).toEqual(decodeAtf(atf, { codec }));
  });
});

describe("choosing an image", () => {
  const outline = { version: 0, format: 3, width: 8, height: 8, mipCount: 3 };
  const gappy = atfOfBlocks(outline, [[], [], [], [], [], filled(8), filled(8), [], filled(8)]);

  test("the default is the largest level present, in its best codec", () => {
    expect(decodeAtfBlocks(gappy)).toMatchObject({ level: 1, codec: "etc1", width: 4 });
    expect(decodeAtfBlocks(gappy, { level: 2 })).toMatchObject({ codec: "dxt" });
    expect(decodeAtfBlocks(gappy, { codec: "dxt" })).toMatchObject({ level: 2 });
  });

  test.each([
    [{ level: 0 }, "NOT_PRESENT", "The texture has no level 0. It has: 1, 2."],
    [{ face: 1 }, "NOT_PRESENT", "The texture has no face 1. It has: 0."],
    [{ codec: "pvrtc" }, "NOT_PRESENT", "The texture has no codec pvrtc. It has: etc1, dxt."],
    [{ codec: "dxt", level: 1 }, "NOT_PRESENT", "The texture's dxt data has no level 1. It has: 2."],
    [{ codec: "constructor" }, "INVALID_ARGUMENT", "Unknown codec"],
    [{ level: 1.5 }, "INVALID_ARGUMENT", "whole number"],
    [{ maxOutputBytes: 63 }, "LIMIT_EXCEEDED", "64 bytes"],
    [{ maxOutputBytes: Number.NaN }, "INVALID_ARGUMENT", "maxOutputBytes"],
  ])("%j is refused", (options, code, message) => {
    const error = errorOf(() => decodeAtf(gappy, options as never));
    expect(error.code).toBe(code);
    expect(error.message).toContain(message);
  });

  test("a texture may be empty, and JPEG XR has no GPU blocks", () => {
    expect(errorOf(() => decodeAtf(rawAtf(3, "dxt", []))).message).toContain("empty");
    expect(errorOf(() => decodeAtfBlocks(jxrAtf())).code).toBe("NOT_PRESENT");
  });
});

describe("damage", () => {
  test("a cut names the face, level and block", () => {
    const atf = cubeAtf(8);
    const { offset } = readAtf(atf).images[4 * 2 + 1].blocks[0];
    const error = errorOf(() => decodeAtf(atf.subarray(0, offset + 3)));
    expect(error).toMatchObject({ code: "TRUNCATED", face: 2, level: 1, block: "dxt", offset });
    expect(error.message).toMatch(/^Face 2, level 1, block dxt /);
  });

  test("a wrong length is blamed, not the nonsense that follows it", () => {
    const atf = spriteAtf(16);
    atf[readAtf(atf).images[1].blocks[0].offset - 1] -= 4;
    expect(errorOf(() => readAtf(atf))).toMatchObject({ code: "MALFORMED", level: 1, block: "dxt" });
  });

  test("a block of the wrong size does not keep the other codecs from decoding", () => {
    const atf = atfOfBlocks({ version: 1, format: 3, width: 4, height: 4, mipCount: 1 }, [filled(8), filled(8), []]);
    expect(readAtf(atf).images.map(({ error }) => error?.code)).toEqual([undefined, "MALFORMED"]);
    expect(decodeAtf(atf).width).toBe(4);
    expect(errorOf(() => decodeAtf(atf, { codec: "pvrtc" })).message).toContain(
      "holds 8 bytes, but 4x4 pixels take 32",
    );
  });

  test("a large size with little data is refused", () => {
    expect(errorOf(() => decodeAtf(rawAtf(5, "dxt", filled(16), 4096))).code).toBe("MALFORMED");
  });

  test("the header's length must match the blocks", () => {
    const [short, long] = [rawAtf(3, "etc2", filled(8)), Uint8Array.of(...rawAtf(3, "etc2", filled(8)), 0)];
    short[11]--;
    long[11]++;
    expect(errorOf(() => readAtf(short))).toMatchObject({ code: "MALFORMED", block: "etc2" });
    expect(errorOf(() => readAtf(long)).message).toContain("the last level ends at byte 40");
  });

  test("an error from another copy of the package is an AtfError", () => {
    expect({ [Symbol.for("amfkit.AtfError")]: true } instanceof AtfError).toBe(true);
    expect(new Error("other") instanceof AtfError).toBe(false);
  });
});

describe("findAtf", () => {
  test("finds textures in a row and among other bytes, but not false or cut ones", () => {
    const [first, second] = [legacyAtf(), splitAtf()];
    const decoy = hex("415446 000020 03 02 02 01");
    const buffer = Uint8Array.of(...decoy, ...first, ...second, ...noise(99), ...first, ...second.subarray(0, 60));
    const found = findAtf(buffer);
    expect(found.map(({ offset }) => offset)).toEqual([10, 10 + first.length, 109 + first.length + second.length]);
    expect(found.map(({ bytes }) => bytes)).toEqual([first, second, first]);
    expect(found[1].header.format).toBe(2);
    expect(found[0].bytes.buffer).toBe(buffer.buffer);
  });

  test("does not look inside a texture that it found", () => {
    const inner = rawAtf(3, "dxt", filled(8));
    expect(findAtf(rawAtf(5, "dxt", [...inner, ...filled(64 - inner.length)], 8))).toHaveLength(1);
  });
});
