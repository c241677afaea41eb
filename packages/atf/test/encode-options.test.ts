import { decodeAtf, encodeAtf, readAtf } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import { atfOfBlocks, jxrAlphaAtf, samplePicture, splitAlphaAtf, splitAtf } from "../../../samples/src/atf.ts";
import { errorOf, filled, pictureOf, rowsOf } from "./support/textures.ts";

const opaque = (width, height = width) => pictureOf(width, height, (index) => [index & 255, 9, 99, 255]);

function written(picture, options) {
  const messages = [];
  const texture = readAtf(encodeAtf(picture, { ...options, onWarning: ({ message }) => messages.push(message) }));
  return { ...texture, messages };
}

describe("pad", () => {
  test("keeps the picture at the top left, and adds clear pixels of the colours at its edge", () => {
    const picture = pictureOf(3, 1, (index) => [index, 20, 30, 255]);
    const row = rowsOf(encodeAtf(picture, { codecs: ["jxr"], pad: true }))[0];
    expect(row.join(" ")).toBe("0,20,30,255 1,20,30,255 2,20,30,255 2,20,30,0");
  });

  test("makes a square only for PVRTC", () => {
    expect(written(opaque(20, 5), { pad: true })).toMatchObject({ width: 32, height: 8, format: 5, mipCount: 6 });
    expect(written(opaque(20, 5), { pad: true, codecs: ["pvrtc"] })).toMatchObject({ width: 32, height: 32 });
  });

  test("is no loss of transparency in an opaque format", () => {
    expect(written(opaque(3), { pad: true, format: 3 })).toMatchObject({ width: 4, format: 3, messages: [] });
  });

  test("changes nothing in a picture that fits", () => {
    expect(encodeAtf(opaque(4), { pad: true })).toEqual(encodeAtf(opaque(4)));
  });
});

describe("like", () => {
  test("takes the version, format, codecs and mip count", () => {
    const like = encodeAtf(samplePicture(8), { version: 2, codecs: ["etc1", "pvrtc"], mipmaps: false });
    const expected = { version: 2, format: 5, codecs: ["etc1", "pvrtc"], mipCount: 1, messages: [] };
    expect(written(opaque(8), { like })).toMatchObject(expected);
  });

  test("leaves the same levels empty, and marks that in the header", () => {
    const like = encodeAtf({
      format: 3,
      width: 4,
      height: 4,
      mipCount: 3,
      images: [{ codec: "dxt", data: filled(8) }],
    });
    expect(written(opaque(4), { like })).toMatchObject({ mipCount: 3, levels: [0], messages: [] });
    expect(encodeAtf(opaque(4), { like }).subarray(0, 16)).toEqual(like.subarray(0, 16));
  });

  test("keeps JPEG XR", () => {
    const like = jxrAlphaAtf();
    expect(written(opaque(32, 64), { like })).toMatchObject({ format: 1, codecs: ["jxr"], mipCount: 1, messages: [] });
  });

  const lossy = (format, fields) =>
    atfOfBlocks(
      { version: 3, format, width: 16, height: 16, mipCount: 1 },
      fields.map((length) => filled(length)),
    );

  test.each([
    [2, ["dxt", "etc1", "pvrtc"], splitAtf()],
    [4, ["dxt", "pvrtc"], splitAlphaAtf()],
    [12, ["etc1"], lossy(12, [0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0])],
    [13, ["etc1"], lossy(13, [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0])],
  ])("keeps the split format %i", (format, codecs, like) => {
    expect(written(opaque(16), { like })).toMatchObject({ format, codecs, messages: [] });
  });

  test("takes the nearest format where ETC2 or the version rules out the old one", () => {
    const like = lossy(12, [0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1]);
    const messages = [expect.stringMatching("has format 12 .* ETC2 cannot be written. The new one has 3")];
    expect(written(opaque(16), { like })).toMatchObject({ format: 3, codecs: ["etc2", "etc1"], messages });
    expect(written(opaque(16), { like, codecs: ["etc1"] })).toMatchObject({ format: 12, messages: [] });
    expect(written(opaque(16), { like, codecs: ["etc1"], version: 2 })).toMatchObject({ format: 2 });
  });

  test("gives a whole chain at another size, and names the size and the PVRTC that it cannot match", () => {
    const like = encodeAtf(opaque(4), { codecs: ["dxt", "pvrtc"] });
    expect(written(opaque(16, 8), { like })).toMatchObject({
      codecs: ["dxt"],
      levels: [0, 1, 2, 3, 4],
      messages: [
        "The old texture has PVRTC, which needs a square picture, so the new one has none.",
        "The old texture is 4x4, but the new one is 16x8, so its mip count is 5 instead of 3.",
      ],
    });
  });

  test("keeps an opaque format, which the program asks Stage3D for, and warns", () => {
    const messages = [expect.stringContaining("transparency, which format 3 drops")];
    expect(written(samplePicture(4), { like: encodeAtf(opaque(4)) })).toMatchObject({ format: 3, messages });
  });

  test("gives way to other options", () => {
    const options = { like: jxrAlphaAtf(), codecs: ["etc1"], version: 1, mipmaps: true };
    expect(written(opaque(32, 64), options)).toMatchObject({ version: 1, format: 5, codecs: ["etc1"], mipCount: 7 });
  });
});

test("a cube map is written in every format and codec, with its faces in order", () => {
  const faces = [0, 1, 2, 3, 4, 5].map((face) =>
    pictureOf(2, 2, () =>
      Array(3)
        .fill(face * 51)
        .concat(255),
    ),
  );
  for (const codec of ["jxr", "etc1", "etc2", "pvrtc"]) {
    const atf = encodeAtf(faces, { codecs: [codec] });
    expect(faces.map((_, face) => Math.round(decodeAtf(atf, { face, level: 1 }).data[1] / 51))).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
  }
});

test.each([
  [opaque(8, 4), { codecs: ["dxt", "pvrtc"] }, "is 8x4, but PVRTC needs a square. Pad or resize it to 8x8."],
  [opaque(4), { codecs: ["etc2"], version: 2 }, "Version 2 cannot hold ETC2"],
  [opaque(4), { codecs: ["astc"] }, 'Unknown codec "astc"'],
  [opaque(4), { codecs: [] }, "one or more"],
  [opaque(4), { codecs: "etc1" }, "must be a list"],
  [opaque(4), { codecs: ["dxt"], format: 1 }, "Format 1 cannot hold dxt"],
  [opaque(4), { codecs: ["jxr"], format: 5 }, "Format 5 cannot hold jxr"],
  [opaque(4), { quality: 70 }, "for formats 0 and 1"],
  [opaque(4), { quality: 0.7, format: 0 }, "whole number from 0 to 100"],
  [opaque(4), { quality: 101, format: 0 }, "whole number from 0 to 100"],
  [Array(6).fill(opaque(3)), { pad: true }, "must be a power of two"],
  [{ format: 3, width: 4, height: 4, images: [] }, { codecs: ["etc1"] }, "codecs option does not apply"],
])("options %# are refused", (input, options, message) => {
  const error = errorOf(() => encodeAtf(input, options));
  expect([error.code, error.message]).toEqual(["INVALID_ARGUMENT", expect.stringContaining(message)]);
});
