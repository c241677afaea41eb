// Each block here is put together from the bit layouts of the Khronos Data Format Specification.
import { decodeAtf } from "@amfkit/atf";
import { describe, expect, test } from "vitest";
import { allCodecsAtf } from "../../../samples/src/atf.ts";
import { hex, noise, psnr, rawAtf, rowsOf } from "./support/textures.ts";

const decodeBlock = (format: 3 | 5, codec: string, block: string) => rowsOf(rawAtf(format, codec, hex(block)));
const channel = (pixels: number[][], index: number) => pixels.map((pixel) => pixel[index]);
const column = (rows: number[][][], x: number) => rows.map((row) => row[x]);

describe("DXT", () => {
  test("a larger first colour gives four colours", () => {
    expect(decodeBlock(3, "dxt", "00F8 1F00 E4000000")[0].join(" ")).toBe(
      "255,0,0,255 0,0,255,255 170,0,85,255 85,0,170,255",
    );
  });

  test("a smaller first colour gives three and opaque black", () => {
    expect(decodeBlock(3, "dxt", "1F00 00F8 000000E4")[3].join(" ")).toBe(
      "0,0,255,255 255,0,0,255 127,0,127,255 0,0,0,255",
    );
  });

  test("DXT5 has four colours whatever their order", () => {
    expect(decodeBlock(5, "dxt", "8000 000000000000 1F00 00F8 E4000000")[0][3]).toEqual([170, 0, 85, 128]);
  });

  test("DXT5 alpha has eight steps, or six and the two extremes", () => {
    const eight = decodeBlock(5, "dxt", "F515 88C6FA 000000 0000000000000000").flat();
    expect(channel(eight, 3).slice(0, 9)).toEqual([245, 21, 213, 181, 149, 117, 85, 53, 245]);
    const six = decodeBlock(5, "dxt", "0A6E 000000 88C6FA 0000000000000000").flat();
    expect(channel(six, 3).slice(8)).toEqual([10, 110, 30, 50, 70, 90, 0, 255]);
  });

  test("neighbours that share their colours keep their own alpha", () => {
    const blocks = ["FF00 000000000000", "FF00 499224499224", "FF00 010000000000"].map(
      (alpha) => `${alpha} FFFF000000000000`,
    );
    const [row] = rowsOf(rawAtf(5, "dxt", hex([...blocks, blocks[0]].join("")), 16, 4));
    expect(channel(row, 3).join(" ")).toBe("255 255 255 255 0 0 0 0 0 255 255 255 255 255 255 255");
  });
});

describe("ETC1", () => {
  test("individual mode has two 4-bit colours side by side, and indexes run down the columns", () => {
    const rows = decodeBlock(3, "etc1", "81 42 23 04 000C 000A");
    expect(channel(column(rows, 0), 0)).toEqual([138, 144, 134, 128]);
    expect(rows[0][2]).toEqual([22, 39, 56, 255]);
  });

  test("differential mode adds a signed difference, and flipping stacks the halves", () => {
    const rows = decodeBlock(3, "etc1", "83 84 80 E3 0000 0002");
    expect(column(rows, 0).join(" ")).toBe("179,179,179,255 255,255,255,255 158,101,134,255 158,101,134,255");
  });

  test("alpha is the second image", () => {
    expect(decodeBlock(5, "etc1", "FF0000 00 00000000 444444 00 00000000")[0][0]).toEqual([255, 2, 2, 70]);
  });
});

describe("ETC2", () => {
  test("T mode", () => {
    expect(column(decodeBlock(3, "etc2", "F9 18 4C DB 000C 000A"), 0).join(" ")).toBe(
      "221,17,136,255 100,236,253,255 68,204,221,255 36,172,189,255",
    );
  });

  test("H mode", () => {
    expect(column(decodeBlock(3, "etc2", "68 1C 26 6E 000C 000A"), 0).join(" ")).toBe(
      "253,49,168,255 189,0,104,255 100,236,253,255 36,172,189,255",
    );
  });

  test("planar mode is a gradient", () => {
    const rows = decodeBlock(3, "etc2", "00 00 04 7F 00 00 1F C0");
    expect(channel(rows[0], 0)).toEqual([0, 64, 128, 191]);
    expect(channel(column(rows, 0), 1)).toEqual([0, 64, 128, 191]);
    expect(rows[3][3]).toEqual([191, 191, 0, 255]);
  });

  test("an ETC1 block is the same in ETC2", () => {
    expect(decodeBlock(3, "etc2", "83 84 80 E3 1234 5678")).toEqual(decodeBlock(3, "etc1", "83 84 80 E3 1234 5678"));
  });

  test("EAC alpha scales a table around its base, and is clamped", () => {
    const rows = decodeBlock(5, "etc2", "67 2D 053977 000007 0000000000000000");
    expect(channel([...column(rows, 0), ...column(rows, 1)], 3)).toEqual([101, 99, 97, 83, 103, 105, 107, 121]);
    expect(rows[3][3][3]).toBe(121);
    expect(decodeBlock(5, "etc2", "F0 F0 E00000000000 0000000000000000")[0][0][3]).toBe(255);
  });
});

describe("PVRTC", () => {
  const uniform = (format: 3 | 5, block: string) => rowsOf(rawAtf(format, "pvrtc", hex(block.repeat(4)), 8));

  test("two bits give 0, 3, 5 or 8 eighths of colour B", () => {
    expect(channel(uniform(3, "E4E4E4E4 0080 FFFF")[0], 0).slice(0, 4)).toEqual([0, 95, 159, 255]);
  });

  test("punch-through makes the third value clear, except in the opaque format", () => {
    expect(uniform(5, "E4E4E4E4 0180 FFFF")[0].slice(1, 3).join(" ")).toBe("127,127,127,255 127,127,127,0");
    expect(uniform(3, "E4E4E4E4 0180 FFFF")[0][2][3]).toBe(255);
  });

  test("translucent colours have three bits of alpha", () => {
    expect(uniform(5, "0C000000 0E4F F070")[0].slice(0, 2).join(" ")).toBe("255,0,255,136 0,255,0,238");
  });

  test.each([
    [16, 16, 6, 1, 2],
    [32, 8, 11, 5, 1],
    [8, 32, 14, 1, 6],
  ])("in %ix%i pixels, block %i is at column %i, row %i, and fades out", (width, height, index, x, y) => {
    const blocks = Array.from({ length: 16 }, (_, block) => `00000000 ${block === index ? "00FC" : "0080"} 0080`);
    const rows = rowsOf(rawAtf(3, "pvrtc", hex(blocks.join("")), width, height));
    const reds = [0, 1, 2, 3, 4].map((step) => rows[y * 4 + 2][(x * 4 + 2 + step) % width][0]);
    expect(reds).toEqual([255, 191, 127, 63, 0]);
  });
});

test.each([
  ["dxt", 16, 4],
  ["etc1", 16, 4],
  ["etc2", 16, 4],
  ["pvrtc", 32, 8],
])("a level of %s smaller than its blocks is their top left", (codec, size, side) => {
  const whole = rowsOf(rawAtf(5, codec, noise(size), side));
  expect(rowsOf(rawAtf(5, codec, noise(size), 1, 2))).toEqual([[whole[0][0]], [whole[1][0]]]);
});

test.each(["etc1", "etc2", "pvrtc"] as const)("the sample shows the same picture in %s as in DXT", (codec) => {
  const atf = allCodecsAtf(128);
  expect(psnr(decodeAtf(atf, { codec }).data, decodeAtf(atf).data)).toBeGreaterThan(22);
});
