import { decodeAtf, decodeAtfBlocks, encodeAtf, fromDds, fromKtx, readAtf, toDds, toKtx } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import { cubeAtf, samplePicture, spriteAtf } from "../../../samples/src/atf.ts";
import { errorOf, filled, hex, noise, psnr, rowsOf, withWarnings } from "./support/textures.ts";

/** A KTX 1.1 file, from the specification's list of fields. */
function ktx({ internal, format = 0, width = 4, height = 4, depth = 0, levels, metadata = "", isLittleEndian = true }) {
  const word = (value) => [0, 8, 16, 24].map((shift) => (value >> (isLittleEndian ? shift : 24 - shift)) & 255);
  const text = [...metadata].map((letter) => letter.charCodeAt(0));
  const entry = metadata ? [...word(text.length), ...text, ...filled(-text.length & 3)] : [];
  const fields = [0x04030201, format && 0x1401, 1, format, internal, format, width, height, depth, 0, 1, levels.length];
  return Uint8Array.from([
    ...hex("AB4B5458 203131BB 0D0A1A0A"),
    ...[...fields, entry.length].flatMap(word),
    ...entry,
    ...levels.flatMap((level) => [...word(level.length), ...level]),
  ]);
}

describe("fromKtx", () => {
  test.each([
    [0x83f1, "dxt", 3, 32],
    [0x83f3, "dxt", 5, 64],
    [0x8d64, "etc1", 3, 32],
    [0x9274, "etc2", 3, 32],
    [0x9279, "etc2", 5, 64],
    [0x8c00, "pvrtc", 3, 32],
    [0x8c02, "pvrtc", 5, 32],
  ])("copies the blocks of OpenGL format %i, in either byte order", (internal, codec, format, length) => {
    for (const isLittleEndian of [true, false]) {
      const atf = fromKtx(ktx({ internal, width: 8, height: 8, levels: [noise(length)], isLittleEndian }));
      expect(readAtf(atf)).toMatchObject({ format, codecs: [codec], mipCount: 1 });
      expect(decodeAtfBlocks(atf).data).toEqual(noise(length));
    }
  });

  test("takes back what toKtx wrote of a cube, with its levels", () => {
    expect(fromKtx(toKtx(cubeAtf(8)))).toEqual(cubeAtf(8));
  });

  test.each([
    ["RGB, whose rows are padded", 0x1907, "010203EE 040506EE", "1,2,3,255 4,5,6,255"],
    ["BGRA", 0x80e1, "01020304 05060708", "3,2,1,4 7,6,5,8"],
    ["luminance with alpha", 0x190a, "0102EEEE 0304EEEE", "1,1,1,2 3,3,3,4"],
  ])("reads %s", (_name, format, data, expected) => {
    const file = ktx({ internal: format, format, width: 1, height: 2, levels: [hex(data)] });
    expect(rowsOf(fromKtx(file, { format: 1 })).join(" ")).toBe(expected);
  });

  test("turns a picture over if its bottom row comes first", () => {
    const metadata = "KTXorientation\0S=r,T=u\0";
    const pixels = ktx({
      internal: 0x8058,
      format: 0x1908,
      width: 1,
      height: 2,
      metadata,
      levels: [hex("01020304 05060708")],
    });
    expect(rowsOf(fromKtx(pixels, { format: 1 })).join(" ")).toBe("5,6,7,8 1,2,3,4");
    // DXT1 whose first row is white, and the rest black.
    const blocks = ktx({ internal: 0x83f0, metadata, levels: [hex("FFFF0000 00555555")] });
    const { result, codes } = withWarnings((options) => fromKtx(blocks, options));
    expect([rowsOf(result).map(([[red]]) => red), codes]).toEqual([[0, 0, 0, 255], ["RECOMPRESSED"]]);
  });

  test("pads blocks whose size is no power of two, if asked", () => {
    const file = ktx({ internal: 0x83f0, width: 6, height: 1, levels: [hex("FFFF0000 00000000 00F80000 00000000")] });
    expect(errorOf(() => fromKtx(file)).message).toContain("Pad or resize it to 8x1");
    const [row] = rowsOf(fromKtx(file, { pad: true }));
    expect(row.slice(3, 7).join(" ")).toBe("255,255,255,255 255,0,0,255 255,0,0,255 255,0,0,0");
  });

  const etc1 = ktx({ internal: 0x8d64, levels: [filled(8)] });

  test.each([
    [hex("89504E47"), "BAD_SIGNATURE", "not a KTX file"],
    [etc1.with(5, 0x32).with(6, 0x30), "UNSUPPORTED", "KTX 2"],
    [ktx({ internal: 0x93b0, levels: [filled(16)] }), "UNSUPPORTED", "0x93B0"],
    [ktx({ internal: 0x8d64, depth: 4, levels: [filled(32)] }), "UNSUPPORTED", "volume"],
    [ktx({ internal: 0x8c00, width: 12, height: 8, levels: [filled(48)] }), "UNSUPPORTED", "PVRTC of 12x8"],
    [ktx({ internal: 0x8d64, levels: [filled(16)] }), "MALFORMED", "has 16 bytes, but its pixels take 8"],
    [ktx({ internal: 0x8d64, levels: Array(4).fill(filled(8)) }), "MALFORMED", "4 levels"],
    [etc1.with(12, 9), "MALFORMED", "byte order"],
  ])("refuses bad file %#", (file, code, message) => {
    const error = errorOf(() => fromKtx(file, { pad: true }));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)]);
  });
});

describe("blocks that are to become something else", () => {
  const dds = toDds(spriteAtf(32));

  test("are kept for their own codec, and recompressed for the others with a warning", () => {
    const { result, codes } = withWarnings((options) => fromDds(dds, { ...options, codecs: ["dxt", "etc2"] }));
    expect([decodeAtfBlocks(result).data, codes]).toEqual([decodeAtfBlocks(spriteAtf(32)).data, ["RECOMPRESSED"]]);
    expect(psnr(decodeAtf(result, { codec: "etc2" }).data, decodeAtf(spriteAtf(32)).data)).toBeGreaterThan(33);
  });

  test("become lossless JPEG XR of their decoded pixels", () => {
    expect(decodeAtf(fromDds(dds, { format: 1 }))).toEqual(decodeAtf(spriteAtf(32)));
  });

  test("gain the levels and the format of the texture that they replace", () => {
    const top = toDds(encodeAtf(samplePicture(32), { format: 3, mipmaps: false }));
    expect(readAtf(fromDds(top, { like: spriteAtf(32) }))).toMatchObject({ format: 5, levels: [0, 1, 2, 3, 4, 5] });
  });
});
